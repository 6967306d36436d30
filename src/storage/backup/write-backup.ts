import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { checksumOf } from '../../formats/hash.ts';
import { VERSION } from '../../host/installation.ts';
import type { Connection } from '../database/connection.ts';
import { schemaVersion } from '../database/migrations.ts';
import { byteStoreOf } from '../files/stores/open.ts';
import { withScratch } from '../files/stores/scratch.ts';
import { flush, flushParent } from '../files/stores/upload-folder.ts';
import { END_OF_ARCHIVE, packEntry } from './archive.ts';
import {
  CHECKSUMS,
  DESCRIPTION,
  type Description,
  encodeRow,
  FORMAT,
  KEY,
  LABEL,
  type Label,
  NOT_COPIED,
  rowsName,
} from './format.ts';
import { withSnapshot } from './snapshot.ts';

export interface Written {
  rows: number;
  uploads: number;
  /** The locations of files whose content the store has lost. */
  missing: string[];
}

interface Dump {
  description: Description;
  /** A file of rows for each table. */
  paths: string[];
  rows: number;
  locations: string[];
}

type Content = Parameters<typeof writeFile>[1];

const PRIVATE = { mode: 0o600 };
const CHUNK = 256 * 1024;

/** To local files, so that the snapshot is not held open while uploads are copied. */
function dumpDatabase(connection: Connection, newPath: () => string): Promise<Dump> {
  return withSnapshot(connection, async ({ description, rows }) => {
    const tables = description.tables.filter(({ name }) => !NOT_COPIED.includes(name));
    const dump: Dump = { description: { ...description, tables }, paths: [], rows: 0, locations: [] };
    for (const table of tables) {
      async function* lines(): AsyncGenerator<string> {
        let chunk = '';
        for await (const row of rows(table)) {
          dump.rows++;
          if (table.name === 'precast_file_versions') dump.locations.push(`${row[table.columns.indexOf('location')]}`);
          chunk += encodeRow(row);
          if (chunk.length < CHUNK) continue;
          yield chunk;
          chunk = '';
        }
        yield chunk;
      }
      const path = newPath();
      await writeFile(path, lines(), PRIVATE);
      dump.paths.push(path);
    }
    return dump;
  });
}

/** The key that the storage holds. One in `PRECAST_SECRET` is the host's to keep. */
export async function storedKey({ db, folder }: Connection): Promise<string | undefined> {
  const file = join(folder, KEY);
  const shared = await db.selectFrom('precast_secret').select('key').executeTakeFirst();
  return shared?.key ?? (existsSync(file) ? (await readFile(file, 'utf8')).trim() : undefined);
}

async function* archiveOf(connection: Connection, newPath: () => string, written: Written): AsyncGenerator<Buffer> {
  const checksums: Record<string, string> = {};
  const spool = newPath();

  async function* addFile(name: string, path: string): AsyncGenerator<Buffer> {
    checksums[name] = await checksumOf(createReadStream(path));
    yield* packEntry(name, path);
  }
  async function* add(name: string, content: Content): AsyncGenerator<Buffer> {
    await writeFile(spool, content, PRIVATE);
    yield* addFile(name, spool);
  }

  const schema = await schemaVersion(connection.db);
  const label: Label = { format: FORMAT, schema, release: VERSION, createdAt: new Date().toISOString() };
  yield* add(LABEL, JSON.stringify(label));

  // Content never changes, but a file can be deleted after the snapshot. Then a new snapshot is taken, and only what
  // it adds is copied. Content that is still in a snapshot taken after it was found missing is really lost.
  const absent = new Set<string>();
  let dump: Dump;
  let known: number;
  do {
    known = absent.size;
    dump = await dumpDatabase(connection, newPath);
    for (const location of dump.locations.filter((each) => !checksums[each] && !absent.has(each))) {
      const content = await byteStoreOf(connection).open(location);
      if (content) yield* add(location, content);
      else absent.add(location);
    }
  } while (absent.size > known);
  const missing = dump.locations.filter((location) => absent.has(location));
  Object.assign(written, { rows: dump.rows, uploads: dump.locations.length - missing.length, missing });

  yield* add(DESCRIPTION, JSON.stringify(dump.description));
  for (const [index, path] of dump.paths.entries()) yield* addFile(rowsName(index), path);
  const key = await storedKey(connection);
  if (key) yield* add(KEY, `${key}\n`);
  yield* add(CHECKSUMS, JSON.stringify(checksums));
  yield END_OF_ARCHIVE;
}

/** `file` appears whole or not at all. */
export async function writeBackup(connection: Connection, file: string): Promise<Written> {
  const written: Written = { rows: 0, uploads: 0, missing: [] };
  const draft = `${file}.${randomUUID()}.tmp`;
  try {
    await withScratch(connection.folder, (newPath) =>
      pipeline(
        archiveOf(connection, newPath, written),
        // Most of the bytes are pictures, which more effort would not shrink.
        createGzip({ level: constants.Z_BEST_SPEED }),
        createWriteStream(draft, PRIVATE),
      ),
    );
    await flush(draft, 'r+');
    await rename(draft, file);
    await flushParent(file);
    return written;
  } finally {
    await rm(draft, { force: true });
  }
}
