import { asJson, type CifDefinition } from '../../build/cif/definition.ts';
import { type Draft, keyHandle } from '../../build/cif/keys.ts';
import { all, type Element, first, isOn, textAt } from '../../build/cif/xml.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { createModel, type Model } from '../../fields/model.ts';
import { type Json, own } from '../../formats/json.ts';
import { loadPlugins } from '../../host/plugins.ts';
import { pagePath } from './page-tree.ts';
import { referenceTo, resolveReferences } from './references.ts';
import { resolvedHtml } from './rich-text.ts';
import { leave, type Scope } from './scope.ts';

const ADDRESS = {
  line1: 'address1',
  line2: 'address2',
  line3: 'address3',
  city: 'city',
  region: 'state-province',
  postalCode: 'postal-code',
  country: 'country',
};
/** Concrete's own checkboxes, whose keys an export of pages does not declare. */
const CORE_FLAG = /^(?:exclude_\w+|is_featured|is_desktop|replace_link_with_first_in_nav)$/;

const textsAt = (element: Element, path: string): string[] => all(element, path).flatMap(({ text }) => text || []);

function keysOf({ attributeKeys, express }: CifDefinition, category: string): Record<string, Draft> {
  return own(attributeKeys, category) ?? own(express.entities, category)?.fields ?? {};
}

/**
 * Concrete adds an option when a value names a new one, and its ratings have half stars. A file, such as the thumbnail
 * that Concrete itself declares, needs a key to be shown as one.
 */
export function fitKeysTo(holder: Element, category: string, definition: CifDefinition): void {
  for (const element of all(holder, 'attributes/attributekey')) {
    const handle = keyHandle(category, element.attributes.handle ?? '');
    const key = own(keysOf(definition, category), handle);
    if (!key && category === 'page' && first(element, 'value/fID')) {
      definition.attributeKeys.page = { ...definition.attributeKeys.page, [handle]: { type: 'image_file' } };
    }
    const chosen = textsAt(element, 'value/option');
    if (key?.type === 'rating' && Number(textAt(element, 'value')) % 20 !== 0) key.step = 0.5;
    if (key?.type !== 'select' || !Array.isArray(key.options)) continue;
    key.options = [...new Set([...key.options, ...chosen])];
    if (chosen.length > 1) key.multiple = true;
  }
}

/** The model that the written site will have, so that no value is written that its build would refuse. */
export async function modelOf(
  { express, lines, ...parts }: CifDefinition,
  file: string,
  report: Report,
): Promise<Model> {
  const builtins = ['attributes', 'entries'].map((name) => ({
    name,
    kind: 'builtin' as const,
    file: `precast/${name}`,
  }));
  const plugins = await loadPlugins(builtins, '.', '', report);
  const placeOf = (path: string[]) => ({
    line: lines[path.slice(0, 3).join('/')] ?? lines[path.slice(0, 2).join('/')],
  });
  const definition = asJson({ ...parts, entities: express.entities });
  return createModel([...plugins, { handle: 'site', file, placeOf, definition }], { timezone: 'UTC' }, report);
}

/** A key may be declared outside the export, so it is the value's shape that tells most. */
function readValue(element: Element, key: Draft | undefined, scope: Scope): Json {
  const at = { element, scope };
  const value = first(element, 'value');
  const several = [
    ...textsAt(element, 'value/option'),
    ...textsAt(element, 'topics/topic').map((path) => path.replace(/^\//, '')),
  ];
  if (several.length > 0)
    return several.length > 1 || key?.multiple || element.attributes.handle === 'tags' ? several : (several[0] ?? '');
  const links = all(element, 'link').map(({ attributes: { service = '', detail = '' } }) => ({ service, url: detail }));
  if (links.length > 0) return links;
  const parts = Object.entries(ADDRESS).map(([ours, theirs]) => [
    ours,
    value?.attributes[theirs] || textAt(value, theirs),
  ]);
  if (parts.some(([, text]) => text)) return Object.fromEntries(parts.filter(([, text]) => text));
  const text = textAt(value, 'fID').replace(/^0$/, '') || value?.text || element.text;
  if (text === '') return null;
  if (key ? key.type === 'boolean' : CORE_FLAG.test(element.attributes.handle ?? '')) return isOn(text);
  if (key?.type === 'rating') return Math.round(Number(text) / 10) / 2;
  if (key?.type === 'number' && Number.isFinite(Number(text))) return Number(text);
  if (key?.type === 'page_selector') return text === '0' ? null : (pagePath(referenceTo('page', text) ?? text) ?? text);
  return key?.mode === 'rich_text' || /<concrete-picture/i.test(text)
    ? resolvedHtml(at, text)
    : resolveReferences(at, text);
}

/** The attributes of a page or an entry. One that its key refuses is reported and left out. */
export function valuesOf(holder: Element, category: string, model: Model, scope: Scope): Record<string, Json> {
  const values: Record<string, Json> = {};
  const hasPage = (path: string): boolean =>
    [...scope.pages.values()].some((page) => page.path === path && !page.restricted);
  for (const element of all(holder, 'attributes/attributekey')) {
    const handle = keyHandle(category, element.attributes.handle ?? '');
    const value = readValue(element, own(keysOf(scope.definition, category), handle), scope);
    const keys = model.category(category).filter((key) => key.handle === handle && handle !== 'tags');
    const [error] = value === null ? [] : model.parse(keys, { [handle]: value }, hasPage).errors;
    const isUnread = value === null && first(element, 'value')?.children.some(({ tag, text }) => text && tag !== 'fID');
    if (error || isUnread) leave({ element, scope }, error?.message ?? `the value of "${handle}" has an unknown form.`);
    else if (value !== null) values[handle] = value;
  }
  return values;
}
