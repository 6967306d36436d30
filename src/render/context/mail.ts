import { randomUUID } from 'node:crypto';
import type { Mail, MailMessage } from '../../api/mail.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { canonicalTag, directionOf } from '../../languages/tags.ts';
import { headerText, type Mailbox, mailboxOf } from '../../security/mail-address.ts';
import type { GuardStores } from '../../storage/guards/stores.ts';
import type { OutboxStore, OutgoingMail } from '../../storage/mail/outbox.ts';
import { Frame, Run } from '../reads/frame.ts';
import { renderTemplate } from '../templates/view.ts';
import { setLang } from './languages.ts';

function recipientsOf({ to }: MailMessage): Mailbox[] {
  const given = [to ?? []].flat();
  if (given.length === 0) throw new SiteError('a mail needs a "to": an address, or a list of them.');
  return given.map((each) => {
    const mailbox = mailboxOf(each);
    if (mailbox) return mailbox;
    throw new SiteError(`a mail cannot go to ${JSON.stringify(each)}. Give one address, or a list of them.`);
  });
}

async function partsOf(
  { run, site }: Frame,
  owner: string | undefined,
  { template, model, text, lang }: MailMessage,
): Promise<Pick<OutgoingMail, 'text' | 'html'>> {
  if ((template === undefined) === (text === undefined)) throw new SiteError('a mail needs a "template" or a "text".');
  if (template === undefined) return { text: String(text).replaceAll('\0', '') };
  const refuse = (): never => {
    throw new SiteError(`the mail "${template}" cannot hold a block, area or page. Pass what it shows in its model.`);
  };
  // A frame of its own keeps the template's assets off the page that sends the mail.
  const printers = { block: refuse, area: refuse, body: refuse };
  const frame = new Frame(lang === undefined ? run : new Run(site, run.target, run.visit));
  if (lang !== undefined) setLang(frame, lang);
  const output = await renderTemplate(frame, template, { model, content: '' }, owner, printers);
  const { bodyOf } = await import('./mail-body.ts');
  const { text: plain, html } = bodyOf(output.replaceAll('\0', ''), site.settings.url);
  // Mail programs start every line at the left unless they are told otherwise.
  const isUndirected = html && directionOf(frame.run.lang) === 'rtl' && !/<html\b|\sdir=/i.test(html);
  return { text: plain, html: isUndirected ? `<div dir="rtl">${html}</div>` : html };
}

/** `ctx.mail`. `stored` records a read of stored data, so a build sends nothing. */
export function mailOf(frame: Frame, owner: string | undefined, stored: (name: string) => GuardStores): Mail {
  function outbox(): OutboxStore {
    frame.readLocal();
    return stored('mail').outbox;
  }

  return {
    get outbox() {
      return outbox().view;
    },
    get send(): Mail['send'] {
      const store = outbox();
      return async (message) =>
        store.add({
          messageId: randomUUID(),
          to: recipientsOf(message),
          replyTo: mailboxOf(message.replyTo),
          lang: (message.lang && canonicalTag(String(message.lang))) || frame.run.lang,
          subject: headerText(message.subject),
          ...(await partsOf(frame, owner, message)),
        });
    },
  };
}
