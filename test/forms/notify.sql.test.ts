import { expect, onTestFinished, test, vi } from 'vitest';
import { startSmtp } from '../support/mailbox.ts';
import { freePort } from '../support/ports.ts';
import { siteWith } from '../support/site.ts';
import { submit } from '../support/submit.ts';

test('a notification outlasts a mail server that is down, and what was typed stays text in it', async () => {
  const port = await freePort();
  const site = await siteWith({
    'config/mail.yaml': `from: site@example.org\nsmtp: { host: 127.0.0.1, port: ${port}, tls: none }`,
    'content/_forms/note.yaml': `label: message
fields: { message: { type: textarea }, email: { type: email } }
notify: Doe, Jane <office@example.org>`,
    'content/index.md': '::form{handle="note"}',
  });
  await site.build();
  const server = await site.serve();
  const message = '<script>"Hi" 🏔\r\nBcc: other@example.org\r\n\r\nBye';
  expect((await submit(server, '/', { message, email: 'a@example.org\r\nBcc: b@example.org' })).status).toBe(422);
  expect((await submit(server, '/', { message, email: 'ann@example.org' })).status).toBe(303);
  await vi.waitFor(() => expect(JSON.stringify(server.log)).toContain('will be tried again'), 10_000);

  const mails = [];
  const smtp = await startSmtp(port, (mail) => mails.push(mail));
  onTestFinished(() => new Promise((closed) => smtp.close(closed)));
  const { to, source } = await vi.waitUntil(() => mails[0], 50_000);
  const headers = source.split('\r\n\r\n')[0];
  expect(to).toEqual(['office@example.org']);
  expect(headers).toMatch(/^Reply-To: <?ann@example.org/m);
  expect(headers).not.toMatch(/^Bcc/m);
  expect(source.replaceAll('=\r\n', '')).toContain('&lt;script&gt;');
  expect(headers).toContain('To: "Doe, Jane" <office@example.org>');
  expect(source.replaceAll('=\r\n', '')).toMatch(
    /\r\nBcc: other@example.org\r\n\r\nBye.*<br>Bcc: other@example.org<br><br>Bye/s,
  );
});
