// Shapes of site whose cost could grow with the square of their size, each built at one size and at ten times that.
import { alternate, report, seconds } from '../measure.js';
import { dayOf } from '../real-content.js';
import { coldBuild, siteOf } from '../sites.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const posts = (count, textOf) => Object.fromEntries(times(count, (at) => [`content/blog/post-${at}.md`, textOf(at)]));
const onePage = (...parts) => ({ 'content/page.md': parts.flat().join('\n\n') });

/** The file has 40 rows a page, which is 20 MB at 5,000 pages. */
function dataRows(pages) {
  const rows = times(40 * pages, (id) => ({ id, name: `Hut ${id}`, height: id % 4000, note: 'x'.repeat(48) }));
  return {
    ...posts(pages, (at) => `---\nlayout: row\nrow: ${40 * at}\n---`),
    'content/_data/rows.json': JSON.stringify(rows),
    'themes/bench/templates/layouts/row.eta': '<%= it.data.rows[it.page.attributes.row].name %>',
  };
}

const olderPosts = (pages) =>
  posts(pages, (at) => `---\ndate: ${dayOf(-at)}\n---\n::page_list{where="date < ${dayOf(-at)}" limit=3}`);

const brokenLinks = (pages) => posts(pages, (at) => `[One](/blog/psot-${at}/) and [two](/gone/page-${at}/).`);

const sameHeadings = (count) => onePage(times(count, () => '## Notes'));

const linkedHeadings = (count) => onePage(times(count, (at) => `## Part ${at}\n\nSee [this](#part-${at}).`));

const footnotes = (count) =>
  onePage(
    times(count, (at) => `A claim.[^${at}]`),
    times(count, (at) => `[^${at}]: Its source.`),
  );

const CASES = {
  data: ['pages that each read one row of a data file', 500, dataRows],
  older: ['posts that each list three older ones', 500, olderPosts],
  links: ['pages with two broken links each', 500, brokenLinks],
  headings: ['identical headings on one page', 2000, sameHeadings],
  anchors: ['headings with links to them, on one page', 2000, linkedHeadings],
  footnotes: ['footnotes on one page', 2000, footnotes],
};

export default async function growth(scratch, only) {
  if (only && !CASES[only])
    throw new Error(`There is no case "${only}". Choose from: ${Object.keys(CASES).join(', ')}.`);
  for (const [name, size, filesOf] of only ? [CASES[only]] : Object.values(CASES)) {
    const [few, many] = [size, 10 * size].map((count) => siteOf(scratch, 'precast', filesOf(count)));
    const runs = await alternate({ few: () => coldBuild(scratch, few, 1), many: () => coldBuild(scratch, many, 1) });
    const [small, large] = [size, 10 * size].map((count) => count.toLocaleString('en'));
    report(`${large} ${name}`, 's', seconds(runs.many), small, seconds(runs.few), { atMost: 10 });
  }
}
