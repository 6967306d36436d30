import { expect, test } from 'vitest';
import { servedSite } from '../../support/site.ts';

const peak = (height) => `slug: name\nfields:\n  name: { type: text }\n  height: { type: ${height} }\n`;

const { site, server } = await servedSite({
  'content/_forms/peak.yaml': peak('text'),
  'content/_forms/trip.yaml':
    'fields:\n  name: { type: text, required: true }\n  peak: { type: entry, entity: peak }\n',
  'content/index.md': '::form{handle="trip"}\n\n::entry_label{entity="peak" entries="dom"}',
  'peaks.csv': 'Name;Height\n<b>Eiger</b>;very high\nDom;4545\nTotal;4545\n',
});

test('imported entries fill the picker of a prebuilt form, which keeps the choice of a refused post', async () => {
  expect((await site.run('entries', 'import', 'peak', 'peaks.csv')).stdout).toMatch(/3 added.*peaks.csv:4 .*totals/s);
  const page = await server.text('/');
  const _block = /name="_block" value="([^"]+)"/.exec(page)[1];
  const refused = await server.fetch('/', { method: 'POST', body: new URLSearchParams({ _block, peak: '2' }) });

  expect(await site.read('/')).not.toContain('Dom');
  expect(page).toContain('<option value="1">&lt;b&gt;Eiger&lt;/b&gt;</option>');
  expect(page.split('</form>')[1]).toContain('Dom');
  expect(refused.status).toBe(422);
  expect(await refused.text()).toContain('<option value="2" selected>Dom</option>');
});

test('a build whose fields the stored values do not fit is not served, and they can still be exported', async () => {
  await site.write('content/_forms/peak.yaml', peak('number'));
  await site.write('content/index.md', 'New');
  await site.build();

  await expect.poll(() => JSON.stringify(server.log), { timeout: 10_000 }).toMatch(/not served.*entry 1: height/);
  expect(await server.text('/')).toContain('<form');
  expect((await site.run('entries', 'export', 'peak')).stdout).toContain('"height":"very high"');
});
