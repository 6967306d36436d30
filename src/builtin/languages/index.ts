import { definePlugin } from 'precast';
import { alternateLinks } from './alternate-links.ts';
import { switcher } from './switcher.ts';

export default definePlugin({
  handle: 'languages',
  version: '0.2.0',
  name: 'Languages',
  description: 'The language switcher, and the links that tell search engines of translations.',
  blocks: { languages: switcher },
  head: alternateLinks,
});
