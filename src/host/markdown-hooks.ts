import type { FenceHook, MarkdownHooks } from '../api/markdown.ts';
import type { Plugin } from './plugins.ts';

export interface OwnedFenceHook {
  plugin: Plugin;
  /** How messages call it. */
  name: string;
  /** Undefined for `fenceWithMeta`. */
  lang: string | undefined;
  run: FenceHook;
}

/** What a site's plugins do to its Markdown. */
export interface MarkdownTable {
  /** In the order in which they are asked: the plugin that loaded last is first, so that a built-in gives way. */
  fences: OwnedFenceHook[];
  /** Finds HTML that may have a fence of their languages. Most pages have none, and need no closer look. */
  wanted: RegExp | undefined;
  /** In load order. */
  visitors: { plugin: Plugin; hooks: MarkdownHooks }[];
}

function patternOf(langs: string[]): RegExp | undefined {
  if (langs.length === 0) return undefined;
  if (langs.includes('*')) return /<pre|<code class="language-math/;
  const names = langs.map((lang) => lang.replace(/\W/g, '\\$&'));
  return new RegExp(`<code class="language-(?:${names.join('|')})[" ]`, 'i');
}

/** Its own languages come before its `*`. */
function fencesOf(plugin: Plugin): OwnedFenceHook[] {
  return Object.entries(plugin.definition.markdown?.fences ?? {})
    .map(([lang, run]) => ({ plugin, name: `fence "${lang}"`, lang: lang.toLowerCase(), run }))
    .sort((a, b) => Number(a.lang === '*') - Number(b.lang === '*'));
}

function fenceWithMetaOf(plugin: Plugin): OwnedFenceHook[] {
  const run = plugin.definition.markdown?.fenceWithMeta;
  return run ? [{ plugin, name: 'markdown.fenceWithMeta', lang: undefined, run }] : [];
}

export function collectMarkdownHooks(plugins: Plugin[]): MarkdownTable {
  const lastFirst = plugins.toReversed();
  const byLanguage = lastFirst.flatMap(fencesOf);
  return {
    fences: [...byLanguage, ...lastFirst.flatMap(fenceWithMetaOf)],
    wanted: patternOf(byLanguage.flatMap(({ lang }) => lang ?? [])),
    visitors: plugins
      .map((plugin) => ({ plugin, hooks: plugin.definition.markdown ?? {} }))
      .filter(({ hooks }) => hooks.link || hooks.image || hooks.heading || hooks.text),
  };
}
