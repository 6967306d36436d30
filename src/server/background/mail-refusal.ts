import type { NodemailerError } from 'nodemailer';
import { messageOf } from '../../diagnostics/problem.ts';
import { headerText } from '../../security/mail-address.ts';

/** Why a mail did not get through, to one address or to all. */
export interface Refusal {
  address?: string;
  message: string;
  /** Trying again would not help. */
  final: boolean;
}

/** Servers refuse a sender at any step, and under any code. Postfix waits for RCPT TO, and Amazon SES for the text. */
const SENDER = /\bsender\b|\bfrom\b (?:address|header|field)|\bnot verified\b/i;
const RELAY = /\brelay|\bauthenticat|\brcpthosts\b|\btoo many\b/i;

/** What says that the fault is the recipient's or the message's: an enhanced code of RFC 3463, or else the words. */
const SIGNS = new Map([
  [
    'RCPT TO',
    {
      code: /^5\.(?:1\.(?:[1-6]|10)|2\.[13])$/,
      words:
        /\b(?:no such|unknown|invalid|bad) (?:user|recipient|mailbox|address)|\b(?:user|recipient|mailbox|account)\b.* (?:unknown|unavailable|disabled|not found|not exist)|\bunroute?able\b|\bno mailbox\b/i,
    },
  ],
  [
    'DATA',
    {
      code: /^5\.(?:1\.1|2\.3|3\.4|6\.\d+)$/,
      words: /\bspam\b|\bvirus\b|\bmalware\b|\bcontent\b|\bsize\b|\btoo (?:big|large|long)\b/i,
    },
  ],
]);

/** A fault of the settings can be mended, and the mail should still be there then. So in doubt it is tried again. */
function isFinal({ responseCode = 0, response = '', command = '' }: NodemailerError): boolean {
  const signs = SIGNS.get(command);
  // An address such as spam@example.org says nothing of the cause.
  const words = response.replace(/\S+@\S+/g, '');
  if (responseCode < 500 || !signs || SENDER.test(words)) return false;
  const [, enhancedCode = ''] = /^\d{3}[ -]#?(5\.\d+\.\d+)/.exec(words) ?? [];
  if (signs.code.test(enhancedCode)) return true;
  return !RELAY.test(words) && signs.words.test(words);
}

export function refusalOf(error: NodemailerError): Refusal {
  return { address: error.recipient, message: headerText(messageOf(error)), final: isFinal(error) };
}
