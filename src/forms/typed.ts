import type { Entity } from '../api/entries.ts';
import { isSecretName } from '../config/secrets.ts';
import { labelOf } from '../fields/declaration.ts';
import { isUpload } from '../fields/file-values.ts';
import type { Model } from '../fields/model.ts';
import { isEmpty } from '../fields/values.ts';
import { isPlainObject } from '../formats/json.ts';

type Body = Readonly<Record<string, unknown>>;
type Pair = [name: string, value: unknown];

/** A post that was not stored, for giving it back to its visitor without its form. */
export interface Typed {
  /** What was filled in, but for secrets. A file is there by its name. */
  fields: { name: string; label: string; text: string }[];
  /** The inputs that would send the same post again. Undefined if it had a file or a secret, which a page cannot hold. */
  inputs: [name: string, value: string][] | undefined;
}

export const isBrowser = ({ accept = '' }: { accept?: string }): boolean => /\btext\/html\b/i.test(accept);

function pairsAt(name: string, value: unknown): Pair[] {
  if (Array.isArray(value)) return value.flatMap((item) => pairsAt(`${name}[]`, item));
  if (isPlainObject(value)) return Object.entries(value).flatMap(([part, item]) => pairsAt(`${name}[${part}]`, item));
  return [[name, value]];
}

/** A post's values, under the names that a form would post them by. */
export function pairsOf(body: Body): Pair[] {
  return Object.entries(body).flatMap(([name, value]) => pairsAt(name, value));
}

/** A box that is not ticked posts "false". */
const isFilledIn = (value: unknown): boolean => !isEmpty(value) && value !== 'false';

function textOf(value: unknown): string {
  const given = pairsAt('', value).map(([, item]) => (isUpload(item) ? item.name : item));
  return given.filter(isFilledIn).join('\n').replaceAll('\0', '');
}

/**
 * The names of a post's fields in a language. A post does not say which entity it is for, so that is the first to have
 * all that its form had. English makes do with the handles, which spares it that guess.
 */
export function labelsIn(model: Model, lang: string, body: Body): Map<string, string> {
  const secrets = String(body._secrets ?? '').split(' ');
  const shown = String(body._fields ?? '')
    .split(' ')
    .filter((name) => !secrets.includes(name));
  const hasAll = ({ keys }: Entity): boolean => shown.every((name) => keys.some(({ handle }) => handle === name));
  const entity = /^en\b/i.test(lang) ? undefined : [...model.entities.values(), model.users].find(hasAll);
  return new Map(entity?.keys.map((key) => [key.handle, model.inLanguage(lang).key(key).name]));
}

export function typedIn(body: Body, labels?: Map<string, string>): Typed {
  const marked = String(body._secrets ?? '').split(' ');
  const isSecret = (name: string): boolean =>
    name.split(/[[\]]+/).some((part) => part && (marked.includes(part) || isSecretName(part)));
  // Names with "_" are the form's own hidden inputs.
  const visible = Object.entries(body).filter(([name]) => !name.startsWith('_'));
  const holdsSecret = ([name, value]: Pair): boolean =>
    pairsAt(name, value).some(([path, item]) => isSecret(path) && !isEmpty(item));

  const pairs = pairsOf(body);
  const isWhole = !visible.some(holdsSecret) && !pairs.some(([, value]) => isUpload(value));
  return {
    fields: visible
      .filter((field) => !holdsSecret(field))
      .map(([name, value]) => ({ name, label: labels?.get(name) ?? labelOf(name), text: textOf(value) }))
      .filter(({ text }) => text !== ''),
    inputs: isWhole ? pairs.map(([name, value]) => [name, String(value ?? '')]) : undefined,
  };
}
