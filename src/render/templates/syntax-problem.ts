import { Script } from 'node:vm';
import type { Eta } from 'eta/core';
import { messageOf } from '../../diagnostics/problem.ts';
import { lineAt } from '../../formats/text.ts';
import { type Token, tagTokens } from './tag-tokens.ts';

interface Fault {
  line: number | undefined;
  cause: string;
}

const CLOSERS: Record<string, string> = { '{': '}', '(': ')', '[': ']', '<%': '%>', '/*': '*/' };

function indentAt(source: string, at: number): number {
  return source.slice(source.lastIndexOf('\n', at) + 1, at + 1).search(/\S/);
}

/** The first tag, string or bracket that has no partner. JavaScript itself notices that only where the code ends. */
function unmatched(source: string): Fault | undefined {
  const neverClosed = ({ text, at }: Token): Fault => ({
    line: lineAt(source, at),
    cause: `the ${text} on this line is never closed. Add its ${CLOSERS[text] ?? text}.`,
  });
  const open: Token[] = [];
  /** If one is missing, it is likely that of a bracket which took the partner of one further out. */
  let suspect: Token | undefined;
  for (const token of tagTokens(source)) {
    if (token.kind === 'unclosed') return neverClosed(token);
    if (token.kind !== 'bracket') continue;
    if (token.text in CLOSERS) {
      open.push(token);
      continue;
    }
    const partner = open.pop();
    const isExpected = [...open, partner].some((each) => each && CLOSERS[each.text] === token.text);
    if (!partner || !isExpected) {
      return { line: lineAt(source, token.at), cause: `the ${token.text} on this line closes nothing. Remove it.` };
    }
    if (CLOSERS[partner.text] !== token.text) return neverClosed(partner);
    if (indentAt(source, token.at) < indentAt(source, partner.at)) suspect ??= partner;
  }
  const last = open.at(-1);
  return last && neverClosed(suspect && suspect.at > last.at ? suspect : last);
}

/** Eta's code marks the line of each tag, and leaves out the white space that starts it. */
function lineInTemplate(source: string, code: string, lineInCode: number): number {
  const lines = code.split('\n', lineInCode);
  const mark = lines.findLastIndex((line) => line.startsWith('__eta.line='));
  if (mark < 0) return 1;
  const start = Number(lines[mark]?.slice('__eta.line='.length));
  const tags = [...tagTokens(source)].filter(({ kind, at }) => kind === 'open' && lineAt(source, at) === start);
  const tag = /^<%([-_=~\s]*)[\s\S]*?\s*[-_]?%>/.exec(source.slice(tags.at(-1)?.at));
  const [blank = 0, whole = 0] = [tag?.[1], tag?.[0]].map((text = '') => lineAt(text, text.length, 0));
  return start + Math.min(blank + Math.max(0, lines.length - mark - 2), whole);
}

/** Why Eta could not compile `source`, and where. */
export function syntaxProblem(eta: Eta, source: string, error: unknown): Fault {
  const fault = unmatched(source);
  if (fault) return fault;
  const tag = /^(.*) at line (\d+) col/.exec(messageOf(error));
  if (tag) return { line: Number(tag[2]), cause: `${tag[1]}. Close it.` };
  const code = `(function () {${eta.compileToString(source)}})`;
  try {
    new Script(code, { filename: 'template' });
  } catch (found) {
    const at = Number(/^template:(\d+)/.exec((found as Error).stack ?? '')?.[1]);
    return { line: lineInTemplate(source, code, at), cause: `${messageOf(found)}. Check the JavaScript here.` };
  }
  return { line: undefined, cause: messageOf(error) };
}
