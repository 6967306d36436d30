// A block that has no counterpart keeps its text, links and images. Every field counts as text unless it is plainly
// a setting, since a stray word is easier to delete than a lost one is to find.
import { posix } from 'node:path';
import { all, descendants, type Element } from '../../../build/cif/xml.ts';
import { Report } from '../../../diagnostics/problem.ts';
import { parseData } from '../../../formats/data/read-data.ts';
import type { Json } from '../../../formats/json.ts';
import { linkIn, referenceTo, resolveReferences } from '../references.ts';
import { joined, richText } from '../rich-text.ts';
import { type Converter, type Fields, fieldsOf, type SourceBlock } from '../scope.ts';
import { heading, IMAGE, link, linked, paragraphsOf, picture } from './plain-content.ts';

interface Field {
  name: string;
  value: string;
}

const TITLE = /title|heading|headline|question/i;
const TEXT = /(?:title|text|content|body|label|name|price|year|phone|number|amount|value)(?:_?\d+)?$/i;
const LABEL = /^(?:button|btn|link|cta).*(?:text|label|title)$/i;
const LINK = /link|url|href/i;
const SETTING_NAME =
  /(?:type|format|formatting|tag|level|style|class|classes|colou?r|icon|align|alignment|size|width|height|position|mode|target|layout|template|theme|animation|effect|transition|speed|order|handle|key|css|id)(?:_?\d+)?$/i;
/** Switches, colours, lengths, icons, references and serialised PHP. */
const SETTING_VALUE =
  /^(?:true|false|yes|no|on|off|none|auto|default|submit|round|square|left|right|center|_blank|_self|h[1-6]|#[\da-f]{3,8}|rgba?\(.*\)|-?[\d.]+(?:px|r?em|vh|vw|ms)|fa[a-z]?[ -][a-z -]+|\{ccm:[^{}]*\}|[aO]:\d+:.*)$/s;

const isFile = (value: string): boolean => referenceTo('(?:file|image)', value) !== undefined;

const isTarget = ({ name, value }: Field): boolean =>
  referenceTo('page', value) !== undefined ||
  /^https?:\S+$/i.test(value) ||
  (LINK.test(name) && /^(?:https?:|mailto:|tel:|[/#]|\{ccm:)/i.test(value)) ||
  /link(?:CID|ID)$/i.test(name);

function isSetting({ name, value }: Field): boolean {
  // Concrete's name for the area or column that the block is in.
  if (name === 'arHandle') return true;
  if (/^-?[\d.]+$/.test(value)) return !TEXT.test(name) || /^[01]$/.test(value);
  if (SETTING_VALUE.test(value)) return !TEXT.test(name) || /^(?:h\d|\{ccm:.*)$/.test(value);
  // A "position" may be `top-left` or `Head of Sales`.
  return SETTING_NAME.test(name) && /^(?:[a-z][\w:;#.%/ -]*|[A-Z_]+)$/.test(value);
}

/** A list of items is often stored as JSON in one field. */
function unpacked(name: string, value: Json | undefined): Field[] {
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value).flatMap(([key, item]) => unpacked(Array.isArray(value) ? name : key, item));
  }
  const text = String(value ?? '');
  const json = /^[[{]\s*["[\]{}]/.test(text) ? new Report().attempt({}, () => parseData(text, 'json')) : undefined;
  if (json !== undefined) return unpacked(name, json);
  return text === '' || text === '0' ? [] : [{ name, value: text }];
}

/** The images, heading, text and link of a record, going by what its fields are called and hold. */
export function cardOf(block: SourceBlock, fields: Fields): string {
  const filled = Object.entries(fields).flatMap(([name, value]) => unpacked(name, value));
  const files = filled.filter(({ name, value }) => isFile(value) && !LINK.test(name));
  const targets = filled.filter(isTarget);
  const words = filled.filter((field) => !files.includes(field) && !targets.includes(field) && !isSetting(field));
  const label = words.find(({ name }) => LABEL.test(name));
  const titles = words.filter((field) => field !== label && TITLE.test(field.name) && !/<\/\w/.test(field.value));
  const title = titles.find(({ name }) => !/^sub/i.test(name)) ?? titles[0];
  const level = fields.titleFormat ?? filled.find(({ value }) => /^h[1-6]$/.test(value))?.value;
  const [url, ...otherUrls] = targets.flatMap(({ value }) => linkIn(block, value) ?? []);
  const button = label?.value === title?.value ? undefined : label?.value;
  return joined([
    ...files
      .map(({ value }) => resolveReferences(block, value))
      .map((src) => (IMAGE.test(src) ? picture(block, src) : link(block, posix.basename(src), src))),
    title && heading(block, linked(title.value, button ? undefined : url), level ?? block.fields.itemHeadingFormat),
    ...words
      .filter((field) => field !== title && field !== label)
      .map(({ value }) => richText(block, paragraphsOf(value))),
    button ? link(block, button, url) : url && !title ? link(block, url, url) : '',
    ...otherUrls.filter((other) => other !== url).map((other) => link(block, other, other)),
  ]);
}

/** The records of each table, in the order that their editor gave them. */
export function recordsOf(element: Element, table = /./): Fields[] {
  const place = ({ sortOrder, position, displayOrder }: Fields): number =>
    Number(sortOrder ?? displayOrder ?? position) || 0;
  return all(element, 'data')
    .filter(({ attributes }) => table.test(attributes.table ?? 'data'))
    .flatMap((data) =>
      (all(data, 'record').length > 0 ? all(data, 'record') : [data]).map(fieldsOf).sort((a, b) => place(a) - place(b)),
    );
}

/** What a block's own exporter wrote outside of records, or inside their fields: each element with text is a field. */
function otherFieldsOf(element: Element): Fields[] {
  const data = all(element, 'data');
  const records = [...data, ...data.flatMap((each) => all(each, 'record'))];
  const isRead = (each: Element): boolean =>
    records.some(({ children }) => children.findLast(({ tag }) => tag === each.tag) === each);
  return element.children
    .filter(({ tag }) => tag !== 'style')
    .flatMap((child) => [child, ...descendants(child)])
    .filter((each) => each.text && !isRead(each))
    .map(({ tag, text }) => ({ [tag]: text }));
}

export const cards: Converter = (block) =>
  joined([...recordsOf(block.element), ...otherFieldsOf(block.element)].map((fields) => cardOf(block, fields)));
