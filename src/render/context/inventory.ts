import type { Inventory, PageReport } from '../../api/inventory.ts';
import type { Traits } from '../output/manifest.ts';
import type { PageEntry } from '../pages/page-index.ts';
import type { Frame } from '../reads/frame.ts';
import type { Project } from '../site/project.ts';
import { linkTo } from '../urls/urls.ts';

const REASONS = {
  static: 'it is a whole file, since nothing on it reads anything live',
  mixed: 'it is a file with holes, which the server fills',
};

export function reasonOf({ status, reason = '' }: Traits): string {
  return status === 'dynamic' ? reason : REASONS[status];
}

function reportOf(site: Project, { path, title, kind, file }: PageEntry, traits: Traits | undefined): PageReport {
  const { status = 'dynamic', lifetime, blocks = [] } = traits ?? {};
  const reason = traits ? reasonOf(traits) : 'it is rendered for each request, and has no prebuilt file';
  return { path, url: linkTo(site, path), title, kind, file, status, reason, lifetime, blocks };
}

/** `ctx.inventory`. */
export function inventoryOf(frame: Frame): Inventory {
  const { site } = frame;
  frame.readLocal();
  frame.readStored('inventory', '');
  return {
    plugins: () => [...site.pluginInfo],
    entities: () => [...site.model.entities.values()],
    undeclaredEntities: async () => (site.storage?.exists() ? site.storage.undeclaredEntities() : []),
    pages: async () => ((await site.listOutputs?.()) ?? []).map(({ page, traits }) => reportOf(site, page, traits)),
  };
}
