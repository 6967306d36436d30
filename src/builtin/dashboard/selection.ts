import { type Context, InvalidEntry, InvalidValue } from 'precast';

/** The form that the checkboxes of a list with `rowId` belong to. `dashboard/list` prints it. */
export const SELECTION = 'list-main-selection';

/** False if the work found nothing to do, or was refused, which the next page then says. */
export async function attempt(ctx: Context, work: () => Promise<unknown>): Promise<boolean> {
  try {
    return Boolean(await work());
  } catch (error) {
    if (!(error instanceof InvalidEntry || error instanceof InvalidValue)) throw error;
    const causes = error instanceof InvalidEntry ? error.errors : [error];
    ctx.messages.add(causes.map(({ message }) => message).join(' '), 'error');
    return false;
  }
}

/** Does the work for the id in the URL, else for each row that was ticked, and gives their count to the message `report`. */
export async function forSelected(ctx: Context, work: (id: string) => Promise<unknown>, report: string): Promise<void> {
  const ids = [ctx.params.id ?? ctx.request.body.id].flat().filter((id) => typeof id === 'string');
  let done = 0;
  for (const id of ids) if (await attempt(ctx, () => work(id))) done++;
  if (ids.length === 0) ctx.messages.add(ctx.t('dashboard.list.none_selected'), 'warning');
  else ctx.messages.add(ctx.t(report, { count: done }), done === ids.length ? 'success' : 'warning');
}
