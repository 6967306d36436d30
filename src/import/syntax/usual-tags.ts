// The tags that most themes have, under the names that they mostly have.
import { html } from '../../formats/html.ts';
import { own } from '../../formats/json.ts';
import { directive } from '../directive.ts';
import type { PageScope } from '../reading/old-site.ts';
import { details, note, noteKindOf, tab, tabs, youtube } from './blocks.ts';
import { fenced, hide } from './code.ts';
import { standIn } from './stand-in.ts';
import { replaceTags, type Tag, type Token } from './tags.ts';

/** One generator's way with tags. */
export interface Dialect {
  tokensOf(text: string): Token[];
  /** Converts a tag that only this generator has. Undefined leaves it to the shared rules. */
  convert(tag: Tag, content: () => string): string | undefined;
}

/** The tabs that a tag is directly inside. Some themes give all the labels on the outer tag. */
interface Tabs {
  labels: string[];
  holdCode: boolean;
  language?: string;
}

const NOTE = /^(?:alert|callout|hint|notice|admonition|pageinfo|aside)$/;
const TABS = /^(?:tabs|tabpane|tabgroup)$/;
const TAB = /^(?:tab|tabitem)$/;

const first = ({ options }: Tag, names: string): string | undefined =>
  names
    .split(' ')
    .map((name) => own(options, name))
    .find(Boolean);

function noteOf(tag: Tag, content: string): string {
  const named = first(tag, 'type color style context level') ?? tag.values.find(noteKindOf);
  const type = noteKindOf(named) ? named : NOTE.test(tag.name.toLowerCase()) ? '' : tag.name;
  return note(type ?? '', first(tag, 'title') ?? tag.values.find((value) => value !== named), content);
}

function figureOf(tag: Tag, src: string, content: string, scope: PageScope): string {
  const { title, caption = content, attr, attrlink, link, width } = tag.options;
  const alt = tag.options.alt ?? caption ?? '';
  const words = [title, caption, attr && attrlink ? `[${attr}](${attrlink})` : attr].filter(Boolean).join(' ');
  const { url, isImage } = scope.resolve(src);
  if (isImage && tag.place === 'block' && !/[[*_`<]/.test(words)) {
    const pixels = Number(width?.replace(/px$/, '')) || undefined;
    return directive('image', { src: url, alt, caption: words, link: link && scope.resolve(link).url, width: pixels });
  }
  const image = html`<img src="${src}" alt="${alt}"${width && html` width="${width}"`}>`;
  const below = words && `\n<figcaption markdown="span">${words}</figcaption>`;
  return `<figure>${link ? html`<a href="${link}">${image}</a>` : image}${below}</figure>`;
}

function tabsOf({ options }: Tag): Tabs {
  const labels = options.items?.split(',') ?? [...(options.values ?? '').matchAll(/label:\s*(['"])(.*?)\1/g)];
  return {
    labels: labels.map((label) => (typeof label === 'string' ? label : (label[2] ?? ''))),
    holdCode: options.text !== 'true',
    language: options.lang,
  };
}

/** Converts every tag in `text`: by the generator's rules, else as a usual tag, else as a block of the site's own. */
export function convertTags(text: string, dialect: Dialect, scope: PageScope, around?: Tabs): string {
  return replaceTags(text, dialect.tokensOf(text), (tag) => {
    const name = tag.name.toLowerCase();
    const content = (inside?: Tabs): string => convertTags(tag.content ?? '', dialect, scope, inside);
    const special = dialect.convert(tag, content);
    if (special !== undefined) return special;

    const src = first(tag, 'src');
    if (name === 'figure' && src) return figureOf(tag, src, content(), scope);
    const video = name === 'youtube' ? (first(tag, 'id') ?? tag.values[0]) : undefined;
    if (video && /^[\w-]+$/.test(video)) return youtube(video, tag.options.title);
    if (tag.place === 'line' || tag.place === 'target') return standIn(tag, content(), scope);
    if (/^(?:toc|tocinline|table[-_]of[-_]contents)$/.test(name)) return directive('toc');
    if (tag.content === undefined) return standIn(tag, '', scope);

    if (NOTE.test(name) || /^(?:note|tip|info|warning|caution|danger|important)$/.test(name))
      return noteOf(tag, content());
    const label = first(tag, 'label header name title tabName summary') ?? tag.values[0];
    if (/^(?:details|expand|collapse|spoiler)$/.test(name)) return details(label, content());
    if (TABS.test(name)) {
      const inside = tabsOf(tag);
      const items = content({ ...inside, holdCode: name === 'tabpane' && inside.holdCode });
      return /^\s*:{3,}tab\[/.test(items) && /^:{3,}$/.test(items.trim().split('\n').at(-1) ?? '')
        ? tabs(items.trim())
        : items.replace(/^([ \t]*:{3,})tab\[/gm, '$1details[');
    }
    if (!TAB.test(name)) return standIn(tag, content(), scope);
    const listed = around?.labels.shift();
    const isCode = (around?.holdCode && tag.options.text !== 'true') || tag.options.codelang;
    const language = first(tag, 'lang codelang') ?? around?.language ?? '';
    const body = isCode ? fenced(hide(tag.content), language) : content();
    return (around ? tab : details)(label ?? listed ?? tag.options.value ?? '', body);
  });
}
