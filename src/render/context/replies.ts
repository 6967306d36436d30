import type { Params } from '../../api/context.ts';
import type { Paginated } from '../../api/query.ts';
import type { FieldError, Replies, Reply, ReplyOptions, ViewOptions } from '../../api/reply.ts';
import type { Frame } from '../reads/frame.ts';
import { linkTo, prefixed } from '../urls/urls.ts';

export type Answer =
  | ({ kind: 'view'; template: string; model: unknown } & ViewOptions)
  | ({ kind: 'body'; body: string } & ReplyOptions)
  | ({ kind: 'redirect'; to: string } & ReplyOptions)
  | ({ kind: 'errors'; errors: FieldError[] } & ReplyOptions)
  | { kind: 'replace'; path: string; params: Params }
  | { kind: 'not-found' };

/** A class, so that no plain value from a plugin or a visitor can pass for a reply. */
class MadeReply implements Reply {
  readonly kind: Reply['kind'];
  readonly answer: Answer;

  constructor(answer: Answer) {
    this.kind = answer.kind;
    this.answer = answer;
  }
}

export function answerIn(value: unknown): Answer | undefined {
  return value instanceof MadeReply ? value.answer : undefined;
}

function typed(type: string, body: string, options: ReplyOptions = {}): Extract<Answer, { kind: 'body' }> {
  const given = Object.entries(options.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]);
  return {
    kind: 'body',
    body,
    status: options.status,
    headers: { 'content-type': type, ...Object.fromEntries(given) },
  };
}

export function textAnswer(text: string, options?: ReplyOptions): Extract<Answer, { kind: 'body' }> {
  return typed('text/plain; charset=utf-8', String(text), options);
}

export function jsonAnswer(value: unknown, options?: ReplyOptions): Extract<Answer, { kind: 'body' }> {
  return typed('application/json; charset=utf-8', JSON.stringify(value) ?? 'null', options);
}

function linksOf(frame: Frame, { page, pageCount }: Paginated<unknown>): Record<string, string | null> {
  const at = (number: number): string | null => {
    if (number < 1 || number > pageCount) return null;
    const { visit } = frame.run;
    const query = new URLSearchParams(frame.site.building ? '' : frame.readVisit('query (all)', String(visit.query)));
    query.set('page', String(number));
    return `${linkTo(frame.site, frame.readTarget().path)}?${query}`;
  };
  return { previous: at(Math.min(page - 1, pageCount)), next: at(page + 1) };
}

export function repliesOf(frame: Frame): Replies {
  const reply = (answer: Answer): Reply => new MadeReply(answer);
  return {
    render: (template, model, options) => reply({ ...options, kind: 'view', template, model }),
    replace: (path, params = {}) => reply({ kind: 'replace', path, params }),
    redirect: (to, options) => reply({ ...options, kind: 'redirect', to: prefixed(frame, to) }),
    text: (text, options) => reply(textAnswer(text, options)),
    json: (value, options) => reply(jsonAnswer(value, options)),
    errors: (errors, options) =>
      reply({
        ...options,
        kind: 'errors',
        errors: errors.map((error) => (typeof error === 'string' ? { message: error } : error)),
      }),
    notFound: () => reply({ kind: 'not-found' }),
    item: (item, transformer, options) =>
      reply(
        item === undefined || item === null ? { kind: 'not-found' } : jsonAnswer({ data: transformer(item) }, options),
      ),
    collection(list, transformer, options) {
      if (Array.isArray(list)) return reply(jsonAnswer({ data: list.map((item) => transformer(item)) }, options));
      const { items, page, perPage, pageCount, total } = list;
      const data = items.map((item) => transformer(item));
      return reply(
        jsonAnswer({ data, meta: { page, perPage, pageCount, total }, links: linksOf(frame, list) }, options),
      );
    },
  };
}
