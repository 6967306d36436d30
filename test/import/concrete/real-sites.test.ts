import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { plainSite } from '../../support/site.ts';

const REAL = join(process.env.PRECAST_REAL_INPUTS ?? '', 'concrete');
const MISSING = 'PRECAST_REAL_INPUTS does not name a folder with concrete/ in it';

const named = (name, within) => DomUtils.getElementsByTagName(name, within);
const lettersOf = (html) => DomUtils.textContent(parseDocument(html)).replace(/\s+/g, '');

/** Imports and builds an export, and checks the result against the XML with none of the importer's code. */
async function importChecked(file, pageCount) {
  const site = await plainSite({});
  onTestFinished(() => site.close());
  expect((await site.run('import', 'concrete', join(REAL, file))).code).toBe(0);
  await site.build();

  const xml = parseDocument(readFileSync(join(REAL, file), 'utf8'), { xmlMode: true });
  const defaults = named('block', named('pagetypes', xml));
  const stacks = named('stack', named('stacks', xml));
  const textsIn = (holder) =>
    named('block', holder.children).flatMap(function textsOf(block) {
      const { type, 'mc-block-id': id } = block.attribs;
      if (type === 'content') return named('content', block).map((each) => lettersOf(DomUtils.textContent(each)));
      if (type === 'core_stack_display')
        return textsIn(stacks.find(({ attribs }) => attribs.name === DomUtils.textContent(named('stack', block))));
      const original = !type && defaults.find(({ attribs }) => attribs['mc-block-id'] === id);
      return original ? textsIn({ children: [original] }) : [];
    });
  const pages = named('page', named('pages', xml));
  expect(pages).toHaveLength(pageCount);
  for (const page of pages) {
    const shown = lettersOf(await site.read(`${page.attribs.path ?? ''}/`));
    for (const text of textsIn(page)) expect(shown).toContain(text);
  }
  const written = readdirSync(site.root, { recursive: true }).filter((name) => /\.(md|html|yaml)$/.test(name));
  expect(written.filter((name) => /\{ccm:|<concrete-/i.test(readFileSync(join(site.root, name), 'utf8')))).toEqual([]);
  return site;
}

test('Supermint imports and builds', async ({ skip }) => {
  skip(!existsSync(REAL), MISSING);
  await importChecked('supermint-business.xml', 12);
});

test('Atomik imports and builds, shows its images and takes a message', { timeout: 180_000 }, async ({ skip }) => {
  skip(!existsSync(REAL), MISSING);
  const site = await importChecked('atomik/content.xml', 24);
  skip(!chromiumPath, 'there is no Chromium');
  const { url } = await site.serve();
  const tab = await openTab();
  await tab.goto(url);
  const widths = await tab.$$eval('img', (images) =>
    Promise.all(
      images.map((image) =>
        Object.assign(image, { loading: 'eager' })
          .decode()
          .then(() => image.naturalWidth),
      ),
    ),
  );
  expect(widths.length).toBeGreaterThan(10);
  expect(widths).not.toContain(0);

  await tab.goto(`${url}/about/contact/`);
  const answers = { first_name: 'Ada', last_name: 'Lee', email_address: 'ada@example.org', message: 'Hello' };
  for (const [name, value] of Object.entries(answers)) await tab.fill(`[name=contact_question_${name}]`, value);
  await tab.click('main button:text("Submit")');
  await tab.getByText('Thanks for your feedback!').waitFor();
  const { stdout } = await site.run('entries', 'export', 'express_form_170');
  expect(JSON.parse(stdout)).toMatchObject([{ contact_question_message: 'Hello' }]);
});
