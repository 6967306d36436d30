// Jekyll's own Liquid tags.
import { posix } from 'node:path';
import type { Context, Liquid, TagToken } from 'liquidjs';
import { pathOf } from '../reading/old-folder.ts';
import { linkToFile, type PageScope, type Reading } from '../reading/old-site.ts';
import { hide, reveal } from '../syntax/code.ts';
import { leadOf } from '../syntax/indentation.ts';
import type { JekyllConfig } from './config.ts';
import { prepareLiquid } from './liquid-text.ts';
import type { JekyllPage } from './pages.ts';

/** One page's Liquid, being worked out. */
export interface Rendering extends Reading {
  config: JekyllConfig;
  pages: JekyllPage[];
  page: JekyllPage;
  scope: PageScope;
  engine: Liquid;
  render(text: string, variables: object): string;
  /** How many includes are open. */
  depth: number;
}

const DEEPEST = 8;
const PARAMETER = /([\w-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|([\w.[\]-]+))/g;

export function linkTo({ name, args }: TagToken, context: Context, rendering: Rendering): string {
  const { config, pages, folder, scope } = rendering;
  const wanted = pathOf(
    reveal(rendering.render(args, context.getAll()))
      .trim()
      .replace(/^["']|["']$/g, ''),
  );
  const isIt = ({ entry }: JekyllPage): boolean =>
    name === 'link'
      ? entry.path === wanted
      : entry.type === 'posts' &&
        posix.parse(entry.path).name === posix.basename(wanted) &&
        entry.path.includes(posix.dirname(wanted).replace(/^\.$/, ''));
  const file = pages.find(isIt)?.file ?? pathOf(config.source, wanted);
  if (!folder.has(file)) scope.task('A link names a page or file that is not there.', args);
  return linkToFile(file);
}

function parametersOf(written: string, context: Context, { engine }: Rendering): Record<string, unknown> {
  const entries = [...written.matchAll(PARAMETER)].map(([, name, double, single, variable]) => [
    name,
    variable ? engine.evalValueSync(variable, context) : (double ?? single ?? '').replace(/\\(["'])/g, '$1'),
  ]);
  return Object.fromEntries(entries);
}

/** A tag of the include's name, which the shared rules then make a block of. */
function asTag(file: string, { content, ...options }: Record<string, unknown>): string {
  const name = posix
    .parse(file)
    .name.replace(/[^\w-]|^end/g, '_$&')
    .replace(/[^\w-]/g, '');
  const written = Object.entries(options).map(([key, value]) => ` ${key}="${hide(String(value ?? ''))}"`);
  return `{% ${name}${written.join('')} %}${content === undefined ? '' : `\n${content}\n{% end${name} %}`}`;
}

/** Plain content is written into the page. An HTML template with options becomes a block, to be mended once. */
export function include(token: TagToken, context: Context, rendering: Rendering): string {
  const { config, page, folder, scope, render } = rendering;
  const [, written = '', rest = ''] = /^((?:\{\{.*?\}\}|\S)+)(.*)$/s.exec(token.args.trim()) ?? [];
  const name = reveal(render(written, context.getAll())).replace(/^["']|["']$/g, '');
  const file = pathOf(token.name === 'include_relative' ? posix.dirname(page.file) : config.includesFolder, name);
  const parameters = parametersOf(rest, context, rendering);
  const values = Object.values(parameters);
  const before = token.input.slice(token.input.lastIndexOf('\n', token.begin) + 1, token.begin);
  const isMarkdown = !/\.html?$/i.test(file);
  const hasOptions = values.length > 0 && values.every((value) => typeof value !== 'object');
  if (!folder.has(file) || (hasOptions && !isMarkdown && leadOf(before) === before)) return asTag(name, parameters);
  if (rendering.depth >= DEEPEST) {
    scope.task('Includes are nested too deeply, or include themselves. The innermost is left out.');
    return '';
  }
  rendering.depth++;
  const source = folder.read(file).replace(/^---\n(?:.*\n)*?---\n/, '');
  const text = render(prepareLiquid(source, scope, isMarkdown), { ...context.getAll(), include: parameters });
  rendering.depth--;
  return isMarkdown ? text.replace(/\n$/, '') : text.replace(/\n[ \t]*(?=\n)/g, '').trim();
}
