import { randomBytes } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import type { ContentPage, Context } from 'precast';
import { type Version, versionOf } from '../sources.ts';
import type { Change } from './change.ts';
import type { Pages } from './rights.ts';

const TABLE = 'editor_changes';
const DETAILS = ['id', 'action', 'file', 'moved_from', 'latest_file', 'audiences', 'author', 'made_at'];

/** A change that was made. */
export interface Recorded extends Pick<Change, 'action' | 'file' | 'from'> {
  id: string;
  /** Where later moves have taken the file. */
  latestFile: string;
  /** Who could see the page before, and who after. */
  audiences: NonNullable<ContentPage['audience']>[];
  author: string;
  at: Date;
}

export async function createHistory({ db }: Context): Promise<void> {
  const columns = [...DETAILS.slice(1), 'bytes_before', 'bytes_after'];
  const start = db.schema.createTable(TABLE).addColumn('id', 'text', (column) => column.primaryKey());
  await columns.reduce((table, name) => table.addColumn(name, 'text'), start).execute();
  await db.schema.createIndex(`${TABLE}_file`).on(TABLE).columns(['latest_file', 'id']).execute();
}

export const dropHistory = ({ db }: Context): Promise<void> => db.schema.dropTable(TABLE).execute();

const packed = (version: Version | undefined): string | null =>
  version ? deflateSync(version.bytes).toString('base64') : null;

const unpacked = (text: string | null): Version | undefined =>
  text === null ? undefined : versionOf(inflateSync(Buffer.from(text, 'base64')));

function recordedOf(row: Record<string, string>): Recorded {
  return {
    id: String(row.id),
    action: row.action as Change['action'],
    file: String(row.file),
    from: row.moved_from ?? undefined,
    latestFile: String(row.latest_file),
    audiences: JSON.parse(String(row.audiences)),
    author: String(row.author),
    at: new Date(String(row.made_at)),
  };
}

/** Gives the id of the new record. Ids sort by time. */
export async function record(ctx: Context, change: Change, pages: Pages, isPage: boolean): Promise<string> {
  const id = `${Date.now().toString().padStart(15, '0')}${randomBytes(4).toString('hex')}`;
  // Nobody knows who was meant to see a page whose front matter has a mistake.
  const audienceAt = (moment: keyof Pages): ContentPage['audience'] =>
    isPage && change[moment] && !pages[moment] ? [['admins']] : pages[moment]?.audience;
  const row = {
    id,
    action: change.action,
    file: change.file,
    moved_from: change.from ?? null,
    latest_file: change.file,
    audiences: JSON.stringify([audienceAt('before'), audienceAt('after')].filter(Boolean)),
    author: ctx.user?.name || ctx.user?.email || String(ctx.user?.id),
    made_at: new Date().toISOString(),
    bytes_before: packed(change.before),
    bytes_after: packed(change.after),
  };
  await ctx.db.insertInto(TABLE).values(row).execute();
  return id;
}

export async function forget({ db }: Context, id: string): Promise<void> {
  await db.deleteFrom(TABLE).where('id', '=', id).execute();
}

/** A file's history goes with it. */
export async function followMove({ db }: Context, from: string, to: string): Promise<void> {
  await db.updateTable(TABLE).set({ latest_file: to }).where('latest_file', '=', from).execute();
}

/** The newest first, of one file or of all. */
export async function listHistory(
  { db }: Context,
  { file, olderThan, limit }: { file?: string; olderThan?: string; limit: number },
): Promise<Recorded[]> {
  let query = db.selectFrom(TABLE).select(DETAILS).orderBy('id', 'desc').limit(limit);
  if (file) query = query.where('latest_file', '=', file);
  if (olderThan) query = query.where('id', '<', olderThan);
  return (await query.execute()).map(recordedOf);
}

export async function findRecorded(
  { db }: Context,
  id: string,
): Promise<(Recorded & Pick<Change, 'before' | 'after'>) | undefined> {
  const row = await db.selectFrom(TABLE).selectAll().where('id', '=', id).executeTakeFirst();
  return row && { ...recordedOf(row), before: unpacked(row.bytes_before), after: unpacked(row.bytes_after) };
}
