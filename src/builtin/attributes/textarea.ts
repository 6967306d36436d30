import { defineAttributeType, html, sanitizeHtml } from 'precast';
import { parseText } from './text.ts';

export const textarea = defineAttributeType({
  name: 'attributes.types.textarea',
  icon: '☰',
  extends: 'text',
  settings: {
    rows: { type: 'number', min: 1, step: 1, default: 6 },
    mode: {
      type: 'select',
      options: [
        { value: 'text', label: 'Plain' },
        { value: 'rich_text', label: 'Rich text' },
      ],
      help: 'Rich text is HTML, which is stored as given and sanitised when shown.',
    },
  },
  // A browser posts each line break as two characters, but counts it as one.
  parse: (input) => parseText(input).replace(/\r\n?/g, '\n'),
  display(value: string, { mode }) {
    if (mode === 'rich_text') return sanitizeHtml(value);
    return html`${value.split('\n').map((line, index) => (index > 0 ? html`<br>\n${line}` : line))}`;
  },
});
