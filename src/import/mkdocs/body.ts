import { posix } from 'node:path';
import { directive } from '../directive.ts';
import { OUTSIDE, pathOf } from '../reading/old-folder.ts';
import type { OldPage, PageScope, Reading } from '../reading/old-site.ts';
import { merged, recordOf, textOf, textsOf, valueAt } from '../reading/values.ts';
import { convertAbbreviations, convertAttributes } from '../syntax/attributes.ts';
import { capitalised } from '../syntax/blocks.ts';
import { hide, hideCode } from '../syntax/code.ts';
import { convertFormulas } from '../syntax/formulas.ts';
import { asCommonMark } from '../syntax/older-markdown.ts';
import { standIn } from '../syntax/stand-in.ts';
import { parseArguments, type Token } from '../syntax/tags.ts';
import { convertTags } from '../syntax/usual-tags.ts';
import { convertBlocks } from './blocks.ts';
import type { MkDocsConfig } from './config.ts';
import { convertAutorefs, withAppended } from './references.ts';

interface Source extends MkDocsConfig, Reading {
  /** The page that has a heading with this id. */
  pageWith(id: string): OldPage | undefined;
}

const SNIPPET =
  /^([ \t]*)(?:-+8<-+ +["'](.+)["']|-+8<-+\n([\s\S]*?)\n[ \t]*-+8<-+|\{%-?\s*include(?:-markdown)?\s+["'](.+?)["'][^%]*%\}|\{!\s*(\S+?)\s*!\})[ \t]*$/gm;
const ICON = /:(?:material|octicons|fontawesome|simple)-[\w-]+:(?:\{[^{}\n]*\})? ?/g;
const MACRO = /\{\{-?\s*([\w.]+)(?:\((.*?)\))?.*?\}\}|\{%.*?%\}/g;
const HOOK_TAG = /<!-- ?[a-z]+:([a-z][\w-]*) ?(.*?) ?-->/g;
const CODE_LANGUAGE = new RegExp(`(?<=\`)${hide('#!')}\\w+ (${hide('`')}?)`, 'g');
const DEEPEST = 8;

/** `file.md:2:5` is some of a file's lines, and `file.md:name` a section that it marks. */
function partOf(text: string, [from, to]: string[]): string {
  const isMarker = (line: string): boolean => /-+8<-+ *\[(?:start|end):/.test(line);
  const lines = text.replace(/\n$/, '').split('\n');
  const at = (edge: string): number => lines.findIndex((line) => isMarker(line) && line.includes(`[${edge}:${from}]`));
  const part = /^\d*$/.test(from ?? '')
    ? lines.slice(Math.max(Number(from ?? 0) - 1, 0), Number(to) || undefined)
    : lines.slice(at('start') + 1, at('end') < 0 ? undefined : at('end'));
  return part.filter((line) => !isMarker(line)).join('\n');
}

/** A snippet is the content of its place, so one that stands in a fence is filled in too, if its file is there. */
function withSnippets(text: string, page: OldPage, source: Source, scope: PageScope, depth = 0): string {
  const { folder, docs, extensions } = source;
  const starts = [...textsOf(extensions.get('snippets')?.base_path), '', docs, posix.dirname(page.file)];
  return text.replace(SNIPPET, (whole, indent: string, ...forms: (string | undefined)[]) => {
    const names = forms
      .slice(0, 4)
      .join('')
      .split(/\s*\n\s*/)
      .filter((name) => name && !name.startsWith(';'));
    const parts = names.map((written) => {
      const [name = '', ...range] = written.trim().split(':');
      const file = starts.map((start) => pathOf(start, name)).find((each) => folder.has(each));
      return file && depth < DEEPEST
        ? withSnippets(partOf(folder.read(file), range), page, source, scope, depth + 1)
        : undefined;
    });
    return parts.includes(undefined) ? whole : parts.join('\n').replace(/^(?=.)/gm, indent);
  });
}

/** The macros plugin: a variable of `extra` has its value, and a function of the site's own becomes a block. */
function withMacros(text: string, page: OldPage, { settings }: Source, scope: PageScope): string {
  const variables = merged(recordOf(settings.extra), { ...page.attributes, config: settings });
  const filled = text.replace(MACRO, (whole, name?: string) => {
    if (name) return textOf(valueAt(variables, name)) ?? whole;
    if (!/raw\s*-?%\}/.test(whole))
      scope.task("Jinja's conditions and loops are left out, and their content is kept once.", whole);
    return '';
  });
  const tokensOf = (inside: string): Token[] =>
    [...inside.matchAll(MACRO)].map(({ 0: whole, 1: name = '', 2: written = '', index }) => ({
      ...parseArguments(written.replace(/,\s+/g, ' ')),
      name,
      role: 'alone',
      start: index,
      end: index + whole.length,
    }));
  return convertTags(filled, { tokensOf, convert: () => undefined }, scope);
}

/** A hook of the site's own fills in comments such as `<!-- md:version 9.2 -->`, which would otherwise show nothing. */
function withHookTags(text: string, scope: PageScope): string {
  return text.replace(HOOK_TAG, (source, name: string, value: string, at: number) => {
    const isHeading = /^#+ $/.test(text.slice(text.lastIndexOf('\n', at) + 1, at));
    const values = /^[\w.:-]+$/.test(value) ? [value] : [];
    const words = isHeading && value ? value : [capitalised(name), value].filter(Boolean).join(': ');
    return standIn(
      { name, options: {}, values, content: undefined, source, place: 'line' },
      isHeading ? words : `(${words})`,
      scope,
    );
  });
}

function withInlineMarks(text: string, { extensions }: Source, scope: PageScope): string {
  const keys = (_: string, names: string): string =>
    names
      .split('+')
      .map((name) => `<kbd>${capitalised(name.replaceAll('"', ''))}</kbd>`)
      .join('+');
  const withoutIcon = (icon: string): string => {
    scope.look('Icons are left out.', icon);
    return '';
  };
  // Code that starts with a backtick needs a space before it.
  const withoutLanguage = (_: string, tick: string): string => tick && ` ${tick}`;
  let result = text.replace(ICON, withoutIcon).replace(CODE_LANGUAGE, withoutLanguage);
  if (extensions.has('keys'))
    result = result.replace(/(?<![\w+])\+\+((?:[\w-]+|"[^"\n]+")(?:\+(?:[\w-]+|"[^"\n]+"))*)\+\+/g, keys);
  if (extensions.has('mark'))
    result = result.replace(/(?<![\w=])==(?=[^\s=])([^=\n]*[^\s=])==(?![\w=])/g, '<mark>$1</mark>');
  if (extensions.has('caret'))
    result = result.replace(/\^\^(\S[^^\n]*)\^\^/g, '<ins>$1</ins>').replace(/(?<!\[)\^([\w+-]+)\^/g, '<sup>$1</sup>');
  if (extensions.has('tilde')) result = result.replace(/(?<!~)~([\w+-]+)~(?!~)/g, '<sub>$1</sub>');
  return result;
}

export function convertBody(page: OldPage, source: Source, scope: PageScope): string {
  const { plugins, extensions, settings } = source;
  const appended = textsOf(extensions.get('snippets')?.auto_append).map((file) => `--8<-- "${file}"`);
  const [body = '', end = ''] = [page.body, appended.join('\n')].map((text) => withSnippets(text, page, source, scope));
  const whole = hideCode(withAppended(body, end), { hasIndentedCode: false, fencesMustClose: true });
  const complete = whole.replace(SNIPPET, (snippet) => {
    scope.task(`A snippet is left out, since its file ${OUTSIDE}`, snippet.trim());
    return '';
  });
  const prose = hideCode(convertBlocks(complete, scope));
  const blocks = convertFormulas(prose, extensions.has('arithmatex')).replace(/^\[TOC\]$/gm, directive('toc'));
  const hooked = settings.hooks ? withHookTags(blocks, scope) : blocks;
  const hasMacros = settings.hooks || plugins.has('macros') || plugins.has('markdownextradata');
  const filled = hasMacros ? withMacros(hooked, page, source, scope) : hooked;
  const hasAutorefs = settings.hooks || plugins.has('autorefs') || plugins.has('mkdocstrings');
  const linked = hasAutorefs ? convertAutorefs(filled, source.pageWith, scope) : filled;
  const marked = asCommonMark(withInlineMarks(linked, source, scope));
  return convertAbbreviations(convertAttributes(marked, scope));
}
