import type { User } from '../../api/request.ts';
import type { Token } from '../../api/tokens.ts';
import type { Route } from '../../host/routes.ts';
import { contextOf } from '../../render/context/context.ts';
import { jsonAnswer } from '../../render/context/replies.ts';
import { Frame, Run, standIn } from '../../render/reads/frame.ts';
import { admits } from '../../security/access.ts';
import type { Exchange } from '../request/exchange.ts';
import { sendBody } from '../responses/send.ts';

/** Who a bearer token says is asking. A client's has no user. */
export interface Bearer {
  token: Token;
  user: User | undefined;
}

const STATUSES = { invalid_request: 400, invalid_token: 401, insufficient_scope: 403 };

/** As RFC 6750 has it, a request without a token is told of no error. */
function challenge(exchange: Exchange, scopes: string[], error?: keyof typeof STATUSES, cause?: string): undefined {
  const told = { error, error_description: cause };
  const parameters = Object.entries({ realm: 'api', ...told, scope: scopes.join(' ') }).filter(([, value]) => value);
  const headers = {
    'www-authenticate': `Bearer ${parameters.map(([name, value]) => `${name}="${value}"`).join(', ')}`,
  };
  const answer = jsonAnswer(told, { status: error ? STATUSES[error] : 401, headers });
  sendBody(exchange, answer.body, { ...answer, private: true });
}

/** The bearer of a token that will do for the route. Undefined if there is none, and the request has been refused. */
export async function requireBearer(exchange: Exchange, route: Route, path: string): Promise<Bearer | undefined> {
  const { scopes = [], audience } = route;
  const header = exchange.req.headers.authorization ?? '';
  if (!/^bearer( |$)/i.test(header)) return challenge(exchange, scopes);
  const secret = /^bearer +([\w.~+/-]+=*)$/i.exec(header)?.[1];
  if (!secret) return challenge(exchange, scopes, 'invalid_request', 'The Authorization header must hold one token.');

  const ctx = contextOf(new Frame(new Run(exchange.site, standIn(path))), undefined);
  const token = await ctx.tokens.find(secret);
  const user = token?.user === undefined ? undefined : await ctx.users.get(token.user);
  if (!token || token.kind === 'client' || (token.kind === 'personal' && user?.status !== 'active')) {
    return challenge(exchange, scopes, 'invalid_token', 'The token is unknown, expired or revoked.');
  }
  if (!scopes.every((scope) => token.scopes.includes(scope))) {
    return challenge(exchange, scopes, 'insufficient_scope', 'The token lacks a scope that this needs.');
  }
  if (!admits(audience, user)) {
    return challenge(exchange, scopes, 'insufficient_scope', 'This needs the personal token of a user who has access.');
  }
  exchange.res.setHeader('cache-control', 'private, no-cache');
  return { token, user };
}
