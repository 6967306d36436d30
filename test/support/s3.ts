import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import S3rver from 's3rver';
import { onTestFinished } from 'vitest';

export const S3_ENV = { S3_KEY: 'S3RVER', S3_SECRET: 'S3RVER' };

/** An imitation of S3 on loopback for one test. `config` is the `config/files.yaml` of a site that has `S3_ENV`. */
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
  const s3 = {
    endpoint,
    bucket: 'club',
    prefix: 'site',
    accessKeyId: `\${secret:S3_KEY}`,
    secretAccessKey: `\${secret:S3_SECRET}`,
  };
  return {
    endpoint,
    config: JSON.stringify({ s3 }),
    objects: () => readdirSync(directory, { recursive: true }).filter((name) => name.endsWith('_S3rver_object')),
  };
}
