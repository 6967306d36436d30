import type { Heading, Page, PageSection } from '../../api/page.ts';
import type { Body } from '../../content/page-meta.ts';
import { plainText, summaryOf } from '../../content/plain-text.ts';
import { sectionsOf } from '../../content/sections.ts';
import type { Html } from '../../formats/html.ts';
import { own } from '../../formats/json.ts';
import { showsInside } from '../blocks/shows-inside.ts';
import { localize, localModelIn } from '../context/languages.ts';
import type { Frame } from '../reads/frame.ts';
import { linkTo } from '../urls/urls.ts';
import { entryAt, versionsAt } from './access.ts';
import { pageKey } from './fields.ts';
import { type PageEntry, pathAbove } from './page-index.ts';

const dateOf = (time: number | undefined): Date | undefined => (time === undefined ? undefined : new Date(time));

/** A page as code sees it. It holds copies, so changing it changes no other render. */
export class PageView implements Page {
  readonly path: string;
  readonly url: string;
  readonly kind: Page['kind'];
  readonly file: string | undefined;
  readonly title: string;
  readonly description: string | undefined;
  readonly date: Date | undefined;
  readonly updated: Date | undefined;
  readonly expires: Date | undefined;
  readonly draft: boolean;
  readonly restricted: boolean;
  readonly layout: string | undefined;
  readonly type: string | undefined;
  readonly order: number | undefined;
  readonly tags: string[];
  readonly aliases: string[];
  readonly lang: string;

  readonly #frame: Frame;
  readonly #entry: PageEntry;
  /** The read that covers this page's body. Reading only its details does not make it. */
  readonly #bodyInput: string;
  #attributes: Record<string, unknown> | undefined;

  constructor(frame: Frame, entry: PageEntry, bodyInput = `body:${entry.path}`) {
    this.#frame = frame;
    this.#entry = entry;
    this.#bodyInput = bodyInput;
    this.path = entry.path;
    this.url = linkTo(frame.site, entry.path);
    this.kind = entry.kind;
    this.file = entry.file;
    this.title = entry.titleKey ? localize(frame, entry.titleKey) : entry.title;
    this.description = entry.description;
    this.date = dateOf(entry.date);
    this.updated = dateOf(entry.updated);
    this.expires = dateOf(entry.expires);
    this.draft = entry.draft ?? false;
    this.restricted = entry.audience !== undefined;
    // Whatever is made from a restricted page is for this visitor alone.
    if (this.restricted) frame.readLocal();
    this.layout = entry.layout;
    this.type = entry.type;
    this.order = entry.order;
    this.tags = [...(entry.tags ?? [])];
    this.aliases = [...(entry.aliases ?? [])];
    this.lang = entry.lang ?? frame.site.settings.lang;
  }

  get attributes(): Record<string, unknown> {
    if (!this.#attributes) {
      const { model } = this.#frame.site;
      const stored = this.#entry.attributes ? structuredClone(this.#entry.attributes) : {};
      this.#attributes = { ...stored };
      for (const key of model.category('page')) {
        const value = own(stored, key.handle);
        if (value !== undefined) this.#attributes[key.handle] = model.load(key, value);
      }
    }
    return this.#attributes;
  }

  display(attribute: string): string | Html {
    const value = own(this.attributes, attribute);
    const key = pageKey(this.#frame.site.model, attribute);
    return key ? localModelIn(this.#frame).key(key).display(value) : [value ?? []].flat().join(', ');
  }

  get parent(): Page | undefined {
    const { language } = this.#entry;
    const home = this.#frame.site.settings.languages.find(({ lang }) => lang === language)?.home;
    if (this.path === home) return undefined;
    for (let path = pathAbove(this.path); path; path = pathAbove(path)) {
      const page = viewAt(this.#frame, path);
      if (page && (!home || entryAt(this.#frame, path)?.language === language)) return page;
    }
    return home ? viewAt(this.#frame, home) : undefined;
  }

  get translations(): Page[] {
    const { language, path } = this.#entry;
    if (language === undefined) return [];
    return versionsAt(this.#frame, path)
      .filter((entry) => entry.language !== language && !entry.original)
      .map((entry) => new PageView(this.#frame, entry));
  }

  get original(): Page | undefined {
    const { original } = this.#entry;
    return original === undefined ? undefined : viewAt(this.#frame, original);
  }

  get headings(): Heading[] {
    const { ids, target } = this.#frame.run;
    const renamed = ids?.renamed.size && target.page.path === this.path ? ids.renamed : undefined;
    if (renamed) this.#frame.readTarget();
    return (this.#body()?.headings ?? []).map((heading) => ({
      ...heading,
      id: renamed?.get(heading.id) ?? heading.id,
    }));
  }

  get text(): string {
    return plainText(this.#body()?.parts ?? []);
  }

  get sections(): PageSection[] {
    const { parts = [], headings = [] } = this.#body() ?? {};
    // The body has the ids as they were before any was renamed.
    const byId = new Map(this.headings.map((heading, at) => [headings[at]?.id ?? '', heading]));
    return sectionsOf(parts, byId, (use) => showsInside(this.#frame, use));
  }

  get summary(): string {
    return this.description ?? summaryOf(this.#body()?.parts ?? []);
  }

  toJSON(): object {
    return { ...this, attributes: this.attributes };
  }

  /** For a page in a cached value, whose later readers cannot be watched: reads now all that they could. */
  static readAll(view: PageView): void {
    view.#frame.read(view.#bodyInput);
    if (view.#entry.language) view.#frame.read(`versions:${view.path}`);
    for (let path = pathAbove(view.path); path; path = pathAbove(path)) view.#frame.read(`page:${path}`);
  }

  #body(): Body | undefined {
    this.#frame.read(this.#bodyInput);
    return this.#frame.site.bodyOf(this.#entry);
  }
}

/** The page at `path` as that language has it. */
export function versionAt(frame: Frame, path: string, lang: string): Page | undefined {
  const own = viewAt(frame, path);
  if (own && entryAt(frame, path)?.language === lang) return own;
  const entry = versionsAt(frame, path).find(({ language }) => language === lang);
  return entry && new PageView(frame, entry);
}

/** The page at `path`. That there is none is a read too. */
export function viewAt(frame: Frame, path: string): Page | undefined {
  frame.read(`page:${path}`);
  const entry = entryAt(frame, path);
  return entry && new PageView(frame, entry);
}
