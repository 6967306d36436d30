import type { StoredFile } from '../../api/files.ts';
import { InvalidFile, keptFile } from '../../fields/file-values.ts';
import { type Json, own } from '../../formats/json.ts';
import { foldText } from '../../formats/keywords.ts';
import type { Sql } from '../database/tables.ts';
import { locationsOf } from './content.ts';
import type { WrittenFile } from './intake.ts';
import { type FileScope, hostOf } from './scope.ts';
import { claimLoose, noteLoose, removeLoose } from './sweep.ts';

type Attributes = Record<string, Json>;
export type FileRow = Awaited<ReturnType<ReturnType<typeof selectVersions>['executeTakeFirstOrThrow']>>;

/** Fewer than any database allows as the parameters of one query. */
const BATCH = 5000;

export function selectVersions(db: Sql) {
  return db
    .selectFrom('precast_files as f')
    .innerJoin('precast_file_versions as v', 'v.file_id', 'f.id')
    .select(['f.id', 'f.version as current', 'f.public', 'f.attributes', 'f.keywords', 'f.holders'])
    .select(['v.version', 'v.name', 'v.type', 'v.size', 'v.width', 'v.height', 'v.location', 'v.created_at']);
}

export function selectCurrent(db: Sql): ReturnType<typeof selectVersions> {
  return selectVersions(db).whereRef('v.version', '=', 'f.version');
}

function valuesOf(scope: FileScope, stored: Attributes): Record<string, unknown> {
  const { keys } = hostOf(scope);
  return Object.fromEntries(keys.map((key) => [key.handle, scope.model.load(key, own(stored, key.handle) ?? null)]));
}

export function fileOf(scope: FileScope, row: FileRow): StoredFile {
  const { id, version, name, type, location } = row;
  const top = row.public && version === row.current ? hostOf(scope).url : undefined;
  return keptFile({
    id,
    version,
    name,
    type,
    size: Number(row.size),
    width: row.width ?? undefined,
    height: row.height ?? undefined,
    public: row.public === 1,
    // A name of dots alone would be read as a step in the path.
    url: top && `${top}/${id}/${encodeURIComponent(name.replace(/^\.+$/, 'file'))}?v=${version}`,
    attributes: valuesOf(scope, JSON.parse(row.attributes)),
    createdAt: new Date(Number(row.created_at)),
    location,
  });
}

/** The current version of each file, by id. */
export async function findFiles(scope: FileScope, ids: number[]): Promise<Map<number, StoredFile>> {
  const files = new Map<number, StoredFile>();
  for (let start = 0; start < ids.length; start += BATCH) {
    const batch = selectCurrent(scope.connection.db).where('f.id', 'in', ids.slice(start, start + BATCH));
    for (const row of await batch.execute()) files.set(row.id, fileOf(scope, row));
  }
  return files;
}

/** The stored form of the attributes that `input` names, or of all. */
export function checkAttributes(scope: FileScope, input: Record<string, unknown>, all: boolean): Attributes {
  const { model } = scope;
  const keys = hostOf(scope).keys.filter((key) => all || own(input, key.handle) !== undefined);
  const { values, refusals } = model.check(keys, input);
  const reasons = refusals.map(({ key, reason }) => `${key.name} ${reason}`);
  for (const key of keys) {
    if (model.typeOf(key).uploads && typeof values[key.handle] === 'object') reasons.push(`${key.name} must be a path`);
  }
  if (reasons.length > 0) throw new InvalidFile('attributes', `has wrong attributes: ${reasons.join('; ')}`);
  return Object.fromEntries(keys.map((key) => [key.handle, model.store(key, values[key.handle])]));
}

/** Inside a transaction: changes some attributes, and writes again all that queries find the file by. */
export async function describeFile(scope: FileScope, id: number, changed: Attributes): Promise<void> {
  const { db, touch } = scope.connection;
  const { keys } = hostOf(scope);
  const row = await selectCurrent(db).where('f.id', '=', id).executeTakeFirstOrThrow();
  const stored = { ...JSON.parse(row.attributes), ...changed };
  const values = valuesOf(scope, stored);
  const words = [row.name, ...keys.filter((key) => key.indexed).map((key) => key.text(values[key.handle]))];
  const described = { attributes: JSON.stringify(stored), keywords: foldText(words.join('\n')) };
  await db.updateTable('precast_files').set(described).where('id', '=', id).execute();

  const terms = keys.flatMap((key) =>
    Object.entries(key.columns(values[key.handle])).flatMap(([column, items]) =>
      items.map((item, position) => ({
        file_id: id,
        field: column ? `${key.handle}.${column}` : key.handle,
        position,
        ...(typeof item === 'string' ? { text: item } : { number: Number(item) }),
      })),
    ),
  );
  await db.deleteFrom('precast_file_terms').where('file_id', '=', id).execute();
  for (const term of terms) await db.insertInto('precast_file_terms').values(term).execute();
  await touch('files');
}

/** Inside a transaction: records a written file as a version, whose content goes if that is rolled back. */
export async function insertVersion(
  { connection }: FileScope,
  id: number,
  version: number,
  { attributes: _, ...file }: WrittenFile,
): Promise<void> {
  connection.afterRollback(() => removeLoose(connection, [file.location]));
  await claimLoose(connection, file.location);
  const row = { ...file, file_id: id, version, created_at: Date.now() };
  await connection.db.insertInto('precast_file_versions').values(row).execute();
}

/** Inside a transaction: records a new file, and gives its id. One that is not `imported` has its first holder. */
export async function insertFile(
  scope: FileScope,
  file: WrittenFile,
  details: { public: boolean; imported: boolean; attributes: Attributes },
): Promise<number> {
  const imported = Number(details.imported);
  const { id } = await scope.connection.db
    .insertInto('precast_files')
    .values({ version: 1, public: +details.public, imported, holders: 1 - imported, attributes: '{}', keywords: '' })
    .returning('id')
    .executeTakeFirstOrThrow();
  await insertVersion(scope, id, 1, file);
  await describeFile(scope, id, details.attributes);
  return id;
}

/** Inside a transaction: deletes a file. Its content goes only after the commit. */
export async function deleteFile(scope: FileScope, id: number): Promise<void> {
  const { connection } = scope;
  const versions = await selectVersions(connection.db).where('f.id', '=', id).execute();
  const locations = versions.flatMap((row) => locationsOf(fileOf(scope, row)));
  await connection.db.deleteFrom('precast_files').where('id', '=', id).execute();
  await connection.touch('files');
  await noteLoose(connection, locations);
  connection.afterCommit(() => removeLoose(connection, locations));
}
