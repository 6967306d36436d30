import { type Address, defineBlock, definePlugin, type SocialLink } from 'precast';
import { expectTypeOf } from 'vitest';

defineBlock({
  options: {
    limit: { type: 'number', default: 3 },
    title: { type: 'text' },
    from: { type: 'date_time', required: true },
    about: { type: 'date_time', mode: 'text', required: true },
    season: { type: 'select', options: ['summer', 'winter'], default: 'summer' },
    tags: { type: 'select', options: ['a'], multiple: true, allowOther: true, required: true },
    regions: { type: 'topics', tree: 'places', multiple: true },
    office: { type: 'address', required: true },
    links: { type: 'social_links', required: true },
  },
  load(_ctx, options) {
    expectTypeOf(options).toEqualTypeOf<{
      limit: number;
      title: string | undefined;
      from: Date;
      about: string;
      season: 'summer' | 'winter';
      tags: string[];
      regions: string[] | undefined;
      office: Address;
      links: SocialLink[];
    }>();
  },
});

definePlugin({
  handle: 'club',
  version: '1.0.0',
  blocks: {
    latest: {
      options: { limit: { type: 'number', default: 3 } },
      load(_ctx, options) {
        expectTypeOf(options.limit).toEqualTypeOf<number>();
        // @ts-expect-error: no such option is declared
        return options.limt;
      },
    },
  },
});
