import type { Request } from '../../api/request.ts';
import { own } from '../../formats/json.ts';
import type { Frame } from '../reads/frame.ts';

/** Marks the objects through which a visit can be read. */
export const VISIT: unique symbol = Symbol('visit');

export function belongsToVisit(value: object): boolean {
  return VISIT in value;
}

type Values = Record<string, string | undefined>;

/** Records each name that is read as `<part>.<name>`, and listing the names as the whole part. */
function watched(frame: Frame, part: string, all: () => Values, one: (name: string) => string | undefined): Values {
  const read = (name: string | symbol): string | undefined => (typeof name === 'string' ? one(name) : undefined);
  return new Proxy(Object.create(null), {
    // `await` and JSON.stringify ask every object for these.
    get: (_, name) => (name === 'then' || name === 'toJSON' ? undefined : read(name)),
    has: (_, name) => name === VISIT || read(name) !== undefined,
    ownKeys: () => Object.keys(frame.readVisit(`${part} (all)`, all())),
    getOwnPropertyDescriptor(_, name) {
      const value = read(name);
      return value === undefined ? undefined : { value, enumerable: true, configurable: true };
    },
  });
}

/** `ctx.request`. */
export class WatchedRequest implements Request {
  readonly #frame: Frame;

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  get [VISIT](): true {
    return true;
  }

  #whole<Part extends 'method' | 'body' | 'ip' | 'country' | 'locals'>(part: Part): Request[Part] {
    return this.#frame.readVisit(part, this.#frame.run.visit[part]) as Request[Part];
  }

  #byName(part: 'cookies' | 'headers'): Values {
    const frame = this.#frame;
    frame.readVisit(part, undefined);
    const values = frame.run.visit[part];
    const one = (name: string): string | undefined =>
      frame.readVisit(`${part}.${name}`, own(values, part === 'headers' ? name.toLowerCase() : name));
    return watched(frame, part, () => values, one);
  }

  get query(): Values {
    const all = (): Values => Object.fromEntries(this.#frame.run.visit.query);
    return watched(this.#frame, 'query', all, (name) => this.queryAll(name)[0]);
  }

  queryAll(name: string): string[] {
    return this.#frame.readVisit(`query.${name}`, this.#frame.run.visit.query.getAll(name));
  }

  get cookies(): Values {
    return this.#byName('cookies');
  }

  get headers(): Values {
    return this.#byName('headers');
  }

  get method(): string {
    return this.#whole('method');
  }

  get body(): Request['body'] {
    return this.#whole('body');
  }

  get ip(): string {
    return this.#whole('ip');
  }

  get country(): string | undefined {
    return this.#whole('country');
  }

  get locals(): Request['locals'] {
    return this.#whole('locals');
  }
}
