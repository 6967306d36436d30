import { join } from 'node:path';
import type { ServerFileDefinition } from '../../api/server-files.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { own } from '../../formats/json.ts';
import type { Plugin } from '../../host/plugins.ts';
import type { Frame } from '../reads/frame.ts';
import type { Project } from '../site/project.ts';
import type { Registry } from '../site/registry.ts';
import type { Site } from '../site/site.ts';

export const SERVER_FILES = 'dist/server/files';

export interface DeclaredFile {
  /** `<plugin>.<name>` */
  id: string;
  plugin: Plugin;
  definition: ServerFileDefinition;
}

export type ServerFiles = NonNullable<Site['serverFiles']>;

export function declaredFiles(site: Registry): DeclaredFile[] {
  return site.plugins.flatMap((plugin) =>
    Object.entries(plugin.definition.serverFiles ?? {}).map(([name, definition]) => ({
      id: `${plugin.handle}.${name}`,
      plugin,
      definition,
    })),
  );
}

/** Opens every file of a build at once, before a later build can delete any. `names` is the manifest's list. */
export async function openServerFiles(site: Project & Registry, names: Record<string, string>): Promise<ServerFiles> {
  const opened = new Map<string, { definition: ServerFileDefinition; value: unknown }>();
  const close = async (): Promise<void> => {
    for (const { definition, value } of opened.values()) await definition.close?.(value);
  };
  for (const { id, definition } of declaredFiles(site)) {
    const path = `${SERVER_FILES}/${own(names, id)}`;
    try {
      opened.set(id, { definition, value: await definition.open(join(site.root, path)) });
    } catch (cause) {
      await close();
      throw new SiteError(`${path} cannot be opened. Copy all of dist/, or run "precast build --force".`, { cause });
    }
  }
  return { get: async (id) => opened.get(id)?.value, close };
}

/** `ctx.serverFile`. */
export function serverFileOf(frame: Frame, owner: string | undefined, name: string): Promise<unknown> {
  const { site } = frame;
  const declared = declaredFiles(site).filter(({ plugin }) => plugin.handle === owner);
  const file = declared.find(({ id }) => id === `${owner}.${name}`);
  if (!file) {
    const names = Object.keys(declared[0]?.plugin.definition.serverFiles ?? {});
    throw new SiteError(`${unknown('server file', name, names)} Declare it in the plugin's "serverFiles".`);
  }
  // Like the database, it is not there while pages are prebuilt, so its reader becomes a hole.
  if (site.building) frame.readStored(`server file:${owner}`, '');
  frame.read('pages:{}');
  frame.read('bodies:{}');
  return (site.serverFiles as ServerFiles).get(file.id);
}
