import { expect, test } from 'vitest';
import { sharedSite } from '../../support/site.ts';

const CSV = [
  '\uFEFFName;Height;Tags;url;draft;Notes',
  'Cabane de l’Arête;2795;valais, glacier;https://example.com/;;"Open **all** year\r\n\r\nBook <early>"',
  'Bächlital;2330;;;yes;',
  ';;;;;',
].join('\r\n');
const CONFIG = `huts:
  path: /huts/{Name}/
  title: "{Name}"
  description: At {Height} m
  website: "{url}"
  markdown: "{Notes}"
  layout: hut
people:
  data: club.people
  path: /people/{key}/
  html: <p>{role}</p>`;

const site = await sharedSite({
  'content/_data/huts.csv': CSV,
  'content/_data/club/people/ann.yaml': 'title: Ann\nrole: <b>cook</b>\nage: 40',
  'content/index.md': '::page_list{under="/huts"}',
  'config/data_pages.yaml': CONFIG,
  'themes/bare/templates/layouts/hut.eta':
    '<% const { title, description, tags, attributes } = it.page %><%= [title, description, tags, attributes.Height, attributes.website].join("|") %><%~ it.content %>',
});

test("each row of a spreadsheet's export is a page, with its columns as front matter", async () => {
  await site.build();
  const page = await site.read('/huts/cabane-de-larete/');
  expect(page).toContain('Cabane de l’Arête|At 2795 m|valais,glacier|2795|https://example.com/');
  expect(page).toContain('<p>Open <strong>all</strong> year</p>');
  expect(await site.read('/')).toContain('/huts/cabane-de-larete/');
  await expect(site.read('/huts/bachlital/')).rejects.toThrow();
});

test('so is each file of a folder, and a cell stays text in HTML', async () => {
  expect(await site.read('/people/ann/')).toMatch(/<title>Ann<.*<p>&lt;b&gt;cook/s);
});

test('an edit to one row renders its page and the listing of its folder', async () => {
  await site.write('content/_data/club/people/ann.yaml', 'title: Ann\nrole: warden\nage: 40');
  expect((await site.build()).rendered).toBe(2);
});

test.each([
  ['peaks: { path: "/{Name}/" }', /"peaks" in config\/data_pages.yaml: there is no such data/],
  ['huts: { title: A }', /it needs a path/],
  ['huts: { path: "/{name}/" }', /path names \{name\}, which is no column. Use one of Name, Height/],
  ['huts: { path: "/{Name}/", title: {Name} }', /the value of "title" starts with a brace. Put it in quotes/],
  ['huts: { path: /huts/ }', /rows 1 and 2 both get the path \/huts\//],
  ['huts: { path: "/{Tags}/" }', /row 2 has an empty cell/],
])('%s is an error, though there is an earlier result', async (config, message) => {
  await site.write('config/data_pages.yaml', config);
  await expect(site.build()).rejects.toThrow(message);
});
