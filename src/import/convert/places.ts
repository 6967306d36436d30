// Where each page and file goes. A page's file is where its URL says, so that few need a `url`.
import { posix } from 'node:path';
import { isReserved } from '../../content/page-keys.ts';
import { normalisePath, pathOfFile } from '../../content/paths.ts';
import { isIgnored } from '../../formats/text.ts';
import { claimName, safeName } from '../names.ts';
import { asFolder, foldersAbove } from '../reading/navigation.ts';
import type { OldFile, OldPage, OldSite } from '../reading/old-site.ts';
import { isTrue } from '../reading/values.ts';
import type { ImportReport } from '../report.ts';

export interface NewPage {
  old: OldPage;
  /** Its URL, as Precast writes it. */
  path: string;
  file: string;
  aliases: string[];
  /** Those that the site links to. */
  anchors: Set<string>;
}

export interface NewFile {
  old: OldFile;
  path: string;
  file: string;
  isUsed: boolean;
}

const MEDIA = /\.(?:jpe?g|png|gif|webp|avif|svg|mp4|webm|mp3|ogg|pdf)$/i;

/** The same for two URLs that a host may not tell apart. */
const spotOf = (url: string): string => url.replace(/\/(?:index\.html)?$/, '').toLowerCase();

/** A URL as a path that a page may have, if there is one. */
function pathOfUrl(url: string): string | undefined {
  const path = normalisePath(`/${url.replace(/^\/+/, '').replace(/[?#%]/g, encodeURIComponent)}`);
  return path && !isReserved(path) && path.split('/').every((name) => Buffer.byteLength(name) < 200) ? path : undefined;
}

/** Precast has these lists without a file, at the same URL. */
function isBuiltIn({ isMade, url, lang, details }: OldPage): boolean {
  const [isTags, folder, tag = 'tags'] = /^\/(?:([^/]+)\/)?tags(?:\/([a-z\d-]+))?\/?$/.exec(url) ?? [];
  const isPlain = String(details.title).toLowerCase().replaceAll(' ', '-') === tag;
  return isMade === true && isTags !== undefined && isPlain && (folder === undefined || folder === lang);
}

/** Hands out each URL once. */
export class Places {
  readonly pages: NewPage[] = [];
  readonly files: NewFile[] = [];
  readonly #taken = new Set<string>();
  readonly #report: ImportReport;

  constructor(site: OldSite, report: ImportReport) {
    this.#report = report;
    const rank = (page: OldPage): number => (isTrue(page.details.draft) ? 2 : page.isMade ? 1 : 0);
    for (const page of site.pages.toSorted((a, b) => rank(a) - rank(b))) if (!isBuiltIn(page)) this.#addPage(page);
    for (const file of site.files) this.#addFile(file);
    this.#nameFiles(site);
    for (const page of this.pages) for (const alias of page.old.aliases) this.addAlias(page, alias);
  }

  #claim(url: string): boolean {
    return this.#taken.size < this.#taken.add(spotOf(url)).size;
  }

  #addPage(old: OldPage): void {
    const wanted = pathOfUrl(old.url);
    const isFree = wanted !== undefined && this.#claim(wanted);
    if (!isFree && old.isMade) return;
    const stem = asFolder(wanted ?? `/${safeName(posix.parse(old.file).name)}`).replace(/^\/$/, '/home/');
    const path = isFree ? wanted : `${claimName(this.#taken, stem.slice(0, -1))}/`;
    if (!isFree && !isTrue(old.details.draft))
      this.#report.task(old, "A page's URL is another page's, or cannot be one. The page has a new one.");
    const page = { old, path, file: '', aliases: [], anchors: new Set<string>() };
    this.pages.push(page);
    // It had a sign that no path of ours has, such as a space.
    if (isFree && asFolder(path) !== asFolder(old.url)) this.addAlias(page, old.url);
  }

  #addFile(old: OldFile): void {
    const path = posix.join('/', old.url);
    if (isReserved(path) || !this.#claim(path)) {
      if (!old.isOnDemand) this.#report.task(old, 'A file is left out, since a page or another file has its URL.');
      return;
    }
    const isPlain = path.split('/').every((name) => !name.startsWith('_') && !isIgnored(name));
    const folder = MEDIA.test(path) && isPlain && !old.isStatic ? 'content' : 'content/_public';
    this.files.push({ old, path, file: folder + path, isUsed: !old.isOnDemand });
  }

  #nameFiles(site: OldSite): void {
    const beside = this.files.filter(({ file, isUsed }) => isUsed && !file.startsWith('content/_public/'));
    const folders = new Set([...this.pages, ...beside].flatMap(({ path }) => foldersAbove(path)));
    const taken = new Set<string>();
    for (const page of this.pages) {
      const { name, lang, file, isMade } = page.old;
      const folder = asFolder(page.path);
      const names = (name ?? folder).split('/').filter(Boolean).map(safeName);
      const hasFolder = lang && site.languages && (lang !== site.lang || folder.startsWith(`/${lang}/`));
      if (hasFolder && names[0] !== lang) names.unshift(lang);
      const isIndex = !name && (folder === '/' || folder === `/${lang}/` || folders.has(folder));
      if (isIndex || names.at(-1)?.toLowerCase() === 'index') names.push('index');
      const ending = !isMade && /\.html?$/i.test(file) ? '.html' : '.md';
      page.file = claimName(taken, ['content', ...names].join('/')) + ending;
    }
  }

  /** `url` then leads to the page, unless something else is there. */
  addAlias(page: NewPage, url: string): void {
    const alias = posix.join('/', url);
    if (spotOf(alias) === spotOf(page.path) || page.aliases.some((other) => spotOf(other) === spotOf(alias))) return;
    const isUsable = !/[?#*]|:\/|\.\./.test(url) && pathOfUrl(alias) !== undefined;
    if (isUsable && this.#claim(alias)) page.aliases.push(alias);
    else this.#report.look(page.old, 'A redirect is left out, since its URL is taken or is not a plain path.');
  }
}

/** The `url` that a page needs, if its file does not give it its path. */
export function urlOf({ file, path }: NewPage): string | undefined {
  return pathOfFile(file) === path ? undefined : path;
}
