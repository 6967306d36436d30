import { randomBytes } from 'node:crypto';
import type { Security } from '../../api/security.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { decrypt, deriveKey, encrypt, sign, verify } from '../../security/crypto.ts';
import { checkPassword, hashPassword } from '../../security/passwords.ts';
import { sanitizeEmail, sanitizeHtml, sanitizeInteger, sanitizeUrl } from '../../security/sanitize.ts';
import type { GuardStores } from '../../storage/guards/stores.ts';
import type { Frame } from '../reads/frame.ts';

const VISITOR_COOKIE = 'precast_visitor';
const DAY = 86_400;

function tokensOf(frame: Frame, keyFor: (use: string) => Buffer): Pick<Security, 'token' | 'checkToken'> {
  const { visit } = frame.run;

  function visitor(): string | undefined {
    // A token expires, so output that holds one is never reused, even for the same visitor.
    frame.readLocal();
    return frame.readVisit(`cookies.${VISITOR_COOKIE}`, visit.cookies[VISITOR_COOKIE]);
  }

  function newVisitor(): string {
    const id = randomBytes(16).toString('base64url');
    visit.setCookie(VISITOR_COOKIE, id, {});
    // The other tokens of this answer must be for the same cookie.
    visit.cookies[VISITOR_COOKIE] = id;
    return id;
  }

  const claim = (action: string, id: string, expiry: string): string =>
    JSON.stringify([action, id, frame.readVisit('user', visit.user)?.id, expiry]);

  return {
    token(action, { lifetime = DAY } = {}) {
      const id = visitor() || newVisitor();
      const expiry = Math.round(Date.now() + lifetime * 1000).toString(36);
      return `${expiry}.${sign(keyFor('tokens'), claim(action, id, expiry))}`;
    },
    checkToken(action, token) {
      const id = visitor();
      const [, expiry = '', signature] = (typeof token === 'string' && /^(\w+)\.(.+)$/.exec(token)) || [];
      if (!id || !(Number.parseInt(expiry, 36) > Date.now())) return false;
      return verify(keyFor('tokens'), claim(action, id, expiry), signature);
    },
  };
}

/** `ctx.security`. `stored` records a read of stored data, which is what keeps the secret key out of a build. */
export function securityOf(frame: Frame, stored: (name: string) => GuardStores): Security {
  const keyFor = (use: string): Buffer => deriveKey(stored('secret:the site key').secretKey(), use);

  /** Bans and counts also change with the clock, so what depends on them is never reused. */
  function unshared(name: string): GuardStores {
    frame.readLocal();
    return stored(name);
  }

  const { token, checkToken } = tokensOf(frame, keyFor);
  return {
    token,
    checkToken,
    sign: (text) => sign(keyFor('signatures'), text),
    verify: (text, signature) => verify(keyFor('signatures'), text, signature),
    encrypt: (text) => encrypt(keyFor('encryption'), text),
    decrypt: (encrypted) => decrypt(keyFor('encryption'), encrypted),
    hashPassword,
    checkPassword,
    sanitizeHtml,
    sanitizeInteger,
    sanitizeEmail,
    sanitizeUrl,
    bans: {
      add: (address, options) => unshared('bans').bans.add(address, options),
      remove: (address) => unshared('bans').bans.remove(address),
      has: (address) => unshared('bans').bans.has(address),
      all: () => unshared('bans').bans.all(),
    },
    rateLimiter(name, rate) {
      if (!(rate?.attempts > 0 && rate.seconds > 0)) {
        throw new SiteError(`the rate limiter "${name}" needs a limit such as { attempts: 5, seconds: 900 }.`);
      }
      return unshared('rates').rates.limiter(`plugin:${name}`, rate);
    },
  };
}
