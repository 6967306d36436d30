// Visitors walk a body's HTML when its page is rendered, and not the parser's tree when it is compiled. So they can
// read all that a block can, and a site without any pays nothing.
import type { Context } from '../../api/context.ts';
import type { ElementChange, MarkdownElement, MarkdownHooks } from '../../api/markdown.ts';
import { decodeEntities, escapeText } from '../../content/markdown/entities.ts';
import { changeProse } from '../../content/markdown/prose.ts';
import { textOf } from '../../content/plain-text.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { escapeHtml, Html } from '../../formats/html.ts';
import { isPlainObject } from '../../formats/json.ts';
import type { Plugin } from '../../host/plugins.ts';
import { contextOf } from '../context/context.ts';
import { describeValue, failureOfHook, type Hook, hookError } from '../hooks/call-hook.ts';
import type { Frame } from '../reads/frame.ts';
import { HookCall, wrongResult } from './hook-call.ts';

type Kind = 'image' | 'link' | 'heading';

const HIDDEN = /<!--[\s\S]*?-->|<script\b[\s\S]*?<\/script>|<textarea\b[\s\S]*?<\/textarea>/.source;
const IN_TAG = /(\s(?:[^>"']|"[^"]*"|'[^']*')*)?/.source;
const ELEMENTS: Record<Kind, RegExp> = {
  image: new RegExp(`${HIDDEN}|<(img)${IN_TAG}>()`, 'gi'),
  link: new RegExp(`${HIDDEN}|<(a)${IN_TAG}>([^]*?)</a>`, 'gi'),
  heading: new RegExp(`${HIDDEN}|<(h[1-6])${IN_TAG}>([^]*?)</\\1>`, 'gi'),
};
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
/** The marks and heading of footnotes, which the author did not write. */
const FOOTNOTE_PART = /\sdata-footnote-|\sid="footnote-label/;

/** One plugin's visit of one text. */
interface Visit {
  frame: Frame;
  file: string;
  plugin: Plugin;
  hooks: MarkdownHooks;
  ctx: Context;
}

/** Calls a visitor, and has `print` make HTML of what it gave. Undefined if it gave nothing, or failed. */
function attempt(
  { frame, file, plugin }: Visit,
  name: string,
  spellings: string[],
  run: () => unknown,
  print: (result: unknown, hook: Hook) => string,
): string | undefined {
  const hook = { plugin, name: `markdown.${name}` };
  const call = new HookCall(frame, file, () => spellings);
  try {
    const result = run();
    return result === undefined || result === null ? undefined : print(result, hook);
  } catch (error) {
    call.fail(error instanceof SiteError && error.problems[0]?.file ? error : failureOfHook(frame.site, hook, error));
    return undefined;
  } finally {
    call.placeWarnings();
  }
}

function attributesIn(written: string): Record<string, string> {
  const pairs = Array.from(written.matchAll(ATTRIBUTE), ([, name = '', double, single, bare]) => [
    name.toLowerCase(),
    decodeEntities(double ?? single ?? bare ?? ''),
  ]);
  return Object.fromEntries(pairs);
}

function printAttribute([name, value]: [string, string | null]): string {
  if (!/^[^\s"'<>/=]+$/.test(name)) throw new SiteError(`"${name}" cannot be the name of an attribute.`);
  return value === null || value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`;
}

function checkChange(result: unknown, hook: Hook): asserts result is ElementChange {
  if (!isPlainObject(result)) throw wrongResult(hook, result, 'html`…` or { attributes, content }');
  const stray = Object.keys(result).find((key) => key !== 'attributes' && key !== 'content');
  if (stray)
    throw hookError(hook, `returned the key "${stray}". Put attributes in "attributes", and text in "content".`);
  if (result.attributes != null && !isPlainObject(result.attributes))
    throw hookError(hook, `returned ${describeValue(result.attributes)} as "attributes". Give their values by name.`);
}

function printElement(tag: string, element: MarkdownElement, result: unknown, hook: Hook): string {
  if (result instanceof Html) return result.markup;
  checkChange(result, hook);
  const attributes = Object.entries({ ...element.attributes, ...result.attributes }).map(printAttribute);
  const start = `<${tag}${attributes.join('')}>`;
  return tag === 'img' ? start : `${start}${escapeHtml(result.content ?? element.content)}</${tag}>`;
}

function callVisitor({ hooks, ctx }: Visit, kind: Kind, tag: string, element: MarkdownElement): unknown {
  const { href, src = '', alt = '', id = '' } = element.attributes;
  if (kind === 'image') return hooks.image?.({ ...element, src, alt }, ctx);
  if (kind === 'heading') return hooks.heading?.({ ...element, level: Number(tag[1]), id }, ctx);
  return href === undefined ? undefined : hooks.link?.({ ...element, href }, ctx);
}

function visitElements(visit: Visit, kind: Kind, html: string): string {
  return html.replace(ELEMENTS[kind], (whole, name?: string, written: string = '', content: string = '') => {
    if (!name || FOOTNOTE_PART.test(written)) return whole;
    const tag = name.toLowerCase();
    const element = { attributes: attributesIn(written), content: new Html(content), text: textOf(content) };
    const address = element.attributes.href ?? element.attributes.src;
    const spellings = address ? [`(${address}`, address, element.text] : [`# ${element.text}`, element.text];
    const run = (): unknown => callVisitor(visit, kind, tag, element);
    return attempt(visit, kind, spellings, run, (result, hook) => printElement(tag, element, result, hook)) ?? whole;
  });
}

function printText(result: unknown, hook: Hook): string {
  if (result instanceof Html) return result.markup;
  if (typeof result === 'string') return escapeText(result);
  throw wrongResult(hook, result, 'text or html`…`');
}

function visitText(visit: Visit, html: string): string {
  return changeProse(html, (escaped) => {
    const text = decodeEntities(escaped);
    const run = (): unknown => visit.hooks.text?.(text, visit.ctx);
    return attempt(visit, 'text', text.trim().split('\n', 1), run, printText) ?? escaped;
  });
}

/** Lets each plugin in turn visit an author's HTML, from the inside out: text, images, links and then headings. */
export function withVisitors(frame: Frame, written: string, file: string): string {
  let html = written;
  for (const { plugin, hooks } of frame.site.markdown.visitors) {
    const visit = { frame, file, plugin, hooks, ctx: contextOf(frame, plugin.handle) };
    if (hooks.text) html = visitText(visit, html);
    for (const kind of ['image', 'link', 'heading'] as const) if (hooks[kind]) html = visitElements(visit, kind, html);
  }
  return html;
}
