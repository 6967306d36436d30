import { type Context, html, type Reply } from 'precast';
import { describeProblems } from '../changes/build-problems.ts';
import type { Problem } from '../changes/change.ts';
import { newStoredBlocks } from '../changes/rights.ts';
import { postedDraft, textOf } from '../form/draft.ts';
import { startingText } from '../form/start.ts';
import { builderOf, openSource } from '../sources.ts';

/** No script runs in a preview, whoever wrote it and however it is opened. */
const HEADERS = {
  'content-security-policy': "sandbox allow-same-origin; script-src 'none'; frame-ancestors 'self'",
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'private, no-store',
};

function noPreview(ctx: Context, problems: Problem[]): Reply {
  return ctx.render('editor/no-preview', { problems }, { layout: false, status: 422, headers: HEADERS });
}

/** The page as its theme shows it, with the text of the file or of the posted form. */
export async function preview(ctx: Context): Promise<Reply | Response> {
  const source = await openSource(ctx, ctx.request.query.file);
  if (!source) return ctx.notFound();
  const draft = postedDraft(ctx, source);
  const start = (await startingText(ctx, source)) ?? '';
  const text = draft ? textOf(ctx, draft).text : start;
  const refused = newStoredBlocks(ctx, start, text);
  if (refused.length > 0) return noPreview(ctx, refused);
  const shown = await builderOf(ctx).preview(source.file, text);
  if (shown.html !== undefined && shown.errors.length === 0) {
    // A link asks for a new window, which the sandbox refuses, so that the preview stays.
    const base = html`<base href="${ctx.url(shown.path ?? '/')}" target="_blank">`;
    const page = shown.html.replace(
      /^\s*(?:<!doctype[^>]*>\s*)?(?:<html\b[^>]*>\s*)?(?:<head\b[^>]*>)?/i,
      (start) => start + base,
    );
    return new Response(page, { headers: HEADERS });
  }
  return noPreview(ctx, await describeProblems(ctx, source.file, shown.errors));
}
