import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import type { Plan } from '../build/plan.ts';
import { decodeLink } from '../content/links.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { kindOf, listFiles } from '../formats/files/list-files.ts';
import { decodeText } from '../formats/text.ts';

/** The URLs that an old site had. */
export interface OldUrls {
  paths: string[];
  /** A sitemap's start with the path that the site is below, and a built folder's do not. */
  haveBase: boolean;
}

function pathsInSitemap(file: string, seen: string[]): string[] {
  const { children } = parseDocument(decodeText(readFileSync(file)), { xmlMode: true });
  const pathsOf = (tag: string): string[] =>
    DomUtils.getElementsByTagName(tag, children)
      .flatMap((entry) => DomUtils.getElementsByTagName('loc', entry))
      .map(
        (loc) =>
          decodeLink(
            DomUtils.textContent(loc)
              .trim()
              .replace(/^(?:\w+:)?\/\/[^/]*|[?#].*/g, ''),
          ) || '/',
      );
  // An index names its sitemaps by URL. They are looked for beside it, and never fetched.
  const inParts = pathsOf('sitemap').flatMap((path) => {
    const names = path.split('/').filter((name) => name !== '..');
    const candidates = names.map((_, index) => join(dirname(file), ...names.slice(index)));
    const part = candidates.find((each) => kindOf(each) === 'file' && ![...seen, join(file)].includes(each));
    if (!part)
      throw new SiteError({ file, message: `names the sitemap ${path}, which is not beside it. Put it there.` });
    return pathsInSitemap(part, [...seen, join(file)]);
  });
  return [...pathsOf('url'), ...inParts];
}

/** Reads a sitemap, or the pages of a built folder. */
export function readOldUrls(file: string): OldUrls {
  const kind = kindOf(file);
  const built = listFiles(file).filter((name) => /\.html?$/.test(name));
  const paths =
    kind === 'file' ? pathsInSitemap(file, []) : built.map((name) => `/${name}`.replace(/(?<=\/)index\.html$/, ''));
  if (paths.length > 0) return { paths: [...new Set(paths)], haveBase: kind === 'file' };
  const cause = kind ? 'holds no URLs' : 'there is no such file or folder';
  throw new SiteError({ file, message: `${cause}. Give --check the old site's sitemap.xml, or its built folder.` });
}

/** Those at which a planned site has no page, redirect or file. */
export function missingUrls({ paths, haveBase }: OldUrls, { site, outputs, files }: Plan): string[] {
  // Hosts lead from /a to /a/.
  const spotOf = (path: string): string => path.normalize().replace(/\/(?:index\.html)?$/, '');
  const base = haveBase ? site.settings.base : '';
  const present = new Set([...outputs.map(({ path }) => path), ...files.keys()].map((path) => spotOf(base + path)));
  return paths.filter((path) => !present.has(spotOf(path)));
}
