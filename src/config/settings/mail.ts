import { domainToASCII } from 'node:url';
import { isPlainObject } from '../../formats/json.ts';
import { type Mailbox, mailboxOf } from '../../security/mail-address.ts';
import type { Setting } from './setting.ts';

/** A `${secret:NAME}` in `user` or `password` is still unresolved. */
export interface SmtpSettings {
  host: string;
  port: number;
  /** What the site calls itself in its greeting. */
  name?: string;
  tls: 'implicit' | 'starttls' | 'none';
  user?: string;
  password?: string;
}

/** `config/mail.yaml`, checked. */
export interface MailSettings {
  from?: Mailbox;
  smtp?: SmtpSettings;
}

function readName(written: Setting): string | undefined {
  const name = written.text();
  if (name === undefined || (/^[\p{L}\d.-]+$/u.test(name) && domainToASCII(name))) return name;
  return written.reject('a host name with no scheme or port, such as www.example.org');
}

function readSmtp(smtp: Setting): SmtpSettings | undefined {
  smtp.allowOnly(['host', 'port', 'name', 'tls', 'user', 'password']);
  if (!isPlainObject(smtp.value)) return undefined;
  const host = smtp.at('host').text();
  const port = smtp.at('port').number('a port from 1 to 65535', (n) => Number.isInteger(n) && n > 0 && n < 65_536);
  const name = readName(smtp.at('name'));
  const tls = smtp.at('tls').oneOf(['implicit', 'starttls', 'none']);
  const user = smtp.at('user').secret();
  const password = smtp.at('password').secret();
  if ((user === undefined) !== (password === undefined)) smtp.reject('one with both a user and a password, or neither');
  if (smtp.at('host').value === undefined) return smtp.reject('one with a host, such as smtp.example.org');
  if (host === undefined) return undefined;
  if (!/^([\p{L}\d_.-]+|[\da-f]*:[\da-f]*:[\da-f:.]*)$/iu.test(host)) {
    return smtp.at('host').reject('a host name with no scheme or port, such as smtp.example.org');
  }
  const isLocal = /^(localhost|127(\.\d+){3}|::1)$/i.test(host);
  const usualTls = port === 465 ? 'implicit' : isLocal ? 'none' : 'starttls';
  return { host, port: port ?? (tls === 'implicit' ? 465 : 587), name, tls: tls ?? usualTls, user, password };
}

function readFrom(written: Setting): Mailbox | undefined {
  const text = written.text();
  if (text === undefined) return undefined;
  return mailboxOf(text) ?? written.reject('one address, such as hut@example.org or The Hut <hut@example.org>');
}

export function readMail(mail: Setting): MailSettings {
  mail.allowOnly(['from', 'smtp']);
  return { from: readFrom(mail.at('from')), smtp: readSmtp(mail.at('smtp')) };
}
