import { randomBytes } from 'node:crypto';
import { entrySlug } from '../../fields/entry-slug.ts';
import { own } from '../../formats/json.ts';
import type { Data, EntryScope } from './rows.ts';

const LENGTH = 80;
/** After so many namesakes the suffix is random, so that finding a free one stays one query. */
const NUMBERED = 20;

function slugify(text: string): string {
  return [...entrySlug(text)].slice(0, LENGTH).join('').replace(/-$/, '');
}

/** Inside a transaction: a slug that no entry has, from `wanted` or else the entry's values. Spam takes none. */
export async function freeSlug(
  { connection, model, entity }: Omit<EntryScope, 'access'>,
  data: Data,
  spam: number,
  wanted?: string,
): Promise<string | null> {
  const key = entity.keys.find(({ handle }) => handle === entity.slug);
  if (!key || (spam && !wanted)) return null;
  const made = slugify(wanted ?? key.text(model.load(key, own(data, key.handle) ?? null)));
  // Digits alone would be taken for an id.
  const base = /^\d*$/.test(made) ? slugify(`${entity.handle} ${made}`) : made;
  const candidates = Array.from({ length: NUMBERED }, (_, index) => (index === 0 ? base : `${base}-${index + 1}`));
  if (wanted?.startsWith(base) && /^(?:-[\da-f]+)?$/.test(wanted.slice(base.length))) candidates.unshift(wanted);
  const taken = await connection.db
    .selectFrom('precast_entries')
    .select('slug')
    .where('entity', '=', entity.handle)
    .where('slug', 'in', candidates)
    .execute();
  const free = candidates.find((candidate) => !taken.some(({ slug }) => slug === candidate));
  return free ?? `${base}-${randomBytes(5).toString('hex')}`;
}
