import { posix } from 'node:path';
import { readSource } from '../reading/front-matter.ts';
import { pathOf } from '../reading/old-folder.ts';
import type { Reading, Values } from '../reading/old-site.ts';
import { globOf, listOf, recordOf, textOf, textsOf } from '../reading/values.ts';
import { type HugoConfig, type HugoLanguage, lowerKeys } from './config.ts';

/** A file in Hugo's content, whether a page or not. */
export interface ContentFile {
  file: string;
  language: HugoLanguage;
  /** Its folder within the content, and its name without language and extension. */
  folder: string;
  name: string;
  extension: string;
}

export interface ContentPage extends ContentFile {
  kind: 'home' | 'section' | 'page';
  /** What `ref` calls it, and what it shares with its translations: `blog/post`. */
  path: string;
  /** Its front matter as written, and with lower-case keys on top of what cascades to it. */
  written: Values;
  values: Values;
  body: string;
}

export const isPageFile = ({ extension }: ContentFile): boolean => /^\.(?:md|markdown|mdown|html?)$/i.test(extension);

export function listContent({ content, languages, settings }: HugoConfig, { folder }: Reading): ContentFile[] {
  const ignored = textsOf(settings.ignorefiles).flatMap((pattern) => {
    try {
      return new RegExp(pattern);
    } catch {
      return [];
    }
  });
  const languageOf = (code: string | undefined) => languages.find((language) => language.code === code?.toLowerCase());
  const found = new Map<string, ContentFile>();
  // One language's folder may be inside another's, and then its files are its own.
  for (const mount of content.toSorted((a, b) => a.source.length - b.source.length)) {
    for (const inner of folder.has(mount.source) ? [''] : folder.below(mount.source)) {
      const file = pathOf(mount.source, inner);
      if (/(?:^|\/)[.#]|~$/.test(inner) || ignored.some((pattern) => pattern.test(`/${file}`))) continue;
      const { dir, name, ext } = posix.parse(pathOf(mount.target, inner));
      const inName = languageOf(posix.extname(name).slice(1));
      const language = inName ?? languageOf(mount.lang) ?? languages[0];
      found.set(file, { file, language, folder: dir, name: inName ? posix.parse(name).name : name, extension: ext });
    }
  }
  return [...found.values()];
}

function cascadeTo(page: ContentPage, cascade: Values[string] | undefined): Values {
  const applies = ({ path, kind, lang }: Values): boolean =>
    (!path || globOf(String(path).toLowerCase()).test(page.path.toLowerCase())) &&
    (!kind || globOf(String(kind)).test(page.kind)) &&
    (!lang || globOf(String(lang)).test(page.language.code));
  const entries = listOf(cascade).map(recordOf).toReversed();
  const matching = entries.filter(({ _target, target }) => applies(recordOf(_target ?? target)));
  const { _target, target, ...values } = Object.assign(
    {},
    ...matching.flatMap((entry) => [recordOf(entry.params), entry]),
  );
  return values;
}

export function readPages(files: ContentFile[], reading: Reading): ContentPage[] {
  const pages = files.filter(isPageFile).map((content): ContentPage => {
    const { values: written, body } = readSource(content.file, reading);
    const isIndex = /^_?index$/.test(content.name);
    const kind = isIndex && !content.folder ? 'home' : content.name === '_index' ? 'section' : 'page';
    const path = isIndex ? content.folder : pathOf(content.folder, content.name);
    return { ...content, kind, path, written, values: recordOf(lowerKeys(written)), body };
  });
  const cascading = pages.filter(({ values }) => values.cascade).sort((a, b) => a.path.length - b.path.length);
  return pages.map((page) => {
    const above = cascading.filter(({ path, language }) => language === page.language && isAtOrBelow(page.path, path));
    const cascades = [page.language.settings.cascade, ...above.map(({ values }) => values.cascade)];
    const inherited = cascades.map((cascade) => cascadeTo(page, cascade));
    return { ...page, values: Object.assign({}, ...inherited, recordOf(page.values.params), page.values) };
  });
}

export const isAtOrBelow = (path: string, folder: string): boolean =>
  folder === '' || `${path}/`.startsWith(`${folder}/`);

/** A page's own value for `param`, else the site's. */
export function paramOf({ values, language }: ContentPage, name: string): string | undefined {
  const at = (start: Values[string] | undefined) =>
    name
      .toLowerCase()
      .split('.')
      .reduce((value, key) => recordOf(value)[key], start);
  return textOf(at(values) ?? at(language.settings.params));
}
