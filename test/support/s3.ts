import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import S3rver from 's3rver';
import { onTestFinished } from 'vitest';

export const S3_ENV = { S3_KEY: 'S3RVER', S3_SECRET: 'S3RVER' };

/** The `config/files.yaml` of a site whose environment has the keys. */
export function configFor(endpoint: string): string {
  const keys = { accessKeyId: '${secret:S3_KEY}', secretAccessKey: '${secret:S3_SECRET}' };
  return JSON.stringify({ s3: { endpoint, bucket: 'club', prefix: 'site', ...keys } });
}

/** An imitation of S3 on loopback for one test. */
export async function startS3() {
  const directory = mkdtempSync(join(tmpdir(), 'precast-s3-'));
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory,
    configureBuckets: [{ name: 'club' }],
  });
  const endpoint = `http://127.0.0.1:${(await server.run()).port}`;
  onTestFinished(async () => {
    server.httpServer.closeAllConnections();
    await server.close();
    rmSync(directory, { recursive: true, force: true });
  });
  return {
    endpoint,
    env: S3_ENV,
    config: configFor(endpoint),
    objects: () => readdirSync(directory, { recursive: true }).filter((name) => name.endsWith('_S3rver_object')),
  };
}
