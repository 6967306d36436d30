import { defineAttributeType } from 'precast';
import { parseText } from './text.ts';

export const textarea = defineAttributeType({
  name: 'Text area',
  extends: 'text',
  settings: { rows: { type: 'number', min: 1, step: 1, default: 6 } },
  // A browser posts each line break as two characters, but counts it as one.
  parse: (input) => parseText(input).replace(/\r\n?/g, '\n'),
});
