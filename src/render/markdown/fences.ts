import type { FenceInfo } from '../../api/markdown.ts';
import { decodeEntities } from '../../content/markdown/entities.ts';
import { FENCE_MARK } from '../../content/markdown/fences.ts';
import { Html } from '../../formats/html.ts';
import type { OwnedFenceHook } from '../../host/markdown-hooks.ts';
import { contextOf } from '../context/context.ts';
import { answerIn } from '../context/replies.ts';
import { callHook, type Hook } from '../hooks/call-hook.ts';
import type { Frame } from '../reads/frame.ts';
import { type Printers, renderTemplate } from '../templates/view.ts';
import { HookCall, wrongResult } from './hook-call.ts';

const FENCE = new RegExp(
  [
    `(?:${FENCE_MARK}(?<meta>[^>]*)-->)?(?<pre><pre\\b[^<>]*><code(?: class="language-(?<lang>[^"]*)")?>(?<code>[^]*?)</code></pre>)`,
    '<code class="language-math math-(?<kind>inline|display)">(?<tex>[^<]*)</code>',
    // What is not shown is stepped over.
    '<!--[^]*?-->|<script\\b[^]*?</script>|<textarea\\b[^]*?</textarea>',
  ].join('|'),
  'g',
);

/** Coloured code has lost its last line break already. */
function codeIn(markup: string): string {
  return decodeEntities(markup.includes('<') ? markup.replace(/<[^<>]*>/g, '') : markup.replace(/\n$/, ''));
}

function takes({ lang }: OwnedFenceHook, info: FenceInfo): boolean {
  return lang === undefined ? info.meta !== '' : lang === info.lang || lang === '*';
}

async function printResult(frame: Frame, result: unknown, hook: Hook, printers: Printers): Promise<string> {
  if (result instanceof Html) return result.markup;
  const view = answerIn(result);
  if (view?.kind !== 'view') throw wrongResult(hook, result, 'html`…` or ctx.render(template, model)');
  return renderTemplate(frame, view.template, { model: view.model, content: '' }, hook.plugin.handle, printers);
}

async function renderFence(
  frame: Frame,
  markup: string,
  info: FenceInfo,
  file: string,
  printers: Printers,
): Promise<string> {
  for (const hook of frame.site.markdown.fences.filter((each) => takes(each, info))) {
    const code = codeIn(markup);
    const opening = info.meta || info.lang;
    const call = new HookCall(frame, file, () => [
      `${opening}\n${code}`,
      info.meta && `${info.meta}\n`,
      `$${code}$`,
      code,
      ...code.split('\n', 1),
    ]);
    try {
      const result = await callHook(frame.site, hook, () =>
        hook.run(code, { ...info }, contextOf(frame, hook.plugin.handle)),
      );
      if (result !== undefined && result !== null) return await printResult(frame, result, hook, printers);
    } catch (error) {
      call.fail(error);
      break;
    } finally {
      call.placeWarnings();
    }
  }
  return info.html.markup;
}

export function hasFences({ site }: Frame, html: string): boolean {
  return html.includes(FENCE_MARK) || (site.markdown.wanted?.test(html) ?? false);
}

/** Hands each fence and formula in an author's HTML to the plugins that ask for it. */
export async function withFences(frame: Frame, html: string, file: string, printers: Printers): Promise<string> {
  let result = '';
  let done = 0;
  for (const { 0: whole, index, groups = {} } of html.matchAll(FENCE)) {
    const markup = groups.code ?? groups.tex;
    if (markup === undefined) continue;
    const info: FenceInfo = {
      lang: groups.kind ? 'math' : decodeEntities(groups.lang ?? '').toLowerCase(),
      meta: decodeEntities(groups.meta ?? ''),
      inline: groups.kind === 'inline',
      html: new Html(groups.pre ?? whole),
    };
    result += html.slice(done, index) + (await renderFence(frame, markup, info, file, printers));
    done = index + whole.length;
  }
  return result + html.slice(done);
}
