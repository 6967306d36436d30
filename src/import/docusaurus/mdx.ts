import { posix } from 'node:path';
import { escapeHtml, html } from '../../formats/html.ts';
import { directive } from '../directive.ts';
import { readSource } from '../reading/front-matter.ts';
import { asFolder } from '../reading/navigation.ts';
import { pathOf } from '../reading/old-folder.ts';
import { linkToFile, type OldPage, type PageScope, type Reading, type Values } from '../reading/old-site.ts';
import { textOf, valueAt } from '../reading/values.ts';
import { fenced, hide, hideCode, reveal } from '../syntax/code.ts';
import type { Tag } from '../syntax/tags.ts';
import { convertTags } from '../syntax/usual-tags.ts';
import { convertAdmonitions } from './admonitions.ts';
import { BRACES, componentsIn, convertElements, type Evaluate } from './jsx.ts';

/** A page or a partial that is being converted. */
interface Source extends Reading {
  page: OldPage;
  file: string;
  scope: PageScope;
  /** What expressions can read: `frontMatter`, `props`, and the texts that the file exports. */
  variables: Values;
  /** The files that it imports, by name. */
  imports: Map<string, string>;
  /** The partials that are open, to end a circle. */
  above: string[];
}

const IMPORT = /^import\s+(?:([\w$]+)?[^'";]*?\bfrom\s*)?['"]([^'"\n]+)['"];?[ \t]*$/gm;
const EXPORT = /^export\s+(?:default|const|let|var|function|async|class|\{)[^\n]*(?:\n(?:[^\n]+|(?=\n[ \t)}\]])))*/gm;
const MDX_FENCE = /^([ \t]*)(`{3,})mdx-code-block[ \t]*\n([\s\S]*?)^\1\2[ \t]*$/gm;
const EXPRESSION = new RegExp(String.raw`(?<![\\$])${BRACES}`, 'g');
/** MDX reads Markdown that directly follows these, and CommonMark needs an empty line first. */
const OPENS_MARKDOWN =
  /^([ \t]*(?:<\/?(?:div|details|section|center|td|blockquote|figure)\b[^<>]*>|.*<\/summary>)[ \t]*)\n(?=[ \t]*[^\s<])/gm;

function fileOf(path: string, { file }: Source): string {
  const plain = path.replace(/^.*!/, '');
  return plain.startsWith('@site/') ? pathOf(plain.slice('@site/'.length)) : pathOf(posix.dirname(file), plain);
}

function evaluatorOf(source: Source): Evaluate {
  return (written) => {
    const expression = written.trim();
    const [, call, , text] =
      /^(?:(require|useBaseUrl)\()?\s*(["'`])((?:(?!\2)[^\\]|\\.)*)\2\s*\)?(?:\.default)?$/s.exec(expression) ?? [];
    if (text !== undefined)
      return call === 'require' ? linkToFile(fileOf(text, source)) : call ? posix.join('/', text) : text;
    if (/^(?:[\d.]+|true|false)$/.test(expression)) return expression;
    const file = source.imports.get(expression);
    return file === undefined ? textOf(valueAt(source.variables, expression)) : linkToFile(file);
  };
}

