import { InvalidFile } from '../../fields/file-values.ts';
import { own } from '../../formats/json.ts';
import { withBytes } from '../../images/bytes.ts';

export interface Kind {
  type: string;
  extension: string;
}

const SYNONYMS: Record<string, string> = { jpeg: 'jpg', jfif: 'jpg', apng: 'png', tiff: 'tif', heif: 'heic' };
/** Text has no signature, and its first letters can pass for another format's. */
const TEXT_TYPES: Record<string, string> = { txt: 'text/plain', csv: 'text/csv', md: 'text/markdown' };
const IMAGES = ['jpg', 'png', 'gif', 'webp', 'avif', 'heic', 'tif'];
/** It can hold scripts, so no setting allows it. */
const SVG = /^svgz?$/;

function usual(extension: string): string {
  const lower = extension.toLowerCase().replace(/^\./, '');
  return own(SYNONYMS, lower) ?? lower;
}

function extensionOf(name: string): string {
  return usual(/\.([^.\s]+)$/.exec(name)?.[1] ?? '');
}

function isText(path: string): boolean {
  const start = withBytes(path, (read) => read(0, 8192));
  return ['fffe', 'feff'].includes(start.toString('hex', 0, 2)) || !start.includes(0);
}

async function kindOfContent(path: string, claimed: string): Promise<Kind | undefined> {
  const textType = own(TEXT_TYPES, claimed);
  if (textType) return isText(path) ? { type: textType, extension: claimed } : undefined;
  const { fileTypeFromFile, supportedExtensions } = await import('file-type');
  const found = await fileTypeFromFile(path).catch((error: NodeJS.ErrnoException) => {
    // A fault of the disk is ours; any other comes from content that is cut short or malformed.
    if (error.syscall) throw error;
  });
  // A format that the site has allowed, and that has no signature to check.
  if (claimed && !supportedExtensions.has(claimed)) return { type: 'application/octet-stream', extension: claimed };
  const extension = usual(found?.ext ?? '');
  // Pictures are often saved under another picture format's extension, and pasted with none.
  const fits = [extension, ''].includes(claimed) || (IMAGES.includes(claimed) && IMAGES.includes(extension));
  return found && fits ? { type: found.mime, extension } : undefined;
}

/** Both the name and the content must be of an allowed kind, and agree. `types` are those that a field takes. */
export async function identify(path: string, name: string, extensions: string[], types?: string[]): Promise<Kind> {
  const allowed = [...new Set(extensions.map(usual))].filter((extension) => !SVG.test(extension));
  const kinds = (types?.map((type) => type.replace(/.*\//, '')) ?? allowed).join(', ').toUpperCase();
  const wanted = `must be a file of one of these kinds: ${kinds}`;
  const sentence = { key: 'uploads.kind', values: { kinds } };
  const claimed = extensionOf(name);
  if (claimed && !allowed.includes(claimed)) throw new InvalidFile('extension', wanted, sentence);
  const kind = await kindOfContent(path, claimed);
  if (!kind)
    throw new InvalidFile('content', `${wanted}. Its content is not what its name says`, {
      ...sentence,
      key: 'uploads.content',
    });
  if (!allowed.includes(kind.extension) || types?.includes(kind.type) === false)
    throw new InvalidFile('type', wanted, sentence);
  return kind;
}

/** A name is only ever data, but it is shown and saved, so it has no folder and nothing invisible. */
export function cleanName(name: string): string {
  const letters = [
    ...name
      .replace(/^.*[/\\]/s, '')
      .replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, ' ')
      .trim(),
  ];
  return (letters.length > 255 ? [...letters.slice(0, 235), ...letters.slice(-20)] : letters).join('') || 'file';
}
