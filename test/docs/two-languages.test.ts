import { expect, onTestFinished, test } from 'vitest';
import { chromiumPath, openTab } from '../support/browser.ts';
import { mailbox } from '../support/mailbox.ts';
import { plainSite } from '../support/site.ts';
import { fencesOf, filesOf } from './fences.ts';

/** Words of the recipe's German, and the commonest of both other languages. */
const FOREIGN =
  /\b(Gasthaus|Willkommen|Buch(en|ung)|Zimmer|Anreise|Name|Danke|Ihre|und|ist|nicht|the|is|not|you|to|of|must|Send|Choose|Skip|Back)\b/;

const dayFromNow = (days) =>
  new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv-SE', { timeZone: 'Europe/Zurich' });

test.runIf(chromiumPath)('a French guest books without JavaScript, and reads only French', async () => {
  const inbox = await mailbox();
  const site = await plainSite({
    ...filesOf(fencesOf('docs/guides/two-languages.md')),
    'config/mail.yaml': inbox.config.replace(/^from.*\n/, ''),
  });
  onTestFinished(() => site.close());
  expect((await site.build()).warnings).toEqual([]);
  const [server, tab] = await Promise.all([site.serve(), openTab({ javaScriptEnabled: false, locale: 'en-US' })]);
  async function expectFrench() {
    const seen = `${await tab.title()}\n${await tab.locator('body').ariaSnapshot()}`.replace(/^\s*- \/url:.*/gm, '');
    expect(seen).not.toMatch(FOREIGN);
    expect(await tab.locator('html').getAttribute('lang')).toBe('fr');
  }
  const book = () => tab.getByRole('button', { name: 'Réserver' }).click();

  await tab.goto(`${server.url}/buchen/`);
  await tab.getByLabel('Anreise').waitFor();
  await tab.getByRole('link', { name: 'Français' }).click();
  expect(tab.url()).toBe(`${server.url}/fr/reserver/`);
  await expectFrench();

  await tab.getByLabel('Nom').fill(' ');
  await tab.getByLabel('Courriel').fill('claire@example.org');
  await tab.getByLabel('Arrivée').fill(dayFromNow(-2));
  await tab.getByLabel('Chambre').selectOption({ label: 'Chambre double' });
  await tab.getByLabel('Bagages').pressSequentially('12,5');
  await book();
  expect(await tab.getByRole('alert').innerText()).toMatch(
    /Nom\s» est obligatoire\n.*Arrivée\s» ne peut pas être antérieur/,
  );
  await expectFrench();

  await tab.getByLabel('Nom').fill('Claire');
  await tab.getByLabel('Arrivée').fill('2099-07-14');
  await book();
  await tab.getByText('Nous vous répondrons bientôt.').waitFor();
  await expectFrench();
  await tab.getByRole('link', { name: /Retour/ }).click();
  expect(tab.url()).toBe(`${server.url}/fr/reserver/`);
  await tab.goto(`${server.url}/fr/nulle-part/`);
  await expectFrench();

  expect(await inbox.mailTo('claire@example.org')).toMatchObject({
    from: 'Auberge des Alpes <no-reply@alpenblick.example>',
    subject: 'Votre demande',
    text: expect.stringContaining('Chambre double, arrivée le 14 juillet 2099.'),
  });
  const owners = await inbox.mailTo('reception@alpenblick.example');
  expect(owners).toMatchObject({ from: expect.stringContaining('Gasthaus'), subject: 'Buchung: Claire' });
  expect(owners.text).toMatch(/14\. Juli 2099.*Doppelzimmer.*12,5.*Französisch/s);
  const { stdout } = await site.run('entries', 'export', 'booking', '--format', 'json');
  expect(JSON.parse(stdout)).toMatchObject([{ arrival: '2099-07-14', room: 'double', luggage: 12.5, lang: 'fr' }]);
});
