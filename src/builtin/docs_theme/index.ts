import { definePlugin } from 'precast';
import { pager } from './pager.ts';
import { section } from './section.ts';
import { sidebar } from './sidebar.ts';

export default definePlugin({
  handle: 'docs_theme',
  version: '0.1.0',
  name: 'Docs theme',
  description: 'The sidebar of the docs theme, and the links that follow its order.',
  blocks: { docs_sidebar: sidebar, docs_pager: pager, docs_section: section },
});
