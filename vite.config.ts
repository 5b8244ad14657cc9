import { defineConfig, type UserConfig } from 'vite';

/** Everything is bundled, so that the command starts quickly and the package needs nothing installed. */
const command: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/batchdesk.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { chunkFileNames: '[name].js' } },
  },
};

export default defineConfig(() => command);
