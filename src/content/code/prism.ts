import { languages, type Token, type TokenStream, tokenizeText } from 'prism-code-editor/prism';
// Grammars embed and change each other, so with only some loaded a fence's colours would depend on the fences before it.
import 'prism-code-editor/prism/languages';
import { own } from '../../formats/json.ts';
import { LONGEST_LINE } from './limits.ts';
import { BLOCK_STYLE, TOKEN_STYLES } from './palette.ts';

/** Prism's grammars, with other names that people give them. A close relative stands in for a language that it lacks. */
const OTHER_NAMES = {
  apacheconf: 'apache htaccess',
  bash: 'zsh ksh fish shellscript dotenv env',
  batch: 'bat cmd',
  c: 'h',
  clojure: 'clj',
  cpp: 'c++ cc cxx hpp',
  csharp: 'c#',
  css: 'postcss',
  diff: 'patch',
  django: 'jinja nunjucks njk',
  docker: 'containerfile',
  elixir: 'ex exs',
  erlang: 'erl',
  fortran: 'f f77 f90 f95 fortran-free-form fortran-fixed-form',
  fsharp: 'f# fs',
  gdscript: 'gd',
  go: 'golang',
  graphql: 'gql',
  hcl: 'terraform tf tfvars',
  html: 'htm xhtml angular-html vue-html',
  ini: 'cfg desktop',
  javascript: 'mjs cjs',
  json: 'jsonc jsonl',
  julia: 'jl',
  lisp: 'common-lisp',
  lua: 'luau',
  makefile: 'make',
  markdown: 'mdx mdc',
  nasm: 'asm',
  objectivec: 'objective-c objective-cpp',
  php: 'blade',
  powershell: 'ps ps1 pwsh',
  protobuf: 'proto',
  pug: 'jade',
  python: 'python3',
  regex: 'regexp',
  rest: 'rst',
  rust: 'rs',
  'shell-session': 'console',
  stylus: 'styl',
  typescript: 'mts cts angular-ts',
  verilog: 'system-verilog',
  vim: 'viml vimscript',
  wiki: 'wikitext mediawiki',
  xml: 'xsl xslt',
};

const ALIASES = new Map(
  Object.entries(OTHER_NAMES).flatMap(([name, others]) => others.split(' ').map((other) => [other, name] as const)),
);

const escapeCode = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A grammar's alias says what a token is like, where its type is often the grammar's own word. */
function styleOf({ type, alias }: Token): string | undefined {
  const like = alias?.split(' ').find((kind) => TOKEN_STYLES.has(kind));
  return TOKEN_STYLES.get(type) ?? TOKEN_STYLES.get(like ?? '');
}

interface Run {
  text: string;
  style: string;
}

/** Lays nested tokens out flat. Neighbours of one colour, and the space between them, become one run. */
function flatten(tokens: TokenStream | string, style: string, runs: Run[]): Run[] {
  if (typeof tokens !== 'string') {
    for (const token of tokens) {
      if (typeof token === 'string') flatten(token, style, runs);
      else flatten(token.content, styleOf(token) ?? style, runs);
    }
    return runs;
  }
  const last = runs.at(-1);
  if (last && (last.style === style || tokens === ' ')) last.text += tokens;
  else runs.push({ text: tokens, style });
  return runs;
}

/** The markup of each line. No element goes on past a line's end. */
function linesOf(runs: Run[]): string[] {
  const markupOf = ({ text, style }: Run): string =>
    style ? escapeCode(text).replace(/[^\n]+/g, (piece) => `<span style="${style}">${piece}</span>`) : escapeCode(text);
  return runs.map(markupOf).join('').split('\n');
}

/** A coloured `<pre>`, in the shape that Shiki gives. Undefined for a language that Prism does not know. */
export function colourWithPrism(code: string, lang: string): string | undefined {
  const grammar = own(languages, ALIASES.get(lang) ?? lang);
  if (!grammar || grammar === languages.plain) return undefined;

  const written = code.split('\n');
  const short = written.map((line) => (line.length > LONGEST_LINE ? '' : line));
  const coloured = linesOf(flatten(tokenizeText(short.join('\n'), grammar), '', []));
  const lines = written.map((line, at) => `<span class="line">${coloured[at] || escapeCode(line)}</span>`);
  const pre = `<pre class="shiki" style="${BLOCK_STYLE}" tabindex="0">`;
  return `${pre}<code class="language-${lang}">${lines.join('\n')}</code></pre>`;
}
