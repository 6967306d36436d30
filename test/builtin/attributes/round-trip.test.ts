import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { listFiles } from '../../../src/formats/files/list-files.ts';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { bare, plugin, servedSite } from '../../support/site.ts';
import { cases, topicTrees } from './values-of.ts';

const mapCases = (at: number) => Object.fromEntries(Object.entries(cases).map(([name, parts]) => [name, parts[at]]));
const seed = Number(process.env.SEED ?? 1);
const samples = fc.sample(fc.record(mapCases(1), { noNullPrototype: true }), { seed, numRuns: 12 });
const fields = { ...mapCases(0), photo: { type: 'image_file' } };

const huts = 'plugins/hut_locations';
const { site, server } = await servedSite({
  ...Object.fromEntries(listFiles(huts).map((name) => [`${huts}/${name}`, readFileSync(join(huts, name))])),
  'config/site.yaml': `${bare['config/site.yaml']}timezone: Europe/Zurich\nplugins: { search: true }\n`,
  'config/attributes.json': JSON.stringify({ topicTrees }),
  'content/_data/samples.json': JSON.stringify(samples),
  'content/_forms/posted.json': JSON.stringify({ fields }),
  'content/_forms/from_json.json': JSON.stringify({ fields }),
  'content/_forms/from_csv.json': JSON.stringify({ fields }),
  'content/_forms/peak.yaml': 'fields: { name: { type: text } }',
  'peaks.csv': 'name\nDom\nEiger\n',
  'content/a.md':
    '---\ntitle: Walk A\nhut: { location: lakeside, label: Snoring room }\n---\n::stay{at.location="glacier-view" at.label="Top"}',
  'content/b.md': '---\ntitle: Walk B\nhut: glacier-view\n---',
  'plugins/samples/templates/blocks/stay.eta': `<%= it.page.display('hut') %>, then <%= it.model.at.label %> at <%= it.model.at.location %>`,
  'content/index.md': '::form{handle="posted"}',
  'content/über.md': '::samples',
  ...plugin(
    'samples',
    `blocks: { stay: { options: { at: { type: 'hut_location' } }, load: (ctx, options) => options } },
    routes: (router) => router.post('/add', (ctx) => ctx.entries('posted').create(ctx.request.body))`,
  ),
  'plugins/samples/templates/blocks/samples.eta': `<% for (const sample of it.data.samples) { %><form>
    <% for (const key of it.attributes.keys('posted')) { const value = sample[key.handle] %>
    <%~ include('attributes/' + key.type + '/form', { model: { key, name: key.handle, value, text: String(value), files: [] } }) %>
    <% } %></form><% } %>`,
});

await site.run('entries', 'import', 'peak', 'peaks.csv');

async function exported(entity: string, format = 'json'): Promise<string> {
  const { stdout, stderr } = await site.run('entries', 'export', entity, '--format', format);
  expect(stderr).toBe('');
  return stdout;
}

const valuesIn = (json: string) =>
  JSON.parse(json).map((entry) => Object.fromEntries(Object.keys(fields).map((name) => [name, entry[name]])));

test.runIf(chromiumPath)('each type goes from value to form to post to storage to export and back', async () => {
  const tab = await openTab({ javaScriptEnabled: false });
  await tab.goto(`${server.url}/über/`);
  const forms = await tab.$$eval('form', (all) =>
    all.map((form) => ({
      pairs: [...new FormData(form)].filter(([, value]) => typeof value === 'string'),
      refused: [...form.querySelectorAll(':invalid')].map(({ outerHTML }) => outerHTML),
    })),
  );
  const photo = await sharp({ create: { width: 2, height: 2, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  for (const { pairs, refused } of forms) {
    const body = new FormData();
    for (const [name, value] of pairs) body.append(name, value);
    body.set('photo', new Blob([photo]), 'hütte.png');
    expect(refused).toEqual([]);
    const response = await server.fetch('/add', { method: 'POST', body });
    expect(response.status, await response.text()).toBe(200);
  }

  await Promise.all(
    ['json', 'csv'].map(async (format) => {
      await site.write(`out.${format}`, await exported('posted', format));
      expect(await site.run('entries', 'import', `from_${format}`, `out.${format}`)).toMatchObject({
        code: 0,
        stderr: '',
      });
      expect(valuesIn(await exported(`from_${format}`))).toEqual(
        samples.map((sample) => ({
          ...sample,
          photo: expect.objectContaining({ name: 'hütte.png', type: 'image/png' }),
        })),
      );
    }),
  );
});

test("a plugin's type works in front matter, a block option, a filter and keyword search", async () => {
  const found = async (query: string) => (await server.text(`/search/?${query}`)).match(/Walk [AB]/g);

  expect(await site.read('/a/')).toContain('Snoring room (Lakeside Lodge), then Top at glacier-view');
  expect(await server.text('/search/')).toContain('<option value="lakeside">Lakeside Lodge</option>');
  expect(await found('q=snoring')).toEqual(['Walk A']);
  expect(await found('hut=glacier-view')).toEqual(['Walk B']);
});

test.runIf(chromiumPath)('every control is labelled', async () => {
  const tab = await openTab();
  await tab.goto(server.url);
  await tab.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const violations = await tab.evaluate(
    `axe.run('form', { resultTypes: ['violations'] }).then((found) => found.violations)`,
  );

  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
});
