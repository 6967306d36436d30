import { DomUtils, ElementType, parseDocument } from 'htmlparser2';
import TurndownService from 'turndown';
import { tables } from 'turndown-plugin-gfm';
import { compileBody } from '../../content/body.ts';
import { Report } from '../../diagnostics/problem.ts';
import { fileUrl, movedUrl, resolveReferences } from './references.ts';
import type { SourceBlock } from './scope.ts';

type Node = ReturnType<typeof parseDocument>['children'][number];
type At = Pick<SourceBlock, 'element' | 'scope'>;

/** Tags with which a line starts HTML in Markdown. */
const BLOCK =
  /^(?:address|article|aside|blockquote|center|d[dlt]|details|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|iframe|li|main|menu|nav|[ou]l|p|pre|script|section|style|summary|table|t[dhr]|tbody|tfoot|thead)$/;
const SYNONYMS: Record<string, string> = { b: 'strong', i: 'em', s: 'del', strike: 'del' };
const CODE =
  /(<(script|style)\b[\s\S]*?<\/\2>|<!--[\s\S]*?-->)|<(pre|textarea)\b[\s\S]*?<\/\3>|(?:[^<]+|<(?!(?:script|style|pre|textarea)\b|!--))+/g;

const isBlock = (node: Node): boolean => 'attribs' in node && BLOCK.test(node.name);
const htmlOf = (nodes: Node[]): string => DomUtils.getOuterHTML(nodes, { encodeEntities: 'utf8' });

function markdownOf(html: string): string {
  const turndown = new TurndownService({
    headingStyle: 'atx',
    bulletListMarker: '-',
    codeBlockStyle: 'fenced',
    hr: '***',
    br: '\\',
  });
  const escapeMarkdown = turndown.escape.bind(turndown);
  turndown.escape = (text) => escapeMarkdown(text).replace(/<|&(?=#?\w+;)|~|^:(?=:)/g, '\\$&');
  turndown.use(tables).addRule('struck', { filter: ['del', 's'], replacement: (text) => `~~${text}~~` });
  return turndown.turndown(html);
}

/** HTML in a form that is the same for whatever a browser shows alike. `␟` stands where white space does not count. */
function essenceOf(nodes: Node[], isCompiled: boolean, isVerbatim = false): string {
  const pieces = nodes.map((node) => {
    if (node.type === ElementType.Text)
      return JSON.stringify(isVerbatim ? node.data.trimEnd() : node.data.replace(/[ \t\n]+/g, ' '))
        .slice(1, -1)
        .replaceAll('<', '<<');
    if (!('attribs' in node)) return htmlOf([node]);
    const isOwn = ([name, value]: [string, string]): boolean => value !== '' && !(isCompiled && name === 'id');
    const attributes = JSON.stringify(Object.entries(node.attribs).filter(isOwn).sort());
    const edge = isBlock(node) || node.name === 'br' ? '␟' : '';
    const inside = essenceOf(node.children, isCompiled, isVerbatim || node.name === 'pre');
    return `${edge}<${SYNONYMS[node.name] ?? node.name}${attributes}>${edge}${inside}${edge}</>${edge}`;
  });
  return pieces.join('');
}

/** Asks the compiler that will read the page, so that no text can turn into a directive or markup unnoticed. */
function compilesTo(markdown: string, html: string): boolean {
  const report = new Report();
  const { parts } = compileBody('page.md', markdown, 1, report);
  if (report.errors.length + report.warnings.length > 0 || parts.some((part) => typeof part !== 'string')) return false;
  const essence = (text: string, isCompiled: boolean): string =>
    essenceOf(parseDocument(text).children, isCompiled)
      .replace(/\s*␟[\s␟]*/g, '')
      .trim();
  return essence(parts.join(''), true) === essence(html, false);
}

/** HTML that Markdown passes through whole: it has no empty line, and no line that reads as a directive. */
function asRawHtml(html: string): string {
  const safe = html.replace(CODE, (text, code: string | undefined, _, verbatim: string | undefined) => {
    if (code) return text.replace(/\n\s*\n/g, '\n');
    const lines = verbatim ? text.replace(/\n(?=[ \t]*\n)/g, '&#10;') : text.replace(/\n\s*\n/g, '\n');
    return lines.replace(/^([ \t>*+\d.)-]*):(?=:)/gm, '$1&#58;').replace(/\{(?=#[^{}<>]*\}\s*<\/h)/g, '&#123;');
  });
  return safe.trim();
}

function parse(at: At, html: string): Node[] {
  const pictures = html.replace(/<concrete-picture\b/gi, '<img').replace(/<\/concrete-picture>/gi, '');
  const { children } = parseDocument(resolveReferences(at, pictures).replace(/\r\n?/g, '\n'));
  for (const { name, attribs } of DomUtils.findAll(() => true, children)) {
    delete attribs.markdown;
    for (const url of ['href', 'src']) if (attribs[url]) attribs[url] = movedUrl(at, attribs[url]);
    const reference = attribs.file ?? attribs.fid;
    if (name !== 'img' || reference === undefined) continue;
    attribs.src = reference.startsWith('/files/') ? reference : fileUrl(at, reference);
    for (const attribute of ['file', 'fid', 'file-id']) delete attribs[attribute];
  }
  return children;
}

/** Each block element alone, and what stands between them as one run. */
function runsOf(nodes: Node[]): Node[][] {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    if (isBlock(node)) runs.push([node], []);
    else runs.at(-1)?.push(node);
  }
  return runs.filter((run) => htmlOf(run).trim() !== '');
}

function wrapped(run: Node[], tag: string): string {
  const html = htmlOf(run).trim();
  return run.some(isBlock) || run.every((node) => node.type === ElementType.Comment || htmlOf([node]).trim() === '')
    ? html
    : `<${tag}>${html}</${tag}>`;
}

/** Rich text as Markdown, paragraph by paragraph. One that would lose anything stays HTML. */
export function richText(at: At, html: string): string {
  const paragraphs = runsOf(parse(at, html)).map((run) => {
    const original = wrapped(run, 'p');
    if (/^<p>(?:\s|&nbsp;|<br>)*<\/p>$/.test(original)) return '';
    const markdown = markdownOf(original);
    const holdsBlocks = DomUtils.existsOne(isBlock, run);
    return compilesTo(markdown, original) ? markdown : asRawHtml(wrapped(run, holdsBlocks ? 'div' : 'p'));
  });
  return joined(paragraphs);
}

/** Hand-written HTML, which stays HTML. */
export function rawHtml(at: At, html: string): string {
  return joined(runsOf(parse(at, html)).map((run) => asRawHtml(wrapped(run, 'div'))));
}

/** Rich text for a value, which is not Markdown. */
export function resolvedHtml(at: At, html: string): string {
  return htmlOf(parse(at, html));
}

/** Exporters before version 9 write a name or a description as HTML, inside the XML's own escaping. */
export function unescaped(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => {
    const letter = DomUtils.textContent(parseDocument(entity));
    return letter.length <= 2 ? letter : entity;
  });
}

/** Two lists in a row would become one. */
export function joined(paragraphs: (string | undefined)[]): string {
  const isList = (text = ''): boolean => /^(?:-|\d+\.) /.test(text);
  return paragraphs
    .filter(Boolean)
    .map((text, index, all) =>
      isList(text) && isList(all[index - 1]?.split(/\n(?=\S)/).at(-1)) ? `<!-- -->\n\n${text}` : text,
    )
    .join('\n\n');
}
