/** The guides to two languages and to plugins have test files of their own. */
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, onTestFinished, test } from 'vitest';
import { newsApi } from '../build/plugin-sources/api.ts';
import { signIn } from '../builtin/editor/desk.ts';
import { mailbox } from '../support/mailbox.ts';
import { plainSite } from '../support/site.ts';
import { PNG, submit } from '../support/submit.ts';
import { fencesOf } from './fences.ts';
import { follow, runLine } from './follow.ts';

const api = await newsApi();
const guide = (name) => fencesOf(`docs/guides/${name}.md`);
const isRsync = ({ code }) => /^rsync /m.test(code);

async function folderWith(files = {}) {
  const site = await plainSite(files);
  onTestFinished(() => site.close());
  return site;
}

/** Where a guide begins that asks for a site of the reader's own. */
async function blankSite() {
  const site = await folderWith();
  await runLine(site, 'npx precast init --starter blank');
  return site;
}

test('the start leads to a server that has only the build, and takes a message', async () => {
  const fences = fencesOf('docs/start.md');
  const copying = fences.findIndex(isRsync);
  const [site, host] = [await folderWith(), await folderWith()];
  const copyBuild = () => cpSync(join(site.root, 'dist'), join(host.root, 'dist'), { recursive: true });
  expect(await follow(site, fences.slice(0, copying))).toMatch(/runtime.*\/contact\/\n$/);
  copyBuild();
  expect(await follow(host, fences.slice(copying, -1))).toContain('server_name "bakery.example";');

  const server = await host.serve();
  expect(await server.text('/')).toMatch(/The Corner Bakery.*href="\/bread\/"/s);
  expect(await server.text('/contact/')).toMatch(/<label[^>]*>What can we bake for you\?/);
  const sent = await submit(server, '/contact/', { name: 'Ann', email: 'ann@example.org', message: 'A rye loaf' });
  expect(await server.text(sent.headers.get('location'))).toContain('We answer within a day.');
  expect(await follow(host, fences.slice(-1))).toContain('A rye loaf');

  await site.write('content/cakes.md', 'Plum cake');
  await follow(site, guide('deploying').filter(isRsync));
  copyBuild();
  await expect.poll(() => server.text('/cakes/'), { timeout: 20_000 }).toContain('Plum cake');
});

test('the blog has the post in its lists and feed, and not the draft', async () => {
  const site = await folderWith({ 'content/blog/eiger.jpg': PNG });
  expect(await follow(site, guide('blog'))).not.toContain('runtime');
  expect(await site.read('/')).toContain('had the north face to ourselves');
  expect(await site.read('/blog/eiger/')).toMatch(/<img[^>]*src="\/blog\/eiger.jpg"[^>]*width="1"/);
  for (const path of ['/blog/', '/tags/day-walks/', '/feed.xml']) {
    expect(await site.read(path)).toContain('The Eiger trail');
    expect(await site.read(path)).not.toContain('Matterhorn');
  }
});

test('a booking is mailed to the kitchen and confirmed to the guest', async () => {
  const [site, inbox] = [await blankSite(), await mailbox()];
  await follow(site, guide('reply'));
  await site.write('config/mail.yaml', inbox.config);
  await site.build();
  await submit(await site.serve(), '/book/', { name: 'Ann', email: 'ann@example.org', day: '2099-07-14', people: '4' });

  expect(await inbox.mailTo('ann@example.org')).toMatchObject({
    subject: 'Your table on July 14, 2099',
    text: expect.stringContaining('a table for 4 on July 14, 2099.'),
  });
  expect((await inbox.mailTo('kitchen@example.org')).text).toContain('Ann');
});

test('a guest must sign in, and a member sees the minutes once she is on the board', async () => {
  const site = await blankSite();
  const fences = guide('members');
  await follow(site, fences.slice(0, -1));
  const server = await site.serve();
  expect((await server.fetch('/inside/')).headers.get('location')).toBe('/login/?return=%2Finside%2F');

  const ann = await signIn(server, 'ann');
  const { html } = await ann.get('/inside/');
  expect(html).toContain('under the third stone');
  expect(html).not.toContain('Minutes');
  expect((await ann.get('/inside/minutes/')).status).toBe(403);

  await follow(site, fences.slice(-1));
  expect((await ann.get('/inside/')).html).toContain('Minutes');
  expect((await ann.get('/inside/minutes/')).html).toContain('mend the roof');
});

