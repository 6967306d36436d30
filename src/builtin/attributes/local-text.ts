import { defineAttributeType, type LocalText } from 'precast';

/** A setting that visitors read, such as a placeholder. It may be a map by language, and a key has it in the page's. */
export const localText = defineAttributeType({
  name: 'attributes.types.local_text',
  icon: 'T',
  categories: ['setting'],
  parse: (input, _key, env) => env.localize(input as LocalText),
});
