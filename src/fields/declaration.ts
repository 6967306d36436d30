import type { FieldEnvironment, Key } from '../api/fields.ts';
import type { PluginDefinition } from '../api/plugin.ts';
import type { Place, Report } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { isPlainObject, own } from '../formats/json.ts';

/** A plugin, or one of the site's own files, whose handle is `site`. */
export interface Owner {
  handle: string;
  file?: string;
  /** Where a part of the definition was written, such as `['entities', 'contact', 'fields', 'email']`. */
  placeOf?(path: string[]): Place;
}

export interface Declarer extends Owner {
  definition: Pick<PluginDefinition, 'attributeTypes' | 'attributeKeys' | 'attributeSets' | 'topicTrees' | 'entities'>;
}

/** One part of a definition. Its value comes from YAML or plain JavaScript, so nothing about it is taken on trust. */
export interface Declaration {
  value: unknown;
  owner: Owner;
  path: string[];
  /** What messages call it: `entity "contact", field "email"`. */
  what: string;
  report: Report;
  env: Pick<FieldEnvironment, 'languages' | 'localize'>;
}

function nameOf(owner: Owner): string {
  return owner.handle === 'site' ? (owner.file ?? 'the site') : `plugin "${owner.handle}"`;
}

function problemWith({ owner, path, what }: Declaration, message: string, member?: string): [Place, string] {
  const place = { file: owner.file, ...owner.placeOf?.(member === undefined ? path : [...path, member]) };
  return [place, `${what}${owner.handle === 'site' ? '' : ` (${nameOf(owner)})`}: ${message}`];
}

/** Reports a problem with a declaration, on the line of one of its members if that is given. */
export function complain(declaration: Declaration, message: string, member?: string): void {
  declaration.report.error(...problemWith(declaration, message, member));
}

/** Reports a declaration that works, but hardly as it was meant to. */
export function caution(declaration: Declaration, message: string): void {
  declaration.report.warn(...problemWith(declaration, message));
}

export function memberOf(parent: Declaration, name: string, what = parent.what): Declaration {
  const value = isPlainObject(parent.value) ? own(parent.value, name) : undefined;
  return { ...parent, value, path: [...parent.path, name], what };
}

/** The members of a mapping, by name. `describe` says what to call each. */
export function membersOf(parent: Declaration, describe: (name: string) => string): [string, Declaration][] {
  if (parent.value === undefined || parent.value === null) return [];
  if (!isPlainObject(parent.value)) {
    complain(parent, `"${parent.path.at(-1)}" must be a mapping from handles to declarations`);
    return [];
  }
  return Object.keys(parent.value).map((name) => [name, memberOf(parent, name, describe(name))]);
}

export function refuseUnknown(declaration: Declaration, noun: string, known: string[]): void {
  for (const name of Object.keys(declaration.value ?? {})) {
    if (!known.includes(name)) complain(declaration, unknown(noun, name, known), name);
  }
}

export function textAt(declaration: Declaration, name: string): string | undefined {
  const { value } = memberOf(declaration, name);
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (value !== undefined && value !== null) complain(declaration, `"${name}" must be text`, name);
  return undefined;
}

export function flagAt(declaration: Declaration, name: string): boolean {
  const value = memberOf(declaration, name).value ?? false;
  if (value === true || value === 'true' || value === 'yes') return true;
  if (value !== false && value !== 'false' && value !== 'no') {
    complain(declaration, `"${name}" must be true or false`, name);
  }
  return false;
}

/** Gives `handle` to the declaration, unless it is malformed or an earlier declaration has it. */
export function claim(claimed: Map<string, Declaration>, handle: string, declaration: Declaration): boolean {
  const earlier = claimed.get(handle);
  if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u.test(handle)) {
    complain(declaration, 'a handle has letters, digits, "_" and "-", and starts with a letter or digit. Rename it.');
  } else if (earlier) {
    complain(declaration, `${nameOf(earlier.owner)} and ${nameOf(declaration.owner)} both declare it. Rename one.`);
  } else {
    claimed.set(handle, declaration);
  }
  return claimed.get(handle) === declaration;
}

/** `first_name` and `firstName` give `First name`. */
export function labelOf(handle: string): string {
  const words = handle.replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (letter) => ` ${letter.toLowerCase()}`);
  return words.replace(/[_-]+/g, ' ').replace(/^./u, (letter) => letter.toUpperCase());
}

/** Checks declared fields, and leaves out those that are beyond use. No field may have a `reserved` handle. */
export type ResolveKeys = (fields: Iterable<[string, Declaration]>, reserved?: string[]) => Key[];
