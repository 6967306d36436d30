import type { Events } from '../../api/events.ts';
import type { Middleware } from '../../api/router.ts';
import type { PluginInfo } from '../../api/settings.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { createModel, type Declarer, type Model } from '../../fields/model.ts';
import { lineOfKey } from '../../formats/data/key-line.ts';
import { checkFormExtensions } from '../../forms/extension-points.ts';
import { builtinCatalogues } from '../../host/builtin-catalogues.ts';
import { claimsOf, settleClaims } from '../../host/claims.ts';
import { type ResolvedController, resolveController, type SinglePage } from '../../host/controllers.ts';
import { collectExtensions, type ExtensionTable } from '../../host/extensions.ts';
import { collectJobs, type Job } from '../../host/jobs.ts';
import { collectMarkdownHooks, type MarkdownTable } from '../../host/markdown-hooks.ts';
import { loadPlugins, type Plugin } from '../../host/plugins.ts';
import { collectRoutes, type Route } from '../../host/routes.ts';
import { collectSections, governRoutes, type Section } from '../../host/sections.ts';
import { addTranslatedPages, withTranslatedRoutes } from '../../host/translated.ts';
import { checkCatalogues } from '../../languages/check-catalogues.ts';
import { Translator } from '../../languages/translator.ts';
import type { Block } from '../blocks/definitions.ts';
import { collectBlocks } from '../blocks/definitions.ts';
import { collectSinglePages, reportSharedUrls } from '../pages/single-pages.ts';
import { Templates } from '../templates/templates.ts';
import { describePlugins } from './plugin-info.ts';
import type { Declaration, Snapshot } from './snapshot.ts';

/** All that a site's plugins declare, checked against each other. */
export interface Registry {
  /** In load order. */
  plugins: Plugin[];
  pluginInfo: PluginInfo[];
  model: Model;
  templates: Templates;
  translator: Translator;
  blocks: Map<string, Block>;
  singlePages: Map<string, SinglePage>;
  pageTypes: Map<string, ResolvedController>;
  routes: Route[];
  /** What every request goes through, in load order. */
  middleware: { plugin: Plugin; middleware: Middleware }[];
  sections: Section[];
  events: Set<string>;
  extensions: ExtensionTable;
  markdown: MarkdownTable;
  jobs: Map<string, Job>;
}

const CORE_EVENTS: (keyof Events)[] = [
  'start',
  'stop',
  'build:done',
  'page:view',
  'entry:created',
  'entry:updated',
  'entry:deleted',
  'user:created',
  'user:updated',
  'user:deleted',
];

function declarerOf({ file, text, at, definition, plugin, lines }: Declaration): Declarer {
  if (plugin) {
    const lineOf = (path: string[]) => lines?.[path.slice(0, 3).join('/')] ?? lines?.[path.slice(0, 2).join('/')];
    return { handle: plugin, file, placeOf: (path) => ({ file, line: lineOf(path) }), definition };
  }
  const placeOf = (path: string[]): { file: string; line: number | undefined } => ({
    file,
    line: path.length > at.length ? lineOfKey(text, path.slice(at.length)) : 1,
  });
  return { handle: 'site', file, placeOf, definition };
}

function collectEvents(plugins: Plugin[], report: Report): Set<string> {
  const events = new Set([...CORE_EVENTS, ...plugins.flatMap(({ definition }) => definition.events ?? [])]);
  for (const plugin of plugins) {
    for (const event of Object.keys(plugin.definition.on ?? {})) {
      if (events.has(event)) continue;
      const remedy = 'A plugin lists the events that it emits in "events".';
      report.error(plugin, `plugin "${plugin.handle}" listens for an ${unknown('event', event, events)} ${remedy}`);
    }
  }
  return events;
}

function openTranslator({ settings, catalogues, layers }: Snapshot, plugins: Plugin[], report: Report): Translator {
  const builtIns = [
    ...Object.keys(layers).flatMap((id) => (id.startsWith('builtin-theme:') ? `themes/${id.split(':')[1]}` : [])),
    ...plugins.flatMap(({ kind, name }) => (kind === 'builtin' ? `lib/builtin/${name}` : [])).reverse(),
  ];
  if (catalogues.length > 0) checkCatalogues(catalogues, builtinCatalogues(builtIns, 'en'), report);
  return new Translator(settings.lang, catalogues, (lang) => builtinCatalogues(builtIns, lang));
}

/** Throws if a plugin does not load, since all that it would have declared would be reported as unknown. */
export async function loadRegistry(root: string, snapshot: Snapshot, report: Report): Promise<Registry> {
  const before = report.errors.length;
  const plugins = await loadPlugins(snapshot.plugins, root, snapshot.code, report);
  if (report.errors.length > before) report.stopOnErrors();

  const { settings, declarations } = snapshot;
  const declaredBy = (handle?: string) => declarations.filter(({ plugin }) => plugin === handle).map(declarerOf);
  const declarers = [...plugins.flatMap((plugin) => [...declaredBy(plugin.handle), plugin]), ...declaredBy()];
  const translator = openTranslator(snapshot, plugins, report);
  const model = createModel(declarers, settings, report, translator);
  const templates = new Templates(snapshot, plugins);
  const sections = collectSections(plugins, report);
  const singlePages = collectSinglePages(plugins, sections, templates, settings.theme, report);
  addTranslatedPages(singlePages, settings);
  const routes = withTranslatedRoutes(governRoutes(sections, collectRoutes(plugins, report)), settings);
  reportSharedUrls(singlePages, routes, report);
  const types = claimsOf(plugins, ({ definition }) => definition.pageTypes);
  const extensions = collectExtensions(plugins, report);
  checkFormExtensions(extensions, [...model.entities.keys()], report);
  return {
    plugins,
    pluginInfo: describePlugins(plugins, model, report),
    model,
    templates,
    translator,
    singlePages,
    routes,
    middleware: plugins.flatMap((plugin) =>
      (plugin.definition.middleware ?? []).map((middleware) => ({ plugin, middleware })),
    ),
    sections,
    blocks: collectBlocks(plugins, model, report),
    pageTypes: settleClaims('page type', types, resolveController, report),
    events: collectEvents(plugins, report),
    extensions,
    markdown: collectMarkdownHooks(plugins),
    jobs: await collectJobs(plugins, { root, timezone: settings.timezone }, report),
  };
}
