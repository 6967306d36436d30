import type { BlockInfo, CacheCause, Inventory, PageReport } from '../../api/inventory.ts';
import type { Traits } from '../output/manifest.ts';
import type { PageEntry } from '../pages/page-index.ts';
import type { Frame } from '../reads/frame.ts';
import type { Project } from '../site/project.ts';
import type { Registry } from '../site/registry.ts';
import { linkTo } from '../urls/urls.ts';
import { localModelIn } from './languages.ts';

const REASONS = {
  static: 'it is a whole file, since nothing on it reads anything live',
  mixed: 'it is a file with holes, which the server fills',
};

export function reasonOf({ status, reason = '' }: Traits): string {
  return status === 'dynamic' ? reason : REASONS[status];
}

const CAUSES = { static: 'fixed', mixed: 'holes', dynamic: 'unbuilt' } as const;

function reportOf(site: Project, { path, title, kind, file }: PageEntry, traits: Traits | undefined): PageReport {
  const { status = 'dynamic', lifetime, blocks = [] } = traits ?? {};
  const reason = traits ? reasonOf(traits) : 'it is rendered for each request, and has no prebuilt file';
  const cause: CacheCause = traits?.cause ?? { kind: CAUSES[status] };
  return { path, url: linkTo(site, path), title, kind, file, status, reason, cause, lifetime, blocks };
}

function blocksOf({ blocks, templates, settings: { theme } }: Project & Registry): BlockInfo[] {
  /** Whether a template prints `it.content`, or one that it includes does. */
  function printsContent(source = '', depth = 3): boolean {
    if (/\bit\.content\b|\bcontent\b[^=]*\}\s*=\s*it\b(?!\.)/.test(source)) return true;
    const included = depth > 0 ? [...source.matchAll(/\binclude\(\s*['"]([^'"]+)/g)] : [];
    return included.some(([, name = '']) => printsContent(templates.named(theme, name).template?.source, depth - 1));
  }
  const drawn = templates.namesIn(theme, 'blocks/').filter((name) => !name.includes('/'));
  return [...new Set([...blocks.keys(), ...drawn])].sort().map((handle) => {
    const { name, description, owner, keys = [], handles = [handle] } = blocks.get(handle) ?? {};
    const template = handles.map((each) => templates.named(theme, `blocks/${each}`).template).find(Boolean);
    const hasContent = printsContent(template?.source);
    return { handle, name, description, plugin: owner ?? template?.plugin, options: keys, hasContent };
  });
}

/** `ctx.inventory`. */
export function inventoryOf(frame: Frame): Inventory {
  const { site } = frame;
  frame.readLocal();
  frame.readStored('inventory', '');
  return {
    plugins: () => site.pluginInfo.map((info) => ({ ...info, settings: info.settings.map(localModelIn(frame).key) })),
    blocks: () => blocksOf(site).map((info) => ({ ...info, options: info.options.map(localModelIn(frame).key) })),
    layouts: () => site.templates.namesIn(site.settings.theme, 'layouts/').sort(),
    writtenLanguages: (group) => site.translator.writtenLanguages(group),
    entities: () => [...site.model.entities.values()].map(localModelIn(frame).entity),
    undeclaredEntities: async () => (site.storage?.exists() ? site.storage.undeclaredEntities() : []),
    pages: async () => ((await site.listOutputs?.()) ?? []).map(({ page, traits }) => reportOf(site, page, traits)),
  };
}
