// TeX that MathJax or KaTeX found in the browser, between other signs than Precast's `$$`.
import type { OldFolder } from '../reading/old-folder.ts';
import { hide } from './code.ts';

const TEX = String.raw`((?:[^\n\`\uFFFF]|\n(?![ \t>]*\n))+?)`;
/** Within a line, `\[1\]` is a pair of escaped brackets. */
const BARE = new RegExp(String.raw`(?<!\\)\\\(${TEX}\\\)|(?<=^[ \t>]*)\\\[${TEX}\\\](?=[ \t]*$)`, 'gm');
/** Markdown took a backslash from each pair before the script saw it. */
const ESCAPED = new RegExp(String.raw`(?<!\\)\\\\(?:\(${TEX}\\\\\)|\[${TEX}\\\\\])`, 'g');
const ENVIRONMENT =
  /^([ \t]*)(\\begin\{((?:equation|align|alignat|gather)\*?)\}(?:[^\n]|\n(?!\s*\n))*?\\end\{\3\})(?=[ \t]*$)/gm;
/** The element kept Markdown away from the formula. */
const WRAPPED = /^<(div|p|center)>\s*(\$\$[^$]+\$\$)\s*<\/\1>[ \t]*$/gm;
const SINGLE_DOLLARS = /inlineMath['"]?\s*:[^}]*?['"]\$['"]|left['"]?\s*:\s*['"]\$['"]/;

/** Whether a template in these folders tells the script that `$…$` is a formula. */
export function hasSingleDollars(folder: OldFolder, templateFolders: string[]): boolean {
  const files = templateFolders.flatMap((start) => folder.below(start).map((name) => `${start}/${name}`));
  return files.some((file) => file.endsWith('.html') && SINGLE_DOLLARS.test(folder.read(file)));
}

const unescaped = (tex: string): string => tex.replace(/\\([\\_*|])/g, '$1');

/** `$…$` passed through Markdown before the script saw it, and could have a space inside either sign. */
export function convertSingleDollars(text: string): string {
  return text.replace(/(?<![\\$])\$([^$\n`]+)\$(?![\d$])/g, (whole, tex: string) =>
    /[\\^_]/.test(tex) && !/^\d.*\s$/.test(tex) ? `$${hide(unescaped(tex).trim())}$` : whole,
  );
}

function withDollars(text: string, pattern: RegExp, texOf: (written: string) => string): string {
  return text.replace(pattern, (_, inline: string | undefined, display = '') => {
    // Precast sets a formula of several lines apart from its sentence.
    const tex = inline ? inline.replace(/\s*\n[ \t>]*/g, ' ').trim() : display;
    return `$$${texOf(tex)
      .split(/(\n[ \t>]*)/)
      .map((part, at) => (at % 2 ? part : hide(part)))
      .join('')}$$`;
  });
}

/** For text whose code is hidden. `hasBare` is true where `\(` started a formula, and was no escaped bracket. */
export function convertFormulas(text: string, hasBare = false): string {
  const ours = hasBare ? withDollars(text, BARE, (tex) => tex) : withDollars(text, ESCAPED, unescaped);
  return ours
    .replace(ENVIRONMENT, (_, indent: string, tex: string) => `${indent}$$${hide(tex)}$$`)
    .replace(WRAPPED, '\n$2\n');
}
