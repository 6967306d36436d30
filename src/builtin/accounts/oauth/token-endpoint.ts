import type { Context, Reply, Router } from 'precast';

const NO_STORE = { 'cache-control': 'no-store', pragma: 'no-cache' };
const PARAMETERS = ['grant_type', 'scope', 'client_id', 'client_secret'];

/** In the words of RFC 6749, section 5.2. */
function refuse(ctx: Context, error: string, description: string): Reply {
  const body = { error, error_description: description };
  if (error !== 'invalid_client') return ctx.json(body, { status: 400, headers: NO_STORE });
  return ctx.json(body, { status: 401, headers: { ...NO_STORE, 'www-authenticate': 'Basic realm="oauth"' } });
}

/** OAuth form-encodes the id and the secret before they are joined. */
function basicCredentials(header: string): { id?: string; secret?: string } {
  const joined = Buffer.from(/^basic +(\S+)$/i.exec(header)?.[1] ?? '', 'base64').toString();
  const [id, secret] = joined.split(':').map((part) => new URLSearchParams(`part=${part}`).get('part') ?? '');
  return { id, secret };
}

async function grant(ctx: Context): Promise<Reply> {
  const { headers, body } = ctx.request;
  if (!/^application\/x-www-form-urlencoded\b/i.test(headers['content-type'] ?? '')) {
    return refuse(ctx, 'invalid_request', 'Send the parameters as application/x-www-form-urlencoded.');
  }
  const repeated = PARAMETERS.find((name) => typeof (body[name] ?? '') !== 'string');
  if (repeated) return refuse(ctx, 'invalid_request', `Give ${repeated} once.`);
  if (headers.authorization && body.client_secret) {
    return refuse(ctx, 'invalid_request', 'Give the secret in the Authorization header or in the body, not in both.');
  }
  if (!body.grant_type) return refuse(ctx, 'invalid_request', 'grant_type is missing.');

  const { id, secret } = headers.authorization
    ? basicCredentials(headers.authorization)
    : { id: body.client_id, secret: body.client_secret };
  const client = await ctx.tokens.find(secret);
  if (client?.kind !== 'client' || client.id !== id) {
    return refuse(ctx, 'invalid_client', 'The client is unknown or revoked, or its secret is wrong.');
  }
  if (body.grant_type !== 'client_credentials') {
    return refuse(ctx, 'unsupported_grant_type', 'The only grant type is client_credentials.');
  }
  const asked = String(body.scope ?? '')
    .split(' ')
    .filter(Boolean);
  if (!asked.every((scope) => client.scopes.includes(scope))) {
    return refuse(ctx, 'invalid_scope', `The scopes of this client are: ${client.scopes.join(' ') || 'none'}.`);
  }

  const lifetime = ctx.config.get('lifetimes.oauth', 0);
  const scopes = asked.length > 0 ? asked : client.scopes;
  const made = await ctx.tokens.create({ kind: 'access', name: client.name, client: client.id, scopes, lifetime });
  const scope = made.token.scopes.join(' ') || undefined;
  const answer = { access_token: made.secret, token_type: 'Bearer', expires_in: lifetime, scope };
  return ctx.json(answer, { headers: NO_STORE });
}

export function oauthRoutes(router: Router): void {
  // It looks at no cookie, so another site gains nothing by making a browser post to it.
  router.post('/oauth/token', grant, { crossSite: true });
}
