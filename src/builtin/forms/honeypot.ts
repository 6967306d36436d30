import { type AntiSpamProvider, defineBlock } from 'precast';

/** No browser or password manager has anything to fill in under this name. */
const INPUT = '_remarks';

export const honeypotBlock = defineBlock({
  name: 'Honeypot',
  description: 'An input that people do not see and robots fill in.',
  load: (ctx) => ({ name: INPUT, enabled: ctx.config.get('honeypot') !== false }),
});

export const honeypotProvider: AntiSpamProvider = {
  label: 'forms.honeypot_check',
  check: (ctx) => ctx.config.get('honeypot') !== false && Boolean(ctx.request.body[INPUT]),
};
