import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { fastestHugo, hugoBuilds } from '../hugo.js';
import { alternate, report, seconds } from '../measure.js';
import { realContent } from '../real-content.js';
import { buildSite, coldBuild, siteOf } from '../sites.js';

const SITES = ['rust-blog', 'etcd-docs'];
const THEMED = { 'config/site.yaml': 'title: Bench\nplugins: { sitemap: false }\n' };
const DOCS = { 'config/site.yaml': 'title: Bench\ntheme: docs\nplugins: { sitemap: false, search: false }\n' };
const DOCS_WITH_SEARCH = { 'config/site.yaml': 'title: Bench\ntheme: docs\nplugins: { sitemap: false }\n' };

async function measure(scratch, name, content) {
  const pages = Object.keys(content);
  const [plain, themed] = [content, { ...content, ...THEMED }].map((files) => siteOf(scratch, 'precast', files));
  const samples = await alternate({
    ...hugoBuilds(scratch, siteOf(scratch, 'hugo', content)),
    cold: () => coldBuild(scratch, plain, pages.length),
    edited(round) {
      appendFileSync(join(plain, pages[pages.length >> 1]), `\nEdit ${round}.\n`);
      return buildSite(plain, ({ rendered }) => rendered >= 1 && rendered <= 2);
    },
    unchanged: () => buildSite(plain, ({ rendered }) => rendered === 0),
    withTheme: () => coldBuild(scratch, themed, pages.length),
  });

  const [hugo, runs] = fastestHugo(samples);
  const [cold, theirs] = [samples.cold, runs].map(seconds);
  report(`${name}, ${pages.length} pages: cold build`, 's', cold, hugo, theirs, { atMost: 1 });
  report(`${name}: after one edit`, 's', seconds(samples.edited), hugo, theirs, { atMost: 0.3 });
  report(`${name}: after no edit`, 's', seconds(samples.unchanged), hugo, theirs, { atMost: 0.3 });
  report(`${name}: default theme, cold`, 's', seconds(samples.withTheme), 'Plain layout', cold, { atMost: 1.4 });
}

async function measureDocsTheme(scratch, name, content) {
  const builds = Object.entries({ plain: {}, docs: DOCS, search: DOCS_WITH_SEARCH }).map(([kind, config]) => {
    const root = siteOf(scratch, 'precast', { ...content, ...config });
    return [kind, () => coldBuild(scratch, root, Object.keys(content).length)];
  });
  const samples = await alternate(Object.fromEntries(builds));
  const [plain, docs, search] = [samples.plain, samples.docs, samples.search].map(seconds);
  report(`${name}: docs theme without search, cold`, 's', docs, 'Plain layout', plain, { atMost: 2 });
  report(`${name}: docs theme with search, cold`, 's', search, 'Without search', docs);
}

/** `only` may name any folder of `markdown/`. */
export default async function real(scratch, only) {
  const inputs = process.env.PRECAST_REAL_INPUTS;
  if (!inputs) return console.warn('Skipping the real sites: PRECAST_REAL_INPUTS is not set.');
  for (const name of only ? [only] : SITES) {
    const content = realContent(join(inputs, 'markdown', name, 'content'));
    await measure(scratch, name, content);
    if (name.endsWith('-docs')) await measureDocsTheme(scratch, name, content);
  }
}
