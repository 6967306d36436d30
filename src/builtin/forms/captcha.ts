import { defineBlock } from 'precast';

export const captcha = defineBlock({
  name: 'Captcha',
  description: "A captcha for a hand-written form: the named provider's, else the site's.",
  options: { provider: { type: 'text' } },
  async load(ctx, { provider }) {
    const found = ctx.forms.captcha(provider);
    return found && { handle: found.handle, label: found.label, shown: await found.display() };
  },
});
