import { randomUUID } from 'node:crypto';
import type { Builder } from '../../api/builder.ts';
import type { User } from '../../api/request.ts';
import type { LogSink } from '../../diagnostics/log.ts';
import type { Queue } from '../../images/queue.ts';
import type { Storage } from '../../storage/storage.ts';
import type { ListOutputs } from '../output/manifest.ts';
import type { Caches } from './caches.ts';

/** The process that a site runs in, and what that offers it. A build offers less than a server. */
export interface Services {
  mode: 'build' | 'serve' | 'command';
  building: boolean;
  log: LogSink;
  /** Where the `file` cache driver writes. */
  cacheFolder: string;
  caches: Caches;
  /** For the images that requests have it decode. */
  imageQueue: Queue;
  /** Only a server has any. */
  storage?: Storage;
  /** The plugins' `serverFiles`, opened, by `<plugin>.<name>`. A build has none. */
  serverFiles?: { get(id: string): Promise<unknown>; close(): Promise<void> };
  /** Only a release has it. */
  listOutputs?: ListOutputs;
  /** `ctx.builder`, where the server follows the sources. `readUser` makes the answer the visitor's own. */
  builderFor?: (readUser: () => User | undefined) => Builder;
  /** Wraps the output of each live block, so that the dev server can point it out. */
  outline?: (block: string, html: string) => string;
}

/** Changes whenever the stored data of that name does. */
export function versionOf({ storage }: Services, name: string): string {
  // A secret is the same for as long as the process runs.
  if (name.startsWith('secret:')) return String(performance.timeOrigin);
  // Not the database's stamp: the copy that a render reads can be a moment behind it.
  if (name === 'settings' && storage) return storage.settings.copy().stamp;
  return storage && name !== 'db' ? storage.version(name) : randomUUID();
}
