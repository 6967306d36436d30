import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { initdbPath } from './test/support/postgres-cluster.ts';

/** A file named `*.sql.test.ts` runs a second time, with every site on PostgreSQL. */
const ON_BOTH = 'test/**/*.sql.test.ts';
const POSTGRES_ONLY = 'test/**/*.postgres.test.ts';

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'sqlite', include: ['test/**/*.test.ts'], exclude: [POSTGRES_ONLY] } },
      {
        extends: true,
        test: {
          name: 'postgres',
          include: initdbPath ? [POSTGRES_ONLY, ON_BOTH] : [],
          globalSetup: 'test/support/postgres-setup.ts',
        },
      },
    ],
    // Most of a test's time is spent waiting for a child process.
    maxWorkers: Math.max(3, availableParallelism()),
    // Sites live in folders and processes of their own, so files can share a worker and what it has loaded.
    isolate: false,
    // Each of a thousand processes would read these certificates, and none leaves loopback.
    env: { NODE_EXTRA_CA_CERTS: '' },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Tests run the compiled package as Node loads it: worker threads and bundled plugins share those modules.
    server: { deps: { external: [/\/lib\//, /\/\.precast\//, /\/dist\/server\//] } },
  },
});
