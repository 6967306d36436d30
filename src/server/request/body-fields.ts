import type { Limits } from '../../config/settings/security.ts';
import { isPlainObject, own } from '../../formats/json.ts';

type Told = { key: string; most?: string | number };

/** A request that the client got wrong. Its message is safe to show. */
export class RefusedBody extends Error {
  override readonly name = 'RefusedBody';
  readonly expose = true;
  readonly status: 400 | 413;
  readonly #told: Told | undefined;

  /** What only a program can get wrong has no message in the catalogues. */
  constructor(status: 400 | 413, message: string, told?: Told) {
    super(message);
    this.status = status;
    this.#told = told;
  }

  toldBy(speaker: { t(key: string, values: Record<string, unknown>): string }): string {
    return this.#told ? speaker.t(`errors.body.${this.#told.key}`, this.#told) : this.message;
  }
}

const sizeOf = (bytes: number): string =>
  bytes < 1e6 ? `${bytes / 1e3} kB` : `${Number((bytes / 1e6).toFixed(1))} MB`;

export function overLimit(limit: keyof Limits, limits: Limits): RefusedBody {
  const messages = {
    fieldBytes: `The fields are over ${sizeOf(limits.fieldBytes)}. Send less text.`,
    fields: `There are over ${limits.fields} fields. Send fewer.`,
    files: `There are over ${limits.files} files. Send fewer.`,
    fileBytes: `A file is over ${sizeOf(limits.fileBytes)}. Send a smaller one.`,
    depth: `The fields are nested over ${limits.depth} deep. Send a flatter form.`,
  };
  const most = limit.endsWith('Bytes') ? sizeOf(limits[limit]) : limits[limit];
  return new RefusedBody(limit === 'depth' ? 400 : 413, messages[limit], { key: limit, most });
}

/** `a[b][]` gives `a`, `b` and an empty step. A name of any other shape is taken whole. */
function stepsOf(name: string, limits: Limits): string[] {
  const steps = name.split('[', limits.depth + 1);
  if (steps.length > limits.depth) throw overLimit('depth', limits);
  return /^[^[\]]+(?:\[[^[\]]+\])*(?:\[\])?$/.test(name) ? steps.map((step) => step.replace(']', '')) : [name];
}

/** `address[city]` nests; a repeated name, or one that ends in `[]`, is a list. */
export function nestFields(pairs: Iterable<[string, unknown]>, limits: Limits): Record<string, unknown> {
  const body: Record<string, unknown> = {};
  const clash = (name: string): RefusedBody =>
    new RefusedBody(400, `"${name.slice(0, 80)}" is posted both as a value and as a group. Rename one of them.`);

  for (const [name, value] of pairs) {
    const steps = stepsOf(name, limits);
    if (steps.includes('__proto__')) continue;
    const isList = steps.length > 1 && steps.at(-1) === '';
    if (isList) steps.pop();
    const last = steps.pop() ?? '';
    let group = body;
    for (const step of steps) {
      const inner = own(group, step) ?? {};
      if (!isPlainObject(inner)) throw clash(name);
      group[step] = inner;
      group = inner;
    }
    const earlier = own(group, last);
    if (isPlainObject(earlier)) throw clash(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier !== undefined) group[last] = [earlier, value];
    else group[last] = isList ? [value] : value;
  }
  return body;
}

export function parseUrlencoded(text: string, limits: Limits): Record<string, unknown> {
  if (text.split('&', limits.fields + 1).length > limits.fields) throw overLimit('fields', limits);
  return nestFields(new URLSearchParams(text), limits);
}

/** `JSON.parse` keeps `__proto__` as a member, which a later `Object.assign` would turn into a prototype. */
function removePrototypes(value: unknown, depth: number, limits: Limits): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > limits.depth) throw overLimit('depth', limits);
  Reflect.deleteProperty(value, '__proto__');
  for (const item of Object.values(value)) removePrototypes(item, depth + 1, limits);
}

export function parseJson(text: string, limits: Limits): Record<string, unknown> {
  let body: unknown;
  try {
    body = JSON.parse(text.trim() || '{}');
  } catch {
    throw new RefusedBody(400, 'The body is not valid JSON. Correct it, or send another Content-Type.');
  }
  if (!isPlainObject(body)) throw new RefusedBody(400, 'The JSON is not an object. Send { "name": "value" }.');
  if (Object.keys(body).length > limits.fields) throw overLimit('fields', limits);
  removePrototypes(body, 1, limits);
  return body;
}
