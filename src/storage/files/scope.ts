import type { Key } from '../../api/fields.ts';
import type { FileChange, FileRequest, IncomingFile } from '../../api/files.ts';
import type { Values } from '../../fields/values.ts';
import type { Queue } from '../../images/queue.ts';
import type { Access } from '../access.ts';
import type { Connection } from '../database/connection.ts';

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

export interface FileScope {
  connection: Connection;
  access: Access;
  model: Values;
}

/** For storage that is used without a site's plugins and configuration. */
const UNHOSTED: FileHost = {
  url: FILES_PATH,
  keys: [],
  queue: (work) => work(),
  limits: () => DEFAULT_LIMITS,
  resolve: () => undefined,
  processors: () => [],
  allows: async () => undefined,
};

export function hostOf({ access }: FileScope): FileHost {
  return access.files ?? UNHOSTED;
}
