import {
  type ActionDefinition,
  type Context,
  defineSinglePage,
  type Entity,
  type FormModel,
  type Reply,
} from 'precast';
import { attempt, forSelected } from '../selection.ts';
import { entriesUrl } from '../urls.ts';
import { momentOf, shortened } from '../wording.ts';
import { exportList, exportUndeclared, showList, summariesOf, undeclaredOf } from './entry-lists.ts';

type Run = (ctx: Context, entity: Entity) => unknown;

const BATCH = 500;
const ALL_FIELDS = { form: '*', context: 'dashboard' };

/** An action whose first parameter names an entity. */
function ofEntity(method: ActionDefinition['method'], params: string[], run: Run): ActionDefinition {
  return {
    method,
    params: ['entity', ...params],
    run(ctx) {
      const entity = ctx.inventory.entities().find(({ handle }) => handle === ctx.params.entity);
      return entity ? run(ctx, entity) : ctx.notFound();
    },
  };
}

function detailsOf(ctx: Context, { handle }: Entity): Promise<FormModel | undefined> {
  return ctx.forms.model({ ...ALL_FIELDS, handle, mode: 'view', entry: ctx.params.id });
}

const show: Run = async (ctx, entity) => {
  const entries = ctx.entries(entity.handle);
  const entry = (await entries.get(ctx.params.id)) ?? (await entries.spam().get(ctx.params.id));
  if (!entry) return ctx.notFound();
  const url = (action: string): string => entriesUrl(ctx, action, entity.handle, entry.id);
  const confirm = ctx.t('dashboard.entries.confirm');
  const model = {
    entry,
    details: await detailsOf(ctx, entity),
    added: momentOf(ctx, entry.createdAt),
    changed: momentOf(ctx, entry.updatedAt),
    headerActions: [{ label: ctx.t('dashboard.action.edit'), url: url('edit'), kind: 'primary' }],
    footerActions: [
      {
        label: entry.spam ? ctx.t('dashboard.entries.unflag') : ctx.t('dashboard.entries.flag'),
        url: url(entry.spam ? 'unflag' : 'flag'),
        method: 'POST',
      },
      {
        label: ctx.t('dashboard.action.delete'),
        url: url(entry.spam ? 'discard' : 'delete'),
        method: 'POST',
        kind: 'danger',
        confirm,
      },
    ],
  };
  return ctx.render('pages/dashboard/entries/show', model, { title: shortened(entity.labelOf(entry)) });
};

/** Adds an entry, or edits the one that the URL names. */
const write: Run = (ctx, entity) => {
  const { handle } = entity;
  const { id } = ctx.params;
  return ctx.forms.answer(
    {
      ...ALL_FIELDS,
      handle,
      mode: id === undefined ? 'add' : 'edit',
      entry: id,
      submit: ctx.t('dashboard.action.save'),
      respond({ entry }) {
        ctx.messages.add(id === undefined ? ctx.t('dashboard.entries.added') : ctx.t('dashboard.shell.saved'));
        return ctx.redirect(entriesUrl(ctx, 'show', handle, entry.id));
      },
    },
    async (form, { status }) => {
      const isStale = form.errors.length > 0 && form.hidden._revision !== ctx.request.body._revision;
      const back = id === undefined ? entriesUrl(ctx, 'list', handle) : entriesUrl(ctx, 'show', handle, Number(id));
      const model = {
        form,
        theirs: isStale ? await detailsOf(ctx, entity) : undefined,
        headerActions: [{ label: ctx.t('dashboard.action.cancel'), url: back }],
      };
      return ctx.render('pages/dashboard/entries/edit', model, {
        status,
        title: id ? ctx.t('dashboard.entries.edit') : ctx.t('dashboard.entries.add'),
      });
    },
  );
};

const backTo = (ctx: Context, { handle }: Entity, spam: boolean): Reply =>
  ctx.redirect(entriesUrl(ctx, spam ? 'spam' : 'list', handle));

const deleting =
  (spam: boolean): Run =>
  async (ctx, entity) => {
    const entries = spam ? ctx.entries(entity.handle).spam() : ctx.entries(entity.handle);
    await forSelected(ctx, entries.delete, 'dashboard.entries.deleted');
    return backTo(ctx, entity, spam);
  };

const flagging =
  (spam: boolean): Run =>
  async (ctx, entity) => {
    const entries = spam ? ctx.entries(entity.handle) : ctx.entries(entity.handle).spam();
    async function flag(id: string): Promise<boolean> {
      const entry = await entries.update(id, {}, { spam });
      if (entry) await ctx.forms.reportSpam(entry, spam);
      return entry !== undefined;
    }
    await forSelected(ctx, flag, spam ? 'dashboard.entries.flagged' : 'dashboard.entries.unflagged');
    return backTo(ctx, entity, !spam);
  };

const emptySpam: Run = async (ctx, entity) => {
  const spam = ctx.entries(entity.handle).spam();
  const after = (id = 0) => spam.where('id', '>', id).sortBy('id').limit(BATCH).all();
  let deleted = 0;
  for (let batch = await after(); batch.length > 0; batch = await after(batch.at(-1)?.id)) {
    for (const { id } of batch) if (await attempt(ctx, () => spam.delete(id))) deleted++;
  }
  ctx.messages.add(ctx.t('dashboard.entries.deleted', { count: deleted }));
  return backTo(ctx, entity, true);
};

export const entriesPage = defineSinglePage({
  title: 'dashboard.entries.title',
  order: 10,
  actions: {
    view: async (ctx) => ({ entities: await summariesOf(ctx), undeclared: await undeclaredOf(ctx) }),
    list: ofEntity('GET', [], showList),
    spam: ofEntity('GET', [], showList),
    export: ofEntity('GET', [], exportList),
    undeclared: { params: ['entity'], run: exportUndeclared },
    show: ofEntity('GET', ['id'], show),
    add: ofEntity(['GET', 'POST'], [], write),
    edit: ofEntity(['GET', 'POST'], ['id'], write),
    delete: ofEntity('POST', ['id?'], deleting(false)),
    discard: ofEntity('POST', ['id?'], deleting(true)),
    flag: ofEntity('POST', ['id?'], flagging(true)),
    unflag: ofEntity('POST', ['id?'], flagging(false)),
    empty: ofEntity('POST', [], emptySpam),
  },
});
