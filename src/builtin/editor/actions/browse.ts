import { type ContentPage, type Context, foldText, type Reply } from 'precast';
import { folderOf, kindOf, stemOf } from '../disk/names.ts';
import { builderOf, diskOf, versionOf } from '../sources.ts';
import { linkTo } from '../urls.ts';
import { momentOf, shortName } from '../wording.ts';

type Item = Pick<ContentPage, 'file' | 'title'> &
  Partial<Omit<ContentPage, 'state'>> & { state: ContentPage['state'] | 'area' | 'faulty' };

const PER_PAGE = 50;
const TABS = ['pages', 'draft', 'scheduled', 'expired', 'area', 'faulty'];

/** The pages and areas that the visitor may edit. An administrator also finds those that the build stumbles over. */
async function itemsOf(ctx: Context): Promise<Item[]> {
  const builder = builderOf(ctx);
  const items = new Map<string, Item>((await builder.pages()).map((page) => [page.file, page]));
  for (const file of diskOf(ctx).areas())
    if (await builder.maySee(file)) items.set(file, { file, title: stemOf(file), state: 'area' });
  for (const { file } of builder.status().lastFailure?.errors ?? []) {
    if (file && kindOf(file) === 'page' && (ctx.user?.admin || items.has(file)))
      items.set(file, { title: stemOf(file), ...items.get(file), file, state: 'faulty' });
  }
  return [...items.values()].filter(({ file }) => kindOf(file));
}

/** Those with every word in their title or name come before those with it in their text. */
function search(ctx: Context, items: Item[], keywords: string): Item[] {
  const words = foldText(keywords).split(/\s+/);
  const hasAll = (text: string): boolean => {
    const folded = foldText(text);
    return words.every((word) => folded.includes(word));
  };
  const disk = diskOf(ctx);
  const published = new Set(
    ctx.pages
      .inLanguage('all')
      .keywords(keywords)
      .all()
      .map(({ file }) => file),
  );
  const hasInText = ({ file, state }: Item): boolean => {
    const bytes = state !== 'published' && disk.allows(file) ? disk.read(file) : undefined;
    return bytes ? hasAll(versionOf(bytes)?.text ?? '') : published.has(file);
  };
  const named = new Set(items.filter(({ title, file, path }) => hasAll(`${title} ${shortName(file)} ${path ?? ''}`)));
  return [...named, ...items.filter((item) => !named.has(item) && hasInText(item))];
}

/** A folder's own page, then the newest, then by title. */
function inOrder(ctx: Context, items: Item[]): Item[] {
  const { compare } = new Intl.Collator(ctx.lang, { numeric: true });
  const rank = ({ file }: Item): number => (/\/_?index\.\w+$/i.test(file) ? 0 : 1);
  const time = ({ appears }: Item): number => appears?.getTime() ?? 0;
  return items.toSorted((a, b) => rank(a) - rank(b) || time(b) - time(a) || compare(a.title, b.title));
}

/** What is directly in a folder. A subfolder with one page only is shown as that page. */
function levelOf(items: Item[], folder: string): { pages: Item[]; folders: [name: string, count: number][] } {
  const groups = new Map<string, Item[]>([['', []]]);
  for (const item of items) {
    const name =
      folderOf(item.file)
        .slice(folder.length + 1)
        .split('/')[0] ?? '';
    (groups.get(name) ?? groups.set(name, []).get(name))?.push(item);
  }
  const isFolder = ([name, group]: [string, Item[]]): boolean => name !== '' && group.length > 1;
  return {
    pages: [...groups].filter((group) => !isFolder(group)).flatMap(([, group]) => group),
    folders: [...groups]
      .filter(isFolder)
      .map(([name, group]): [string, number] => [name, group.length])
      .sort(),
  };
}

export async function browse(ctx: Context): Promise<Reply> {
  const { query } = ctx.request;
  const keywords = query.q?.trim().slice(0, 200) || undefined;
  const tab = TABS.find((each) => each === query.show) ?? 'pages';
  const names = (query.folder ?? '').split('/').filter(Boolean);
  const folder = ['content', ...names].join('/');
  const link = (changes: object): string =>
    linkTo(ctx, 'view', {
      show: tab === 'pages' ? undefined : tab,
      folder: names.join('/') || undefined,
      q: keywords,
      ...changes,
    });

  const all = (await itemsOf(ctx)).filter(({ file }) => file.startsWith(`${folder}/`));
  const found = keywords ? search(ctx, inOrder(ctx, all), keywords) : inOrder(ctx, all);
  const under = (name: string): Item[] =>
    found.filter(({ state }) => (name === 'pages' ? state !== 'area' : state === name));
  const { pages, folders } =
    tab === 'pages' && !keywords ? levelOf(under(tab), folder) : { pages: under(tab), folders: [] };
  const rows = [
    ...folders.map(([name, count]) => ({
      icon: 'folder',
      title: name,
      note: ctx.t('editor.browse.count', { count }),
      url: link({ folder: [...names, name].join('/') }),
    })),
    ...pages,
  ];
  const pageCount = Math.max(1, Math.ceil(rows.length / PER_PAGE));
  const page = Math.min(Math.max(1, Math.floor(Number(query.page)) || 1), pageCount);
  const describe = (item: Item): object => ({
    ...item,
    name: shortName(item.file),
    icon: item.state === 'area' ? 'block' : 'page',
    note: momentOf(ctx, item.appears),
    url: linkTo(ctx, 'edit', { file: item.file }),
  });
  const add = linkTo(ctx, 'add', { folder: names.join('/') || undefined, area: tab === 'area' ? 1 : undefined });

  return ctx.render('editor/browse', {
    action: linkTo(ctx, 'view'),
    keywords,
    tab,
    folder: names.join('/'),
    trail: ['content', ...names].map((name, at) => ({
      name,
      url: link({ folder: names.slice(0, at).join('/') || undefined }),
    })),
    tabs: TABS.map((name) => ({
      name,
      count: under(name).length,
      url: link({ show: name === 'pages' ? undefined : name }),
    })).filter(({ name, count }) => count > 0 || [tab, 'pages', 'area'].includes(name)),
    rows: rows.slice((page - 1) * PER_PAGE, page * PER_PAGE).map((row) => ('file' in row ? describe(row) : row)),
    paging: { page, pageCount, url: (number: number) => link({ page: number }) },
    headerActions: [
      { label: ctx.t('editor.history.link'), url: linkTo(ctx, 'history') },
      { label: ctx.t(tab === 'area' ? 'editor.add.area' : 'editor.add.page'), url: add, kind: 'primary', dialog: true },
    ],
  });
}

/** For the picker of links: the pages that fit some words. */
export async function links(ctx: Context): Promise<Reply> {
  const keywords = ctx.request.query.q?.trim().slice(0, 200);
  const pages = inOrder(ctx, await builderOf(ctx).pages());
  const found = keywords ? search(ctx, pages, keywords) : pages;
  return ctx.render('editor/links', { pages: found.slice(0, 20) }, { layout: false });
}
