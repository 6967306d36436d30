// Values are escaped into HTML and converted like rich text, so that they stay text.
import { escapeHtml, type Html, html } from '../../../formats/html.ts';
import { directive } from '../../directive.ts';
import { richText } from '../rich-text.ts';
import type { SourceBlock } from '../scope.ts';

export const IMAGE = /\.(?:jpe?g|png|gif|webp|avif|svg)$/i;

export const text = (block: SourceBlock, markup: Html): string => richText(block, markup.toString());
export const linked = (label: string | Html, url: string | undefined): Html =>
  url ? html`<a href="${url}">${label}</a>` : html`${label}`;

export function heading(
  block: SourceBlock,
  title: string | Html | undefined,
  format = block.fields.titleFormat,
): string {
  // The page's title is its one h1.
  const tag = /^(?:h[2-6]|p)$/.test(format ?? '') ? format : format === 'h1' ? 'h2' : 'h3';
  return title ? text(block, html`<${tag}>${title}</${tag}>`) : '';
}

export function link(block: SourceBlock, label: string, url: string | undefined): string {
  return text(block, html`<p>${linked(label, url)}</p>`);
}

export function picture(block: SourceBlock, url: string, alt = '', href?: string): string {
  return text(block, html`<p>${linked(html`<img src="${url}" alt="${alt}">`, href)}</p>`);
}

/** The `image` block needs its file, while a Markdown image only warns of a missing one. */
export function imageOf(
  block: SourceBlock,
  src: string,
  options: { alt?: string; caption?: string; link?: string; width?: number },
): string {
  const isThere = IMAGE.test(src) && block.scope.files.some(({ name }) => src === `/files/${name}`);
  return isThere
    ? directive('image', { src, ...options })
    : picture(block, src, options.alt ?? options.caption, options.link);
}

export function linkList(block: SourceBlock, links: [string, string][]): string {
  return links.length > 0
    ? text(block, html`<ul>${links.map(([label, url]) => html`<li>${linked(label, url)}</li>`)}</ul>`)
    : '';
}

/** Some of Concrete's fields hold rich text in one version, and plain text in another. */
export function paragraphsOf(value: string): string {
  const isHtml = /<\/?[a-z][\w-]*(?:\s[^<>]*=[^<>]*|\s*\/?)>|&#?\w+;/i.test(value);
  return isHtml ? value : `<p>${escapeHtml(value).replace(/\s*\n\s*/g, '<br>')}</p>`;
}
