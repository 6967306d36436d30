// What a reader of another generator's site hands to the shared converter.
import type { Json } from '../../formats/json.ts';
import type { ImportReport } from '../report.ts';
import type { OldFolder } from './old-folder.ts';

export type Values = Record<string, Json>;

/** A page's details in Precast's words. The converter mends or reports those that a build would refuse. */
export type Details = Partial<
  Record<
    'title' | 'menuTitle' | 'description' | 'date' | 'expires' | 'draft' | 'order' | 'tags' | 'listed' | 'updated',
    Json
  >
>;

export interface OldPage {
  /** From the old site's folder. For a page that the generator made by itself, the file that caused it. */
  file: string;
  /** Not encoded, and without the path of the site's own URL. */
  url: string;
  /** Its place below its language's folder, without an extension, where the URL would make a poor one. */
  name?: string;
  lang?: string;
  /** The same for a page and its translations. */
  translationKey?: string;
  aliases: string[];
  details: Details;
  /** The rest of its front matter. */
  attributes: Values;
  body: string;
  /** True for a list or an index that had no file. Its body is in our syntax, and any real page wins its URL. */
  isMade?: boolean;
}

export interface OldFile {
  file: string;
  url: string;
  /** True if it came from a folder that was copied as it is. */
  isStatic?: boolean;
  /** True if it was only published when a page used it. */
  isOnDemand?: boolean;
}

export interface Language {
  name?: string;
  title?: string;
  fallback?: boolean;
}

export type SidebarItem = OldPage | { title: string; pages: SidebarItem[] };

export interface OldSite {
  title?: string;
  description?: string;
  /** With the path that the site was below. */
  url?: string;
  base: string;
  timezone?: string;
  lang?: string;
  languages?: Record<string, Language>;
  isDocumentation: boolean;
  /** Whether `$…$` was a formula, and `:smile:` a face. */
  markdown?: { math?: boolean; emoji?: boolean };
  pages: OldPage[];
  /** The default language's, where its groups are not the folders. */
  sidebar?: SidebarItem[];
  files: OldFile[];
  dataFolder?: string;
  /** Old URLs, each with the URL or `linkToFile` that it led to. */
  redirects?: [string, string][];
  /** True if a relative link in Markdown started at its file, and not at its page's URL. */
  linksFollowFiles: boolean;
  /** The page's body in our syntax. Code may stay hidden. */
  convertBody(page: OldPage, scope: PageScope): string;
  /** The ids that the generator may have given a heading, where those differ from GitHub's. */
  headingIds?(text: string): string[];
}

/** What a reader works with. `overrides` are the settings that were given as flags. */
export interface Reading {
  folder: OldFolder;
  report: ImportReport;
  overrides: [string, Json][];
}

/** What the conversion of one page's body may ask for. `source` is old text, by which a report finds the line. */
export interface PageScope {
  task(cause: string, source?: string): void;
  look(cause: string, source?: string): void;
  /** Where a link leads in the new site, from its root, and whether that is an image that the `image` block can show. */
  resolve(link: string): { url: string; isImage: boolean };
  useStandIn(handle: string, options: string[], source: string): void;
  builtInBlocks: Set<string>;
}

const FILE_MARK = '\uFFFE';
export const LINK_TO_FILE = /\/\uFFFE([\da-f]*)\uFFFE/g;

/** A link to whatever a file of the old site becomes. It passes through every conversion, and ends as a real link. */
export const linkToFile = (file: string): string => `/${FILE_MARK}${Buffer.from(file).toString('hex')}${FILE_MARK}`;

export function fileInLink(link: string): string | undefined {
  const [[, hex] = []] = link.matchAll(LINK_TO_FILE);
  return hex === undefined ? undefined : Buffer.from(hex, 'hex').toString();
}

/** A page that the old generator made by itself, such as a list. */
export function madePage(file: string, url: string, details: Details, body = '', lang?: string): OldPage {
  return { file, url, lang, aliases: [], details, attributes: {}, body, isMade: true };
}
