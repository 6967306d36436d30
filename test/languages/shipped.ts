import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { load } from 'js-yaml';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** Every built-in and every theme that comes with the package. Ridgeline is the example site's own. */
export const FOLDERS = ['src/builtin', 'themes']
  .flatMap((parent) => readdirSync(ROOT + parent).map((name) => `${parent}/${name}`))
  .filter((folder) => folder !== 'themes/ridgeline');

export const filesIn = (folder, pattern) =>
  readdirSync(ROOT + folder, { recursive: true })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((file) => pattern.test(file));

export const read = (file) => readFileSync(ROOT + file, 'utf8');

const isPlural = (value) =>
  'other' in value && Object.keys(value).every((form) => /^(zero|one|two|few|many|other|\d+)$/.test(form));

function flatten(value, key) {
  if (typeof value !== 'object' || value === null || isPlural(value)) return [[key, value]];
  return Object.entries(value).flatMap(([name, inner]) => flatten(inner, key ? `${key}.${name}` : name));
}

/** A catalogue's messages by their whole keys. */
export const messagesOf = (file) => Object.fromEntries(flatten(load(read(file)), ''));

export const ENGLISH_FILES = FOLDERS.flatMap((folder) => filesIn(folder, /\/locales\/en\.yaml$/));
export const ENGLISH = Object.assign({}, ...ENGLISH_FILES.map(messagesOf));
