import { diffArrays } from 'diff';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const MARKS = /^\uFEFF*/;
const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;

export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The encoding in which `bytes` say `text`, and all that they say in it. */
function decode(bytes: Uint8Array, text: string): { encoding: Encoding; written: string } {
  for (const encoding of ['utf-8', 'utf-16le', 'utf-16be'] as const) {
    const written = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    if (withPlainLineEnds(written.replace(MARKS, '')) === text) return { encoding, written };
  }
  throw new Error('The file is in no encoding that can be written.');
}

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

const endOf = (line: string | undefined): string | undefined => /\r\n?$|\n$/.exec(line ?? '')?.[0];

/** A line that stays keeps its end. A new one takes that of the line which it replaces, else of the line above it. */
function withLineEndsOf(written: string, text: string): string {
  const kinds = new Set(written.match(/\r\n?|\n/g));
  if (kinds.size <= 1) return text.replaceAll('\n', [...kinds][0] ?? '\n');

  const [old, lines] = [written.match(LINE) ?? [], text.match(LINE) ?? []];
  const result: string[] = [];
  const replaced: string[] = [];
  let at = 0;
  const changes = diffArrays(old.map(withPlainLineEnds), [...lines], { timeout: 2000 });
  for (const { added, removed, value } of changes ?? [{ added: true, removed: false, value: lines }]) {
    if (!added) replaced.length = 0;
    for (const line of value) {
      if (!added) (removed ? replaced : result).push(old[at++] ?? '');
      else result.push(line.replace('\n', endOf(replaced.shift()) ?? endOf(result.at(-1)) ?? endOf(old[0]) ?? '\n'));
    }
  }
  // A lone CR and the LF of an empty line after it would be read as one line end.
  for (const [index, line] of result.entries())
    if (line === '\n' && result[index - 1]?.endsWith('\r')) result[index] = '\r';
  return result.join('');
}

/** The bytes for `text` in a file that was `original`: with its encoding, its byte-order mark and its line ends. */
export function spellLike(original: { bytes: Uint8Array; text: string } | undefined, text: string): Buffer {
  if (!original) return Buffer.from(text);
  if (original.text === text) return Buffer.from(original.bytes);
  const { encoding, written } = decode(original.bytes, original.text);
  const marks = MARKS.exec(written)?.[0] ?? '';
  return encode(marks + withLineEndsOf(written.slice(marks.length), text), encoding);
}
