import type { MailAddress } from '../api/mail.ts';
import { sanitizeEmail } from './sanitize.ts';

export interface Mailbox {
  name: string;
  address: string;
}

/** Text for a header: on one line, with no control characters. */
export function headerText(text: unknown): string {
  return String(text ?? '')
    .replace(/[\p{Cc}\s]+/gu, (run) => (/^[^\p{Cc}\u2028\u2029]+$/u.test(run) ? run : ' '))
    .trim()
    .replace(/^(.{250}).+/su, '$1…');
}

/** Undefined unless it is exactly one address. */
export function mailboxOf(given: MailAddress | undefined): Mailbox | undefined {
  const named = typeof given === 'string' ? /^(?:"([^"]*)" *|([^<>@"]*))<([^<>]+)>$/.exec(given.trim()) : null;
  const { name, address } =
    typeof given === 'string' ? { name: named?.[1] ?? named?.[2], address: named?.[3] ?? given } : { ...given };
  const clean = sanitizeEmail(address);
  return clean ? { name: headerText(name), address: clean } : undefined;
}
