import { definePlugin } from 'precast';

export default definePlugin({
  handle: 'editor',
  version: '0.1.0',
  name: 'Editor',
  description: 'Edits the pages in content/ from the dashboard.',
  requires: { dashboard: '*' },
});