test('the docs site has the new page in its sidebar, below its path, and needs no server', async () => {
  const site = await folderWith();
  expect(await follow(site, guide('docs-site'))).not.toContain('runtime');
  const html = await site.read('/guide/upgrading/');
  expect(html).toMatch(/>Install<.*>Writing<.*href="\/trailhead\/guide\/upgrading\/"[^>]*>Upgrading</s);
  expect(html).toContain('href="/trailhead/guide/install/#add-the-package"');
  expect(html).toMatch(/note-warning.*hello\.js.*marked.*edit\/main\/content\/guide\/upgrading\.md/s);
});

test("the owner's save is on the site and in the file, and the users are closed to them", async () => {
  const site = await blankSite();
  await follow(site, guide('editing'));
  const server = await site.watch();
  const owner = await signIn(server, 'owner');

  expect((await owner.save('content/index.md', { body: 'Open on Sundays' })).html).toContain('it is live');
  expect(await server.text('/')).toContain('Open on Sundays');
  expect(readFileSync(join(site.root, 'content/index.md'), 'utf8')).toContain('Open on Sundays');
  expect((await owner.get('/dashboard/entries/')).status).toBe(200);
  expect((await owner.get('/dashboard/users/')).status).toBe(403);
});

test("Tailwind's style sheet has the classes of the layout and the page, and no others", async () => {
  const site = await blankSite();
  await follow(site, guide('tailwind'));
  const styles = await site.read(/\/assets\/[\w-]+\.css/.exec(await site.read('/'))[0]);
  for (const rule of ['.text-brand{', '.bg-amber-100{', 'main ul{', '#1f6a4d']) expect(styles).toContain(rule);
  expect(styles).not.toContain('.bg-amber-200');
});

test("the API's article is a listed page with no script or block, and outlasts the API", async () => {
  const fences = guide('pages-from-an-api').map((fence) => ({
    ...fence,
    code: fence.code.replace(/^api: .*/m, `api: ${api.url}`),
  }));
  const [article] = JSON.parse(fences[0].code);
  api.items = [{ ...article, body: `${article.body}<script>steal()</script>\n::toc\n` }];
  const site = await blankSite();
  site.env.NEWS_TOKEN = 'sesame';
  await follow(site, fences);

  expect(api.token).toBe('Bearer sesame');
  expect(await site.read('/')).toContain('href="/news/7/">The pass is open');
  expect(await site.read('/news/7/')).toMatch(/<\/p>\s*&#58;:toc/);
  api.state = 'down';
  expect((await site.build('--force')).warnings).toHaveLength(1);
  expect(await site.read('/news/7/')).toContain('The snow has <b>gone</b>.');
});

test('the Jekyll blog gets the report that is shown, and then has every old address', async () => {
  const old = await folderWith({
    '_config.yml': 'title: Walking notes\npermalink: /:year/:month/:title/',
    'index.md': '---\nlayout: home\n---',
    '_posts/2024-03-05-eiger.md': '---\ntitle: The Eiger trail\n---\n{% weather Grindelwald %}',
    ...Object.fromEntries(['', '2024/03/eiger/', 'walks/'].map((path) => [`_site/${path}index.html`, '<html>'])),
  });
  const fences = guide('moving').map((fence) => ({ ...fence, code: fence.code.replaceAll('../old-site', old.root) }));
  const site = await folderWith();
  const printed = await follow(site, fences);

  for (const line of fences.find(({ lang }) => lang === 'text').code.split('\n')) expect(printed).toContain(line);
  expect(await site.read('/2024/03/eiger/')).toContain('Check the forecast for Grindelwald');
  expect(await site.read('/_redirects')).toMatch(/^\/walks\/ +\/ +301/m);
});

test("the workflow's commands fill the folder that it uploads", async () => {
  const fences = guide('deploying').filter(({ file }) => file);
  const site = await blankSite();
  await follow(site, fences);
  const { steps } = load(fences.at(-1).code).jobs.deploy;
  for (const { run = '' } of steps) await runLine(site, run);

  const uploaded = join(site.root, steps.find(({ uses }) => uses?.includes('upload-pages')).with.path);
  expect(readFileSync(join(uploaded, 'index.html'), 'utf8')).toContain('href="/walks/assets/');
  expect(existsSync(join(uploaded, '.nojekyll'))).toBe(true);
});
