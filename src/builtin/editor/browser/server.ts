import { find, form, settings } from './page.ts';

/** The name of the notice that says why there is no answer. */
export type Failure = 'offline' | 'signed-out';

const tokenInput = (): HTMLInputElement => find('[name="_token"]', form);

/** Gets a URL, or posts a body to it. */
export async function ask(url: string, body?: FormData): Promise<Response | Failure> {
  body?.set('_token', tokenInput().value);
  // Following the redirect to the sign-in page would look like an answer.
  const options: RequestInit = { method: body ? 'POST' : 'GET', body, redirect: 'manual', cache: 'no-store' };
  const response = await fetch(url, options).catch(() => undefined);
  if (!response || response.status > 501) return 'offline';
  return response.type === 'opaqueredirect' ? 'signed-out' : response;
}

/** Makes sure that a post would arrive, with a token that is still good. */
export async function reconnect(): Promise<Failure | undefined> {
  const response = await ask(settings.urls.status);
  if (typeof response === 'string') return response;
  if (!response.ok) return response.status === 403 ? 'signed-out' : 'offline';
  tokenInput().value = (await response.json()).token;
  return undefined;
}
