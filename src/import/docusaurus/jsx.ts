// JSX's tags, as tokens for the shared rules and as HTML.
import { escapeHtml } from '../../formats/html.ts';
import { reveal } from '../syntax/code.ts';
import type { Token } from '../syntax/tags.ts';

/** Gives the text of an expression, if that is plain to see. */
export type Evaluate = (expression: string) => string | undefined;

/** An expression in braces, which may hold others three deep. */
export const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*\}`;
const ATTRIBUTE = String.raw`([\w:-]+)(?:\s*=\s*("[^"]*"|'[^']*'|${BRACES}))?|${BRACES}`;
const tagOf = (name: string): RegExp =>
  new RegExp(String.raw`(?<!\\)<(\/?)(${name})((?:\s+(?:${ATTRIBUTE}))*)\s*(?<alone>\/?)>`, 'g');
const COMPONENT = tagOf(String.raw`[A-Z][\w.]*`);
const ELEMENT = tagOf('[a-z][a-z\\d]*');
const VOID = /^(?:area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const RENAMED: Record<string, string> = { className: 'class', htmlFor: 'for' };

function optionsOf(written: string, evaluate: Evaluate): Record<string, string> {
  const entries = [...written.matchAll(new RegExp(ATTRIBUTE, 'g'))].flatMap(([, name, value = '"true"']) => {
    const inside = value.slice(1, -1);
    return name ? [[name, reveal(value.startsWith('{') ? (evaluate(inside) ?? inside) : inside)]] : [];
  });
  return Object.fromEntries(entries);
}

export function componentsIn(text: string, evaluate: Evaluate): Token[] {
  return [...text.matchAll(COMPONENT)].map(({ 0: whole, 1: closes, 2: name = '', 3: written = '', groups, index }) => ({
    name,
    role: closes ? 'close' : groups?.alone ? 'alone' : 'open',
    options: optionsOf(written, evaluate),
    values: [],
    start: index,
    end: index + whole.length,
  }));
}

/** `{ marginTop: 4 }` gives `margin-top: 4px`. */
function cssOf(object: string): string {
  const declarations = [...object.matchAll(/["']?([\w-]+)["']?\s*:\s*(?:(["'])(.*?)\2|(-?[\d.]+))/g)].map(
    ([, name = '', , text, number]) => {
      const unit = /opacity|flex|weight|index|lineheight/i.test(name) ? '' : 'px';
      return `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${text ?? number + unit}`;
    },
  );
  return declarations.join('; ');
}

/** HTML's elements as a browser reads them: with `class`, with styles as text, and closed where they must be. */
export function convertElements(text: string, evaluate: Evaluate): string {
  return text.replace(ELEMENT, (whole, closes: string, name: string, written: string) => {
    const isAlone = whole.endsWith('/>') && !VOID.test(name);
    if (closes || !(isAlone || /=\s*\{|className|htmlFor/.test(written))) return whole;
    const attributes = Object.entries(optionsOf(written, evaluate))
      .filter(([key, value]) => !/^on[A-Z]/.test(key) && value !== 'false')
      .map(
        ([key, value]) =>
          ` ${RENAMED[key] ?? key}="${escapeHtml(key === 'style' && /^\s*\{/.test(value) ? cssOf(value) : value)}"`,
      );
    return `<${name}${attributes.join('')}>${isAlone ? `</${name}>` : ''}`;
  });
}
