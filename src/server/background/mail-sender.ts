import { domainToASCII } from 'node:url';
import { messageOf } from '../../diagnostics/problem.ts';
import type { Services } from '../../render/site/services.ts';
import type { Site } from '../../render/site/site.ts';
import { type Claim, LEASE, type OutboxStore } from '../../storage/mail/outbox.ts';
import type { Refusal } from './mail-refusal.ts';

const LONGEST_PAUSE = 15 * 60_000;
/** About five days of them. */
const MOST_ATTEMPTS = 500;

/** SMTP may have spelt the domain in Punycode. */
const asSent = (address: string): string => address.replace(/[^@]+$/, (domain) => domainToASCII(domain));

async function settle(site: Services, claim: Claim, refusals: Refusal[]): Promise<void> {
  const { id, attempts, letter } = claim;
  if (refusals.length === 0) return claim.sent();
  const passing = attempts < MOST_ATTEMPTS ? refusals.filter(({ final }) => !final) : [];
  const pause = passing.length > 0 ? Math.min(1000 * 1.5 ** (attempts - 1), LONGEST_PAUSE) : undefined;
  // Those who got it must not get it again.
  const owed = letter.to.filter((to) =>
    refusals.some(({ address }) => address === undefined || asSent(address) === asSent(to.address)),
  );
  const cause = refusals.map(({ address, message }) => (address ? `${address}: ${message}` : message)).join('; ');
  await claim.failed(cause, pause && Math.round(Date.now() + pause), owed.length > 0 ? owed : letter.to);
  if (pause) site.log('warn', `mail ${id} is not sent yet, and will be tried again: ${cause}`, { mail: id });
  else site.log('error', `mail ${id} could not be sent, and stays in the outbox: ${cause}`, { mail: id });
}

/** Delivers the mail that is due. `stopping` lets the mail in hand finish, and `stopped` breaks it off. */
export async function deliverDue(
  site: Site,
  outbox: OutboxStore,
  { stopping, stopped }: Record<'stopping' | 'stopped', AbortSignal>,
): Promise<void> {
  while (!stopping.aborted) {
    const claim = await outbox.claim();
    if (!claim) return;
    const lost = (error: unknown): void => site.log('warn', `mail ${claim.id} may be sent twice: ${messageOf(error)}`);
    const renewal = setInterval(() => claim.renew().catch(lost), LEASE / 3);
    try {
      const { deliver } = await import('./mail-transport.ts');
      await settle(site, claim, await deliver(site, claim, stopped));
    } finally {
      clearInterval(renewal);
    }
  }
}
