import type { Events } from '../api/events.ts';
import type { RunHook } from './entries/write/hooks.ts';
import type { FileHost } from './files/host.ts';

/** How storage tells its caller what a plugin does, so that the reads can be recorded. */
export interface Access {
  /** Left out where no plugin code runs. */
  hook?: RunHook;
  files?: FileHost;
  /** Called before each read, with the name that `Storage.version` has for the data. It may throw to refuse. */
  read(name: string): void;
  /** Called before each write. It may throw to refuse. */
  write(): void;
  /** Called once the change is committed. */
  emit<Name extends keyof Events>(event: Name, payload: Events[Name]): Promise<void>;
}

/** For moving entries in or out: nothing is cached, and no listener is told, so that an import sends no mail. */
export const UNWATCHED: Access = { read() {}, write() {}, async emit() {} };
