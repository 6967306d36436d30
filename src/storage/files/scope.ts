import type { Model } from '../../fields/model.ts';
import type { Access } from '../access.ts';
import type { Connection } from '../database/connection.ts';
import type { FileHost } from './host.ts';
import { DEFAULT_LIMITS, FILES_PATH } from './host.ts';

export interface FileScope {
  connection: Connection;
  access: Access;
  model: Model;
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
