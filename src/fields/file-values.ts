import type { RefusalSentence } from '../api/fields.ts';
import type { StoredFile } from '../api/files.ts';
import type { Upload } from '../api/request.ts';
import { InvalidValue } from './invalid-value.ts';

// These are classes because a request can describe any plain object, such as one whose `path` is the secret key.

export class PostedFile implements Upload {
  readonly name: string;
  readonly type: string;
  readonly size: number;
  readonly path: string;

  constructor({ name, type, size, path }: Upload) {
    this.name = name;
    this.type = type;
    this.size = size;
    this.path = path;
  }
}

class KeptFile {}

export function keptFile(file: StoredFile): StoredFile {
  return Object.assign(new KeptFile(), file);
}

/**
 * Refuses a file. The message follows the name of the file or its field, and `code` is for programs.
 * @example throw new InvalidFile('too_small', 'must be at least 600 pixels wide')
 */
export class InvalidFile extends InvalidValue {
  readonly code: string;

  constructor(code: string, message: string, sentence?: RefusalSentence) {
    super(message, sentence);
    this.code = code;
  }
}

/**
 * True for a file that came with the request, and false for posted fields that only look like one.
 * @example if (isUpload(ctx.request.body.track)) await readFile(ctx.request.body.track.path)
 */
export function isUpload(value: unknown): value is Upload {
  return value instanceof PostedFile;
}

/** True for a file from an entry or from `ctx.files`. */
export function isStoredFile(value: unknown): value is StoredFile {
  return value instanceof KeptFile;
}
