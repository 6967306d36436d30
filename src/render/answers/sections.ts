import type { FieldError } from '../../api/reply.ts';
import { InvalidEntry, InvalidValue } from '../../fields/invalid-value.ts';
import { type Section, sectionAt } from '../../host/sections.ts';
import { contextOf } from '../context/context.ts';
import { type Answer, answerIn } from '../context/replies.ts';
import type { Frame } from '../reads/frame.ts';

/** A section's own answer, in place of its page's or route's. */
type SectionAnswer = Exclude<Answer, { kind: 'view' | 'replace' }>;

/** The section of the page that is being shown, which after `ctx.replace` need not be the URL's. */
export function sectionOf({ site, run }: Frame): Section | undefined {
  return sectionAt(site.sections, run.target.page.path);
}

export async function runSectionHook(
  frame: Frame,
  { plugin, definition }: Section,
  hook: 'guard' | 'onStart',
): Promise<SectionAnswer | undefined> {
  frame.run.private = true;
  const result = await definition[hook]?.(contextOf(frame, plugin.handle));
  if (result === undefined) return undefined;
  const answer = answerIn(result);
  // Whatever else it gave, it did not let the visitor in.
  return answer && answer.kind !== 'view' && answer.kind !== 'replace' ? answer : { kind: 'not-found' };
}

/** What a section adds to a view. */
export async function sectionViewOf(
  frame: Frame,
  { path, plugin, definition }: Section,
  model: unknown,
  errors: FieldError[],
): Promise<{ data: unknown; finish: (html: string) => string }> {
  const ctx = contextOf(frame, plugin.handle);
  const paths = [...frame.site.singlePages.keys()].filter((each) => each.startsWith(path));
  const pages = paths.flatMap((each) => ctx.pages.get(each) ?? []);
  return {
    data: await definition.load?.(ctx, { pages, model, errors }),
    finish: (html) => definition.finish?.(ctx, html) ?? html,
  };
}

/** Refused input as an answer. Any other error is thrown again. */
export function refusalOf(error: unknown): SectionAnswer {
  if (error instanceof InvalidEntry) return { kind: 'errors', errors: error.errors, status: 422 };
  if (error instanceof InvalidValue) return { kind: 'errors', errors: [{ message: error.message }], status: 422 };
  throw error;
}
