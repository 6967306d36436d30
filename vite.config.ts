import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    // Most of a test's time is spent waiting for a child process.
    maxWorkers: Math.max(3, availableParallelism()),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Tests run the compiled package as Node loads it: worker threads and bundled plugins share those modules.
    server: { deps: { external: [/\/lib\//, /\/\.precast\//, /\/dist\/server\//] } },
  },
});
