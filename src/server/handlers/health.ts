import { messageOf } from '../../diagnostics/problem.ts';
import { STORAGE_HEALTH_PATH } from '../guards/gate.ts';
import type { Exchange } from '../request/exchange.ts';
import { sendBody } from '../responses/send.ts';

/** Anyone can ask, so the answer names the part that fails, and only the log has the cause. */
export async function serveHealth(exchange: Exchange, path: string): Promise<void> {
  const { storage, log } = exchange.site;
  const failures = [...((await storage?.health.check(path === STORAGE_HEALTH_PATH)) ?? [])];
  for (const [part, error] of failures) log('error', `the ${part} cannot be written: ${messageOf(error)}`, { part });
  const text = failures.map(([part]) => `the ${part} cannot be written\n`).join('') || 'ok\n';
  const headers = { 'content-type': 'text/plain', 'cache-control': 'no-store' };
  sendBody(exchange, text, { status: failures.length > 0 ? 503 : 200, headers });
}
