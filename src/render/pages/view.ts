import type { Heading, Page } from '../../api/page.ts';
import type { Body } from '../../content/page-meta.ts';
import { plainText, summaryOf } from '../../content/plain-text.ts';
import type { Html } from '../../formats/html.ts';
import { own } from '../../formats/json.ts';
import type { Frame } from '../reads/frame.ts';
import { linkTo } from '../urls/urls.ts';
import { entryAt } from './access.ts';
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
    this.title = entry.title;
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
    return pageKey(this.#frame.site.model, attribute)?.display(value) ?? [value ?? []].flat().join(', ');
  }

  get parent(): Page | undefined {
    for (let path = pathAbove(this.path); path; path = pathAbove(path)) {
      const page = viewAt(this.#frame, path);
      if (page) return page;
    }
    return undefined;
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

  get summary(): string {
    return this.description ?? summaryOf(this.#body()?.parts ?? []);
  }

  toJSON(): object {
    return { ...this, attributes: this.attributes };
  }

  /** For a page in a cached value, whose later readers cannot be watched: reads now all that they could. */
  static readAll(view: PageView): void {
    view.#frame.read(view.#bodyInput);
    for (let path = pathAbove(view.path); path; path = pathAbove(path)) view.#frame.read(`page:${path}`);
  }

  #body(): Body | undefined {
    this.#frame.read(this.#bodyInput);
    return this.#frame.site.bodyOf(this.#entry);
  }
}

/** The page at `path`. That there is none is a read too. */
export function viewAt(frame: Frame, path: string): Page | undefined {
  frame.read(`page:${path}`);
  const entry = entryAt(frame, path);
  return entry && new PageView(frame, entry);
}
