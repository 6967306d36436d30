import { defineAttributeType } from 'precast';

/** Its control never holds a value, so a form that comes back does not carry the password in its HTML. */
export const password = defineAttributeType({
  name: 'accounts.password.label',
  icon: '•',
  extends: 'text',
  categories: ['option'],
  settings: {
    fresh: { type: 'boolean', help: 'The visitor chooses a new one, which a password manager may suggest.' },
  },
  display: () => '••••••••',
});
