import { definePlugin } from 'precast';
import { form } from './form.ts';
import { showConfirmation } from './sent.ts';

export default definePlugin({
  handle: 'forms',
  version: '0.1.0',
  name: 'Forms',
  description: 'Prebuilt forms that work without JavaScript, and store what is sent as entries.',
  requires: { attributes: '*' },
  blocks: { form },
  routes(router) {
    router.get('/_precast/forms/:handle/sent', showConfirmation, { name: 'forms.sent' });
  },
});
