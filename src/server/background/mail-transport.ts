import { mkdir, writeFile } from 'node:fs/promises';
import { isIPv4, Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { domainToASCII } from 'node:url';
import { createTransport, type NodemailerError, type SendMailOptions } from 'nodemailer';
import type { SmtpSettings } from '../../config/settings/mail.ts';
import { revealSecrets } from '../../config/tree.ts';
import { siteTitleIn } from '../../render/context/languages.ts';
import type { Project } from '../../render/site/project.ts';
import type { Services } from '../../render/site/services.ts';
import type { Site } from '../../render/site/site.ts';
import { headerText } from '../../security/mail-address.ts';
import type { Claim } from '../../storage/mail/outbox.ts';
import { type Refusal, refusalOf } from './mail-refusal.ts';

function compose(site: Site, claim: Claim): SendMailOptions {
  const { settings } = site;
  const { lang = settings.lang, ...letter } = claim.letter;
  const host = settings.url ? new URL(settings.url).hostname.replace(/^www\./, '') : 'localhost';
  const from = settings.mail.from ?? { name: headerText(siteTitleIn(site, lang)), address: `no-reply@${host}` };
  return {
    ...letter,
    from,
    date: claim.createdAt,
    messageId: `<${letter.messageId}@${from.address.split('@')[1]}>`,
    // Keeps out-of-office replies from answering it.
    headers: { 'Auto-Submitted': 'auto-generated' },
  };
}

/** The name to greet a mail server with. The machine's own is rarely a public one, and Google's relay refuses those. */
function greetingOf({ settings }: Project): string | undefined {
  const { url, mail } = settings;
  const host = mail.smtp?.name ?? (url ? new URL(url).hostname : mail.from?.address.split('@')[1]);
  if (host === undefined) return undefined;
  // RFC 5321 wants an address in brackets.
  if (isIPv4(host)) return `[${host}]`;
  return host.startsWith('[') ? `[IPv6:${host.slice(1)}` : domainToASCII(host);
}

async function overSmtp(smtp: SmtpSettings, message: SendMailOptions, signal: AbortSignal): Promise<Refusal[]> {
  const { host, port, name, tls, user, password } = revealSecrets(smtp, process.env) as SmtpSettings;
  // Our own socket, since nothing else can end a conversation that hangs.
  const socket = new Socket();
  const hangUp = (): void => void socket.destroy(new Error('the server was stopped while it was sending'));
  socket.on('error', () => socket.destroy());
  signal.addEventListener('abort', hangUp);
  const transport = createTransport({
    host,
    port,
    name,
    socket,
    secure: tls === 'implicit',
    requireTLS: tls === 'starttls',
    ignoreTLS: tls === 'none',
    auth: user === undefined ? undefined : { user, pass: password },
    // The first also bounds the greeting, which some servers hold back for half a minute.
    connectionTimeout: 60_000,
    greetingTimeout: 60_000,
    // RFC 5321 gives a server ten minutes to accept a message. Hanging up sooner can send it twice.
    socketTimeout: 600_000,
  });
  try {
    return (await transport.sendMail(message)).rejectedErrors?.map(refusalOf) ?? [];
  } finally {
    signal.removeEventListener('abort', hangUp);
  }
}

async function toFolder(site: Project & Services, { id, createdAt }: Claim, options: SendMailOptions): Promise<void> {
  const { message } = await createTransport({ streamTransport: true, buffer: true }).sendMail(options);
  const file = join(site.root, 'storage/mail', `${createdAt.toISOString().replace(/[:.]/g, '-')}-${id}.eml`);
  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  await writeFile(file, message, { mode: 0o600, flush: true });
  site.log('info', `mail ${id} was written to ${file}, since config/mail.yaml names no SMTP server`, { mail: id });
}

/** Sends a mail over SMTP, or writes it to a folder if none is set up. Gives what went wrong. */
export async function deliver(site: Site, claim: Claim, signal: AbortSignal): Promise<Refusal[]> {
  const { smtp } = site.settings.mail;
  try {
    signal.throwIfAborted();
    if (smtp) return await overSmtp({ ...smtp, name: greetingOf(site) }, compose(site, claim), signal);
    await toFolder(site, claim, compose(site, claim));
    return [];
  } catch (caught) {
    const error = caught as NodemailerError;
    return (error.rejectedErrors?.length ? error.rejectedErrors : [error]).map(refusalOf);
  }
}
