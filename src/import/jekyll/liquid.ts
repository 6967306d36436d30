// Variables, conditions and loops over data are worked out once, by an engine that has no files and bounded work.
import { type Context, Liquid, type TagToken } from 'liquidjs';
import { messageOf } from '../../diagnostics/problem.ts';
import type { PageScope, Reading } from '../reading/old-site.ts';
import { isFalse } from '../reading/values.ts';
import { hideCode } from '../syntax/code.ts';
import { parseArguments, type Tag, type Token } from '../syntax/tags.ts';
import { convertTags, type Dialect } from '../syntax/usual-tags.ts';
import type { JekyllConfig } from './config.ts';
import { addFilters, siteVariables } from './liquid-site.ts';
import { include, linkTo, type Rendering } from './liquid-tags.ts';
import { prepareLiquid } from './liquid-text.ts';
import type { JekyllPage } from './pages.ts';

const LIMITS = { parseLimit: 1e7, renderLimit: 20_000, memoryLimit: 5e7 };
const TAG = /\{%-?\s*([\w-]+)([\s\S]*?)-?%\}/g;
const LOGIC =
  /^(?:end)?(?:if|elsif|else|unless|case|when|for|break|continue|cycle|tablerow|assign|capture|increment|decrement|comment|raw|echo|liquid)$/;

function tokensOf(text: string): Token[] {
  return [...text.matchAll(TAG)].map(({ 0: whole, 1: name = '', 2: written = '', index }) => ({
    ...parseArguments(written),
    name: name.replace(/^end_?(?=.)/, ''),
    role: /^end./.test(name) ? 'close' : 'open',
    start: index,
    end: index + whole.length,
  }));
}

/** The tags of Jekyll's own plugins. */
function convertPluginTag({ name, values: [value = ''] }: Tag): string | undefined {
  if (name === 'gist') return `<https://gist.github.com/${value}>`;
  return /^(?:seo|feed_meta)$/.test(name) ? '' : undefined;
}

const LEFT_OVER: Dialect = { tokensOf, convert: convertPluginTag };

function engineOf(rendering: () => Rendering, config: JekyllConfig): Liquid {
  const engine = new Liquid({ ...LIMITS, templates: {}, ownPropertyOnly: true, timezoneOffset: config.timezone ?? 0 });
  const register = (name: string, print: (token: TagToken, context: Context) => string): void =>
    engine.registerTag(name, {
      render(context) {
        return print(this.token, context);
      },
    });
  for (const name of ['include', 'include_relative', 'include_cached'])
    register(name, (token, context) => include(token, context, rendering()));
  for (const name of ['link', 'post_url']) register(name, (token, context) => linkTo(token, context, rendering()));
  // Any other tag is printed as it is, and becomes a block afterwards.
  register('foreign', ({ args }, context) => {
    const filled = args.replace(/\{\{.*?\}\}/g, (output) => engine.parseAndRenderSync(output, context.getAll()));
    return `{% ${filled} %}`;
  });
  addFilters(engine, config);
  return engine;
}

/** Gives a page's text without Liquid, and with its code hidden. */
export function liquidConverter(config: JekyllConfig, pages: JekyllPage[], reading: Reading) {
  const site = siteVariables(config, pages, reading);
  let current: Rendering;
  const engine = engineOf(() => current, config);
  const isKnown = (name: string): boolean =>
    LOGIC.test(name) || /^(?:include(?:_relative|_cached)?|link|post_url)$/.test(name);

  function render(text: string, variables: object): string {
    const marked = text.replace(TAG, (tag, name: string, rest: string) =>
      isKnown(name) ? tag : `{% foreign ${name}${rest} %}`,
    );
    try {
      return engine.parseAndRenderSync(marked, variables);
    } catch (error) {
      const cause = messageOf(error).replace(/, line:.*|\n.*/s, '');
      current.scope.task(`Liquid could not be worked out (${cause}). Its conditions and loops are left out.`);
      const alone = (piece: string): string => {
        try {
          return engine.parseAndRenderSync(piece, variables);
        } catch {
          return '';
        }
      };
      return marked.replace(/\{%[\s\S]*?%\}|\{\{[\s\S]*?\}\}/g, alone);
    }
  }

  return (page: JekyllPage, scope: PageScope): string => {
    const isMarkdown = !/\.html?$/i.test(page.file);
    if (isFalse(page.values.render_with_liquid))
      return prepareLiquid(`{% raw %}${page.body}{% endraw %}`, scope, isMarkdown);
    current = { ...reading, config, pages, page, scope, engine, render, depth: 0 };
    const variables = { site, page: page.values, jekyll: { environment: 'production' } };
    const text = render(prepareLiquid(page.body, scope, isMarkdown), variables);
    return convertTags(hideCode(text, { hasIndentedCode: false }), LEFT_OVER, scope);
  };
}
