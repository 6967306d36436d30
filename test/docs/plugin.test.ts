import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { servedSite } from '../support/site.ts';
import { submit } from '../support/submit.ts';
import { typeErrors } from '../support/types.ts';
import { fencesOf, filesOf } from './fences.ts';

const fences = fencesOf('docs/guides/plugin.md');
const files = filesOf(fences);
const steps = fences.filter(({ lang, file }) => lang === 'ts' && !file).map(({ code }) => code);
const dashboardPage = steps.pop();
const source = files['plugins/recipes/index.ts']
  .replace(/\/\/ Each step.*/, () => steps.join(''))
  .replace('singlePages: {', (start) => start + dashboardPage);
const { site, server, summary } = await servedSite({ ...files, 'plugins/recipes/index.ts': source });

test('the plugin type-checks, and builds with no warning', async () => {
  expect(await typeErrors({ 'index.ts': source })).toBe('');
  expect(summary.warnings).toEqual([]);
});

test('the block lists the quick recipes', async () => {
  expect(await site.read('/')).toContain('<ul>\n  <li><a href="/salad/">Lentil salad</a>, 25 min</li>\n</ul>');
});

test('a wish is checked, stored, listed, served as JSON and cleared in the dashboard', async () => {
  expect(await (await submit(server, '/wishes/', { dish: 'Ham', time: '5h' })).text()).toContain('240 minutes or less');
  expect((await submit(server, '/wishes/', { dish: 'Rösti', time: '1h 5m' })).status).toBe(303);
  expect(await server.text('/wishes/')).toContain('<p>Rösti 1 h 5 min</p>');
  expect(await (await server.fetch('/api/wishes/1')).json()).toMatchObject({ dish: 'Rösti', time: 65 });

  const [, password, words] = /^echo "(.*)" \| npx precast (.*)/.exec(fences.find(({ lang }) => lang === 'sh').code);
  const main = fileURLToPath(new URL('../../lib/cli/main.js', import.meta.url));
  execFileSync(process.execPath, [main, ...words.split(' ')], { cwd: site.root, input: `${password}\n` });
  const body = new URLSearchParams({ email: 'cook@example.org', password });
  const signedIn = await server.fetch('/login/', { method: 'POST', body });
  const cookies = (response) => response.headers.getSetCookie().map((line) => line.split(';')[0]);
  const kitchen = await server.fetch('/dashboard/kitchen/', { headers: { cookie: cookies(signedIn).join('; ') } });
  const html = await kitchen.text();
  expect(html).toContain('Wishes waiting: 1');

  const cookie = [signedIn, kitchen].flatMap(cookies).join('; ');
  const headers = { cookie, 'x-dashboard-token': /name="dashboard-token" content="([^"]+)"/.exec(html)[1] };
  expect((await server.fetch('/dashboard/kitchen/clear/', { method: 'POST', headers })).status).toBe(303);
  expect((await server.fetch('/api/wishes/1')).status).toBe(404);
});
