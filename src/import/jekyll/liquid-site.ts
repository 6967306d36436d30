// What Jekyll gives Liquid: the variable `site`, and filters that liquidjs lacks.
import type { Liquid } from 'liquidjs';
import { renderMarkdown } from '../../content/markdown/markdown.ts';
import { Report } from '../../diagnostics/problem.ts';
import { parseCsv } from '../../formats/csv.ts';
import { formatOf } from '../../formats/data/read-data.ts';
import type { Json } from '../../formats/json.ts';
import { dateOf, mendedDate } from '../reading/dates.ts';
import { parseLeniently } from '../reading/front-matter.ts';
import type { Reading, Values } from '../reading/old-site.ts';
import { isFalse, textOf, textsOf, withOverrides } from '../reading/values.ts';
import { reveal } from '../syntax/code.ts';
import type { JekyllConfig } from './config.ts';
import type { JekyllPage } from './pages.ts';

function dataIn(file: string, reading: Reading): Json {
  const format = formatOf(file);
  if (format) return parseLeniently(reading.folder.read(file), format, file, reading);
  const table = /\.[ct]sv$/i.test(file)
    ? new Report().attempt({}, () => parseCsv(reading.folder.read(file)))
    : undefined;
  return (
    table?.rows.map(({ cells }) => Object.fromEntries(table.header.map((name, at) => [name, cells[at] ?? '']))) ?? null
  );
}

export function siteVariables(config: JekyllConfig, pages: JekyllPage[], reading: Reading): object {
  const data = reading.folder
    .below(config.dataFolder)
    .map((name): [string, Json] => [
      name.replace(/\.\w+$/, '').replaceAll('/', '.'),
      dataIn(`${config.dataFolder}/${name}`, reading),
    ]);
  const timeOf = ({ date }: Values): number => dateOf(mendedDate(date), config.timezone)?.getTime() ?? 0;
  // What was unpublished must not reach a page through a loop.
  const documentsOf = (type: string): Values[] =>
    pages
      .filter(({ entry, values }) => entry.type === type && !isFalse(values.published) && timeOf(values) <= Date.now())
      .map(({ values, body }) => ({ ...values, content: body, collection: type }))
      .sort((a, b) => timeOf(a) - timeOf(b));
  const collections = ['pages', ...Object.keys(config.collections)].map((type) => [type, documentsOf(type)]);
  const posts = documentsOf('posts').reverse();
  const byTerm = (key: string): object => {
    const terms = new Set(posts.flatMap((post) => textsOf(post[key])));
    return Object.fromEntries(
      [...terms].map((term) => [term, posts.filter((post) => textsOf(post[key]).includes(term))]),
    );
  };
  return {
    ...config.settings,
    ...Object.fromEntries(collections),
    posts,
    tags: byTerm('tags'),
    categories: byTerm('categories'),
    baseurl: config.base,
    time: new Date(),
    data: withOverrides({}, data),
  };
}

export function addFilters(engine: Liquid, { settings, base }: JekyllConfig): void {
  const origin = /^\w+:\/\/[^/]+/.exec(textOf(settings.url) ?? '')?.[0] ?? '';
  const below = (start: string) => (path: unknown) =>
    /^\w+:\/\//.test(String(path)) ? path : `${start}/${String(path ?? '').replace(/^\//, '')}`;
  engine.registerFilter('relative_url', below(base));
  engine.registerFilter('absolute_url', below(origin + base));
  engine.registerFilter('markdownify', (text) => renderMarkdown(reveal(String(text ?? ''))).trim());
}
