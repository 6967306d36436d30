import { SaxesParser } from 'saxes';
import { type Report, SiteError } from '../../diagnostics/problem.ts';
import { decodeText } from '../../formats/text.ts';

/** An element of a CIF file. It is also the `Place` of a message about it. */
export interface Element {
  tag: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  /** Its own text, trimmed. */
  text: string;
  /** The XML that it was read from. */
  source: string;
  file: string;
  line: number;
}

const ROOT = 'concrete5-cif';
/** Readers of the tree recurse. */
const DEEPEST = 200;

/** The elements at a path below `parent`, such as `type/options/option`. */
export function all(parent: Element | undefined, path: string): Element[] {
  return path
    .split('/')
    .reduce(
      (found, tag) => found.flatMap(({ children }) => children.filter((child) => child.tag === tag)),
      parent ? [parent] : [],
    );
}

export function first(parent: Element | undefined, path: string): Element | undefined {
  return all(parent, path)[0];
}

export function textAt(parent: Element | undefined, path: string): string {
  return first(parent, path)?.text ?? '';
}

export function descendants(parent: Element): Element[] {
  return parent.children.flatMap((child) => [child, ...descendants(child)]);
}

export function isOn(value: string | undefined): boolean {
  return /^(?:1|true|yes|on)$/i.test(value?.trim() ?? '');
}

function decode(bytes: Buffer): string {
  const [, encoding = 'utf-8'] =
    /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(bytes.toString('latin1', 0, 200)) ?? [];
  if (/^utf-?(?:8|16)/i.test(encoding)) return decodeText(bytes);
  try {
    // Unless it is streaming, Node reads Windows-1252 as Latin-1, and so loses the euro sign and curly quotes.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return (decoder.decode(bytes, { stream: true }) + decoder.decode()).replace(/\r\n?/g, '\n');
  } catch (cause) {
    const message = `this cannot be read in the encoding that it declares, "${encoding}". Save it as UTF-8.`;
    throw new SiteError({ line: 1, message }, { cause });
  }
}

/** Reads a file in Concrete's Content Import Format. It throws a `SiteError` for anything else. */
export function parseCif(bytes: Buffer, file: string, report: Report): Element {
  const whole = decode(bytes);
  const text = whole.trimStart();
  const skippedLines = whole.slice(0, whole.length - text.length).split('\n').length - 1;
  const parser = new SaxesParser();
  const lineNow = (): number => parser.line + skippedLines;
  const fail = (message: string, line = lineNow()): never => {
    throw new SiteError({ file, line, message });
  };
  const open: { element: Element; start: number }[] = [];
  let root: Element | undefined;

  parser.on('error', ({ message }) =>
    fail(`this is not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}. Correct it, or export it again.`),
  );
  parser.on('doctype', (doctype) => {
    for (const [, name = ''] of doctype.matchAll(/<!ENTITY\s+([^\s%]+)/g)) {
      parser.ENTITIES[name] = `&${name};`;
      report.warn({ file, line: lineNow() }, `the entity &${name}; is not expanded. Write its text in its place.`);
    }
  });
  parser.on('opentagstart', ({ name: tag }) => {
    // The parser has read one character past the name, which can be the end of the line.
    const line = lineNow() - (text[parser.position - 1] === '\n' ? 1 : 0);
    if (!root && tag !== ROOT) fail(`this is not a Concrete CIF file: it starts with <${tag}>, not <${ROOT}>.`, line);
    if (open.length > DEEPEST) fail(`elements are nested more than ${DEEPEST} deep. Flatten them.`);
    const element: Element = { tag, attributes: {}, children: [], text: '', source: '', file, line };
    root ??= element;
    open.at(-1)?.element.children.push(element);
    open.push({ element, start: text.lastIndexOf('<', parser.position - 1) });
  });
  const addText = (more: string): void => {
    const element = open.at(-1)?.element;
    if (element) element.text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', ({ attributes }) => {
    const closed = open.pop();
    if (!closed) return;
    const { element, start } = closed;
    Object.assign(element, { attributes, text: element.text.trim(), source: text.slice(start, parser.position) });
  });
  parser.write(text).close();
  return root ?? fail(`this has no <${ROOT}> element.`);
}
