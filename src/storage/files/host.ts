import type { Key } from '../../api/fields.ts';
import type { FileChange, FileRequest, IncomingFile } from '../../api/files.ts';
import type { Queue } from '../../images/queue.ts';

export const FILES_PATH = '/_precast/files';

export const DEFAULT_LIMITS = {
  extensions: 'jpg png gif webp avif pdf txt csv docx xlsx pptx odt ods odp mp3 mp4 webm'.split(' '),
  /** Above the 50 megapixels of a good phone. */
  maxPixels: 64_000_000,
};

/** What stored files need from the site and the visit. */
export interface FileHost {
  /** The link to `FILES_PATH`. */
  readonly url: string;
  /** The attribute keys of the category `file`. */
  readonly keys: Key[];
  readonly queue: Queue;
  limits(): typeof DEFAULT_LIMITS;
  /** Where a path leads, unless the visitor chose it. */
  resolve(path: string): string | undefined;
  processors(): ((file: IncomingFile) => Promise<FileChange | undefined>)[];
  /** What the permissions say together. Undefined if none has a view. */
  allows(request: FileRequest): Promise<boolean | undefined>;
}
