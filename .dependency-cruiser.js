// In each list, a folder may import only from those after it. Folders with a bar between them do not import from each other.
const ROOMS = 'app|cli|api worker protocol engine formats rules syntax messages speed model';
const ENGINE = 'banks|run export answers convert screen company reconcile open edit check sent payment document';
const APP = [
  'home|shell',
  'companies|designer|overview|run',
  'approval|open|safeguards|source',
  'export|grid|library',
  'forms|statement',
  'compare|problems',
  'changes|rejections',
  'actions storage ui state',
].join(' ');

const importsGoDown = (within, order) =>
  order
    .split(' ')
    .map((folders, index, all) => ({
      name: 'imports-go-down',
      severity: 'error',
      from: { path: `^${within}/(${folders})/` },
      to: { path: `^${within}/(${all.slice(0, index + 1).join('|')})/`, pathNot: `^${within}/$1/` },
    }));

/** A file in a folder that no list has would be held to no order. */
const hasItsPlace = (within, order, others) => ({
  name: 'has-its-place',
  severity: 'error',
  from: { path: `^${within}/`, pathNot: `^${within}/((${order.replaceAll(' ', '|')})/|${others})` },
  to: {},
});

export default {
  forbidden: [
    ...importsGoDown('src', `testing ${ROOMS}`),
    ...importsGoDown('src/engine', ENGINE),
    ...importsGoDown('src/app', APP),
    hasItsPlace('src', ROOMS, 'testing/'),
    hasItsPlace('src/engine', ENGINE, '$'),
    hasItsPlace('src/app', APP, String.raw`styles/|(App|main)\.tsx`),
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } } },
    { name: 'catalogue-is-passed-in', severity: 'error', from: { path: '^src/engine/' }, to: { path: '^src/formats/index\\.ts$' } },
    {
      name: 'page-asks-the-worker',
      severity: 'error',
      from: { path: '^src/app/', pathNot: '^src/app/state/start-worker' },
      to: { path: '^src/worker/', dependencyTypesNot: ['type-only'] },
    },
    {
      // The worker may write a document only to open it again.
      name: 'one-way-out',
      severity: 'error',
      from: { path: '^src/(app|worker|cli|api)/', pathNot: '^src/worker/(opening|examples)\\.ts$' },
      to: { path: '^src/engine/export/write\\.ts$' },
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
