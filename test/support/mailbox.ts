import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { onTestFinished, vi } from 'vitest';
import { freePort } from './ports.ts';

const fromQuoted = (quoted) =>
  decodeURIComponent(
    quoted
      .replaceAll('=\r\n', '')
      .replaceAll('%', '%25')
      .replace(/=([\dA-F]{2})/g, '%$1'),
  );
const fromBase64 = (encoded) => Buffer.from(encoded, 'base64').toString();

/** The subject and the plain text of a message. */
export function readMail(source) {
  const subject = /^Subject: (.*(?:\r\n[ \t].*)*)/m.exec(source)[1].replace(/\?=\r\n =\?/g, '?==?');
  const [, encoding, body] =
    /Content-Transfer-Encoding: (\S+).*?\r\n\r\n(.*?)(?:\r\n----_|$)/s.exec(source) ?? /()\r\n\r\n(.*)/s.exec(source);
  return {
    subject: subject.replace(/=\?UTF-8\?([BQ])\?(.*?)\?=/g, (_, kind, words) =>
      kind === 'B' ? fromBase64(words) : fromQuoted(words.replaceAll('_', ' ')),
    ),
    text: { base64: fromBase64, 'quoted-printable': fromQuoted }[encoding]?.(body) ?? body,
  };
}

/** Starts an SMTP server that takes every message, and hands its recipients and source to `onMail`. */
export async function startSmtp(port, onMail) {
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    async onData(stream, { envelope }, done) {
      onMail({ to: envelope.rcptTo.map(({ address }) => address), source: await text(stream) });
      done();
    },
  });
  await new Promise((listening) => smtp.listen(port, '127.0.0.1', listening));
  return smtp;
}

/** An SMTP server for one test. `config` is the `config/mail.yaml` of a site that sends to it. */
export async function mailbox() {
  const port = await freePort();
  const mails = [];
  const smtp = await startSmtp(port, ({ to, source }) =>
    mails.push({ to, from: /^From: (.*)/m.exec(source)[1], ...readMail(source) }),
  );
  onTestFinished(() => new Promise((closed) => smtp.close(closed)));
  return {
    config: `from: site@example.org\nsmtp: { host: 127.0.0.1, port: ${port}, tls: none }`,
    mails,
    mailTo: (address) => vi.waitUntil(() => mails.find(({ to }) => to.includes(address)), 20_000),
  };
}
