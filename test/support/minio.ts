import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AwsClient } from 'aws4fetch';
import { onTestFinished, vi } from 'vitest';
import { freePort } from './ports.ts';
import { findOptionalProgram } from './programs.ts';
import { configFor } from './s3.ts';

export const minioPath = findOptionalProgram(['minio']);

const KEYS = { S3_KEY: 'precast', S3_SECRET: 'a secret for tests' };
const LOCK = `<ObjectLockConfiguration><ObjectLockEnabled>Enabled</ObjectLockEnabled>
  <Rule><DefaultRetention><Mode>COMPLIANCE</Mode><Days>1</Days></DefaultRetention></Rule></ObjectLockConfiguration>`;

/** A real store on loopback for one test. It checks signatures, and its bucket has Object Lock. */
export async function startMinio() {
  const folder = mkdtempSync(join(tmpdir(), 'precast-minio-'));
  const address = `127.0.0.1:${await freePort()}`;
  const env = {
    HOME: folder,
    MINIO_UPDATE: 'off',
    MINIO_BROWSER: 'off',
    MINIO_ROOT_USER: KEYS.S3_KEY,
    MINIO_ROOT_PASSWORD: KEYS.S3_SECRET,
  };
  const server = spawn(String(minioPath), ['server', join(folder, 'data'), '--address', address], {
    env,
    stdio: 'ignore',
  });
  const closed = once(server, 'close');
  onTestFinished(async () => {
    server.kill('SIGKILL');
    await closed;
    rmSync(folder, { recursive: true, force: true });
  });

  const endpoint = `http://${address}`;
  const client = new AwsClient({
    accessKeyId: KEYS.S3_KEY,
    secretAccessKey: KEYS.S3_SECRET,
    service: 's3',
    retries: 0,
  });
  async function ask(query: string, request?: RequestInit): Promise<string> {
    const response = await client.fetch(`${endpoint}/club${query}`, request);
    if (!response.ok) throw new Error(await response.text());
    return response.text();
  }
  const create = () => ask('', { method: 'PUT', headers: { 'x-amz-bucket-object-lock-enabled': 'true' } });
  await vi.waitFor(create, { timeout: 30_000, interval: 100 });
  const headers = { 'content-md5': createHash('md5').update(LOCK).digest('base64') };
  await ask('?object-lock', { method: 'PUT', headers, body: LOCK });

  return {
    env: KEYS,
    config: configFor(endpoint),
    objects: async () => (await ask('?list-type=2')).match(/(?<=<Key>)[^<]+/g) ?? [],
  };
}
