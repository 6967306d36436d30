import { posix } from 'node:path';
import type { ContentPage } from '../api/builder.ts';
import { withLanguage } from '../build/pages/languages.ts';
import { type Restrictions, restrictionsOf } from '../build/pages/restrictions.ts';
import { startOf } from '../build/pages/schedule.ts';
import { Report } from '../diagnostics/problem.ts';
import type { PageEntry } from '../render/pages/page-index.ts';
import type { Site } from '../render/site/site.ts';
import { type Audience, inAll } from '../security/access.ts';
import type { Outline } from './protocol.ts';

const ADMINS: Audience = [['admins']];

function stateOf(entry: PageEntry, now: number): ContentPage['state'] {
  if (entry.draft) return 'draft';
  if ((entry.expires ?? Infinity) <= now) return 'expired';
  return startOf(entry) > now ? 'scheduled' : 'published';
}

export function pageSourceOf({ settings }: Site, entry: PageEntry): ContentPage {
  const { file = '', path, title, lang = settings.lang, expires, audience } = entry;
  const start = startOf(entry);
  return {
    file,
    path,
    title,
    lang,
    state: stateOf(entry, Date.now()),
    appears: start ? new Date(start) : undefined,
    expires: expires === undefined ? undefined : new Date(expires),
    audience: structuredClone(audience),
  };
}

/** Who may see each of a site's source files. Where a mistake leaves that in doubt, only administrators may. */
export class SourceAccess {
  readonly outline: Outline;
  readonly #site: Site;
  readonly #isKnown: boolean;
  readonly #restrictions: Restrictions;
  #pages: Map<string, PageEntry> | undefined;

  /** There is no outline while no build has come as far as reading the pages. */
  constructor(site: Site, outline: Outline | undefined) {
    this.#site = site;
    this.#isKnown = outline !== undefined;
    this.outline = outline ?? { entries: site.pages.entries.filter(({ original }) => !original), defaults: [] };
    const entries = this.outline.entries.map((entry) =>
      entry.faulty ? { ...entry, audience: inAll(entry.audience, ADMINS) } : entry,
    );
    this.#restrictions = restrictionsOf(site, entries, this.outline.defaults, new Report());
  }

  /** The same, with this entry in the place of its file's. */
  with(entry: PageEntry): SourceAccess {
    const entries = [...this.outline.entries.filter(({ file }) => file !== entry.file), entry];
    return new SourceAccess(this.#site, this.#isKnown ? { ...this.outline, entries } : undefined);
  }

  /** The entry with its language, and all the access that applies to it. */
  settle(entry: PageEntry): PageEntry {
    return this.#restrictions.apply(withLanguage(this.#site.settings, entry), this.#isKnown ? undefined : ADMINS);
  }

  /** By file. */
  get pages(): Map<string, PageEntry> {
    this.#pages ??= new Map(
      this.outline.entries.flatMap((entry) => (entry.file ? [[entry.file.normalize(), this.settle(entry)]] : [])),
    );
    return this.#pages;
  }

  audienceOf(written: string): Audience | undefined {
    const file = posix.normalize(written).normalize();
    if (!this.#isKnown || !file.startsWith('content/')) return ADMINS;
    const page = this.pages.get(file);
    if (page) return page.audience;
    // A file in a public folder is restricted if only restricted pages use it.
    const byUse = this.#site.snapshot.restricted?.[file.slice('content'.length)]?.audience;
    return inAll(this.#restrictions.ofFile(file), byUse);
  }
}
