/** A piece of the JavaScript in a template's tags. `at` is its offset in the template. */
export interface Token {
  kind: 'open' | 'comment' | 'pattern' | 'bracket' | 'unclosed';
  text: string;
  at: number;
}

const BLOCK_COMMENT = /\/\*[\s\S]*?\*\//;
const QUOTED = /"(?:\\[\s\S]|[^\n"\\])*"|'(?:\\[\s\S]|[^\n'\\])*'/;
const BACKTICKED = /`(?:\\[\s\S]|\$\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|(?!\$\{)[^\\`])*`/;
/** It ends with its line or its tag. */
const COMMENT = /(?<comment>\/\/.*?(?=[-_]?%>|$))/;
/** A slash starts a regular expression where no value stands before it. */
const PATTERN = /(?<pattern>\/(?<=(?:[(,=:[!&|?{;~]|=>|<%|\breturn)\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/)/;
const OTHERS = /(?<bracket>[()[\]{}])|(?<close>%>)|(?<unclosed><%|["'`]|\/\*)/;
const IN_TAG = [BLOCK_COMMENT, QUOTED, BACKTICKED, COMMENT, PATTERN, OTHERS].map(({ source }) => source).join('|');

/** The tokens that Eta misreads or does not match up. A tag that is never closed ends them, as `unclosed`. */
export function* tagTokens(source: string): Generator<Token> {
  const inTag = RegExp(IN_TAG, 'gm');
  for (let open = source.indexOf('<%'); open >= 0; open = source.indexOf('<%', inTag.lastIndex)) {
    yield { kind: 'open', text: '<%', at: open };
    inTag.lastIndex = open + 2;
    for (let match = inTag.exec(source); !match?.groups?.close; match = inTag.exec(source)) {
      if (!match || match[0] === '<%') return yield { kind: 'unclosed', text: '<%', at: open };
      const kind = (['comment', 'pattern', 'bracket', 'unclosed'] as const).find((each) => match?.groups?.[each]);
      if (kind) yield { kind, text: match[0], at: match.index };
    }
  }
}

const escaped = (sign: string): string => `\\x${sign.charCodeAt(sign.length - 1).toString(16)}`;

/** The same template without quotes in comments and regular expressions, which Eta takes for the start of a string. */
export function withoutStrayQuotes(source: string): string {
  let [result, end] = ['', 0];
  for (const { kind, text, at } of tagTokens(source)) {
    if (kind !== 'comment' && kind !== 'pattern') continue;
    const safe =
      kind === 'comment' ? '' : text.replace(/\\.|["'`]/g, (sign) => (/["'`/]/.test(sign) ? escaped(sign) : sign));
    result += source.slice(end, at) + safe;
    end = at + text.length;
  }
  return result + source.slice(end);
}
