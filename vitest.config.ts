import { defineConfig } from 'vitest/config';

/** It loads other test files over a catalogue of its own, so it can share no module with them. */
const APART = 'src/formats/own/generated.property.test.ts';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    testTimeout: 60_000,
    projects: [
      // The tests share no state, and loading every layout afresh for each file would take most of the run.
      { extends: true, test: { name: 'together', include: ['src/**/*.test.ts'], exclude: [APART], isolate: false } },
      { extends: true, test: { name: 'apart', include: [APART] } },
    ],
  },
});
