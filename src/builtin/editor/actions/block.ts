import { type BlockInfo, type Context, InvalidValue, type Key, type Reply } from 'precast';
import { controlOf } from '../form/controls.ts';
import { type Field, isUntouched } from '../form/fields.ts';
import { linkTo } from '../urls.ts';

/** Of the blocks that come with Precast, those for authors. Most others are parts of a form or a theme. */
const USUAL = 'note details image gallery page_list toc nav next_previous tags include form search'.split(' ');
const THEME_PARTS = ['site_menu', 'docs_menu'];

/** The site's own blocks, and then the usual ones. */
function blocksOffered(ctx: Context): BlockInfo[] {
  const builtIn = ctx.inventory.plugins().flatMap(({ handle, kind }) => (kind === 'builtin' ? handle : []));
  const all = ctx.inventory.blocks();
  const own = all.filter(
    ({ handle, plugin = '' }) => ![...USUAL, ...THEME_PARTS].includes(handle) && !builtIn.includes(plugin),
  );
  const usual = USUAL.flatMap((handle) => all.filter((each) => each.handle === handle));
  return [
    ...own,
    ...usual.map((each) => ({ ...each, name: `editor.blocks.names.${each.handle}`, description: undefined })),
  ];
}

/** The options that an author is asked for. */
function keysOf(ctx: Context, { handle, options }: BlockInfo): readonly Key[] {
  // This one is only a template, and so declares none.
  if (handle === 'details' && options.length === 0)
    return ctx.attributes.fields({ title: { type: 'text', name: 'editor.fields.title' } });
  // An author knows a form by its name, and the block's other options are for code.
  const forms = handle === 'form' ? ctx.inventory.entities() : [];
  if (forms.length === 0) return options;
  const names = Object.fromEntries(forms.map((form) => [form.handle, form.name]));
  return ctx.attributes.fields({
    handle: { type: 'select', name: 'editor.blocks.names.form', options: names, required: true },
  });
}

/** In a directive an image is a path, where an entry's control takes an upload. */
function optionOf(ctx: Context, declared: Key): Pick<Field, 'key' | 'input'> {
  const { handle, name, help, required } = declared;
  const [path] = declared.lineage.includes('image_file')
    ? ctx.attributes.fields({ [handle]: { type: 'text', name, help, required } })
    : [];
  const key = path ?? declared;
  const blank = key.lineage.includes('boolean') ? false : undefined;
  return { key, input: key.default === undefined ? blank : key.input(key.parse(key.default)) };
}

/** An option as a directive has it. A value with parts becomes one option for each. */
function written(name: string, value: unknown): string[] {
  if (value === undefined || value === null || value === '') return [];
  if (value === true) return [name];
  if (typeof value === 'object' && !Array.isArray(value))
    return Object.entries(value).flatMap(([part, item]) => written(`${name}.${part}`, item));
  const text = [value]
    .flat()
    .join(', ')
    .replace(/\s*[\r\n]\s*/g, ' ');
  return [`${name}=${/^[\w-]+$/.test(text) ? text : `"${text.replaceAll('"', '\\"')}"`}`];
}

/** The menu of blocks, the form for one's options, and for a post of that form the directive. */
export function block(ctx: Context): Reply {
  const { method, query, body } = ctx.request;
  const blocks = blocksOffered(ctx);
  const chosen = blocks.find(({ handle }) => handle === query.handle);
  if (!chosen) {
    const menu = blocks.map((each) => ({ ...each, url: linkTo(ctx, 'block', { handle: each.handle }) }));
    return ctx.render('editor/blocks', { blocks: menu }, { layout: false });
  }

  const options: string[] = [];
  const controls = keysOf(ctx, chosen).map((declared) => {
    const { key, input } = optionOf(ctx, declared);
    if (method !== 'POST') return controlOf(key, key.handle, input, undefined, 'option');
    const posted = body[key.handle];
    let error: string | undefined;
    try {
      const value = key.parse(posted);
      if (value === undefined && key.required) error = ctx.t('editor.blocks.required');
      else if (!isUntouched({ key, input }, posted)) options.push(...written(key.handle, key.input(value)));
    } catch (thrown) {
      if (!(thrown instanceof InvalidValue)) throw thrown;
      error = thrown.message;
    }
    return controlOf(key, key.handle, posted, error, 'option');
  });
  const isRefused = controls.some(({ error }) => error);
  if (method === 'POST' && !isRefused) {
    const directive = chosen.handle + (options.length > 0 ? `{${options.join(' ')}}` : '');
    return ctx.json(chosen.hasContent ? { start: `:::${directive}\n`, end: '\n:::' } : { start: `::${directive}` });
  }
  const model = { block: chosen, controls, action: linkTo(ctx, 'block', { handle: chosen.handle }) };
  return ctx.render('editor/block', model, { layout: false, status: isRefused ? 422 : 200 });
}
