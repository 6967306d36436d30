import type { CacheRule } from '../../api/block.ts';
import type { Params, SiteInfo } from '../../api/context.ts';
import type { CacheCause } from '../../api/inventory.ts';
import type { CookieOptions, User } from '../../api/request.ts';
import type { Ids } from '../../content/ids.ts';
import type { Problem } from '../../diagnostics/problem.ts';
import type { ResolvedController } from '../../host/controllers.ts';
import { languageAt, languageNamed, type SiteLanguage } from '../../languages/site-languages.ts';
import { usableTag } from '../../languages/tags.ts';
import type { PageEntry } from '../pages/page-index.ts';
import type { Pool } from '../site/caches.ts';
import type { Site } from '../site/site.ts';
import { describeStored, describeVisit, LiveRead, Reads } from './reads.ts';

/** A request, as the server hands it to the renderer. */
export interface Visit {
  method: string;
  query: URLSearchParams;
  cookies: Record<string, string | undefined>;
  headers: Record<string, string | undefined>;
  body: Record<string, unknown>;
  ip: string;
  country?: string;
  locals: Record<string, unknown>;
  user: User | undefined;
  /** What the guard of the URL's section gave to `ctx.setLang`. */
  lang?: string;
  setCookie(name: string, value: string | null, options: CookieOptions): void;
}

/** What is being rendered. */
export interface Target {
  page: PageEntry;
  /** The URL's path, which can be longer than the page's. */
  path: string;
  controller?: ResolvedController;
  action?: string;
  params: Params;
  pageNumber: number;
  /** It is no URL, but a step such as generating pages or running a command. */
  isWholeSite?: true;
}

/** A target for what is not a page: a route, a listener or an error. */
export function standIn(path: string, title = '', params: Params = {}): Target {
  return { page: { path, kind: 'generated', title, stamp: '', standIn: true }, path, params, pageNumber: 1 };
}

/** A target for plugin code that runs for no URL. */
export function wholeSite(): Target {
  return { ...standIn('/'), isWholeSite: true };
}

/** The visit that prebuilt output is made for. */
function guest(): Visit {
  const nothing = { cookies: {}, headers: {}, body: {}, locals: {}, ip: '', user: undefined };
  return { ...nothing, method: 'GET', query: new URLSearchParams(), setCookie() {} };
}

/** One render of one URL, in a build or for a request. */
export class Run {
  readonly site: Site;
  #visit: Visit | undefined;
  target: Target;
  theme: string;
  /** Changes that `config.set` and `config.clear` made, with the reads that led to each. */
  readonly configChanges: { path: string[]; value: unknown; reads: Reads }[] = [];
  /** What templates printed a token for, to be rendered once they return. */
  readonly deferred: (() => Promise<string>)[] = [];
  /** In a build, the problems that did not stop the render. */
  readonly errors: Problem[] = [];
  /** In a build, the files whose bodies are being included, outermost first. */
  readonly including: string[] = [];
  /** The ids that the page's texts have so far, and the new ones of its own body. Most pages never need them. */
  ids: { taken: Ids; renamed: Map<string, string> } | undefined;
  requestPool: Pool | undefined;
  /** What `ctx.setLang` was given. */
  chosenLang: string | undefined;
  pageCount = 1;
  /** Some of the answer depends on the visitor. */
  private = false;
  /** Something looked at what was posted. */
  readPost = false;

  constructor(site: Site, target: Target, visit?: Visit) {
    this.site = site;
    this.target = target;
    this.#visit = visit;
    this.chosenLang = visit?.lang;
    this.theme = site.settings.theme;
  }

  /** The language of its messages and dates. Reading it is no read of the page: shared output is kept apart by it. */
  get lang(): string {
    const { language } = this;
    const { languages, lang: siteLang } = this.site.settings;
    const lang = this.chosenLang ?? usableTag(this.target.page.lang);
    if (!language || lang === undefined) return lang ?? language?.lang ?? siteLang;
    // A text that is borrowed from another language stands among the menus and messages of this one.
    return this.chosenLang || lang === language.lang || languageNamed(languages, lang) === language
      ? lang
      : language.lang;
  }

  /** The one of the site's `languages` whose pages it lists. Work for the whole site has none. */
  get language(): SiteLanguage | undefined {
    const { languages, lang } = this.site.settings;
    if (languages.length === 0) return undefined;
    const { page, path, isWholeSite } = this.target;
    const asked = this.chosenLang ?? page.language;
    const found = asked === undefined ? languageAt(languages, path) : languageNamed(languages, asked);
    return found ?? (isWholeSite && !asked ? undefined : languageNamed(languages, lang));
  }

