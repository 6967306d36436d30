import { languageAt } from '../../languages/site-languages.ts';
import { Denied } from '../../render/answers/access.ts';
import { linkTo } from '../../render/urls/urls.ts';
import { type Audience, admits } from '../../security/access.ts';
import type { Exchange } from '../request/exchange.ts';
import { sendErrors } from '../responses/respond.ts';
import { sendRedirect } from '../responses/send.ts';

const LOGIN_PATH = '/login/';

/** Throws `Denied` unless the visitor is in the audience. It leaves the body unread, so no stranger's upload is kept. */
export async function requireAudience(exchange: Exchange, audience: Audience | undefined): Promise<void> {
  if (!audience) return;
  if (!admits(audience, (await exchange.visitBeforeBody()).user)) throw new Denied();
  // Whatever answers, and whether or not it looks at the visitor again.
  exchange.res.setHeader('cache-control', 'private, no-cache');
}

/** Following a redirect would lose what was typed before a sign-in ran out. True if a page that has it was sent instead. */
export async function keepsPost(exchange: Exchange, signIn: string): Promise<boolean> {
  if (!(await exchange.typed())?.fields.length || (await exchange.visitWithoutBody()).user) return false;
  const message = exchange.t('errors.signed_out');
  await sendErrors(exchange, [{ message }], { status: 403, signIn });
  return true;
}

/** Sends a guest to sign in, and tells a member no. */
export async function sendDenied(exchange: Exchange, path: string): Promise<void> {
  const { site, method, search } = exchange;
  if ((await exchange.visitWithoutBody()).user) {
    return sendErrors(exchange, [{ message: exchange.t('errors.denied') }], { status: 403 });
  }
  const back = new URLSearchParams({ return: linkTo(site, path) + (method === 'GET' ? search : '') });
  const local = (languageAt(site.settings.languages, path)?.home ?? '/') + LOGIN_PATH.slice(1);
  const signIn = `${linkTo(site, site.pages.get(local) ? local : LOGIN_PATH)}?${back}`;
  if (!(await keepsPost(exchange, signIn))) sendRedirect(exchange, signIn, { private: true });
}
