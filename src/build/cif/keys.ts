import { RESERVED } from '../../fields/entity.ts';
import { CATEGORIES } from '../../fields/model.ts';
import { type Json, own } from '../../formats/json.ts';
import { all, type Element, first, isOn } from './xml.ts';

/** A declaration in the making. A member that is undefined is left out when it is written as JSON. */
export type Draft = Record<string, Json | undefined>;

/** What the declarations of a CIF file can refer to, and where to say what is left out. */
export interface Reading {
  /** Attribute types of the site's own plugins, each with the names of its settings. */
  types: Map<string, string[]>;
  trees: Set<string>;
  entities: Set<string>;
  /** False if the tree is in this file, and has no topics below the path. */
  hasCategory(tree: string, path: string): boolean;
  warn(element: Element, message: string): void;
}

const USER_FLAGS = {
  showOnProfile: 'profile-displayed',
  showInMemberList: 'member-list-displayed',
  editableOnProfile: 'profile-editable',
  requiredOnProfile: 'profile-required',
  editableAtRegistration: 'register-editable',
  requiredAtRegistration: 'register-required',
};
const ORDERS: Record<string, string> = { alpha_asc: 'alphabetical', popularity_desc: 'popularity' };
const DATE_MODES: Record<string, string> = { date: 'date', date_text: 'date', text: 'text' };

const flag = (value: string | undefined): true | undefined => isOn(value) || undefined;

type Settings = (type: Element['attributes'], key: Element) => Draft;

const none: Settings = () => ({});
const textLike: Settings = (type) => ({ placeholder: type.placeholder || undefined });

const SETTINGS: Record<string, Settings> = {
  text: textLike,
  email: textLike,
  telephone: textLike,
  url: textLike,
  number: none,
  rating: none,
  image_file: none,
  page_selector: none,
  social_links: none,
  textarea: (type, key) => ({
    ...textLike(type, key),
    mode: type.mode?.startsWith('rich_text') ? 'rich_text' : undefined,
  }),
  boolean: (type) => ({ checked: flag(type.checked), checkboxLabel: type['checkbox-label'] || undefined }),
  date_time: (type) => ({
    mode: own(DATE_MODES, type.mode ?? ''),
    nowIfEmpty: flag(type['use-now-if-empty']),
    resolution: Math.min(Number.parseInt(type['time-resolution'] ?? '', 10), 86_400) || undefined,
  }),
  address(type, key) {
    const listed = all(key, 'type/countries/country').flatMap(({ text }) => text || []);
    const countries = isOn(type['custom-countries']) && listed.length > 0 ? listed : undefined;
    const usual = type['default-country'] || undefined;
    return {
      defaultCountry: usual && countries?.includes(usual) === false ? undefined : usual,
      countries,
      geolocate: flag(type['geolocate-country']),
    };
  },
  select(type, key) {
    const values = all(key, 'type/options/option').map(({ attributes, text }) => (attributes.value ?? text).trim());
    const options = [...new Set(values.filter(Boolean))];
    return {
      options: options.length > 0 ? options : undefined,
      multiple: flag(type['allow-multiple-values']),
      control: isOn(type['display-multiple-values']) ? 'list' : undefined,
      order: own(ORDERS, type['display-order'] ?? ''),
      // Concrete allows a list with nothing to choose yet.
      allowOther: flag(type['allow-other-values']) ?? (options.length === 0 || undefined),
    };
  },
  topics(_, key) {
    const tree = first(key, 'tree')?.attributes ?? {};
    return {
      tree: tree.name ?? '',
      path: tree.path?.replace(/^\/+|\/+$/g, '') || undefined,
      // Before version 8 there was no such setting, and every key took several.
      multiple: flag(tree['allow-multiple-values'] ?? '1'),
    };
  },
  express(_, key) {
    const entity = first(key, 'entity')?.attributes.handle ?? first(key, 'type')?.attributes.entity ?? '';
    return { type: 'entry', entity: entityHandle(entity) };
  },
};

