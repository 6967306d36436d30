import type { Events } from '../api/events.ts';
import type { LocalModel } from '../fields/local-model.ts';
import type { Model } from '../fields/model.ts';
import type { RunHook } from './entries/write/hooks.ts';
import type { FileHost } from './files/host.ts';

/** How storage tells its caller what a plugin does, so that the reads can be recorded. */
export interface Access {
  /** Left out where no plugin code runs. */
  hook?: RunHook;
  files?: FileHost;
  /** The model in the language of whoever reads why a write was refused. Without it, that is English. */
  local?(): LocalModel;
  /** Called before each read, with the name that `Storage.version` has for the data. It may throw to refuse. */
  read(name: string): void;
  /** Called before each write. It may throw to refuse. */
  write(): void;
  /** Called once the change is committed. */
  emit<Name extends keyof Events>(event: Name, payload: Events[Name]): Promise<void>;
}

export function localOf({ access, model }: { access: Pick<Access, 'local'>; model: Model }): LocalModel {
  return access.local?.() ?? model.inLanguage('en');
}

/** For moving entries in or out: nothing is cached, and no listener is told, so that an import sends no mail. */
export const UNWATCHED: Access = { read() {}, write() {}, async emit() {} };
