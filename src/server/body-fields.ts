import { isPlainObject, own } from '../host/json.ts';

export const LIMITS = { fieldBytes: 2_500_000, fields: 1000, files: 20, fileBytes: 25_000_000, depth: 32 };

/** A request that the client got wrong. Its message is safe to show. */
export class RefusedBody extends Error {
  override readonly name = 'RefusedBody';
  readonly expose = true;
  readonly status: 400 | 413;

  constructor(status: 400 | 413, message: string) {
    super(message);
    this.status = status;
  }
}

export function overLimit(limit: keyof typeof LIMITS): RefusedBody {
  const messages = {
    fieldBytes: `The fields are over ${LIMITS.fieldBytes / 1e6} MB. Send less text.`,
    fields: `There are over ${LIMITS.fields} fields. Send fewer.`,
    files: `There are over ${LIMITS.files} files. Send fewer.`,
    fileBytes: `A file is over ${LIMITS.fileBytes / 1e6} MB. Send a smaller one.`,
    depth: `The fields are nested over ${LIMITS.depth} deep. Send a flatter form.`,
  };
  return new RefusedBody(limit === 'depth' ? 400 : 413, messages[limit]);
}

/** `a[b][]` gives `a`, `b` and an empty step. A name of any other shape is taken whole. */
function stepsOf(name: string): string[] {
  const steps = name.split('[', LIMITS.depth + 1);
  if (steps.length > LIMITS.depth) throw overLimit('depth');
  return /^[^[\]]+(?:\[[^[\]]+\])*(?:\[\])?$/.test(name) ? steps.map((step) => step.replace(']', '')) : [name];
}

/** `address[city]` nests; a repeated name, or one that ends in `[]`, is a list. */
export function nestFields(pairs: Iterable<[string, unknown]>): Record<string, unknown> {
  const body: Record<string, unknown> = {};
  const clash = (name: string): RefusedBody =>
    new RefusedBody(400, `"${name.slice(0, 80)}" is posted both as a value and as a group. Rename one of them.`);

  for (const [name, value] of pairs) {
    const steps = stepsOf(name);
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

export function parseUrlencoded(text: string): Record<string, unknown> {
  if (text.split('&', LIMITS.fields + 1).length > LIMITS.fields) throw overLimit('fields');
  return nestFields(new URLSearchParams(text));
}

/** `JSON.parse` keeps `__proto__` as a member, which a later `Object.assign` would turn into a prototype. */
function disarm(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > LIMITS.depth) throw overLimit('depth');
  Reflect.deleteProperty(value, '__proto__');
  for (const item of Object.values(value)) disarm(item, depth + 1);
}

export function parseJson(text: string): Record<string, unknown> {
  let body: unknown;
  try {
    body = JSON.parse(text.trim() || '{}');
  } catch {
    throw new RefusedBody(400, 'The body is not valid JSON. Correct it, or send another Content-Type.');
  }
  if (!isPlainObject(body)) throw new RefusedBody(400, 'The JSON is not an object. Send { "name": "value" }.');
  disarm(body, 1);
  return body;
}
