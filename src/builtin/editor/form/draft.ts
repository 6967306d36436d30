import { deflateSync, inflateSync } from 'node:zlib';
import { type Context, InvalidValue } from 'precast';
import type { Problem } from '../changes/change.ts';
import { digestOf } from '../disk/content-folder.ts';
import { type KeyChanges, UnwritableKey } from '../source/front-matter/edit.ts';
import { merge } from '../source/merge.ts';
import { editPage, partsOf } from '../source/page-text.ts';
import { withPlainLineEnds } from '../source/spelling.ts';
import type { Source } from '../sources.ts';
import { type Field, type Fields, fieldsOf, isUntouched, valueFor } from './fields.ts';

/** What an editor has in the form. All of it travels with the form, so it outlasts the server. */
export interface Draft {
  /** The text that the form was made from. */
  base: string;
  /** The digest of the file that a save may replace. */
  version: string;
  /** The whole file is in the text box, and there are no other controls. */
  isWhole: boolean;
  body: string;
  /** What was posted for the fields that were changed, by name. */
  touched: Map<string, unknown>;
}

const LONGEST_TEXT = 50_000_000;

export const packBase = (text: string): string => deflateSync(text).toString('base64url');

function unpackBase(packed: unknown): string | undefined {
  try {
    return inflateSync(Buffer.from(String(packed), 'base64url'), { maxOutputLength: LONGEST_TEXT }).toString();
  } catch {
    return undefined;
  }
}

export function fieldsIn(ctx: Context, { base, isWhole }: Pick<Draft, 'base' | 'isWhole'>): Fields & { all: Field[] } {
  const fields = isWhole ? { main: [], more: [], nested: [] } : fieldsOf(ctx, partsOf(base, false).values);
  return { ...fields, all: [...fields.main, ...fields.more] };
}

/** A form in which nothing is typed yet. Front matter with a mistake can only be mended as text. */
export function freshDraft({ isArea, version }: Source, base: string, asText: boolean): Draft {
  const isWhole = asText || isArea || partsOf(base, false).error !== undefined;
  return { base, version: digestOf(version?.bytes), isWhole, body: partsOf(base, isWhole).body, touched: new Map() };
}

/** Undefined for a post that does not say what it started from. */
export function postedDraft(ctx: Context, source: Source): Draft | undefined {
  const posted = new Map(Object.entries(ctx.request.body));
  const base = unpackBase(posted.get('_base'));
  if (base === undefined) return undefined;
  const draft = freshDraft(source, base, posted.has('_whole'));
  const typed = withPlainLineEnds(String(posted.get('body') ?? draft.body));
  // Some controls post a value though nobody has touched them, and the page's script knows which.
  const untouched = String(posted.get('_untouched')).split(' ');
  const touched = fieldsIn(ctx, draft).all.filter(
    (field) => !untouched.includes(field.name) && !isUntouched(field, posted.get(field.name)),
  );
  return {
    ...draft,
    version: String(posted.get('_version')),
    // A browser shows no NUL.
    body: typed === draft.body.replaceAll('\0', '\uFFFD') ? draft.body : typed,
    touched: new Map(touched.map(({ name }) => [name, posted.get(name)])),
  };
}

/** The file's text with all that was typed, but for the values that have a problem. */
export function textOf(ctx: Context, draft: Draft): { text: string; problems: Problem[] } {
  if (draft.isWhole) return { text: draft.body, problems: [] };
  const problems: Problem[] = [];
  let text = editPage(draft.base, {}, draft.body);
  for (const field of fieldsIn(ctx, draft).all.filter(({ name }) => draft.touched.has(name))) {
    try {
      const changes: KeyChanges = { [field.written]: valueFor(field, draft.touched.get(field.name)) };
      text = editPage(text, changes);
    } catch (error) {
      if (!(error instanceof InvalidValue || error instanceof UnwritableKey)) throw error;
      const message = error instanceof InvalidValue ? error.message : ctx.t('editor.refused.unwritable');
      problems.push({ key: field.written, message });
    }
  }
  // With no front matter above it, a text that starts like front matter would be read as such.
  const isMisread = draft.body !== '' && !partsOf(text, false).body.endsWith(draft.body.replace(/^\s+/, ''));
  return { text: isMisread && !partsOf(draft.base, false).head ? `---\n---\n${text}` : text, problems };
}

/** The same typing on top of what the file has become. `clashes` says that both have changed the same words. */
export function rebase(ctx: Context, draft: Draft, source: Source): { draft: Draft; clashes: boolean } {
  const theirs = source.version?.text;
  if (theirs === undefined) return { draft: { ...draft, version: digestOf(undefined) }, clashes: false };
  const next = freshDraft(source, theirs, draft.isWhole);
  const [old, mine] = next.isWhole
    ? [draft.base, textOf(ctx, draft).text]
    : [partsOf(draft.base, false).body, draft.body];
  const { text, clashes } = merge(old, next.body, mine);
  const [before, now] = [fieldsIn(ctx, draft).all, fieldsIn(ctx, next).all];
  const inputOf = (fields: Field[], name: string): string =>
    JSON.stringify(fields.find((field) => field.name === name)?.input);
  const isContested = [...draft.touched.keys()].some((name) => inputOf(before, name) !== inputOf(now, name));
  return { draft: { ...next, body: text, touched: draft.touched }, clashes: clashes || isContested };
}
