import { definePlugin } from 'precast';
import { api } from './api.ts';
import { difficulty } from './difficulty.ts';
import { grade } from './grade.ts';
import { peak } from './peak.ts';
import { peakList } from './peak-list.ts';
import { peaksPage } from './peaks-page.ts';
import { addSamplePeaks } from './sample.ts';

export default definePlugin({
  handle: 'peaks',
  version: '1.1.0',
  name: 'Peaks',
  description: "The club's summit book, with a page and a JSON API.",
  requires: { precast: '>=0.1.0', attributes: '*', forms: '*', lists: '*' },
  settings: { perPage: { type: 'number', name: 'Peaks on a page', default: 5, min: 1, max: 100, step: 1 } },

  attributeTypes: { grade },
  attributeKeys: { page: { difficulty: { type: 'grade', hardest: 5, searchable: true } } },
  entities: { peak },
  blocks: { difficulty, peak_list: peakList },
  singlePages: { '/peaks': peaksPage },

  routes(router) {
    router.group({ prefix: '/api' }, api);
  },

  on: {
    'entry:created'(ctx, { entry }) {
      if (entry.entity === 'peak') ctx.log.info(`new peak: ${entry.name}`);
    },
  },

  install: addSamplePeaks,
  upgrades: {
    // The sample of version 1.0.0 had an older survey's height. A fresh install has the new one, and skips this.
    async '1.1.0'(ctx) {
      const old = await ctx.entries('peak').where('name', 'Mont Blanc').where('height', 4808).first();
      if (old) await ctx.entries('peak').update(old.id, { height: 4806 });
    },
  },
});
