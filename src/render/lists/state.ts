import type { Context } from '../../api/context.ts';
import type { Key } from '../../api/fields.ts';
import { digest } from '../../formats/hash.ts';

const CONTROLS = ['q', 'sort', 'size', 'page', 'reset'] as const;
const REMEMBERED_FOR = 30 * 24 * 60 * 60;
/** Browsers drop a cookie of over 4 kB, and encoding can make this three times as long. */
const LONGEST_REMEMBERED = 1300;

type Control = (typeof CONTROLS)[number];
type Pair = [name: string, value: string];

/** What the visitor asked of one list. Every value is unchecked. */
export interface ListState {
  /** The list's page, with no query. */
  action: string;
  nameOf(control: Control | Key): string;
  get(control: Control): string;
  /** What the key's `search` template sent: text, a list, or a record of those. */
  inputOf(key: Key): unknown;
  /** The URL of the same list on its first page, with these changes. */
  url(changes: Partial<Record<Control, string | number>>): string;
  /** What a new search carries along: the order, the page size, and parameters that belong to something else. */
  kept: Pair[];
  resetUrl: string | undefined;
}

const baseOf = (name: string): string => name.replace(/\[.*/s, '');

/** `height[from]` is a part, and a name that is repeated or ends in `[]` is a list. */
function inputAt(pairs: Pair[], name: string): unknown {
  const values = pairs.flatMap(([other, value]) => (other === name || other === `${name}[]` ? [value] : []));
  if (values.length > 0) return values.length === 1 && pairs.some(([other]) => other === name) ? values[0] : values;
  const below = pairs.filter(([other]) => other.startsWith(`${name}[`) && other.length < 200);
  const parts = new Set(
    below.flatMap(([other]) => /^\[(?!__proto__)(\w+)\]/.exec(other.slice(name.length))?.[1] ?? []),
  );
  if (parts.size === 0) return undefined;
  return Object.fromEntries([...parts].map((part) => [part, inputAt(below, `${name}[${part}]`)]));
}

/** The list's parameters: those asked for, which the cookie then keeps, or without any, those that it kept. */
function recalled(ctx: Context, prefix: string, asked: Pair[]): Pair[] {
  const cookie = `list-${digest(`${ctx.path} ${prefix}`).slice(0, 8)}`;
  if (asked.length === 0) return [...new URLSearchParams(ctx.request.cookies[cookie])];
  const pairs = asked.some(([name]) => name === `${prefix}reset`) ? [] : asked;
  const text = String(new URLSearchParams(pairs.filter(([name, value]) => value && name !== `${prefix}page`)));
  ctx.setCookie(cookie, text && text.length <= LONGEST_REMEMBERED ? text : null, { lifetime: REMEMBERED_FOR });
  return pairs;
}

export function listStateOf(ctx: Context, filters: Key[], name: string | undefined, remember: boolean): ListState {
  const prefix = name ? `${name}-` : '';
  const nameOf = (control: Control | Key): string => {
    if (typeof control === 'string') return prefix + control;
    return prefix + (CONTROLS.some((taken) => taken === control.handle) ? 'filter-' : '') + control.handle;
  };
  const names = [...CONTROLS, ...filters].map(nameOf);
  const isOwn = ([parameter]: Pair): boolean => names.includes(baseOf(parameter));

  const { request } = ctx;
  const all = Object.keys(request.query).flatMap((key) => request.queryAll(key).map((value): Pair => [key, value]));
  const foreign = all.filter((pair) => !isOwn(pair));
  const own = (remember ? recalled(ctx, prefix, all.filter(isOwn)) : all.filter(isOwn))
    .map(([parameter, value]): Pair => [parameter, value.replaceAll('\0', ' ').trim()])
    .filter(([parameter, value]) => value !== '' && parameter !== nameOf('reset'));
  const lasting = own.filter(([parameter]) => parameter !== nameOf('page'));

  const action = ctx.url(ctx.path.split('/').map(encodeURIComponent).join('/'));
  const linkTo = (pairs: Pair[]): string => {
    const query = String(new URLSearchParams([...foreign, ...pairs]));
    return query ? `${action}?${query}` : action;
  };
  return {
    action,
    nameOf,
    get: (control) => own.find(([parameter]) => parameter === nameOf(control))?.[1] ?? '',
    inputOf: (key) => inputAt(own, nameOf(key)),
    url(changes) {
      const changed = Object.entries(changes).map(([control, value]): Pair => [prefix + control, String(value)]);
      const others = lasting.filter(([parameter]) => !changed.some(([other]) => other === parameter));
      return linkTo([...others, ...changed]);
    },
    kept: [...foreign, ...own.filter(([parameter]) => parameter === nameOf('sort') || parameter === nameOf('size'))],
    resetUrl: lasting.length > 0 ? linkTo(remember ? [[nameOf('reset'), '1']] : []) : undefined,
  };
}
