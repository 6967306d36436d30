import { definePlugin } from 'precast';
import { checkSolution, SETTINGS, sendChallenge } from './challenge.ts';

export default definePlugin({
  handle: 'altcha',
  version: '0.1.0',
  name: 'ALTCHA',
  description: "A self-hosted captcha, which has the visitor's browser do a moment of work.",
  requires: { forms: '*' },
  extensions: { captchas: { altcha: { label: 'altcha.label', settings: SETTINGS, check: checkSolution } } },
  routes(router) {
    router.get('/_precast/altcha/challenge', sendChallenge, { name: 'altcha.challenge' });
  },
});
