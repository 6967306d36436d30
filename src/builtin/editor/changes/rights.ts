import { isDeepStrictEqual } from 'node:util';
import { activeContentOf, type ContentPage, type Context, type Json, parsePage } from 'precast';
import { kindOf } from '../disk/names.ts';
import { builderOf } from '../sources.ts';
import type { Change, Problem } from './change.ts';

/** The page before and after a change. An area has neither. */
export interface Pages {
  before: ContentPage | undefined;
  after: ContentPage | undefined;
}

function accessIn(text: string): [string, Json][] {
  return Object.entries(parsePage(text).values).filter(([key]) => key.trim().toLowerCase() === 'access');
}

/** Scripts that the text had may stay, so that a page with an embedded map can still be corrected. */
function newScripts(ctx: Context, { file, from, before, after, original }: Change): Problem[] {
  if (!after) return [];
  const old = before ? { file: from ?? file, text: before.text } : original;
  const known = new Set(old ? activeContentOf(old.file, old.text) : []);
  return activeContentOf(file, after.text)
    .filter((markup) => !known.has(markup))
    .map((markup) => {
      const at = after.text.indexOf(markup.match(/javascript:[^\s"]{0,20}/i)?.[0] ?? markup);
      const line = at < 0 ? undefined : after.text.slice(0, at).split('\n').length;
      return { line, message: ctx.t('editor.refused.script', { markup: markup.slice(0, 80) }) };
    });
}

/** The built-in blocks that show or change what the site stores. */
const STORED = /::(?:entry_(?:list|picker|label)|image_picker|form\b.*\bentry)\b.*/g;

const textsIn = (value: unknown): string[] =>
  typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [String(value)];

/** Whoever may not read entries in the dashboard may not bring them onto a page, or into its preview. */
export function newStoredBlocks(ctx: Context, old: string, text: string): Problem[] {
  if (ctx.can('dashboard')) return [];
  const blocksIn = (each: string): string[] =>
    [each, ...textsIn(parsePage(each).values)].join('\n').match(STORED) ?? [];
  const known = blocksIn(old);
  const added = new Set(blocksIn(text).filter((block) => !known.includes(block)));
  return [...added].map((block) => ({ message: ctx.t('editor.refused.stored', { block }) }));
}

async function coversOthers(ctx: Context, { path, file }: ContentPage): Promise<boolean> {
  return (await builderOf(ctx).pages()).some((other) => other.file !== file && other.path.startsWith(path));
}

/** A restricted page also closes what is below its address, and that would open if it left. */
async function opensOthers(ctx: Context, { from, before }: Change, pages: Pages): Promise<boolean> {
  if (!before || !pages.before?.audience || (!from && pages.after?.path === pages.before.path)) return false;
  return accessIn(before.text).length > 0 || coversOthers(ctx, pages.before);
}

async function changesAccess(ctx: Context, change: Change, pages: Pages): Promise<boolean> {
  const { file, before, after, original } = change;
  if (kindOf(file) === 'area') return false;
  if (await opensOthers(ctx, change, pages)) return true;
  if (!after) return false;
  if (!isDeepStrictEqual(accessIn(after.text), accessIn(before?.text ?? original?.text ?? ''))) return true;
  // Without a page there is a mistake, which the build's own check reports.
  if (!pages.after) return false;
  const model = before ? pages.before : original && (await builderOf(ctx).pageOf(original.file, original.text));
  const spelt = ({ audience }: ContentPage): string[] | undefined =>
    audience?.map((all) => all.toSorted().join()).sort();
  if (model && !isDeepStrictEqual(spelt(model), spelt(pages.after))) return true;
  // With an `access` of its own, a page at a new address would close the pages below that address.
  return !before && accessIn(after.text).length > 0 && (await coversOthers(ctx, pages.after));
}

/** What in a change only an administrator may do. */
export async function overstepsIn(ctx: Context, change: Change, pages: Pages): Promise<Problem[]> {
  if (ctx.user?.admin) return [];
  const access = (await changesAccess(ctx, change, pages)) ? [{ message: ctx.t('editor.refused.access') }] : [];
  const stored = newStoredBlocks(ctx, (change.before ?? change.original)?.text ?? '', change.after?.text ?? '');
  return [...access, ...newScripts(ctx, change), ...stored];
}
