import type { Context, Reply } from 'precast';
import type { Change, Problem } from '../changes/change.ts';
import { afterChange, verdictOn } from '../changes/going-live.ts';
import { makeChange } from '../changes/make.ts';
import { digestOf } from '../disk/content-folder.ts';
import { type Draft, freshDraft, postedDraft, rebase, textOf } from '../form/draft.ts';
import { asDraft, futureTime, published } from '../form/publication.ts';
import { originalOf, startingText } from '../form/start.ts';
import { AT, showForm } from '../form/view.ts';
import { compare } from '../source/comparison.ts';
import { UnwritableKey } from '../source/front-matter/edit.ts';
import { withAlias } from '../source/keys.ts';
import { spellLike } from '../source/spelling.ts';
import { builderOf, openSource, type Source } from '../sources.ts';
import { linkTo } from '../urls.ts';

/** The text as the button that was pressed asks for it. A published page whose address changes gains an alias. */
async function finished(ctx: Context, { file, page: old }: Source, text: string): Promise<string | Problem> {
  const builder = builderOf(ctx);
  const page = await builder.pageOf(file, text);
  if (!page) return text;
  const { _intent: intent, [AT]: at } = ctx.request.body;
  const time = intent === 'schedule' ? futureTime(ctx, at) : undefined;
  if (intent === 'schedule' && !time) return { key: AT, message: ctx.t('editor.publish.past') };
  try {
    const moved = old?.state === 'published' ? withAlias(text, old.path, page.path) : text;
    if (intent === 'draft') return page.state === 'draft' ? moved : asDraft(moved);
    return intent === 'publish' || time ? await published(ctx, file, moved, time) : moved;
  } catch (error) {
    if (!(error instanceof UnwritableKey)) throw error;
    return { key: error.key, message: ctx.t('editor.refused.unwritable') };
  }
}

function showConflict(ctx: Context, source: Source, typed: Draft): Promise<Reply> {
  const { draft, clashes } = rebase(ctx, typed, source);
  const [theirs, mine] = [source.version?.text, textOf(ctx, typed).text];
  return showForm(ctx, source, draft, {
    status: 409,
    conflict: { theirs, mine, clashes, rows: compare(theirs ?? '', mine) },
  });
}

async function save(ctx: Context, source: Source, draft: Draft): Promise<Reply> {
  const { file, version: before } = source;
  const typed = textOf(ctx, draft);
  const text = typed.problems.length > 0 ? typed.text : await finished(ctx, source, typed.text);
  // A form that is sent twice finds its own text in the file.
  if (text === before?.text && typed.problems.length === 0) {
    ctx.messages.add(ctx.t('editor.saved.unchanged'));
    return ctx.redirect(linkTo(ctx, 'edit', { file, source: ctx.request.query.source, saved: 'before' }));
  }
  if (draft.version !== digestOf(before?.bytes)) return showConflict(ctx, source, draft);
  const problems = typeof text === 'string' ? typed.problems : [text];
  if (typeof text !== 'string' || problems.length > 0) return showForm(ctx, source, draft, { status: 422, problems });

  const original = before ? undefined : await originalOf(ctx);
  const ended = before || /(?:^|\n)$/.test(text) ? text : `${text}\n`;
  const change: Change = {
    action: before ? 'edit' : 'add',
    file,
    before,
    after: { text: ended, bytes: spellLike(before, ended) },
    original: original?.version && { file: original.file, text: original.version.text },
  };
  const result = await makeChange(ctx, change);
  if (result.kind === 'made') return afterChange(ctx, change, ctx.request.query.source);
  if (result.kind === 'refused') return showForm(ctx, source, draft, { ...result, text });
  const now = await openSource(ctx, file);
  return now ? showConflict(ctx, now, draft) : showClosed(ctx);
}

/** The file is out of reach, and what was typed is given back without anything of it. */
function showClosed(ctx: Context): Reply {
  return ctx.render('editor/closed', { body: String(ctx.request.body.body ?? '') }, { status: 404 });
}

export async function edit(ctx: Context): Promise<Reply> {
  const { method, query } = ctx.request;
  const source = await openSource(ctx, query.file);
  if (method === 'POST') {
    const draft = source && postedDraft(ctx, source);
    return source && draft ? save(ctx, source, draft) : showClosed(ctx);
  }
  const text = source && (await startingText(ctx, source));
  if (!source || text === undefined) return ctx.notFound();
  return showForm(ctx, source, freshDraft(source, text, query.source !== undefined));
}

/** For the page's script: a token to save with, and if asked, word of when the last save is live. */
export async function status(ctx: Context): Promise<Reply> {
  const { file, wait } = ctx.request.query;
  const source = wait === undefined ? undefined : await openSource(ctx, file);
  const message = source && (await verdictOn(ctx, source.file, await builderOf(ctx).publish([source.file])));
  return ctx.json({ token: ctx.security.token('dashboard'), message });
}
