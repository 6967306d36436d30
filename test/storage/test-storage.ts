import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import entries from '../../src/builtin/entries/index.ts';
import { PostedFile } from '../../src/fields/file-values.ts';
import type { FieldMap } from '../../src/index.ts';
import { type Access, createStorage } from '../../src/storage/storage.ts';
import { modelOf } from '../fields/model-of.ts';
import { databaseFor } from '../support/postgres.ts';

// The built-in would otherwise get the compiled package, whose classes are not those under test.
vi.mock('precast', () => import('../../src/index.ts'));

export const GIF = Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64');

const PEAK: FieldMap = {
  name: { type: 'text', required: true },
  height: { type: 'number' },
  climbed: { type: 'boolean' },
  photo: { type: 'image_file' },
};

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'precast-storage-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function upload(name: string, content: Buffer | string): PostedFile {
  const path = join(temporaryFolder(), 'posted');
  writeFileSync(path, content);
  return new PostedFile({ name, type: 'image/png', size: content.length, path });
}

/** Storage with the entity `peak`, and any `others`. `calls` lists what its access was told. */
export function testStorage({
  folder = temporaryFolder(),
  url = databaseFor(folder),
  fields = PEAK,
  peak = {},
  others = {},
} = {}) {
  const entities = { peak: { fields, ...peak }, ...others };
  const { model, problems } = modelOf(
    { handle: 'entries', definition: entries },
    { handle: 'peaks', definition: { entities } },
  );
  const storage = createStorage({ folder, model, url });
  onTestFinished(() => storage.close());
  const calls: string[] = [];
  const access: Access = {
    read: (name) => void calls.push(name),
    write: () => void calls.push('write'),
    emit: async (event) => void calls.push(event),
  };
  const uploads = (): string[] => readdirSync(join(folder, 'uploads'));
  const query = (handle: string) => storage.entries(handle, access);
  return {
    folder,
    url,
    problems,
    access,
    query,
    storage,
    calls,
    uploads,
    peaks: storage.entries('peak', access),
    files: storage.files(access),
  };
}
