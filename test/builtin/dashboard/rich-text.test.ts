import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { chromiumPath, openTab } from '../../support/browser.ts';
import { plugin } from '../../support/site.ts';
import { peopledSite, signIn } from './site.ts';

const { server } = await peopledSite({
  ...plugin(
    'notes',
    `routes(router) { router.get('/stored/:id', async (ctx) => ({ text: (await ctx.entries('note').get(ctx.params.id)).text })); }`,
  ),
  'content/_forms/note.yaml':
    'fields: { title: { type: text }, text: { type: textarea, mode: rich_text, required: true } }',
  'content/_forms/plain.yaml': 'fields: { text: { type: textarea } }',
  'content/index.md': '::form{handle="note"}',
});
const admin = await signIn(server, 'admin@example.org');

/** All that a parser would respell, and all that must not run in an administrator's browser. */
const UNTIDY = `
<P CLASS=lead id='top' onclick="window.ran = 1">First&nbsp;words &copy;<br/>
<p>Second <a href="javascript:window.ran = 2" target=_blank>link</a> <img src="/none.png" onerror="window.ran = 3" alt="">
<!-- a note --><iframe srcdoc="<script>parent.ran = 4</script>"></iframe><script>window.ran = 5</script>
<style>main { display: none }</style><form><input name="localName"><input name="cloneNode"></form>
<svg onload="window.ran = 6"><a href="#x"></a></svg><table><tr><td style="color: red">Cell</table>  `;

let notes = 0;

async function editing(text, options = {}) {
  const id = /(\d+)\/$/.exec(
    (await admin.post('/dashboard/entries/add/note/', { title: `Note ${++notes}`, text })).url,
  )[1];
  const tab = await openTab(options);
  await tab
    .context()
    .addCookies([{ name: 'precast_session', value: admin.jar.get('precast_session'), url: server.url }]);
  await tab.goto(`${server.url}/dashboard/entries/edit/note/${id}/`);
  return {
    tab,
    page: tab.getByRole('textbox', { name: 'Text' }),
    press: (name) => tab.getByRole('button', { name, exact: true }).click(),
    async save() {
      await tab.getByRole('button', { name: 'Save' }).click();
      await tab.waitForURL('**/show/**');
      return (await (await server.fetch(`/stored/${id}`)).json()).text;
    },
  };
}

test('only a page of the dashboard with a rich text field loads the editor', async () => {
  expect(await admin.text('/dashboard/entries/add/note/')).toMatch(/<script[^>]+rich-text/);
  for (const path of ['/', '/dashboard/', '/dashboard/entries/add/plain/'])
    expect(await admin.text(path), path).not.toContain('rich-text');
});

describe.runIf(chromiumPath)('in a browser', () => {
  test('without JavaScript the box has the HTML, and saves it', async () => {
    const { page, save } = await editing(UNTIDY, { javaScriptEnabled: false });
    expect(await page.inputValue()).toBe(UNTIDY);
    await page.fill('<p>New</p>');
    expect(await save()).toBe('<p>New</p>');
  });

  test('opening, looking at the source and undoing an edit change no byte, and run nothing', async () => {
    const { tab, page, press, save } = await editing(UNTIDY);
    await press('Edit the HTML');
    expect(await page.inputValue()).toBe(UNTIDY);
    await press('Edit the HTML');
    await page.getByText('First').click();
    await tab.keyboard.type('x');
    await tab.keyboard.press('Control+z');
    expect(await page.getByAltText('<iframe>').isVisible()).toBe(true);
    expect(await tab.evaluate(() => window.ran)).toBeUndefined();
    expect(await save()).toBe(UNTIDY);
  });

  test('an edit keeps the markup that the editor cannot show', async () => {
    const { tab, page, save } = await editing(UNTIDY);
    await page.focus();
    await tab.keyboard.type('New');
    await tab.keyboard.press('Enter');
    expect(await tab.evaluate(() => window.ran)).toBeUndefined();
    const stored = await save();
    expect(stored).toContain('<p class="lead" id="top" onclick="window.ran = 1">New</p>');
    expect(stored.match(/id="top"/g)).toHaveLength(1);
    for (const part of [
      'target="_blank">link</a>',
      '<!-- a note --><iframe srcdoc=',
      '<script>window.ran = 5</script>',
      '<style>main { display: none }</style>',
      '<form><input name="localName"><input name="cloneNode"></form>',
      '<svg onload="window.ran = 6"><a href="#x"></a></svg>',
      '<td style="color: red">Cell</td>',
    ])
      expect(stored).toContain(part);
  });

  test('the toolbar writes plain HTML, an empty text is refused, and axe finds nothing', async () => {
    const { tab, page, press, save } = await editing('<p>Old</p>');
    const { keyboard } = tab;
    await page.press('Control+a');
    await keyboard.press('Delete');
    await press('Save');
    expect(await tab.getByRole('alert').innerText()).toMatch(/fill/);

    await keyboard.type('Huts');
    await press('Heading');
    await keyboard.press('Enter');
    await press('Bold');
    await keyboard.type('Open');
    await press('Bold');
    await keyboard.press('Enter');
    await press('Bulleted list');
    await keyboard.type('Map');
    await keyboard.press('Shift+Home');
    await press('Link');
    await keyboard.type('javascript:alert(1)\n');
    expect(await tab.getByRole('alert').innerText()).toMatch(/web address/);
    await tab.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    const found = await tab.evaluate(
      async () => (await window.axe.run('main', { resultTypes: ['violations'] })).violations,
    );
    expect(found.map(({ id }) => id)).toEqual([]);
    await tab.getByLabel('Address of the link').fill('example.org/map');
    await keyboard.press('Enter');
    expect(await save()).toBe(
      '<h2>Huts</h2><p><strong>Open</strong></p><ul><li><a href="https://example.org/map">Map</a></li></ul>',
    );
  });

  test("a paste keeps a word processor's meaning, and not its styles", async () => {
    const { tab, page, save } = await editing('<h2>Old</h2>');
    await page.press('Control+a');
    await page.evaluate((element) => {
      const clipboardData = new DataTransfer();
      const html = `<meta charset="utf-8"><style>p { margin: 0 }</style><b style="font-weight:normal" id="docs"><p class="MsoNormal" onclick="window.ran = 1"><span style="font-weight:700;color:red">One</span><o:p></o:p></p><p><span style="font-style:italic">Two</span><img src="data:image/png;base64,AA"></p></b>`;
      clipboardData.setData('text/html', html);
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    });
    expect(await tab.evaluate(() => window.ran)).toBeUndefined();
    expect(await save()).toBe('<p><strong>One</strong></p><p><em>Two</em></p>');
  });
});
