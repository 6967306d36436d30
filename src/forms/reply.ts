import type { Context } from '../api/context.ts';
import type { Entry } from '../api/entries.ts';
import { REPLY_VALUE } from '../fields/entity-reply.ts';
import type { Form } from './open-form.ts';

/** Enough for someone who books several times over, and too few to fill a stranger's mailbox. */
const MOST_REPLIES = { attempts: 5, seconds: 3600 };

/** `Ann+1@example.org` and `ann+2@example.org` reach one mailbox. */
const mailboxOf = (address: string): string => address.toLowerCase().replace(/\+[^@]*@/, '@');

/** Queues the form's `reply` to its first email field, in the language of the page. */
export async function sendReply(ctx: Context, { layout: { reply }, keys }: Form, entry: Entry): Promise<void> {
  const to: unknown = entry[keys.find((key) => key.lineage.includes('email'))?.handle ?? ''];
  if (!reply || typeof to !== 'string') return;
  if (!(await ctx.security.rateLimiter('forms:replies', MOST_REPLIES).hit(mailboxOf(to))).allowed) {
    return ctx.log.warn(`entry ${entry.id} of "${entry.entity}" gets no reply, since its address has just had several`);
  }
  const fill = (text: string): string =>
    text.replace(REPLY_VALUE, (_, handle: string) => ctx.attributes.key(entry.entity, handle).text(entry[handle]));
  await ctx.mail.send({ to: { address: to }, subject: fill(reply.subject), text: fill(reply.text) });
}
