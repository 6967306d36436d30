import { defineAttributeType, defineBlock, type FieldDefinition, InvalidValue, type Key } from 'precast';
import { type Choice, pick } from './choices.ts';

/** A setting that is one of these words. They are spelt out, since `select` has such settings itself. */
export function wordSetting(words: string[], help: string): FieldDefinition {
  return { type: 'select', options: words.map((word) => ({ value: word, label: word })), help };
}

export const choiceSettings = {
  multiple: { type: 'boolean', help: 'Several can be chosen.' },
  control: wordSetting(['menu', 'list'], 'By default a menu for one, and a list of checkboxes for several.'),
};

export function isList(key: Key): boolean {
  return key.control ? key.control === 'list' : key.multiple === true;
}

const optionsOf = (key: Key): Choice[] => key.options ?? [];

export const select = defineAttributeType({
  name: 'attributes.types.select',
  icon: '▾',
  settings: {
    options: { type: 'choices' },
    ...choiceSettings,
    order: wordSetting(['given', 'alphabetical', 'popularity'], 'The order in which a form offers the options.'),
    allowOther: { type: 'boolean', help: 'Values that are not among the options are allowed.' },
  },
  validateKey(key) {
    if (optionsOf(key).length > 0 || key.allowOther) return;
    throw new InvalidValue('has nothing to choose. Add options: [summer, winter], or allowOther: true.');
  },
  grouped: (key) => isList(key) || key.allowOther === true,
  parse(input, key) {
    const options = optionsOf(key);
    const values = options.map(({ value }) => value);
    const isLike = (text: string) => (option: Choice) =>
      [option.value, option.label].some((name) => name.toLowerCase() === text.toLowerCase());
    return pick(input, key, values, (text) => (values.includes(text) ? text : options.find(isLike(text))?.value));
  },
  display: (value: string | string[], key) =>
    [value]
      .flat()
      .map((item) => optionsOf(key).find((option) => option.value === item)?.label ?? item)
      .join(', '),
});

/** A block, because counting an entity's entries needs the server. */
export const selectByPopularity = defineBlock({
  name: 'Select by popularity',
  description: 'The control of a select field whose most used options come first. Forms print it themselves.',
  options: {
    category: { type: 'text', required: true },
    handle: { type: 'text', required: true },
    control: { type: 'text', required: true, help: "The rest of the form template's model, as JSON." },
  },
  async load(ctx, { category, handle, control }) {
    const key = ctx.attributes.key(category, handle);
    const items = category === 'page' ? ctx.pages : ctx.entries(category);
    const choices = [];
    for (const option of optionsOf(key))
      choices.push({ ...option, uses: await items.where(handle, option.value).count() });
    return { ...JSON.parse(control), key, choices: choices.sort((a, b) => b.uses - a.uses) };
  },
});
