import type { Context, Reply } from 'precast';
import type { Change, Result } from '../changes/change.ts';
import { afterChange } from '../changes/going-live.ts';
import { findRecorded, listHistory, type Recorded } from '../changes/history.ts';
import { makeChange } from '../changes/make.ts';
import { digestOf } from '../disk/content-folder.ts';
import { compare } from '../source/comparison.ts';
import { merge } from '../source/merge.ts';
import { spellLike } from '../source/spelling.ts';
import { isAmong, openSource, type Source } from '../sources.ts';
import { linkTo } from '../urls.ts';
import { momentOf, setbackOf, shortName } from '../wording.ts';

const PER_PAGE = 50;

/** The file as it is now, if the visitor may see that and what it was. */
async function sourceOf(ctx: Context, { audiences, latestFile }: Recorded): Promise<Source | undefined> {
  return audiences.every((audience) => isAmong(ctx, audience)) ? openSource(ctx, latestFile) : undefined;
}

function rowOf(ctx: Context, { id, action, file, from, author, at }: Recorded): object {
  const title = ctx.t(`editor.history.did.${action}`, { file: shortName(file), from: shortName(from ?? '') });
  return { title, name: author, note: momentOf(ctx, at), url: linkTo(ctx, 'change', { id }) };
}

export async function history(ctx: Context): Promise<Reply> {
  const { file, before } = ctx.request.query;
  if (file !== undefined && !(await openSource(ctx, file))) return ctx.notFound();
  const found = await listHistory(ctx, { file, olderThan: before?.replace(/\W/g, ''), limit: PER_PAGE + 1 });
  const rows = [];
  for (const each of found.slice(0, PER_PAGE))
    if (ctx.user?.admin || (await sourceOf(ctx, each))) rows.push(rowOf(ctx, each));
  const olderUrl = found.length > PER_PAGE && linkTo(ctx, 'history', { file, before: found[PER_PAGE - 1]?.id });
  const headerActions = [file && { label: ctx.t('editor.history.back'), url: linkTo(ctx, 'edit', { file }) }];
  const title = file ? ctx.t('editor.history.of', { file: shortName(file) }) : ctx.t('editor.history.link');
  return ctx.render('editor/history', { rows, olderUrl, headerActions }, { title });
}

/** What takes a change back. It keeps later changes where it can, and else `dropsLater` of them. */
function undoing(
  made: Pick<Change, 'before' | 'after' | 'from'>,
  { file, version: now }: Source,
): Change & { dropsLater: boolean } {
  const place = made.from && now && made.from !== file ? { file: made.from, from: file } : { file: made.from ?? file };
  const change = { action: 'undo', ...place, before: now, after: made.before } as const;
  if (!now || now.text === made.after?.text) return { ...change, dropsLater: false };
  const merged = made.before && made.after && merge(made.after.text, now.text, made.before.text);
  if (!merged || merged.clashes) return { ...change, dropsLater: true };
  return { ...change, after: { text: merged.text, bytes: spellLike(now, merged.text) }, dropsLater: false };
}

/** Shows one change, and undoes it. */
export async function change(ctx: Context): Promise<Reply> {
  const { method, query, body } = ctx.request;
  const made = await findRecorded(ctx, (query.id ?? '').replace(/\W/g, ''));
  const source = made && (await sourceOf(ctx, made));
  if (!made || !source) return ctx.notFound();
  const undo = undoing(made, source);
  const version = digestOf(source.version?.bytes);
  const isUndone = !undo.from && digestOf(undo.after?.bytes) === version;

  let result: Result | undefined;
  if (method === 'POST' && !isUndone) {
    const target = await openSource(ctx, undo.file);
    const taken = { message: ctx.t('editor.refused.taken', { file: shortName(undo.file) }) };
    if (!target || (undo.file !== source.file && target.version))
      result = { kind: 'refused', problems: [taken], status: 409 };
    else result = body._version === version ? await makeChange(ctx, undo) : { kind: 'overtaken' };
  }
  if (result?.kind === 'made') return afterChange(ctx, undo);
  const { errors, status } = setbackOf(ctx, result);
  const model = {
    ...rowOf(ctx, made),
    rows: compare(made.before?.text ?? '', made.after?.text ?? ''),
    version,
    isUndone,
    dropsLater: undo.dropsLater,
    errors,
    headerActions: [{ label: ctx.t('editor.history.link'), url: linkTo(ctx, 'history', { file: source.file }) }],
  };
  return ctx.render('editor/change', model, { title: shortName(made.file), status });
}
