import type { Bans } from '../api/security.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { InvalidValue } from '../fields/invalid-value.ts';
import { openForCommand } from './open-site.ts';
import { table } from './terminal.ts';

interface BanOptions {
  lifetime?: unknown;
  reason?: unknown;
}

const ACTIONS = ['list', 'add', 'remove'];

async function list(bans: Bans | undefined): Promise<string> {
  const rows = ((await bans?.all()) ?? []).map(({ address, expiresAt, reason = '' }) => [
    address,
    expiresAt?.toISOString() ?? 'never',
    reason.replace(/\p{Cc}/gu, ' '),
  ]);
  return rows.length > 0 ? table([['Address', 'Expires', 'Reason'], ...rows]) : 'No address is banned.';
}

async function add(bans: Bans, address: string, { lifetime, reason }: BanOptions): Promise<string> {
  await bans.add(address, {
    lifetime: lifetime === undefined ? undefined : Number(lifetime),
    reason: reason?.toString(),
  });
  return `Banned ${address}.`;
}

async function remove(bans: Bans | undefined, address: string): Promise<string> {
  const removed = await bans?.remove(address);
  if (await bans?.has(address)) {
    throw new SiteError(`${address} is in a banned range. Find it with "precast ban list", and remove that.`);
  }
  if (!removed) throw new SiteError(`${address} is not banned. "precast ban list" shows what is.`);
  return `${address} is no longer banned.`;
}

/** It needs no browser, so it is also the way back for an owner who banned their own address. */
export async function ban(action: string, address: string | undefined, options: BanOptions): Promise<void> {
  if (!ACTIONS.includes(action)) throw new SiteError(unknown('action', action, ACTIONS));
  if (action !== 'list' && !address)
    throw new SiteError(`give an address or a range: precast ban ${action} 203.0.113.7`);
  const { site, close } = await openForCommand('build');
  try {
    const { storage } = site;
    // Looking must not create storage for a site that has none.
    const bans = action === 'add' || storage?.exists() ? storage?.bans : undefined;
    if (action === 'list' || !address) console.log(await list(bans));
    else console.log(await (action === 'add' && bans ? add(bans, address, options) : remove(bans, address)));
  } catch (error) {
    throw error instanceof InvalidValue ? new SiteError(`${error.message}.`) : error;
  } finally {
    await close();
  }
}
