import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { handleFrom } from '../../build/cif/keys.ts';
import { listFiles } from '../../formats/files/list-files.ts';
import { escapeHtml } from '../../formats/html.ts';
import { LIB_FOLDER } from '../../host/installation.ts';
import { container, directive } from '../directive.ts';
import type { PageScope } from '../reading/old-site.ts';
import { noteKindOf } from './blocks.ts';
import { hide, reveal } from './code.ts';
import type { Tag } from './tags.ts';

/** Options that every block has, or that no object may have. */
const RESERVED = /^(?:variant|cache|constructor)$/;
const URL_OPTION = /^(?:link|href|url|to|src|image|img)$/;
const WORDS = ['text', 'title', 'label', 'content', 'caption', 'name'];

/** The blocks that Precast has, which a template of the same name would replace. */
export function builtInBlocks(): Set<string> {
  const folder = join(LIB_FOLDER, 'builtin');
  const templates = readdirSync(folder).flatMap((handle) => listFiles(join(folder, handle, 'templates/blocks')));
  return new Set(['include', ...templates.map((file) => file.replace(/[./].*/, ''))]);
}

function handleOf(name: string, scope: PageScope): string {
  const handle = handleFrom(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')).replace(/[^\w]/g, '');
  const isTaken = scope.builtInBlocks.has(handle) || noteKindOf(handle) || handle in Object.prototype;
  return isTaken || !/^[a-z]/.test(handle) ? `site_${handle}` : handle;
}

function optionsOf({ options, values }: Tag, scope: PageScope): Record<string, string> {
  const numbered = values.map((value, index) => [index > 0 ? `value${index + 1}` : 'value', value] as const);
  return Object.fromEntries(
    [...numbered, ...Object.entries(options)].map(([written, value]) => {
      const name = written.replace(/[^\w-]/g, '_');
      const usable = /^[a-z]/i.test(name) && !RESERVED.test(name) ? name : `old_${name}`;
      return [usable, URL_OPTION.test(name) ? scope.resolve(value).url : reveal(value)];
    }),
  );
}

/** A block cannot stand among words, so there the tag is an element that shows its text and keeps its options. */
function inline(tag: Tag, handle: string, content: string, scope: PageScope): string {
  const cause = `"${tag.name}" stands among words, where no block can. It is a <span data-tag="${handle}"> with its text.`;
  scope.task(cause, tag.source);
  const options = optionsOf(tag, scope);
  const data = Object.entries(options).map(([name, value]) => ` data-${name}="${hide(escapeHtml(value))}"`);
  const words = WORDS.map((name) => options[name]).find(Boolean) ?? options.value ?? '';
  const text = content || (/icon/.test(handle) ? '' : words.replaceAll('<', '&lt;'));
  const href = options.link ?? options.href ?? options.url;
  const linked = href ? `<a href="${escapeHtml(href)}">${text}</a>` : text;
  return `<span data-tag="${handle}"${data.join('').replace(/\s+/g, ' ')}>${linked}</span>`;
}

/** A tag of the site's own, as a block that gets a template to fill in. */
export function standIn(tag: Tag, content: string, scope: PageScope): string {
  if (tag.place === 'target') {
    scope.task(`"${tag.name}" made a link's address, or a part of it. Check the link.`, tag.source);
    return content || scope.resolve(tag.values[0] ?? '').url;
  }
  const handle = handleOf(tag.name, scope);
  const isWord = /(?:^|_)icon$/.test(handle) && !content;
  if (isWord || (tag.place !== 'block' && !content.includes('\n\n'))) return inline(tag, handle, content, scope);
  const options = optionsOf(tag, scope);
  scope.useStandIn(handle, Object.keys(options), tag.source);
  // No later step may take the options for attributes or links.
  return (content ? container(handle, options, content) : directive(handle, options)).replace(/(?<=^:+\w+)\{.*/, hide);
}
