import { definePlugin } from 'precast';
import { captcha } from './captcha.ts';
import { form } from './form.ts';
import { honeypotBlock, honeypotProvider } from './honeypot.ts';
import { showConfirmation } from './sent.ts';

export default definePlugin({
  handle: 'forms',
  version: '0.1.0',
  name: 'Forms',
  description: 'Prebuilt forms that work without JavaScript, and store what is sent as entries.',
  requires: { attributes: '*' },
  config: { captcha: false, honeypot: true },
  blocks: { form, captcha, honeypot: honeypotBlock },
  extensions: { antiSpam: { honeypot: honeypotProvider } },
  routes(router) {
    router.get('/_precast/forms/:handle/sent', showConfirmation, { name: 'forms.sent' });
  },
});
