import { Buffer, isUtf8 } from 'node:buffer';
import { SiteError } from '../diagnostics/problem.ts';

const REMEDY = 'Save the file as UTF-8 (in Excel, as "CSV UTF-8").';

/** The text of a saved file: UTF-8 or UTF-16, without its byte-order mark, and with `\n` for every line end. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = utf16Of(buffer);
  let text = encoding ? decodeUtf16(buffer, encoding) : decodeUtf8(buffer);
  // A tool that does not know of the mark keeps it and may add its own.
  while (text.startsWith('\uFEFF')) text = text.slice(1);
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
  const nul = text.indexOf('\0');
  if (nul < 0) return text;
  throw new SiteError({ line: lineAt(text, nul), message: `this is not text: it holds a NUL character. ${REMEDY}` });
}

/** The line, counted from `firstLine`, that holds the character at `offset`. */
export function lineAt(text: string, offset: number, firstLine = 1): number {
  let line = firstLine;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** True for the name of a file or folder that an editor or the system left behind, or that is hidden. */
export function isIgnored(name: string): boolean {
  if (name.startsWith('.')) return name !== '.well-known';
  return (
    /^(?:node_modules|__MACOSX|thumbs\.db|ehthumbs\.db|desktop\.ini|Icon\r|4913|#.*#|~\$.*)$/i.test(name) ||
    /(?:~|\.(?:sw[nopx]|bak|tmp|orig|rej|crswap|kate-swp)|___jb_\w+___|:Zone\.Identifier)$/i.test(name)
  );
}

/** Without a mark, UTF-16 shows in the zero half of its spaces, line ends and Latin letters. */
function utf16Of(buffer: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return 'utf-16le';
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return 'utf-16be';
  if (!buffer.includes(0) || buffer.length % 2 === 1) return undefined;
  let [little, big] = [0, 0];
  for (let at = 0; at < buffer.length; at += 2) {
    if (buffer[at + 1] === 0) little++;
    if (buffer[at] === 0) big++;
  }
  // A stray NUL in UTF-8 must not turn the whole file into ideographs.
  if (Math.max(little, big) * 16 < buffer.length && isUtf8(buffer)) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

function decodeUtf16(buffer: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(buffer);
  } catch (cause) {
    throw new SiteError(
      { line: 1, message: `this looks like UTF-16, but is cut short or damaged. ${REMEDY}` },
      { cause },
    );
  }
}

/** Nothing in a file says which code page it is in, and a wrong guess would publish garbled text. */
function decodeUtf8(buffer: Buffer): string {
  if (isUtf8(buffer)) return buffer.toString('utf8');
  const lines = buffer.toString('latin1').split(/\r\n?|\n/);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  throw new SiteError({
    line,
    message: `this line is not UTF-8; it may be Windows-1252 or another code page. ${REMEDY}`,
  });
}