/** Any text as a handle: `Your name?` gives `your_name`. */
export function handleFrom(text: string, separator = '_'): string {
  const words =
    text
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return words.join(separator).slice(0, 60);
}

function usable(handle: string, reserved: string[], prefix: string): string {
  const name = /^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u.test(handle) ? handle : handleFrom(handle);
  const isReserved = reserved.some((word) => word.toLowerCase() === name.toLowerCase());
  return !name || isReserved || name in Object.prototype ? `${prefix}_${name}` : name;
}

export function entityHandle(handle: string): string {
  return usable(handle, [...CATEGORIES.keys()], 'express');
}

/** Concrete's handle, unless that has a meaning here: the page attribute `url` becomes `page_url`. */
export function keyHandle(category: string, handle: string): string {
  return usable(handle, CATEGORIES.get(category) ?? RESERVED, category);
}

/** Our name for the category of a key or set, if we have that category. */
export function categoryOf(element: Element, { warn }: Reading): string | undefined {
  const { category = 'collection', handle } = element.attributes;
  const name = category === 'collection' ? 'page' : category;
  if (CATEGORIES.has(name)) return name;
  warn(element, `"${handle}" is left out: Precast has no attribute category "${category}".`);
  return undefined;
}

function lackOf(key: Draft, { trees, entities }: Reading): string | undefined {
  if (key.type === 'topics' && !trees.has(String(key.tree))) return `there is no topic tree "${key.tree}"`;
  if (key.type === 'entry' && !entities.has(String(key.entity))) return `there is no entity "${key.entity}"`;
  return undefined;
}

/** A package's exporter spells a setting as it likes: `formDisplayMethod` may be `form-display-method`. */
function pluginSettings(names: string[], { warn }: Reading): Settings {
  const letters = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
  return (attributes, key) => {
    const elements = [...key.children, ...(first(key, 'type')?.children ?? [])].filter(({ tag }) => tag !== 'type');
    const valueIn = ({ children, text }: Element): Json =>
      children.length > 0 ? children.map((item) => item.attributes.value ?? item.text) : text;
    const written = [...Object.entries(attributes), ...elements.map((each) => [each.tag, valueIn(each)] as const)];
    const settings: Draft = {};
    for (const [spelling, value] of written.filter(([, each]) => each !== '')) {
      const name = names.find((each) => letters(each) === letters(spelling));
      if (name) settings[name] = value;
      else
        warn(
          key,
          `the attribute key "${key.attributes.handle}" goes without "${spelling}": its type has no such setting.`,
        );
    }
    return settings;
  };
}

/** The handle and declaration of an `<attributekey>`, or undefined after a warning. */
export function readKey(element: Element, category: string, reading: Reading): [string, Draft] | undefined {
  const { handle: written = '', type = '', name, indexed, searchable } = element.attributes;
  const declared = reading.types.get(type);
  const settings = own(SETTINGS, type) ?? (declared && pluginSettings(declared, reading));
  const flags = category === 'user' ? Object.entries(USER_FLAGS) : [];
  const key: Draft = {
    type,
    name: name || undefined,
    ...settings?.(first(element, 'type')?.attributes ?? {}, element),
    indexed: flag(indexed),
    searchable: flag(searchable),
    ...Object.fromEntries(flags.map(([ours, theirs]) => [ours, flag(element.attributes[theirs])])),
  };
  const lack = settings ? lackOf(key, reading) : `it has the unknown attribute type "${type}"`;
  if (lack) {
    reading.warn(element, `the attribute key "${written}" is left out: ${lack}.`);
    return undefined;
  }
  if (key.type === 'topics' && key.path && !reading.hasCategory(String(key.tree), String(key.path))) {
    reading.warn(element, `the attribute key "${written}" offers its whole tree: no topic is below "${key.path}".`);
    key.path = undefined;
  }
  const handle = keyHandle(category, written);
  if (handle !== written) reading.warn(element, `the attribute key "${written}" is called "${handle}" in Precast.`);
  return [handle, key];
}
