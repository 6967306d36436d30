import { defineAttributeType, html } from 'precast';
import { spell } from './number-spelling.ts';

const STARS = 5;

export const rating = defineAttributeType({
  name: 'attributes.types.rating',
  icon: '★',
  extends: 'number',
  settings: {
    min: { type: 'number', min: 0, default: 0 },
    max: { type: 'number', min: 1, default: STARS },
    step: { type: 'number', min: 0, default: 1 },
  },
  text: (value: number, { max }, { lang }) => `${spell(value, lang)}/${max}`,
  display(value: number, { max }, { lang }) {
    const full = Math.min(STARS, Math.max(0, Math.round((value / max) * STARS)));
    const stars = '★'.repeat(full).padEnd(STARS, '☆');
    return html`<span class="rating"><span aria-hidden="true">${stars}</span> ${spell(value, lang)}/${max}</span>`;
  },
});
