import type { Json } from '../formats/json.ts';
import { decodeEntities } from './markdown/entities.ts';
import type { Part } from './page-meta.ts';

/** Of another address only a path counts, and the name of a host is not one. */
const FILE_NAME = /^(?!(?:\w+:)?\/\/[^/]*$)[^\n]+\.\w+(?:[?#].*)?$/;
/** A script, a style sheet, or a tag with attributes. In HTML from Markdown, a `<` that is text is escaped. */
const CODE = /<(script|style)\b.*?<\/\1>|<[a-z][^\s<>]*\s(?:[^<>"']|"[^"]*"|'[^']*')*>/gis;
/** Nearly every tag that Markdown makes. Those within the site are among a page's links. */
const PLAIN_TAG = /^<(?:a href|\w+ id|\w+ class)="(?!\/\/)[^":=%\\]*">$/;
/** And nearly every other: a link to a full address that has no other name inside it. */
const PLAIN_ADDRESS = /^<a href="(https?:[^\s"'`(),;=&]*)">$/;
const WORDS_FOR_PEOPLE = /\s(?:alt|title|download|aria-[a-z]+)\s*=\s*(?:"[^"]*"|'[^']*')/gi;
/** In quotes, in `url()` or a Markdown link, or as an attribute without quotes. */
const VALUE = /"([^"\n]*)"|'([^'\n]*)'|`([^`\n]*)`|(?:url|\])\(([^()"'\n]*)|\w=([^\s"'<>]+)/gi;
/** What parts the names in a `srcset`, a query or an event's code. */
const BETWEEN_NAMES = /&quot;|&amp;|[\s"'(),;=&]/;

/** A shortcode, a Liquid tag or a wiki link. It is only text here, but shows whose file it is. In code it is an example. */
const FOREIGN_TAG = /<code\b.*?<\/code>|(\{\{(?:&lt;|%)[^{}]*\}\}|\{%[^{}]*%\})|\[\[([^[\]|\n]+)[|\]]/gs;

/** The files that markup, a style sheet or a script could name. */
export function namesInCode(code: string): string[] {
  const names = new Set<string>();
  for (const match of code.replace(WORDS_FOR_PEOPLE, '').matchAll(VALUE)) {
    // JSON may escape a slash, and a browser reads a backslash as one.
    const value = match
      .slice(1)
      .join('')
      .trim()
      .replace(/\\+\/|(?:\\+|%5C)(?=[\p{L}\d])/giu, '/');
    if (!value.includes('.') || value.startsWith('data:')) continue;
    const inner = Array.from(value.matchAll(VALUE), (each) => each.slice(1).join(''));
    for (const name of [value, ...inner, ...value.split(BETWEEN_NAMES)]) if (FILE_NAME.test(name)) names.add(name);
  }
  return [...names];
}

function namesInMarkup(html: string): string[] {
  return (html.match(CODE) ?? []).flatMap((code) => {
    if (!code.includes('.') || PLAIN_TAG.test(code)) return [];
    const address = PLAIN_ADDRESS.exec(code)?.[1];
    if (address === undefined) return namesInCode(code);
    return FILE_NAME.test(address) ? [address] : [];
  });
}

function namesInForeignTags(html: string): string[] {
  if (!/\{[{%]|\[\[/.test(html)) return [];
  return Array.from(html.matchAll(FOREIGN_TAG))
    .flatMap(
      ([, tag, wikiLink]) => wikiLink ?? tag?.split(BETWEEN_NAMES).concat(namesInCode(decodeEntities(tag))) ?? [],
    )
    .filter((name) => FILE_NAME.test(name));
}

/** The texts in a value that could name a file, also within Markdown or HTML. */
export function fileNamesIn(value: Json | undefined): string[] {
  if (typeof value !== 'string')
    return typeof value === 'object' ? Object.values(value ?? {}).flatMap(fileNamesIn) : [];
  return [...(FILE_NAME.test(value) ? [value] : []), ...(/\]\(|<\w|url\(/.test(value) ? namesInCode(value) : [])];
}

/** What a body may name in other ways than by a link, or undefined if nothing. The images in a folder are `<folder>/*`. */
export function mentionsIn(parts: Part[]): string[] | undefined {
  const mentions = parts.flatMap((part) => {
    if (typeof part === 'string') return [...namesInMarkup(part), ...namesInForeignTags(part)];
    const { block, options, parts: inner = [] } = part;
    const folder = options.folder ?? (block === 'gallery' && inner.length === 0 ? '.' : undefined);
    return [...fileNamesIn(options), ...(folder === undefined ? [] : [`${folder}/*`]), ...(mentionsIn(inner) ?? [])];
  });
  return mentions.length > 0 ? mentions : undefined;
}
