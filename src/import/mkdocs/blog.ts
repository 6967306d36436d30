// The blog of Material for MkDocs.
import { posix } from 'node:path';
import { directive } from '../directive.ts';
import { calendarOf, dateOf, mendedDate } from '../reading/dates.ts';
import { postList, termLists } from '../reading/lists.ts';
import { pathOf } from '../reading/old-folder.ts';
import { madePage, type OldPage, type Values } from '../reading/old-site.ts';
import { isFalse, isTrue, textOf, textsOf } from '../reading/values.ts';

/** The rule of pymdownx.slugs. */
export function slugify(text: string, separator = '-'): string {
  const plain = text
    .normalize()
    .replace(/<\/?[^>]*>/g, '')
    .trim()
    .toLowerCase();
  return plain.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', separator);
}

function formatDate({ details }: OldPage, format: string): string {
  const written = mendedDate(details.date);
  const date = dateOf(/^\d{4}-\d\d-\d\d/.exec(written ?? '')?.[0] ?? written);
  if (!date) return '';
  const { year, month, day, monthName } = calendarOf(date);
  const parts: Record<string, string> = {
    yyyy: year,
    yy: year.slice(2),
    MMMM: monthName,
    MMM: monthName.slice(0, 3),
    MM: month,
    M: String(Number(month)),
    dd: day,
    d: String(Number(day)),
  };
  return format.replace(/y+|M+|d+/g, (part) => parts[part] ?? year);
}

export class Blog {
  readonly #options: Values;
  readonly folder: string;
  readonly postsFolder: string;

  constructor(options: Values) {
    this.#options = options;
    this.folder = pathOf(this.#option('blog_dir', 'blog'));
    this.postsFolder = pathOf(this.#option('post_dir', '{blog}/posts').replace('{blog}', this.folder));
  }

  #option(name: string, usual: string): string {
    return textOf(this.#options[name]) ?? usual;
  }

  #pathOf(format: string, values: Record<string, string>): string {
    return pathOf(
      this.folder,
      format.replace(/\{(\w+)\}/g, (_, name: string) => values[name] ?? ''),
    );
  }

  /** The file, without its extension, that MkDocs pretends a post to be. */
  pathOfPost(post: OldPage, slug: string | undefined): string {
    const title = textOf(post.details.title) ?? /^# +(.*)/m.exec(post.body)?.[1] ?? posix.parse(post.file).name;
    const categories = textsOf(post.attributes.categories).slice(
      0,
      Number(this.#option('post_url_max_categories', '1')),
    );
    return this.#pathOf(this.#option('post_url_format', '{date}/{slug}'), {
      categories: categories.map((name) => slugify(name)).join('/'),
      date: formatDate(post, this.#option('post_url_date_format', 'yyyy/MM/dd')),
      file: posix.parse(post.file).name,
      slug: slug ?? slugify(title, this.#option('post_slugify_separator', '-')),
    });
  }

  get list(): string {
    return postList(
      `/${this.folder}/`.replace('//', '/'),
      Number(this.#option('pagination_per_page', '10')) || undefined,
    );
  }

  /** The lists of each category and each year. */
  listsOf(posts: OldPage[], urlOf: (path: string) => string): OldPage[] {
    const categories = termLists(isFalse(this.#options.categories) ? [] : posts, 'categories', (name) =>
      urlOf(this.#pathOf(this.#option('categories_url_format', 'category/{slug}'), { slug: slugify(name) })),
    );
    const isByYear = !isFalse(this.#options.archive) && this.#option('archive_url_date_format', 'yyyy') === 'yyyy';
    const years = posts.flatMap((post) => {
      const date = formatDate(post, 'yyyy');
      const url = urlOf(this.#pathOf(this.#option('archive_url_format', 'archive/{date}'), { date }));
      const list = directive('page_list', { where: `date >= ${date}-01-01, date < ${Number(date) + 1}-01-01` });
      return isByYear && date && !isTrue(post.details.draft)
        ? madePage(post.file, url, { title: date, listed: false }, list)
        : [];
    });
    return [...categories, ...years];
  }
}