  /** What tells its output from the same block's in another theme or language. */
  get variety(): string {
    return `${this.theme}/${this.lang}/${this.language?.lang ?? ''}`;
  }

  get visit(): Visit {
    this.#visit ??= guest();
    return this.#visit;
  }
}

/** One piece of output in the making (a page's layout and action, or one block), and the record of what it reads. */
export class Frame {
  readonly run: Run;
  readonly site: Site;
  readonly rule: CacheRule;
  readonly reads = new Reads();
  readonly blockId: string | undefined;
  readonly depth: number;
  /** Nobody waits for it any longer. */
  abandoned = false;
  /** It has shown an image of the page's own text, so later ones load lazily. */
  hasImage = false;
  /** Its `site`, which all its templates share. */
  siteInfo: SiteInfo | undefined;
  #records: Reads[] = [this.reads];

  constructor(run: Run, block?: { id: string; rule: CacheRule; depth: number }) {
    this.run = run;
    this.site = run.site;
    this.rule = block?.rule ?? {};
    this.blockId = block?.id;
    this.depth = block?.depth ?? 0;
  }

  /** Also records into `reads` while `work` runs. */
  async watch<T>(reads: Reads, work: () => T | Promise<T>): Promise<T> {
    this.#records = [...this.#records, reads];
    try {
      return await work();
    } finally {
      this.#records = this.#records.filter((record) => record !== reads);
    }
  }

  read(input: string): void {
    for (const record of this.#records) record.inputs.add(input);
  }

  readTarget(): Target {
    for (const record of this.#records) record.page = true;
    return this.run.target;
  }

  readLocal(): void {
    for (const record of this.#records) {
      record.local = true;
      record.onNarrowed?.();
    }
  }

  readStored(name: string, version: string): void {
    for (const record of this.#records) record.addStored(name, version);
    if (this.site.building) throw new LiveRead(describeStored(name));
  }

  readVisit<T>(what: string, value: T): T {
    for (const record of this.#records) {
      record.visit.set(what, value);
      record.onNarrowed?.();
    }
    // A shared cache keeps URLs and methods apart, as the rule does, but cannot tell a guest from a member.
    if (what === 'user' || !this.allows(what)) this.run.private = true;
    if (what === 'body' || what === 'method') this.run.readPost = true;
    if (this.site.building && !this.allows(what)) throw new LiveRead(describeVisit(what));
    return value;
  }

  /** Reads again what went into a value that is being reused. */
  replay(reads: Pick<Reads, 'inputs' | 'stored' | 'visit' | 'page' | 'local'>): void {
    for (const input of reads.inputs) this.read(input);
    if (reads.page) this.readTarget();
    if (reads.local) this.readLocal();
    for (const [name, version] of reads.stored) this.readStored(name, version);
    for (const [what, value] of reads.visit) this.readVisit(what, value);
  }

  /** Whether output that read this part of the visit can still be shared with other visitors. */
  allows(what: string): boolean {
    const { vary, signedIn, onPost } = this.rule;
    if (what.startsWith('query') && vary?.includes('*')) return true;
    if (what.startsWith('query.')) return vary?.includes(what.slice(6)) ?? false;
    if (what === 'user') return signedIn === false && this.run.visit.user === undefined;
    return (what === 'body' || what === 'method') && onPost === false && this.run.visit.method === 'GET';
  }

  /** The first part of the visit that was read beyond the rule. */
  visitBeyondRule(reads: Reads = this.reads): string | undefined {
    return [...reads.visit.keys()].find((what) => !this.allows(what));
  }

  /** Why this output cannot be prebuilt, if it cannot. */
  liveReason(): string | undefined {
    if (this.reads.visit.size + this.reads.stored.size === 0) return undefined;
    const visit = this.visitBeyondRule();
    const [stored] = this.reads.stored.keys();
    if (visit) return `reads the visit (${describeVisit(visit)})`;
    return stored && `reads ${describeStored(stored)}`;
  }

  /** The same as data. */
  liveCause(): CacheCause {
    const visit = this.visitBeyondRule();
    if (visit) return { kind: 'visit', detail: describeVisit(visit) };
    const [stored = ''] = this.reads.stored.keys();
    return stored.startsWith('secret:')
      ? { kind: 'secret', detail: stored.slice(7) }
      : { kind: 'stored', detail: stored };
  }
}
