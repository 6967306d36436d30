// A link is followed as the old site did, and written again for the new one.
import { posix } from 'node:path';
import { changeLinks, decodeLink } from '../../content/links.ts';
import { pathOf } from '../reading/old-folder.ts';
import { fileInLink, LINK_TO_FILE, type OldSite } from '../reading/old-site.ts';
import { hide } from '../syntax/code.ts';
import type { NewFile, NewPage, Places } from './places.ts';

type Target = NewPage | NewFile;

interface Found {
  target?: Target;
  /** Where it leads, from the new site's root or with a host. */
  url: string;
  /** Its query and anchor. */
  rest: string;
  isFromRoot: boolean;
}

const MARKDOWN = /\.(?:md|mdx|markdown)$/i;
/** How the id of a footnote started in kramdown, Goldmark and Python-Markdown. */
const FOOTNOTE = /#fn:(?=[\w-]+$)/;
const IN_MARKDOWN =
  /(\]\(\s*|^[ \t>]*\[(?!\^)[^\]\n]+\]:[ \t]*\n?[ \t]*(?=(?:<.*>|\S+)(?:[ \t]+["'(].*)?[ \t]*$))(?:<([^<>\n]*)>|([^\s()"'<][^()\n"]*\.\w{2,4}(?=\)))|((?:[^\s()<]|\([^\s()]*\))+))/gm;

const looseUrl = (url: string): string => url.replace(/(?:\/index\.html|\.html|\/)$/, '');
const encode = (path: string): string =>
  path.replace(/[\s%#?()<>"'&]/g, (sign) =>
    sign > '~' ? encodeURI(sign) : `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
const isPage = (target: Target | undefined): target is NewPage => target !== undefined && 'anchors' in target;

export class Links {
  readonly #byFile = new Map<string, Target>();
  readonly #byUrl = new Map<string, Target>();
  readonly #translations = new Map<string, NewPage>();
  readonly #site: OldSite;
  readonly #origin: string;

  constructor(site: OldSite, { pages, files }: Places) {
    this.#site = site;
    this.#origin = /^https?:\/\/[^/]+/.exec(site.url ?? '')?.[0] ?? '';
    // In reverse, since the first to have a URL keeps it.
    for (const page of pages.toReversed()) for (const alias of page.aliases) this.#byUrl.set(looseUrl(alias), page);
    for (const target of [...pages, ...files].reverse()) {
      this.#byUrl.set(looseUrl(target.old.url.normalize()), target);
      if (!isPage(target) || !target.old.isMade) this.#byFile.set(target.old.file.normalize(), target);
    }
    for (const page of pages.filter(({ old }) => old.translationKey))
      this.#translations.set(`${page.old.lang} ${page.old.translationKey}`, page);
  }

  /** The page that an old URL or a `linkToFile` names. */
  pageAt(link: string): NewPage | undefined {
    const file = fileInLink(link);
    const target = file === undefined ? this.#byUrl.get(looseUrl(link.replace(/#.*/, ''))) : this.#byFile.get(file);
    return isPage(target) ? target : undefined;
  }

  /** A link to a Markdown file may start at its page's folder, or at any above, such as that of all the docs. */
  #atFile(path: string, { old }: NewPage): Target | undefined {
    const folders = old.file.split('/').map((_, index, names) => names.slice(0, -1 - index).join('/'));
    const starts = MARKDOWN.test(path) || path.startsWith('/') ? folders : folders.slice(0, 1);
    const names = [path, `${path}.md`, `${path}.mdx`];
    const found = starts.flatMap((start) => names.flatMap((name) => this.#byFile.get(pathOf(start, name)) ?? []))[0];
    return (isPage(found) && this.#translations.get(`${old.lang} ${found.old.translationKey}`)) || found;
  }

  #find(link: string, page: NewPage, isMarkdown: boolean): Found | undefined {
    const { base, linksFollowFiles } = this.#site;
    const file = fileInLink(link);
    const local = this.#origin && link.startsWith(`${this.#origin}/`) ? link.slice(this.#origin.length) : link;
    if (file === undefined && /^(?:[a-z][a-z\d+.-]*:|\/\/|\?|$)/i.test(local)) return undefined;
    const end = local.search(/\?|(?<!&)#|$/);
    const [path, rest] = [decodeLink(local.slice(0, end)), local.slice(end).replace(FOOTNOTE, '#user-content-fn-')];
    if (file !== undefined)
      return { target: this.#byFile.get(file.normalize()), url: `/${file}`, rest, isFromRoot: false };
    if (path === '') return { target: page, url: '', rest, isFromRoot: true };

    const isFromRoot = path.startsWith('/') && !MARKDOWN.test(path);
    const whole = path.startsWith('/') ? path : posix.join(base + page.old.url.replace(/[^/]*$/, ''), path);
    const isInside = `${whole}/`.startsWith(`${base}/`);
    const url = isInside ? whole.slice(base.length) || '/' : whole;
    const atUrl = this.#byUrl.get(looseUrl(url)) ?? this.#byUrl.get(looseUrl(url.replace(MARKDOWN, '')));
    const isFileFirst = MARKDOWN.test(path) || (linksFollowFiles && isMarkdown && !isFromRoot && /\.\w+$/.test(path));
    const target = local === link && (isFileFirst || !atUrl) ? (this.#atFile(path, page) ?? atUrl) : atUrl;
    if (local !== link && !(target && isInside)) return undefined;
    return { target, url: (isInside ? '' : this.#origin) + encode(url), rest, isFromRoot };
  }

  /** Notes what a link needs: a file that is only published when it is used, or an anchor. */
  #follow(link: string, page: NewPage, isMarkdown: boolean): Found | undefined {
    const found = this.#find(link, page, isMarkdown);
    const anchor = found?.rest.split('#')[1];
    if (isPage(found?.target)) {
      if (anchor) found.target.anchors.add(decodeLink(anchor));
    } else if (found?.target) found.target.isUsed = true;
    return found;
  }

  /** Where a link leads, from the root of the new site. */
  resolve(link: string, page: NewPage): { url: string; isImage: boolean } {
    const found = this.#follow(link, page, true);
    if (!found || found.url === '') return { url: link, isImage: false };
    const { target, url, rest } = found;
    const isImage = /^content\/(?!_public\/)[\w/.-]+\.(?:jpe?g|png|gif|webp|avif|svg)$/i.test(target?.file ?? '');
    return { url: (target ? encode(target.path) : url) + rest, isImage };
  }

  /** A link from the root stays one. Any other names its target's file, and so survives a change of URL. */
  #rewrite(link: string, page: NewPage, isMarkdown: boolean): string {
    const found = this.#follow(link, page, isMarkdown);
    if (!found) return link;
    const { target, url, rest, isFromRoot } = found;
    if (url === '') return page.file.endsWith('.md') ? rest : link;
    if (!target) return MARKDOWN.test(url) && !fileInLink(link) ? link : url + rest;
    const isByUrl = isFromRoot || target.file.startsWith('content/_public/');
    return encode(isByUrl ? target.path : posix.relative(posix.dirname(page.file), target.file)) + rest;
  }

  /** Every link of a body whose code is hidden. */
  rewriteAll(text: string, page: NewPage): string {
    const inMarkdown = (whole: string, start: string, ...[angled, spaced, bare]: (string | undefined)[]): string => {
      const link = angled ?? spaced ?? bare ?? '';
      const ours = this.#rewrite(link, page, true);
      return ours === link ? whole : start + hide(ours);
    };
    const markdown = page.file.endsWith('.md') ? text.replace(IN_MARKDOWN, inMarkdown) : text;
    return changeLinks(markdown, (link) => this.#rewrite(link, page, false)).replace(
      LINK_TO_FILE,
      (link) => this.resolve(link, page).url,
    );
  }
}
