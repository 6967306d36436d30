import { type Context, type FieldError, InvalidEntry, InvalidValue, type Key, type Reply } from 'precast';

interface SettingsForm {
  title: string;
  /** The plugin whose settings they are. */
  namespace: string;
  keys: Key[];
}

/** A secret never goes back to the browser, so its input is empty, and leaving it so changes nothing. */
function blindKey(ctx: Context, { handle, name, help }: Key): Key[] {
  const note = ctx.t('dashboard.settings.secret');
  return ctx.attributes.fields({ [handle]: { type: 'text', name, help: help ? `${help} ${note}` : note } });
}

function currentValue(ctx: Context, name: string, key: Key): unknown {
  try {
    return key.parse(ctx.settings.get(name));
  } catch (error) {
    // The form is where a missing or unfit value is put right.
    if (error instanceof InvalidValue) return undefined;
    throw error;
  }
}

/** Shows the form, or stores the values that it changed. The others go on following the config files. */
export function answerSettings(ctx: Context, { title, namespace, keys }: SettingsForm): Promise<Reply | Response> {
  const nameOf = (key: Key): string => `${namespace}::${key.handle}`;
  const secrets = keys.filter((key) => ctx.settings.isSecret(nameOf(key)));
  const shown = keys.filter((key) => !secrets.includes(key));
  const current = Object.fromEntries(shown.map((key) => [key.handle, currentValue(ctx, nameOf(key), key)]));

  async function save(values: Record<string, unknown>): Promise<Reply> {
    const inputOf = (key: Key, from: Record<string, unknown>): unknown => key.input(from[key.handle]) ?? null;
    const changed = keys.filter(
      (key) => JSON.stringify(inputOf(key, values)) !== JSON.stringify(inputOf(key, current)),
    );
    const errors = changed.flatMap((key): FieldError[] => {
      try {
        if (secrets.includes(key)) key.parse(values[key.handle]);
        return [];
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        return [ctx.attributes.errorOf(key, error)];
      }
    });
    if (errors.length > 0) throw new InvalidEntry(errors);
    await ctx.db.transaction().execute(async () => {
      for (const key of changed) await ctx.settings.save(nameOf(key), inputOf(key, values));
    });
    ctx.messages.add(ctx.t('dashboard.settings.saved'));
    return ctx.redirect(ctx.actionUrl('view'));
  }

  return ctx.forms.answer(
    {
      handle: 'settings',
      name: title,
      context: 'dashboard',
      keys: keys.flatMap((key) => (secrets.includes(key) ? blindKey(ctx, key) : key)),
      values: current,
      submit: ctx.t('dashboard.action.save'),
      save,
    },
    (form, { status }) => ctx.render('dashboard/form', { form }, { status, title }),
  );
}
