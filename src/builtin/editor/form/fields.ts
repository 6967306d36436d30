import { isDeepStrictEqual } from 'node:util';
import { type Context, type FieldDefinition, InvalidValue, type Json, type Key } from 'precast';
import { spellingOf } from '../source/keys.ts';

/** One key of the front matter, as a control of the form. */
export interface Field {
  /** What the control posts under. */
  name: string;
  /** The key as the file spells it. */
  written: string;
  key: Key;
  /** What the control holds for the value in the file. */
  input: unknown;
  /** What to write for a value that the key has parsed. */
  write(value: unknown): Json | undefined;
}

export interface Fields {
  /** Shown at once, and then those that are folded away. */
  main: Field[];
  more: Field[];
  /** The keys whose values have no control. */
  nested: string[];
}

type Values = Record<string, Json>;

/** Undefined if the key refuses it. */
function parsed(key: Key, input: unknown): { value: unknown } | undefined {
  try {
    return { value: key.parse(input) };
  } catch (error) {
    if (error instanceof InvalidValue) return undefined;
    throw error;
  }
}

function keyFor(ctx: Context, definition: FieldDefinition): Key {
  return ctx.attributes.fields({ value: definition })[0] as Key;
}

/** The form has a `body` of its own, and brackets in a name would nest. */
const nameFor = (written: string): string =>
  /^[a-z]\w*$/i.test(written) && written !== 'body' ? written : `key-${Buffer.from(written).toString('hex')}`;

const isScalar = (value: Json | undefined): boolean => typeof value !== 'object' || value === null;
const isLine = (value: Json): boolean => isScalar(value) && !String(value).includes('\n');

/** A moment as front matter has it: in the site's time zone, and without a time if it is the start of a day. */
export function writtenTime(ctx: Context, moment: Date): string {
  const key = keyFor(ctx, { type: 'date_time' });
  const local = String(key.input(moment)).replace(/T\d\d:\d\d$/, '$&:00');
  // When the clocks go back, an hour comes twice.
  const isClear = Math.abs(Number(key.parse(local)) - Number(moment)) < 60_000;
  return isClear ? local.replace('T00:00:00', '') : moment.toISOString();
}

function typedField(ctx: Context, written: string, key: Key, value: Json | undefined): Field | undefined {
  const read = parsed(key, value ?? undefined);
  if (!read && value !== undefined) return plainField(ctx, written, value, key);
  const isTime = key.lineage.includes('date_time') && key.mode === 'date_time';
  const blank = key.lineage.includes('boolean') ? false : undefined;
  return {
    name: nameFor(written),
    written,
    key,
    input: read?.value === undefined ? blank : key.input(read.value),
    write: (given) => (isTime && given instanceof Date ? writtenTime(ctx, given) : (key.input(given) as Json)),
  };
}

/** A list of words as one text, with commas between them if none has a comma of its own. */
function listField(ctx: Context, written: string, items: Json[], name: string, commas: boolean): Field {
  const isInline = commas && !items.some((item) => /[,，、،]/.test(String(item)));
  const help = ctx.t(isInline ? 'editor.fields.commas' : 'editor.fields.lines');
  return {
    name: nameFor(written),
    written,
    key: keyFor(ctx, isInline ? { type: 'text', name, help } : { type: 'textarea', name, help, rows: 3 }),
    input: items.join(isInline ? ', ' : '\n'),
    write: (text) =>
      String(text)
        .split(isInline ? /[,，、،]/ : '\n')
        .map((word) => word.trim())
        .filter(Boolean)
        .map((word) => items.find((item) => String(item) === word) ?? word),
  };
}

/** The control for a value that no type describes, by what it is now. */
function plainField(
  ctx: Context,
  written: string,
  value: Json | undefined,
  { name = written, help, rows }: { name?: string; help?: string; rows?: number } = {},
): Field | undefined {
  if (Array.isArray(value) && value.every(isLine)) return listField(ctx, written, value, name, false);
  if (!isScalar(value)) return undefined;
  const text = String(value ?? '');
  const isLong = rows !== undefined || text.includes('\n');
  const type = typeof value === 'boolean' ? 'boolean' : isLong ? 'textarea' : 'text';
  const key = keyFor(ctx, { type, name, help, ...(type === 'textarea' && { rows: rows ?? 4 }) });
  const write = (given: unknown): Json => {
    if (typeof given !== 'string') return Boolean(given);
    if (typeof value === 'number' && String(Number(given)) === given) return Number(given);
    return given.replace(/\r\n?/g, '\n').replace(/\n*$/, text.endsWith('\n') ? '\n' : '');
  };
  return { name: nameFor(written), written, key, input: text, write };
}

