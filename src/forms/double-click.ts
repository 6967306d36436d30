import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import type { Context } from '../api/context.ts';
import { isUpload } from '../fields/file-values.ts';
import { checksumOf } from '../formats/hash.ts';
import { type Fingerprint, REPEAT_SECONDS, type ReceiptStore, type StorePost } from '../storage/receipts/receipts.ts';
import type { Form } from './open-form.ts';
import { pairsOf } from './typed.ts';

const TICKET_COOKIE = 'precast_sent';
const TICKET = new RegExp(`(?:^|;\\s*)${TICKET_COOKIE}=([\\da-f-]{36})`);

/** The ticket of a browser's last post, from its `Cookie` header. */
export const ticketIn = (cookies = ''): string | undefined => TICKET.exec(cookies)?.[1];

const hashOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('base64url');

const hashOfFile = (path: string): Promise<string> => checksumOf(createReadStream(path), 'base64url');

async function contentOf(ctx: Context, form: Form): Promise<string> {
  const parts: unknown[] = [ctx.path, form.id, form.entry?.id, ctx.user?.id];
  for (const [name, value] of pairsOf(ctx.request.body)) {
    parts.push(name, isUpload(value) ? [value.name, await hashOfFile(value.path)] : value);
  }
  return hashOf(parts);
}

function browserOf({ request }: Context): unknown[] {
  // Analytics scripts rewrite their cookies, whose names start with "_", at the very click.
  const steady = Object.entries(request.cookies).filter(([name]) => name !== TICKET_COOKIE && !name.startsWith('_'));
  return [request.ip, request.headers['user-agent'], request.headers['accept-language'], steady];
}

async function fingerprintOf(ctx: Context, form: Form): Promise<Fingerprint> {
  const content = await contentOf(ctx, form);
  return { key: hashOf([content, browserOf(ctx)]), content, ticket: ticketIn(ctx.request.headers.cookie) };
}

/**
 * Calls `store`, unless this browser has just sent the same post, and gives the id of the entry either way.
 *
 * A prebuilt page has no token, so a browser is known by its address and headers. Two visitors can share those, which
 * is why the answer has a ticket: once one browser has shown it, a post without it cannot be that browser's repeat.
 */
export async function storeOnce(ctx: Context, form: Form, receipts: ReceiptStore, store: StorePost): Promise<number> {
  const { entryId, ticket } = await receipts.once(await fingerprintOf(ctx, form), store);
  ctx.setCookie(TICKET_COOKIE, ticket, { lifetime: REPEAT_SECONDS });
  return entryId;
}
