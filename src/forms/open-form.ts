import type { Context } from '../api/context.ts';
import type { Entity, Entry } from '../api/entries.ts';
import type { Key } from '../api/fields.ts';
import type { EntityForm, EntryFormOptions, FormModel, FormOptions, KeysFormOptions } from '../api/forms.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import type { LocalModel } from '../fields/local-model.ts';
import { own } from '../formats/json.ts';
import { lineageOf } from './contexts.ts';
import { controllerParts } from './controller.ts';
import { captchaOf } from './spam.ts';

/** What the site's sections and the page's language decide for a form. */
export interface FormDefaults {
  /** For a form that names none. */
  context: string;
  /** Whether the site has pages where its owner can change settings while it runs. */
  hasLiveSettings: boolean;
  local(): LocalModel;
  ownEntity(handle: string): Entity;
}

/** One use of a form. All of it is decided by the site's code and files, and none by what a visitor posts. */
export interface Form {
  options: FormOptions;
  id: string;
  layout: EntityForm;
  /** The keys that have a control. */
  keys: Key[];
  mode: FormModel['mode'];
  entry: Entry | undefined;
  /** What the controls hold before anything is typed. Undefined in a new form, which shows the defaults. */
  values: Readonly<Record<string, unknown>> | undefined;
  contexts: string[];
  /** Its posts come from anyone, so they are checked for spam. */
  isPublic: boolean;
  captcha: string | undefined;
  local: LocalModel;
  /** The entity in the site's own language, which is the owner's. */
  ownEntity(): Entity;
}

type Subject = Pick<Form, 'layout' | 'keys' | 'mode' | 'entry' | 'values'>;

function layoutOfAll(handle: string, keys: Key[]): EntityForm {
  return { handle, fieldsets: [{ controls: keys.map((key) => key.handle) }] };
}

function layoutOf(entity: Entity, handle: string | undefined): EntityForm {
  const layout =
    handle === '*'
      ? layoutOfAll(handle, entity.keys)
      : entity.forms.find((form) => handle === undefined || form.handle === handle);
  const handles = entity.forms.map((form) => form.handle);
  if (!layout) throw new SiteError(`"${entity.handle}" has an ${unknown('form', String(handle), handles)}`);
  return {
    ...layout,
    name: layout.name ?? entity.name,
    submit: layout.submit ?? entity.submit,
    confirmation: layout.confirmation ?? entity.confirmation,
    reply: layout.reply ?? entity.reply,
  };
}

function subjectOfKeys({ handle, name, keys, values }: KeysFormOptions): Subject {
  return {
    layout: { ...layoutOfAll('default', keys), name: name ?? handle },
    keys,
    mode: 'add',
    entry: undefined,
    values,
  };
}

async function subjectOfEntry(
  ctx: Context,
  options: EntryFormOptions,
  isPublic: boolean,
): Promise<Subject | undefined> {
  const entity = ctx.entity(options.handle);
  const layout = layoutOf(entity, options.form);
  const keys = layout.fieldsets
    .flatMap(({ controls }) => controls)
    .flatMap((control) => entity.keys.find((key) => key.handle === control) ?? [])
    .filter((key) => !Object.hasOwn(options.fixed ?? {}, key.handle));
  // An entry that is named but undefined, as a missing parameter gives, must not turn an edit into an addition.
  const mode = options.mode ?? ('entry' in options ? 'edit' : 'add');
  if (mode === 'add') return { layout, keys, mode, entry: undefined, values: undefined };
  const entries = ctx.entries(entity.handle);
  const entry = (await entries.get(options.entry)) ?? (isPublic ? undefined : await entries.spam().get(options.entry));
  return entry && { layout, keys, mode, entry, values: entry };
}

/** Undefined if the entry to edit or view is not there. */
export async function openForm(ctx: Context, options: FormOptions, defaults: FormDefaults): Promise<Form | undefined> {
  const asked = options.context ?? defaults.context;
  const swaps = 'keys' in options ? [] : controllerParts(ctx, options.handle, 'contexts');
  const contexts = lineageOf(ctx, swaps.flatMap(({ part }) => own(part, asked) ?? []).at(-1) ?? asked);
  const isPublic = !contexts.includes('dashboard');
  const subject = 'keys' in options ? subjectOfKeys(options) : await subjectOfEntry(ctx, options, isPublic);
  if (!subject) return undefined;

  const { layout, keys, mode, entry, values } = subject;
  const captcha = options.captcha ?? (isPublic && mode !== 'view' && layout.captcha);
  const name = [options.handle, layout.handle.replace('*', 'all'), entry?.id].filter(Boolean).join('-');
  return {
    layout,
    keys,
    mode,
    entry,
    values,
    options,
    id: `form-${ctx.blockId ?? name}`,
    contexts,
    isPublic,
    local: defaults.local(),
    ownEntity: () => defaults.ownEntity(options.handle),
    captcha: captcha === false ? undefined : captchaOf(ctx, captcha || undefined, defaults.hasLiveSettings)?.handle,
  };
}
