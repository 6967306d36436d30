import type { Context } from '../api/context.ts';
import type { FormContext, FormModel } from '../api/forms.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';

const ROOTS = ['frontend', 'dashboard'];

/** A context, then each one that it extends. */
export function lineageIn(contexts: Map<string, FormContext>, handle: string): string[] {
  const lineage = [handle];
  for (let current = handle; !ROOTS.includes(current); lineage.push(current)) {
    const parent = contexts.get(current)?.extends;
    if (parent === undefined) throw new SiteError(unknown('form context', current, [...ROOTS, ...contexts.keys()]));
    if (lineage.includes(parent)) throw new SiteError(`the form context "${parent}" extends itself. Name another.`);
    current = parent;
  }
  return lineage;
}

export function lineageOf(ctx: Context, handle: string): string[] {
  return lineageIn(new Map(ctx.extensions('formContexts').map((each) => [each.handle, each.definition])), handle);
}

/** Leaves the lookup to the template that asks, since the theme is not settled until the page renders. */
export function templatePicker(lineage: string[]): FormModel['template'] {
  return (it, ...names) =>
    names
      .flatMap((name) => [...lineage.map((context) => `contexts/${context}/${name}`), name])
      .find((name) => it.hasTemplate(name)) ?? String(names.at(-1));
}
