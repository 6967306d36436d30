import { posix } from 'node:path';
import type { Context, Key, Reply } from 'precast';
import type { Change } from '../changes/change.ts';
import { afterChange } from '../changes/going-live.ts';
import { makeChange } from '../changes/make.ts';
import { fileFor } from '../disk/names.ts';
import { controlOf } from '../form/controls.ts';
import { keptPaired } from '../form/translations.ts';
import { UnwritableKey } from '../source/front-matter/edit.ts';
import { withAlias } from '../source/keys.ts';
import { withLinksFrom } from '../source/relative-links.ts';
import { spellLike } from '../source/spelling.ts';
import { builderOf, diskOf, openSource, type Source } from '../sources.ts';
import { linkTo } from '../urls.ts';
import { shortName } from '../wording.ts';

/** The text in its new place: its links lead where they did, it keeps its translations, and its old address leads to it. */
async function movedText(ctx: Context, source: Source, to: string): Promise<string> {
  const { file, page, version } = source;
  const text = version?.text ?? '';
  if (!page) return text;
  const linked = withLinksFrom(await keptPaired(ctx, source, to, text), file, to, (target) => diskOf(ctx).has(target));
  const moved = await builderOf(ctx).pageOf(to, linked);
  return moved ? withAlias(linked, page.path, moved.path) : linked;
}

/** A reply, or why the file stays where it is. */
async function moveTo(ctx: Context, source: Source, typed: string): Promise<Reply | string> {
  const { file: from, version: before } = source;
  const target = await openSource(ctx, fileFor(typed, posix.extname(from)));
  if (!target || target.isArea !== source.isArea) return ctx.t('editor.refused.name');
  const { file } = target;
  if (target.version) return ctx.t('editor.refused.taken', { file: shortName(file) });
  try {
    const text = await movedText(ctx, source, file);
    const change: Change = { action: 'move', file, from, before, after: { text, bytes: spellLike(before, text) } };
    const result = await makeChange(ctx, change);
    if (result.kind === 'made') return afterChange(ctx, change);
    return result.kind === 'refused'
      ? result.problems.map(({ message }) => message).join(' ')
      : ctx.t('editor.refused.overtaken');
  } catch (error) {
    if (!(error instanceof UnwritableKey)) throw error;
    return ctx.t('editor.problem.field', { field: error.key, message: ctx.t('editor.refused.unwritable') });
  }
}

export async function move(ctx: Context): Promise<Reply> {
  const { method, query, body } = ctx.request;
  const source = await openSource(ctx, query.file);
  if (!source?.version) return ctx.notFound();
  const { file, isArea } = source;
  const to = String(body.to ?? shortName(file));
  const outcome = method === 'POST' ? await moveTo(ctx, source, to) : undefined;
  if (typeof outcome === 'object') return outcome;
  const help = isArea ? undefined : ctx.t('editor.move.help');
  const [key] = ctx.attributes.fields({ to: { type: 'text', name: ctx.t('editor.move.to'), help, required: true } });
  const model = { action: linkTo(ctx, 'move', { file }), control: controlOf(key as Key, 'to', to, outcome, 'move') };
  const title = ctx.t('editor.move.title', { file: shortName(file) });
  return ctx.render('editor/move', model, { title, status: outcome ? 422 : 200 });
}