function withoutModuleCode(text: string, source: Source): string {
  const withoutImports = text.replace(IMPORT, (_, name: string | undefined, path: string) => {
    if (name && /(?:^|!)(?:\.|@site\/)/.test(path)) source.imports.set(name, fileOf(path, source));
    return '';
  });
  return withoutImports.replace(EXPORT, (code) => {
    const constants = [...code.matchAll(/^export const (\w+) = (["'])(.*)\2;?$/gm)];
    for (const [, name = '', , value = ''] of constants) source.variables[name] = value;
    if (constants.length === 0) source.scope.task('JavaScript in a page is left out.', code.split('\n')[0]);
    return '';
  });
}

/** The components that come with Docusaurus, other than the usual ones, and those that are imported Markdown. */
function convertComponent(tag: Tag, content: () => string, source: Source): string | undefined {
  const { name, options } = tag;
  const file = source.imports.get(name) ?? '';
  if (/\.mdx?$/.test(file) && source.folder.has(file) && !source.above.includes(file)) {
    const variables = { props: { ...options, children: content() } };
    const partial = { ...source, file, variables, imports: new Map(), above: [...source.above, file] };
    return convertText(readSource(file, source).body, partial).trim();
  }
  if (/\.svg$/.test(file)) return html`<img src="${linkToFile(file)}" alt="${options.title ?? ''}">`.toString();
  const picture = options.img ?? /light:\s*(.*?)\s*(?:,|\}\s*$)/s.exec(options.sources ?? '')?.[1];
  if (/^(?:Image|ThemedImage)$/.test(name) && picture)
    return html`<img src="${evaluatorOf(source)(picture) ?? picture}" alt="${options.alt ?? ''}">`.toString();
  if (name === 'Link') return `<a href="${escapeHtml(options.to ?? options.href ?? '')}">${content()}</a>`;
  if (name === 'DocCardList') return directive('page_list', { childrenOf: asFolder(source.page.url), sort: 'order' });
  if (name === 'Head') return '';
  if (name === 'Details')
    return `<details>\n${options.summary?.startsWith('<') ? options.summary : html`<summary>${options.summary}</summary>`}\n\n${content()}\n\n</details>`;
  if (name !== 'CodeBlock') return undefined;
  const inside = reveal(tag.content ?? '');
  const imported = source.imports.get(/^\{(\w+)\}$/.exec(inside)?.[1] ?? '');
  const code = imported ? source.folder.read(imported).trimEnd() : inside.replace(/^\{`\n?|\s*`\}$/g, '');
  return fenced(code, `${options.language ?? 'text'}${options.title ? ` title="${options.title}"` : ''}`);
}

/** A comment is gone, and one that names a heading's id becomes that. Braces that hold no expression stay text. */
function convertExpressions(text: string, source: Source): string {
  return text.replace(EXPRESSION, (braces) => {
    const inside = braces.slice(1, -1);
    const comment = /^\s*\/\*([\s\S]*)\*\/\s*$/.exec(inside)?.[1];
    if (comment !== undefined) return /^\s*#[\w-]+\s*$/.test(comment) ? `{${comment.trim()}}` : '';
    const value = /^\s*[\d.]+\s*$/.test(inside) ? undefined : evaluatorOf(source)(inside);
    if (value !== undefined || !/=>|^\s*(?:props|frontMatter)\.|^\s*[\w.]+\(.*\)\s*$/s.test(inside))
      return value ?? braces;
    source.scope.task('JavaScript in a page is left out.', braces);
    return '';
  });
}

function convertText(written: string, source: Source): string {
  const evaluate = evaluatorOf(source);
  const hidden = hideCode(written.replace(MDX_FENCE, '$3'), { hasIndentedCode: false });
  const commented = hidden
    .replace(/\{\s*\/\*(?!\s*#[\w-]+\s*\*\/)[\s\S]*?\*\/\s*\}/g, '')
    .replace(/<!--[\s\S]*?-->/g, (comment) => `<!--${hide(comment.slice(4, -3))}-->`);
  const markup = withoutModuleCode(commented, source)
    .replace(/<head>[\s\S]*?<\/head>|<\/?>/g, '')
    .replace(/(?<=\]\(|\]: )(?:pathname:\/\/|(@site\/[^\s)#]+))/g, (_, path?: string) =>
      path ? linkToFile(fileOf(path, source)) : '',
    );
  const dialect = {
    tokensOf: (text: string) => componentsIn(text, evaluate),
    convert: (tag: Tag, content: () => string) => convertComponent(tag, content, source),
  };
  const blocks = convertTags(convertAdmonitions(markup), dialect, source.scope);
  return convertExpressions(convertElements(blocks, evaluate), source).replace(OPENS_MARKDOWN, '$1\n\n');
}

export function convertBody(page: OldPage, reading: Reading, scope: PageScope): string {
  const { title = null, description = null } = page.details;
  const variables = { frontMatter: { ...page.attributes, title, description } };
  return convertText(page.body, {
    ...reading,
    page,
    file: page.file,
    scope,
    variables,
    imports: new Map(),
    above: [page.file],
  });
}
