import { messageOf } from '../diagnostics/problem.ts';
import { Unavailable } from './database/lock.ts';

/** The disk or the bucket does not take or give a file. */
export class FilesUnavailable extends Unavailable {}

/** The system's codes for a disk that is full or broken, and PostgreSQL's for the same and for a read-only replica. */
const CODES = /^(?:ENOSPC|EDQUOT|EFBIG|EROFS|EIO|5[38]\w{3}|25006|XX00[12])$/;

/** SQLite gives no code for a statement that has rows, and the image library gives none at all. */
const WORDS = [
  'database or disk is full',
  'disk I/O error',
  'attempt to write a readonly database',
  'database disk image is malformed',
  'unable to open database file',
  'file is not a database',
  'The database rolled this transaction back',
  'Could not open the storage',
  'No space left on device',
  'Disk quota exceeded',
];

/** Whether the database, the disk or the bucket is at fault, and not the request or the site's code. */
export function isStorageFailure(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if (error instanceof Unavailable || CODES.test(String(Object(error).code))) return true;
  return WORDS.some((words) => error.message.includes(words)) || isStorageFailure(error.cause);
}

/** For a step that can fail only through the fault of the place where files are kept. */
export function asUnwritable(cause: unknown): never {
  throw new FilesUnavailable(`A file could not be stored: ${messageOf(cause)}`, { cause });
}
