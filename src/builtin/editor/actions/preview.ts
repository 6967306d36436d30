import { type Context, html, type Reply } from 'precast';
import { describeProblems } from '../changes/build-problems.ts';
import { postedDraft, textOf } from '../form/draft.ts';
import { startingText } from '../form/start.ts';
import { builderOf, openSource } from '../sources.ts';

/** No script runs in a preview, whoever wrote it and however it is opened. */
const HEADERS = {
  'content-security-policy': "sandbox allow-same-origin; script-src 'none'; frame-ancestors 'self'",
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'private, no-store',
};

/** The page as its theme shows it, with the text of the file or of the posted form. */
export async function preview(ctx: Context): Promise<Reply | Response> {
  const source = await openSource(ctx, ctx.request.query.file);
  if (!source) return ctx.notFound();
  const draft = postedDraft(ctx, source);
  const text = draft ? textOf(ctx, draft).text : await startingText(ctx, source);
  const shown = await builderOf(ctx).preview(source.file, text ?? '');
  if (shown.html !== undefined && shown.errors.length === 0) {
    // A link asks for a new window, which the sandbox refuses, so that the preview stays.
    const base = html`<base href="${ctx.url(shown.path ?? '/')}" target="_blank">`;
    const page = shown.html.replace(
      /^\s*(?:<!doctype[^>]*>\s*)?(?:<html\b[^>]*>\s*)?(?:<head\b[^>]*>)?/i,
      (start) => start + base,
    );
    return new Response(page, { headers: HEADERS });
  }
  const problems = await describeProblems(ctx, source.file, shown.errors);
  return ctx.render('editor/no-preview', { problems }, { layout: false, status: 422, headers: HEADERS });
}
