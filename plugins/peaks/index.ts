import { definePlugin } from 'precast';
import { api } from './api.ts';
import { difficulty } from './difficulty.ts';
import { grade } from './grade.ts';
import { peak } from './peak.ts';
import { peakList } from './peak-list.ts';
import { peaksPage } from './peaks-page.ts';
import { sample } from './sample.ts';

export default definePlugin({
  handle: 'peaks',
  version: '1.0.0',
  name: 'Peaks',
  description: "The club's summit book, with a page and a JSON API.",
  requires: { precast: '>=0.1.0', attributes: '*', forms: '*', lists: '*' },

  attributeTypes: { grade },
  attributeKeys: { page: { difficulty: { type: 'grade', hardest: 5, searchable: true } } },
  entities: { peak },
  blocks: { difficulty, peak_list: peakList },
  singlePages: { '/peaks': peaksPage },
  commands: { 'peaks sample': sample },

  routes(router) {
    router.group({ prefix: '/api' }, api);
  },

  on: {
    'entry:created'(ctx, { entry }) {
      if (entry.entity === 'peak') ctx.log.info(`new peak: ${entry.name}`);
    },
  },
});
