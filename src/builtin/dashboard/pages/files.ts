import {
  type ActionDefinition,
  type Context,
  defineSinglePage,
  html,
  isUpload,
  listView,
  type StoredFile,
} from 'precast';
import { badge } from '../badge.ts';
import { attempt, forSelected, SELECTION } from '../selection.ts';
import { counted, momentOf, sizeOf } from '../wording.ts';

type Run = (ctx: Context, file: StoredFile) => unknown;

const DETAILS = {
  name: { type: 'text', required: true },
  public: { type: 'boolean', help: 'Anyone who has its address can open a public file.' },
};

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
    label: 'Files',
    filters: ctx.attributes.keys('file').filter((key) => key.searchable),
    columns: {
      preview: {
        format: ({ id, version, width }) =>
          width &&
          html`<img class="thumbnail" src="${ctx.actionUrl('content', id, version)}?width=160" alt="" loading="lazy">`,
      },
      name: {},
      type: {},
      size: { sortable: true, format: (file) => sizeOf(file.size) },
      public: { label: 'Access', sortable: true, format: (file) => badge(file.public ? 'public' : 'private') },
      createdAt: { label: 'Stored', sortable: true, format: (file) => momentOf(ctx, file.createdAt) },
    },
    sort: '-createdAt, -id',
    sizes: [50, 200],
    remember: true,
    rowId: (file) => file.id,
    rowLink: (file) => ctx.actionUrl('show', file.id),
  });
  const confirm = 'Delete the selected files, with all their versions? This cannot be undone.';
  return {
    list,
    footerActions: list.total > 0 && [
      { label: 'Delete selected', url: ctx.actionUrl('delete'), form: SELECTION, kind: 'danger', confirm },
    ],
  };
}

const show: Run = (ctx, file) => {
  const attributeKeys = ctx.attributes.keys('file');
  return ctx.forms.answer(
    {
      handle: 'file',
      name: 'Details',
      context: 'dashboard',
      keys: [...ctx.attributes.fields(DETAILS), ...attributeKeys],
      values: { ...file.attributes, name: file.name, public: file.public },
      async save(values) {
        const attributes = Object.fromEntries(attributeKeys.map(({ handle }) => [handle, values[handle] ?? null]));
        const details = { name: values.name, public: values.public === true, attributes };
        if (await attempt(ctx, () => ctx.files.update(file.id, details))) ctx.messages.add('Your changes are saved.');
        return ctx.redirect(ctx.actionUrl('show', file.id));
      },
    },
    async (form, { status }) => {
      const versions = (await ctx.files.versions(file.id)).map((each) => ({
        ...each,
        size: sizeOf(each.size),
        stored: momentOf(ctx, each.createdAt),
      }));
      const confirm = 'Delete this file, with all its versions? This cannot be undone.';
      const model = {
        file,
        form,
        versions,
        headerActions: [{ label: 'Open', url: ctx.actionUrl('content', file.id) }],
        footerActions: [
          { label: 'Delete', url: ctx.actionUrl('delete', file.id), method: 'POST', kind: 'danger', confirm },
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
    ctx.messages.add('The new version is stored.');
  return ctx.redirect(ctx.actionUrl('show', id));
};

const restore: Run = async (ctx, old) => {
  if (await attempt(ctx, async () => ctx.files.replace(old.id, await ctx.files.read(old), { name: old.name })))
    ctx.messages.add(`Version ${old.version} is stored again, as the newest.`);
  return ctx.redirect(ctx.actionUrl('show', old.id));
};

function uploadsIn(ctx: Context): unknown[] {
  return [ctx.request.body.file].flat().filter(isUpload);
}

async function upload(ctx: Context): Promise<unknown> {
  const uploads = uploadsIn(ctx);
  if (uploads.length === 0) return ctx.errors(['Choose a file to upload.'], { status: 422 });
  const details = { public: ctx.request.body.public === 'true' };
  let stored = 0;
  for (const each of uploads) if (await attempt(ctx, () => ctx.files.import(each, details))) stored++;
  if (stored > 0) ctx.messages.add(`${counted(stored, 'file was', 'files were')} stored.`);
  return ctx.redirect(ctx.actionUrl('view'));
}

async function remove(ctx: Context): Promise<unknown> {
  await forSelected(ctx, ctx.files.delete, (count) => `${counted(count, 'file was', 'files were')} deleted.`);
  return ctx.redirect(ctx.actionUrl('view'));
}

export const filesPage = defineSinglePage({
  title: 'Files',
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
