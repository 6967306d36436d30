import { SiteError } from '../diagnostics/problem.ts';
import { isPlainObject, own } from '../formats/json.ts';

const SECRET_START = '${secret:';
const SECRET = /\$\{secret:(\w*)\}/g;
const REFERENCE = /\$\$\{|\$\{secret:([^}]*)\}|\$\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;

/** A copy of `value` in which each string, at any depth, has gone through `change`. */
export function mapStrings(
  value: unknown,
  change: (text: string, path: string[]) => string,
  path: string[] = [],
): unknown {
  if (typeof value === 'string') return change(value, path);
  if (Array.isArray(value)) return value.map((item, index) => mapStrings(item, change, [...path, String(index)]));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapStrings(item, change, [...path, key])]),
  );
}

/** Replaces `${NAME}` and `${NAME:-default}`, and leaves `${secret:NAME}` for `revealSecrets`. */
export function expandVariables(text: string, env: NodeJS.ProcessEnv, fail: (message: string) => void): string {
  let done = '';
  let plain = '';
  let end = 0;
  for (const match of text.matchAll(REFERENCE)) {
    const [whole, secret, name, fallback] = match;
    plain += text.slice(end, match.index);
    end = match.index + whole.length;
    if (secret !== undefined) {
      if (!/^\w+$/.test(secret)) fail(`${whole} is not a secret's name. Write \${secret:NAME}, with no default.`);
      done += escapeSecrets(plain) + whole;
      plain = '';
    } else if (name !== undefined) {
      const value = fallback === undefined ? own(env, name) : own(env, name) || fallback;
      if (value === undefined) {
        fail(`the environment variable ${name} is not set. Set it, or give a default: \${${name}:-value}`);
      }
      plain += value ?? '';
    } else {
      plain += '${';
    }
  }
  return done + escapeSecrets(plain + text.slice(end));
}

/** Text that loads as itself, except that a `${secret:NAME}` in it stays a secret. */
export function escapeVariables(text: string): string {
  return text.replace(/\$\{(?!secret:\w+\})/g, () => '$${');
}

/** Whether `value` needs `revealSecrets` before it is used. */
export function hasSecret(value: unknown): boolean {
  if (typeof value === 'string') return value.includes(SECRET_START);
  return (Array.isArray(value) || isPlainObject(value)) && Object.values(value).some(hasSecret);
}

/** A copy of `value` with each `${secret:NAME}` replaced from `env`. */
export function revealSecrets(value: unknown, env: NodeJS.ProcessEnv): unknown {
  const reveal = (_: string, name: string): string => {
    const secret = name ? own(env, name) : '$';
    if (secret !== undefined) return secret;
    throw new SiteError(`the secret ${name} is not set. Set the environment variable ${name} where the server runs.`);
  };
  return mapStrings(value, (text) => text.replace(SECRET, reveal));
}

/** Text that only looks like a secret must not reveal one, so its `$` is written as the secret with no name. */
function escapeSecrets(text: string): string {
  return text.replaceAll(SECRET_START, () => '${secret:}{secret:');
}
