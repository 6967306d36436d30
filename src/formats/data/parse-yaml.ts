import { CORE_SCHEMA, defineScalarTag, loadAll, mergeTag, NOT_RESOLVED, YAMLException } from 'js-yaml';
import { SiteError } from '../../diagnostics/problem.ts';
import { readFlatYaml } from './flat-yaml.ts';
import { lineOfCause } from './yaml-cause.ts';

/** `010` is a postcode and `1.10` a version: only what prints back the same is a number. */
function numberTag(name: string) {
  return defineScalarTag(`tag:yaml.org,2002:${name}`, {
    implicit: true,
    implicitFirstChars: [...'-0123456789'],
    identify: () => false,
    resolve(source, isExplicit) {
      const number = Number(source);
      return Number.isFinite(number) && (isExplicit || String(number) === source) ? number : NOT_RESOLVED;
    },
  });
}

const dateTag = defineScalarTag('tag:yaml.org,2002:timestamp', { identify: () => false, resolve: (source) => source });
const OPTIONS = { schema: CORE_SCHEMA.withTags(mergeTag, numberTag('int'), numberTag('float'), dateTag) };

export function parseYaml(text: string, firstLine: number): unknown {
  const flat = readFlatYaml(text);
  if (flat) return flat;
  let documents: unknown[];
  try {
    documents = loadDocuments(text).filter((document) => document !== null);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const { line = 0, column = 0 } = error.mark ?? {};
    const lines = text.split('\n');
    const at = lineOfCause(lines, error.reason, line, isSound);
    const message = explain(error.reason, lines[at] ?? '', column);
    throw new SiteError({ line: firstLine + at, message }, { cause: error });
  }
  if (documents.length <= 1) return documents[0];
  const divider = text.split('\n').findLastIndex((line) => /^---\s*$/.test(line));
  const message = 'a second YAML document starts here. Remove the "---", or move what follows to a file of its own.';
  throw new SiteError({ line: firstLine + Math.max(divider, 0), message });
}

/** Other parsers let the bracket that closes a list of several lines stand below its key, so many files have it there. */
function loadDocuments(text: string): unknown[] {
  for (let source = text; ; ) {
    try {
      return loadAll(source, OPTIONS);
    } catch (error) {
      const at = error instanceof YAMLException && error.reason === 'deficient indentation' && error.mark?.position;
      if (!at || !/[\]}]/.test(source.charAt(at))) throw error;
      source = `${source.slice(0, at)}  ${source.slice(at)}`;
    }
  }
}

function isSound(lines: string[]): boolean {
  try {
    return loadDocuments(lines.join('\n')).every((document) => typeof document === 'object');
  } catch {
    return false;
  }
}

/** The parser blames indentation for most mistakes, so the line itself is a better guide to the cause. */
function explain(reason: string, line: string, column: number): string {
  if (reason.startsWith('duplicated')) {
    const key = /^["']?(.*?)["']?\s*:(?:\s|$)/.exec(line.slice(column))?.[1] ?? line.trim();
    return `the key "${key}" is repeated. Keep one of them.`;
  }
  if (line.includes('\u00A0')) return 'invalid YAML: the line holds a no-break space. Type an ordinary space instead.';
  if (/^ *\t/.test(line)) return 'invalid YAML: the line is indented with a tab. Indent with spaces.';
  if (reason.includes('complex keys') || /:\s+\{%/.test(line)) {
    return 'invalid YAML: braces start a map, and no template is filled in here. Put all of the value in quotes.';
  }
  const [, opener] = /^[\s-]*(?:[\w-]+: +)?(?=(["'[{]))(?:"[^"]*|'[^']*|\[[^\]]*|\{[^}]*)$/.exec(line) ?? [];
  if (opener && /^(?:deficient|unexpected end)/.test(reason)) {
    return `invalid YAML: the ${opener} on this line is not closed. Close it, or indent the lines that continue it.`;
  }
  if (/^[\s-]*[\w-]+: +(?:[@`%*!]|\{\{|[^\s"'[{].*:(?:\s|$)|(["']).*\1\s*[^\s#]|\[.*\]\s*[^\s#])/.test(line)) {
    return 'invalid YAML: the value holds ": " or starts with a sign that YAML reserves. Put all of it in quotes.';
  }
  if (/^\s*[\w-]+(?::[^\s/]|\s*=|\s[^:]*$)/.test(line))
    return 'invalid YAML: write "key: value", with a space after the colon.';
  return `invalid YAML: ${reason}. Check the indentation, colons, quotes and brackets on this line and those above it.`;
}