/** The controls for the keys that every page can have. */
function ownFields(ctx: Context, values: Values): Record<string, Field | undefined> {
  const field = (
    name: string,
    make: (written: string, value: Json | undefined, label: string) => Field | undefined,
  ) => {
    const written = spellingOf(values, name) ?? name;
    return make(written, values[written], ctx.t(`editor.fields.${name}`));
  };
  const text = (name: string, rest: { help?: string; rows?: number } = {}): Field | undefined =>
    field(name, (written, value, label) => plainField(ctx, written, value, { name: label, ...rest }));
  const typed = (name: string, definition: FieldDefinition): Field | undefined =>
    field(name, (written, value, label) =>
      typedField(ctx, written, keyFor(ctx, { name: label, ...definition }), value),
    );
  const list = (name: string, commas: boolean): Field | undefined =>
    field(name, (written, value, label) => {
      const items = value === undefined || value === null ? [] : value;
      if (Array.isArray(items) && items.every(isLine)) return listField(ctx, written, items, label, commas);
      return plainField(ctx, written, value, { name: label });
    });
  const layouts = ctx.inventory.layouts();
  return {
    title: text('title'),
    description: text('description', { rows: 2 }),
    tags: list('tags', true),
    date: typed('date', { type: 'date_time' }),
    expires: typed('expires', { type: 'date_time' }),
    slug: text('slug', { help: ctx.t('editor.fields.slug_help') }),
    aliases: list('aliases', false),
    layout: typed('layout', { type: 'select', options: layouts.length > 0 ? layouts : ['default'] }),
    order: typed('order', { type: 'number' }),
    access: ctx.user?.admin ? list('access', true) : undefined,
  };
}

/** In front matter an image is a path, where an entry's control takes an upload. */
function declaredField(ctx: Context, key: Key, value: Json | undefined): Field | undefined {
  if (!key.lineage.includes('image_file')) return typedField(ctx, key.handle, key, value);
  const field = plainField(ctx, key.handle, value, key);
  return field && { ...field, key: { ...field.key, lineage: [...field.key.lineage, 'image_path'] } };
}

/** The form for a page's front matter: its own keys, the site's attributes, and whatever else the file has. */
export function fieldsOf(ctx: Context, values: Values): Fields {
  const { title, description, tags, date, ...rest } = ownFields(ctx, values);
  const declared = ctx.attributes
    .keys('page')
    .map((key) => declaredField(ctx, key, new Map(Object.entries(values)).get(key.handle)));
  const main = [title, description, date, tags, ...declared].filter((field) => field !== undefined);
  const own = Object.values(rest).filter((field) => field !== undefined);
  // The buttons set `draft`, and `access` has a control only for an administrator.
  const others = Object.keys(values).filter(
    (key) => !/^(?:draft|access)$/i.test(key) && ![...main, ...own].some(({ written }) => written === key),
  );
  const plain = others.map((key) => plainField(ctx, key, values[key]));
  return {
    main,
    more: [...own, ...plain.filter((field) => field !== undefined)],
    nested: others.filter((_, at) => !plain[at]),
  };
}

/** Whether a control has posted what it was given. */
export function isUntouched({ key, input }: Pick<Field, 'key' | 'input'>, posted: unknown): boolean {
  const bare = (text: unknown): string =>
    String(text ?? '')
      .replace(/\r\n?/g, '\n')
      .replace(/[\0\uFFFD]/g, '');
  if (posted === undefined || (typeof posted === 'string' && bare(posted) === bare(input))) return true;
  const [old, now] = [input, posted].map((each) => parsed(key, each));
  const asInput = (value: unknown): unknown =>
    value === undefined || isDeepStrictEqual(value, []) ? undefined : key.input(value);
  return old !== undefined && now !== undefined && isDeepStrictEqual(asInput(old.value), asInput(now.value));
}

/** What to write for a control's post. Undefined removes the key. Throws `InvalidValue`. */
export function valueFor(field: Field, posted: unknown): Json | undefined {
  const value = typeof posted === 'string' && posted.trim() === '' ? undefined : field.key.parse(posted);
  return value === undefined ? undefined : field.write(value);
}
