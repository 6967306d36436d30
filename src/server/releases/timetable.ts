import type { Manifest } from '../../render/output/manifest.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Site } from '../../render/site/site.ts';

/** Milliseconds that a server's own builder has for a build that is due, before the log says that it is. */
const BUILDER_HAS = 10_000;
const MOST_NAMED = 5;

const firstExpiry = (pages: PageEntry[]): number =>
  pages.reduce((first, { expires = Infinity }) => Math.min(first, expires), Infinity);

/** What a server does as time passes and no new build comes: it withdraws expired pages, and asks for a build. */
export class Timetable {
  /** When the next page expires. */
  nextExpiry: number;
  readonly #site: Site;
  #dueAt: number;
  #withdrawn: string[] = [];

  constructor(site: Site, { dueAt = Infinity }: Manifest) {
    this.#site = site;
    this.#dueAt = dueAt;
    this.nextExpiry = firstExpiry(site.pages.entries);
  }

  /** Called before each request. */
  keep(): void {
    const now = Date.now();
    if (now >= this.nextExpiry) this.#withdraw(now);
    if (now >= this.#dueAt + (this.#site.builderFor ? BUILDER_HAS : 0)) this.#askForBuild();
  }

  #withdraw(now: number): void {
    const { entries } = this.#site.pages;
    const isOver = ({ expires = Infinity }: PageEntry): boolean => expires <= now;
    this.#withdrawn = this.#withdrawn.concat(entries.filter(isOver).map(({ path }) => path));
    this.#site.setPages(entries.filter((entry) => !isOver(entry)));
    this.#dueAt = Math.min(this.#dueAt, this.nextExpiry);
    this.nextExpiry = firstExpiry(this.#site.pages.entries);
  }

  #askForBuild(): void {
    const [dueAt, expired] = [new Date(this.#dueAt).toISOString(), this.#withdrawn.slice(0, MOST_NAMED)];
    const more = this.#withdrawn.length > MOST_NAMED ? ` and ${this.#withdrawn.length - MOST_NAMED} more` : '';
    const cause =
      expired.length > 0
        ? `${expired.join(', ')}${more} expired at ${dueAt}, and prebuilt lists and feeds may still lead there`
        : `a page was to appear at ${dueAt}`;
    const remedy = this.#site.builderFor
      ? 'Look for a failed build above.'
      : 'Run "precast build", or serve with --watch.';
    this.#site.log('warn', `a build is due: ${cause}. ${remedy}`, { dueAt, expired });
    [this.#dueAt, this.#withdrawn] = [Infinity, []];
  }
}
