import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The tests share no state, and loading every layout afresh for each file would take most of the run.
  test: { include: ['src/**/*.test.ts'], isolate: false, maxWorkers: '100%', testTimeout: 60_000 },
});
