import { Html } from '../../formats/html.ts';
import type { Block } from '../blocks/definitions.ts';
import { callStep, contextOf } from '../context/context.ts';
import type { Frame } from '../reads/frame.ts';
import { ASSETS_MARK, withTags } from '../templates/assets.ts';
import { callHook, describeValue, type Hook, hookError } from './call-hook.ts';

/** Plain text is refused, since nothing says whether the values in it were escaped. */
function tagsIn(given: unknown, hook: Hook): string[] {
  const items = [given].flat().filter((item) => item !== undefined && item !== null && item !== false && item !== '');
  const wrong = items.find((item) => !(item instanceof Html));
  if (wrong === undefined) return items.map(String);
  throw hookError(
    hook,
    `returned ${describeValue(wrong)}. Return markup, such as html\`<meta name="a" content="b">\`.`,
  );
}

/** Puts the `head` of every plugin, in load order, where the layout prints its assets. */
export async function withPluginHeads(frame: Frame, html: string): Promise<string> {
  let tags = '';
  for (const plugin of frame.site.plugins) {
    const { definition, handle } = plugin;
    if (!definition.head) continue;
    const hook = { plugin, name: 'head' };
    tags += tagsIn(await callHook(frame.site, hook, () => definition.head?.(contextOf(frame, handle))), hook).join('');
  }
  if (tags === '') return html;
  return html.includes(ASSETS_MARK) ? html.replace(ASSETS_MARK, () => ASSETS_MARK + tags) : withTags(html, tags);
}

/** Notes the tags that a block asks for. They travel with its output, as its assets do, and so are cached with it. */
export async function useBlockHead(frame: Frame, block: Block, options: unknown, model: unknown): Promise<void> {
  const plugin = frame.site.plugins.find(({ handle }) => handle === block.head?.owner);
  if (!plugin) return;
  const hook = { plugin, name: `head of block "${block.handle}"` };
  const given = await callHook(frame.site, hook, () => callStep(frame, block.head, options, model));
  for (const tag of tagsIn(given, hook)) frame.reads.addHead(tag);
}
