import { handleFrom } from '../../../build/cif/keys.ts';
import { all, type Element, first, textAt } from '../../../build/cif/xml.ts';
import { own } from '../../../formats/json.ts';
import { columns, directive } from '../../directive.ts';
import { markRestricted } from '../files.ts';
import { isRestricted } from '../page-tree.ts';
import { linkIn } from '../references.ts';
import { joined } from '../rich-text.ts';
import { type Converter, fieldsOf, leave, type Scope, type Stack } from '../scope.ts';
import { cards } from './cards.ts';
import { contentBlocks } from './content.ts';
import { formBlocks } from './forms.ts';
import { navigationBlocks } from './navigation.ts';

/** Columns, and the areas of older exports, have no `<blocks>` around theirs. */
const blocksOf = (holder: Element): Element[] =>
  holder.children.flatMap((child) =>
    child.tag === 'blocks' ? all(child, 'block') : child.tag === 'block' ? child : [],
  );

const layout: Converter = ({ element, scope }) =>
  columns(
    all(element, 'arealayout/columns/column').map((column) => ({
      text: convertArea(column, scope),
      span: Number.parseInt(column.attributes.span ?? column.attributes.width ?? '', 10) || undefined,
    })),
  );

/** How a container looks is in its theme's PHP. Areas that are numbered, as in `Column 1`, stand side by side. */
const containerBlock: Converter = ({ element, scope }) => {
  const rows: Element[][] = [];
  const isCell = (area: Element | undefined): boolean => /\d$|^(?:left|right)\b/i.test(area?.attributes.name ?? '');
  for (const area of all(element, 'container/containerarea')) {
    if (isCell(area) && isCell(rows.at(-1)?.[0])) rows.at(-1)?.push(area);
    else rows.push([area]);
  }
  return joined(rows.map((row) => columns(row.map((area) => ({ text: convertArea(area, scope) })))));
};

/** Its first user decides whether the files in it are public, so public pages are converted first. */
export function convertStack(stack: Stack, scope: Omit<Scope, 'where'>): void {
  if (stack.text !== undefined) return;
  stack.isOpen = true;
  const inside = { ...scope, page: undefined, where: `the stack "${stack.element.attributes.name}"` };
  stack.text = joined(all(stack.element, 'area').map((area) => convertArea(area, inside)));
  stack.isOpen = false;
}

const stackDisplay: Converter = (block) => {
  const name = textAt(block.element, 'stack');
  const path = first(block.element, 'stack')?.attributes.path ?? name;
  const { stacks } = block.scope;
  const stack =
    stacks.find(({ element }) => element.attributes.path === path) ??
    stacks.find(({ element }) => element.attributes.name === name);
  if (!stack || stack.isOpen) {
    leave(block, `the stack "${name}" ${stack ? 'includes itself' : 'is not in the export'}.`);
    return '';
  }
  const versions = stacks.filter(({ area, isOpen }) => area === stack.area && !isOpen);
  for (const version of versions) convertStack(version, block.scope);
  return versions.some(({ text }) => text) ? directive('include', { area: stack.area }) : '';
};

/** The types whose table does not spell their handle. */
const TABLES: Record<string, string> = {
  btContentLocal: 'content',
  btContentImage: 'image',
  btContentFile: 'file',
  btNavigation: 'autonav',
  btRssDisplay: 'rss_displayer',
  btYouTube: 'youtube',
};

/** A block that was pasted from the clipboard. An export holds the original inside it, or its data, or only its id. */
const pasted: Converter = (block) => {
  const { element, scope, fields } = block;
  const originals = blocksOf(element);
  if (originals.length > 0) return joined(originals.map((original) => convertBlock(original, scope)));
  if (fields.bOriginalID || element.children.length === 0) {
    leave(block, 'the export holds only the id of a block that was pasted from the clipboard. Copy its content here.');
    return '';
  }
  const table = first(element, 'data')?.attributes.table ?? 'btUnknown';
  const type = own(TABLES, table) ?? handleFrom(table.slice('bt'.length).replace(/[A-Z]/g, ' $&'));
  return (own(CONVERTERS, type === 'core_scrapbook_display' ? '' : type) ?? cards)(block);
};

const CONVERTERS: Record<string, Converter> = {
  ...contentBlocks,
  ...navigationBlocks,
  ...formBlocks,
  core_area_layout: layout,
  core_container: containerBlock,
  core_stack_display: stackDisplay,
  core_scrapbook_display: pasted,
  // It marks where a page's own block goes, and the page has that block.
  core_page_type_composer_control_output: () => '',
};

/** Core blocks whose text makes no sense without the block. */
const FUNCTIONAL = /^(?:core_|desktop_|calendar|event_list|ex(?:press|ternal)_)/;

function noteStyle(element: Element, scope: Scope): void {
  const style = first(element, 'style');
  const isSet = ({ tag, text }: Element): boolean =>
    !/^(?:0|0px|none|)$/.test(text) && !/^background(?:Repeat|Size|Position)$/.test(tag);
  if (!style?.children.some(isSet)) return;
  linkIn({ element: style, scope }, textAt(style, 'backgroundImage'));
  scope.importReport.look(style, 'Custom designs (colours, spacing, backgrounds and classes) are left out.');
  scope.importReport.keep(style);
}

export function withhold(element: Element, scope: Scope): string {
  markRestricted(scope.files, element.source);
  leave({ element, scope }, `a restricted ${element.tag} is not published.`);
  return '';
}

function convertBlock(written: Element, scope: Scope): string {
  const id = written.attributes['mc-block-id'] ?? '';
  const isAlias = id !== '' && (!written.attributes.type || written.children.length === 0);
  const element = (isAlias && scope.defaults.get(id)) || written;
  const { type } = element.attributes;
  if (!type) {
    leave({ element, scope }, `a block is an alias of "${id}", which no page type's defaults have.`);
    return '';
  }
  if (isRestricted(element)) return withhold(element, scope);
  // Without its own id, a default that holds an alias of itself ends.
  const defaults = isAlias ? new Map([...scope.defaults].filter(([other]) => other !== id)) : scope.defaults;
  const block = {
    element,
    scope: { ...scope, defaults },
    fields: fieldsOf(first(element, 'data/record') ?? first(element, 'data')),
  };
  const convert = own(CONVERTERS, type);
  noteStyle(element, scope);
  if (convert) {
    scope.importReport.countBlock(type);
    return convert(block);
  }
  const text = FUNCTIONAL.test(type) ? '' : cards(block);
  leave(block, `the block "${type}" has no counterpart.${text && ' Its text, links and images are plain content.'}`);
  return text;
}

/** The blocks of an area, a column or a container's area, as Markdown. */
export function convertArea(area: Element, scope: Scope): string {
  if (isRestricted(area)) return withhold(area, scope);
  noteStyle(area, scope);
  return joined(blocksOf(area).map((block) => convertBlock(block, scope)));
}
