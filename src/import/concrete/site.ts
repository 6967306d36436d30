import { join } from 'node:path';
import { readDefinition } from '../../build/cif/definition.ts';
import { all, descendants, type Element } from '../../build/cif/xml.ts';
import { Report } from '../../diagnostics/problem.ts';
import { listFiles } from '../../formats/files/list-files.ts';
import { own } from '../../formats/json.ts';
import { type NewSite, TEMPLATES_FOLDER, templateFile } from '../new-site.ts';
import { convertEntries, entityOf } from './entries.ts';
import { destinationOf, isPrivate, type SiteFile } from './files.ts';
import { readPageTree } from './page-tree.ts';
import { convertPage, typeOf } from './pages.ts';
import { type ConcreteReport, REPORT_FOLDER } from './report.ts';
import { unescaped } from './rich-text.ts';
import type { Conversion } from './scope.ts';
import { convertGlobalAreas, findStacks, sharedAreaFiles } from './shared-areas.ts';
import { configFiles, THEME } from './site-config.ts';
import { fitKeysTo, modelOf } from './values.ts';

const TYPE_LAYOUT = 'templates/layouts/page.eta';
const CONVERTED =
  /^(?:pages|singlepages|stacks|attributekeys|attributesets|trees|expressentities|expressentries|sociallinks)$/;
const PERMISSIONS =
  'Concrete does not export who may see a page. If guests could not see one, give it "access" or "draft: true" now.';
const REMEDIES: Record<string, string> = {
  pagetypes: 'Pages keep their type and the blocks of its defaults, but there are no composer forms',
  pagetemplates: 'Pages name theirs under "template"; write layouts for them',
  themes: `The site has the theme in themes/${THEME}/`,
  pagefeeds: 'The site has one feed, /feed.xml, once it has a url',
  boards: 'Board blocks are page lists',
  containers: 'Their content is on the pages',
};

function leaveOtherSections({ root, importReport }: Conversion): void {
  for (const section of root.children.filter(({ tag, children }) => !CONVERTED.test(tag) && children.length > 0)) {
    const remedy = own(REMEDIES, section.tag);
    importReport.leave(section, `<${section.tag}> (${section.children.length}).${remedy ? ` ${remedy}.` : ''}`);
  }
  for (const tree of all(root, 'trees/tree').filter(({ attributes }) => (attributes.type ?? 'topic') !== 'topic')) {
    importReport.leave(tree, `a tree of the type "${tree.attributes.type}".`);
  }
}

function noteCustomTemplates({ root, importReport }: Conversion): void {
  for (const block of descendants(root)) {
    const { type, 'custom-template': template } = block.attributes;
    if (block.tag === 'block' && template) importReport.look(block, `${type} has no custom template "${template}".`);
  }
}

/** The theme, with a layout for each page type, which is what declares the type. */
function themeFiles({ pages }: Conversion): [string, string][] {
  const types = [...pages.values()].flatMap(({ element }) => typeOf(element) ?? []);
  const layouts = types.filter((type) => type !== 'default').map((type) => `templates/layouts/${type}.eta`);
  const files = listFiles(join(TEMPLATES_FOLDER, 'concrete')).map((file) => [file, file]);
  return [...files, ...layouts.map((file) => [file, TYPE_LAYOUT])].map(([to, from = '']) => [
    `themes/${THEME}/${to}`,
    templateFile(`concrete/${from}`),
  ]);
}

function defaultsOf(root: Element): Map<string, Element> {
  const blocks = all(root, 'pagetypes')
    .flatMap(descendants)
    .filter(({ tag, attributes }) => tag === 'block' && attributes.type);
  return new Map(blocks.map((block) => [block.attributes['mc-block-id'] ?? '', block]));
}

function unescapeNames(root: Element): void {
  for (const { attributes } of ['pages/page', 'singlepages/page', 'stacks/stack'].flatMap((path) => all(root, path))) {
    for (const name of ['name', 'description']) attributes[name] &&= unescaped(attributes[name]);
  }
}

/** Works out every file of the site, and writes none. */
export async function convertSite(root: Element, files: SiteFile[], importReport: ConcreteReport): Promise<NewSite> {
  const definition = readDefinition(root, [], (element, message) => {
    importReport.warn(element, message);
    importReport.keep(element);
  });
  unescapeNames(root);
  const tree = readPageTree(root, importReport);
  const { pages } = tree;
  const conversion: Conversion = {
    root,
    importReport,
    definition,
    ...tree,
    files,
    stacks: findStacks(root, tree.sections),
    defaults: defaultsOf(root),
    plugins: new Set(),
  };
  for (const { element } of pages.values()) fitKeysTo(element, 'page', definition);
  for (const entry of all(root, 'expressentries/entry')) fitKeysTo(entry, entityOf(entry, conversion), definition);
  const report = new Report();
  const model = await modelOf(definition, root.file, report);
  for (const problem of report.errors) importReport.warn(problem, `${problem.message} The site needs this corrected.`);

  convertGlobalAreas(conversion);
  const publicFirst = [...pages.values()].sort((a, b) => Number(a.restricted) - Number(b.restricted));
  const texts = new Map(publicFirst.map((page) => [page.file, convertPage(page, model, conversion)]));
  const next: string[] = [];
  for (const [file, text] of sharedAreaFiles(conversion)) texts.set(file, text);
  for (const [entity, rows] of convertEntries(conversion, model)) {
    const file = `${REPORT_FOLDER}/entries/${entity}.json`;
    texts.set(file, `${JSON.stringify(rows, null, 2)}\n`);
    next.push(`precast entries import ${entity} ${file}`);
  }
  for (const [file, text] of configFiles(conversion)) texts.set(file, text);
  for (const [file, text] of themeFiles(conversion)) texts.set(file, text);
  noteCustomTemplates(conversion);
  leaveOtherSections(conversion);
  importReport.count('file', files.length);
  if (files.some(isPrivate))
    next.push(`Files that only restricted content or entries use are in ${REPORT_FOLDER}/private-files/.`);
  return {
    texts,
    copies: new Map(files.map((file) => [destinationOf(file), file.source])),
    report: importReport,
    next: [...importReport.pointers, PERMISSIONS, 'precast build', ...next, 'precast serve'],
  };
}
