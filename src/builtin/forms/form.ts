import { type Context, defineBlock, type FormModel } from 'precast';

/** Such a form refuses every post, for a reason that the visitor can do nothing about. */
function warnOfMissingFields(ctx: Context, handle: string, { fieldsets }: FormModel): void {
  const controllers = ctx.extensions('entityControllers').filter((each) => [handle, '*'].includes(each.handle));
  if (controllers.some(({ definition }) => definition.beforeCreate)) return;
  const shown = fieldsets.flatMap(({ controls }) => controls.map((each) => typeof each !== 'string' && each.name));
  for (const key of ctx.entity(handle).keys) {
    if (!key.required || key.default !== undefined || shown.includes(key.handle)) continue;
    ctx.warn(`this form of "${handle}" lacks the required field "${key.handle}". Add it, or give it a default.`);
  }
}

export const form = defineBlock({
  name: 'Form',
  description: 'The form of a file in content/_forms/, or of any other entity.',
  options: {
    handle: { type: 'text', required: true },
    form: { type: 'text' },
    context: { type: 'text' },
    mode: { type: 'select', options: ['add', 'edit', 'view'] },
    entry: { type: 'text' },
  },
  async load(ctx, options) {
    const model = await ctx.forms.model(options);
    if (model?.mode === 'add') warnOfMissingFields(ctx, options.handle, model);
    return model;
  },
  post: (ctx, options) => ctx.forms.answer(options),
});
