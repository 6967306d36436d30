import { posix } from 'node:path';
import { escapeHtml } from '../../formats/html.ts';
import { pathOf } from '../reading/old-folder.ts';
import { linkToFile, type PageScope } from '../reading/old-site.ts';
import { convertAttributes } from '../syntax/attributes.ts';
import { escapeDirectives, fenced, hide, hideCode, reveal } from '../syntax/code.ts';
import { convertFormulas } from '../syntax/formulas.ts';
import { parseArguments, type Tag, type Token } from '../syntax/tags.ts';
import { convertTags } from '../syntax/usual-tags.ts';
import { type ContentPage, paramOf } from './content-files.ts';

const SHORTCODE = /\{\{[<%]\s*(\/?)\s*([\w./-]*\w)((?:"(?:\\.|[^"\\])*"|`[^`]*`|[^"`])*?)(\/?)\s*[>%]\}\}/g;
/** How a page shows a shortcode without using it. */
const ESCAPED = /\{\{([<%])\/\*([\s\S]*?)\*\/([>%])\}\}/g;
const IN_CODE = new RegExp(`${hide('{{')}[${hide('<%')}].*?${hide('}}')}`, 'g');
/** Follows the first brace of an escaped shortcode, so that it is not reported as one in code. */
const IS_ESCAPED = '\uFFFE';

function tokensOf(text: string): Token[] {
  return [...text.matchAll(SHORTCODE)].map(
    ({ 0: whole, 1: closes, 2: name = '', 3: written = '', 4: isAlone, index }) => ({
      ...parseArguments(written),
      name,
      role: closes ? 'close' : isAlone ? 'alone' : 'open',
      start: index,
      end: index + whole.length,
    }),
  );
}

/** Hugo looks beside the page, then from the top, and then for the name anywhere. */
function findPage(written: string, lang: string, from: ContentPage, pages: ContentPage[]): ContentPage | undefined {
  const wanted = written
    .toLowerCase()
    .replace(new RegExp(`(?:(?:^|/)_?index)?(?:\\.${lang})?\\.(?:md|markdown|html)$|(?:^|/)_index$`), '');
  const beside = written.startsWith('/') ? [] : [from.folder, posix.dirname(from.path)];
  const paths = [...beside, ''].map((start) => pathOf(start.toLowerCase(), wanted));
  for (const candidates of [pages.filter(({ language }) => language.code === lang), pages]) {
    const atPath = paths.flatMap((path) => candidates.find((page) => page.path.toLowerCase() === path) ?? [])[0];
    const found = atPath ?? candidates.find(({ path }) => `/${path.toLowerCase()}`.endsWith(`/${pathOf(wanted)}`));
    if (found) return found;
  }
  return undefined;
}

function reference(
  { options, values, source }: Tag,
  page: ContentPage,
  pages: ContentPage[],
  scope: PageScope,
): string {
  const [, path = '', anchor = ''] = /^([^#]*)(.*)$/s.exec(options.path ?? values[0] ?? '') ?? [];
  if (!path) return anchor;
  const target = findPage(path, options.lang?.toLowerCase() ?? page.language.code, page, pages);
  if (target) return linkToFile(target.file) + anchor;
  // A section that has no file is still a page.
  const isSection = pages.some((other) => other.path.startsWith(`${pathOf(path)}/`));
  if (!isSection) scope.task('A link names a page or file that is not there.', source);
  return posix.join('/', page.language.prefix, path) + anchor;
}

/** Hugo's own shortcodes, other than the usual ones. */
function convertOwn(tag: Tag, page: ContentPage, pages: ContentPage[], scope: PageScope): string | undefined {
  const { options, content = '' } = tag;
  const [first = '', second = ''] = tag.values;
  if (tag.name.endsWith('.inline')) {
    scope.task("An inline shortcode's template is left out, and its text is kept.", tag.source);
    return content.replace(/\{\{[\s\S]*?\}\}/g, '').trim();
  }
  switch (tag.name.toLowerCase()) {
    case 'ref':
    case 'relref':
      return reference(tag, page, pages, scope);
    case 'param':
      return paramOf(page, first);
    case 'comment':
      return '';
    case 'highlight':
      if (tag.place !== 'block' && !content.includes('\n')) return `<code>${hide(escapeHtml(reveal(content)))}</code>`;
      return fenced(content, `${first} ${second.replace(/hl_lines=([^,]*)/, 'hl_lines="$1"')}`);
    case 'mermaid':
      return fenced(content, 'mermaid');
    case 'katex':
    case 'math':
      return content ? `$$${hide(content)}$$` : undefined;
    case 'vimeo':
      return `<https://vimeo.com/${options.id ?? first}>`;
    case 'gist':
      return `<https://gist.github.com/${first}/${second}>`;
    case 'instagram':
      return `<https://www.instagram.com/p/${options.id ?? first}/>`;
    case 'x':
    case 'tweet':
    case 'twitter':
      return `<https://x.com/${options.user ?? 'i'}/status/${options.id ?? (second || first)}>`;
    default:
      return undefined;
  }
}

export function convertBody(page: ContentPage, pages: ContentPage[], hasBareTex: boolean, scope: PageScope): string {
  const isMarkdown = !/html?$/i.test(page.extension);
  const shown = page.body.replace(
    ESCAPED,
    (_, open: string, inside: string, close: string) =>
      `${hide('{')}${IS_ESCAPED}{${open === '<' ? hide('<') : open}${inside}${close}}}`,
  );
  const hidden = escapeDirectives(hideCode(shown, { hasIndentedCode: isMarkdown }));
  for (const [tag] of hidden.matchAll(IN_CODE))
    scope.task('Hugo filled in a shortcode inside code. It is left as it was written.', tag);
  const dialect = { tokensOf, convert: (tag: Tag) => convertOwn(tag, page, pages, scope) };
  const text = convertTags(hidden.replaceAll(IS_ESCAPED, ''), dialect, scope);
  return isMarkdown ? convertAttributes(convertFormulas(text, hasBareTex), scope, { onSpans: false }) : text;
}
