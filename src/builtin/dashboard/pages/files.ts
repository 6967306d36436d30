import {
  type ActionDefinition,
  type Context,
  defineSinglePage,
  type FieldMap,
  html,
  isUpload,
  listView,
  type StoredFile,
} from 'precast';
import { attempt, forSelected, SELECTION } from '../selection.ts';
import { badge } from '../states.ts';
import { momentOf, sizeOf } from '../wording.ts';

type Run = (ctx: Context, file: StoredFile) => unknown;

const detailsOf = (ctx: Context): FieldMap => ({
  name: { type: 'text', name: ctx.t('dashboard.label.name'), required: true },
  public: { type: 'boolean', name: ctx.t('dashboard.files.public'), help: ctx.t('dashboard.files.public_help') },
});

/** An action on the file that the URL names, in its current version unless the URL names that too. */
function ofFile(method: ActionDefinition['method'], params: string[], run: Run): ActionDefinition {
  return {
    method,
    params: ['id', ...params],
    async run(ctx) {
      const { id, version } = ctx.params;
      const file = (await ctx.files.versions(id)).find((each) => !version || String(each.version) === version);
      return file ? run(ctx, file) : ctx.notFound();
    },
  };
}

async function view(ctx: Context): Promise<object> {
  const list = await listView(ctx, ctx.files, {
    label: ctx.t('dashboard.files.title'),
    filters: ctx.attributes.keys('file').filter((key) => key.searchable),
    columns: {
      preview: {
        label: ctx.t('dashboard.files.preview'),
        format: ({ id, version, width }) =>
          width &&
          html`<img class="thumbnail" src="${ctx.actionUrl('content', id, version)}?width=160" alt="" loading="lazy">`,
      },
      name: { label: ctx.t('dashboard.label.name') },
      type: { label: ctx.t('dashboard.label.type') },
      size: { label: ctx.t('dashboard.files.size'), sortable: true, format: (file) => sizeOf(ctx, file.size) },
      public: {
        label: ctx.t('dashboard.files.access'),
        sortable: true,
        format: (file) => badge(ctx, file.public ? 'public' : 'private'),
      },
      createdAt: {
        label: ctx.t('dashboard.files.stored'),
        sortable: true,
        format: (file) => momentOf(ctx, file.createdAt),
      },
    },
    sort: '-createdAt, -id',
    sizes: [50, 200],
    remember: true,
    rowId: (file) => file.id,
    rowLink: (file) => ctx.actionUrl('show', file.id),
  });
  const confirm = ctx.t('dashboard.files.confirm_selected');
  return {
    list,
    empty: ctx.t('dashboard.files.empty'),
    footerActions: list.total > 0 && [
      {
        label: ctx.t('dashboard.action.delete_selected'),
        url: ctx.actionUrl('delete'),
        form: SELECTION,
        kind: 'danger',
        confirm,
      },
    ],
  };
}

const show: Run = (ctx, file) => {
  const attributeKeys = ctx.attributes.keys('file');
  return ctx.forms.answer(
    {
      handle: 'file',
      name: ctx.t('dashboard.files.details'),
      context: 'dashboard',
      keys: [...ctx.attributes.fields(detailsOf(ctx)), ...attributeKeys],
      values: { ...file.attributes, name: file.name, public: file.public },
      async save(values) {
        const attributes = Object.fromEntries(attributeKeys.map(({ handle }) => [handle, values[handle] ?? null]));
        const details = { name: values.name, public: values.public === true, attributes };
        if (await attempt(ctx, () => ctx.files.update(file.id, details)))
          ctx.messages.add(ctx.t('dashboard.shell.saved'));
        return ctx.redirect(ctx.actionUrl('show', file.id));
      },
    },
    async (form, { status }) => {
      const versions = (await ctx.files.versions(file.id)).map((each) => ({
        ...each,
        size: sizeOf(ctx, each.size),
        stored: momentOf(ctx, each.createdAt),
      }));
      const confirm = ctx.t('dashboard.files.confirm');
      const model = {
        file,
        form,
        versions,
        headerActions: [{ label: ctx.t('dashboard.files.open'), url: ctx.actionUrl('content', file.id) }],
        footerActions: [
          {
            label: ctx.t('dashboard.action.delete'),
            url: ctx.actionUrl('delete', file.id),
            method: 'POST',
            kind: 'danger',
            confirm,
          },
        ],
      };
      return ctx.render('pages/dashboard/files/show', model, { status, title: file.name });
    },
  );
};

const content: Run = (ctx, file) => {
  const width = file.width && ctx.security.sanitizeInteger(ctx.request.query.width);
  return ctx.files.response(file, width && width > 0 ? { width } : { range: ctx.request.headers.range });
};

const replace: Run = async (ctx, { id }) => {
  if (await attempt(ctx, () => ctx.files.replace(id, uploadsIn(ctx)[0])))
    ctx.messages.add(ctx.t('dashboard.files.replaced'));
  return ctx.redirect(ctx.actionUrl('show', id));
};

const restore: Run = async (ctx, old) => {
  if (await attempt(ctx, async () => ctx.files.replace(old.id, await ctx.files.read(old), { name: old.name })))
    ctx.messages.add(ctx.t('dashboard.files.restored', { version: old.version }));
  return ctx.redirect(ctx.actionUrl('show', old.id));
};

function uploadsIn(ctx: Context): unknown[] {
  return [ctx.request.body.file].flat().filter(isUpload);
}

async function upload(ctx: Context): Promise<unknown> {
  const uploads = uploadsIn(ctx);
  if (uploads.length === 0) return ctx.errors([ctx.t('dashboard.files.choose')], { status: 422 });
  const details = { public: ctx.request.body.public === 'true' };
  let stored = 0;
  for (const each of uploads) if (await attempt(ctx, () => ctx.files.import(each, details))) stored++;
  if (stored > 0) ctx.messages.add(ctx.t('dashboard.files.uploaded', { count: stored }));
  return ctx.redirect(ctx.actionUrl('view'));
}

async function remove(ctx: Context): Promise<unknown> {
  await forSelected(ctx, ctx.files.delete, 'dashboard.files.deleted');
  return ctx.redirect(ctx.actionUrl('view'));
}

export const filesPage = defineSinglePage({
  title: 'dashboard.files.title',
  order: 20,
  actions: {
    view,
    show: ofFile(['GET', 'POST'], [], show),
    content: ofFile('GET', ['version?'], content),
    replace: ofFile('POST', [], replace),
    restore: ofFile('POST', ['version'], restore),
    upload: { method: 'POST', run: upload },
    delete: { method: 'POST', params: ['id?'], run: remove },
  },
});
