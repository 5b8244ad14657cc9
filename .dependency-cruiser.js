/** Each room may import only from those after it. */
const ROOMS = ['app|cli|api', 'engine', 'formats', 'rules|syntax', 'messages', 'speed', 'model'];

export default {
  forbidden: [
    ...ROOMS.slice(1).map((room, index) => ({
      name: 'imports-go-down',
      severity: 'error',
      from: { path: `^src/(${room})/` },
      to: { path: `^src/(${[...ROOMS.slice(0, index + 1), 'testing'].join('|')})/` },
    })),
    { name: 'no-banking-in-syntax', severity: 'error', from: { path: '^src/syntax/' }, to: { path: '^src/rules/' } },
    {
      name: 'page-and-command-apart',
      severity: 'error',
      from: { path: '^src/(app|cli|api)/' },
      to: { path: '^src/(app|cli|api)/', pathNot: '^src/$1/' },
    },
    {
      // The page may write a document only to open it again.
      name: 'one-way-out',
      severity: 'error',
      from: { path: '^src/(app|cli|api)/', pathNot: '^src/app/worker/(opening|examples)\\.ts$' },
      to: { path: '^src/engine/save\\.ts$' },
    },
    {
      name: 'runs-in-worker-and-node',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/(app|cli|testing)/' },
      to: { path: '^(node:)?(fs|path|os|http|child_process)$|node_modules/(react|react-dom|zustand)/' },
    },
  ],
  options: { doNotFollow: { path: 'node_modules' }, exclude: { path: '\\.test\\.ts$' }, tsPreCompilationDeps: true },
};
