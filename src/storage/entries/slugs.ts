import { randomBytes } from 'node:crypto';
import { entrySlug } from '../../fields/entry-slug.ts';
import { own } from '../../formats/json.ts';
import type { Data, EntryScope } from './rows.ts';

type Scope = Omit<EntryScope, 'access'>;

/** An entry that needs a slug: `wanted`, or else one from its values. */
interface Wish {
  data: Data;
  spam: number;
  wanted?: string;
}

const LENGTH = 80;
/** After so many namesakes the suffix is random, so that finding a free one stays one query. */
const NUMBERED = 20;

function slugify(text: string): string {
  return [...entrySlug(text)].slice(0, LENGTH).join('').replace(/-$/, '');
}

/** The best first. Spam takes none, unless it had one. */
function candidatesFor({ model, entity }: Scope, { data, spam, wanted }: Wish): string[] {
  const key = entity.keys.find(({ handle }) => handle === entity.slug);
  if (!key || (spam && !wanted)) return [];
  const made = slugify(wanted ?? key.text(model.load(key, own(data, key.handle) ?? null)));
  // Digits alone would be taken for an id.
  const base = /^\d*$/.test(made) ? slugify(`${entity.handle} ${made}`) : made;
  const candidates = Array.from({ length: NUMBERED }, (_, index) => (index === 0 ? base : `${base}-${index + 1}`));
  if (wanted?.startsWith(base) && /^(?:-[\da-f]+)?$/.test(wanted.slice(base.length))) candidates.unshift(wanted);
  return candidates;
}

async function takenOf({ connection, entity }: Scope, slugs: string[]): Promise<Set<string | null>> {
  if (slugs.length === 0) return new Set();
  const ofEntity = connection.db.selectFrom('precast_entries').select('slug').where('entity', '=', entity.handle);
  return new Set((await ofEntity.where('slug', 'in', slugs).execute()).map(({ slug }) => slug));
}

/** Inside a transaction: for each wish, a slug that no entry has and no other wish gets. */
export async function freeSlugs(scope: Scope, wishes: Wish[]): Promise<(string | null)[]> {
  const choices = wishes.map((wish) => candidatesFor(scope, wish));
  const taken = await takenOf(scope, choices.flat());
  return choices.map((candidates) => {
    const free = candidates.find((candidate) => !taken.has(candidate));
    const slug = free ?? candidates.at(-1)?.replace(/\d+$/, randomBytes(5).toString('hex')) ?? null;
    taken.add(slug);
    return slug;
  });
}

export async function freeSlug(scope: Scope, data: Data, spam: number): Promise<string | null> {
  return (await freeSlugs(scope, [{ data, spam }]))[0] ?? null;
}
