import type { Context, Entity, Reply } from 'precast';

export function confirmationOf(entity: Entity): string {
  return entity.confirmation ?? 'We have received what you sent.';
}

function findEntity(ctx: Context, handle: string): Entity | undefined {
  try {
    return ctx.entity(handle);
  } catch {
    return undefined;
  }
}

export function showConfirmation(ctx: Context): Reply {
  const entity = findEntity(ctx, ctx.params.handle ?? '');
  if (!entity) return ctx.notFound();
  // Anyone can write `from`, so it is only ever used to look up a page.
  const page = ctx.pages.get(ctx.request.query.from ?? '/');
  const back = { url: page?.url ?? ctx.url('/'), title: page?.title ?? ctx.site.title };
  const options = { title: 'Thank you', headers: { 'x-robots-tag': 'noindex' } };
  return ctx.render('forms/sent', { entity, message: confirmationOf(entity), back }, options);
}
