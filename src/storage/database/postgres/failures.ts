import { messageOf, SiteError } from '../../../diagnostics/problem.ts';
import { busyError, Unavailable } from '../lock.ts';

const LOCK_TIMEOUT = '55P03';
/** A lost connection, too little disk or too many clients, a shutdown or start, and a standby that takes no writes. */
const PASSING = /^(?:08|53|57P|58|25P03|25006)/;
/** Node's codes for a certificate that it does not accept. */
const CERTIFICATE = /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$|^INVALID_(?:CA|PURPOSE)$/;

/** What an error from `pg` means for the site. `name` is the database's. */
export function failureOf(cause: unknown, name: string): unknown {
  const { severity, code = '' } = cause as { severity?: string; code?: string };
  const said = messageOf(cause) || code;
  const unavailable = (how: string): Error => new Unavailable(`The database at ${name} ${how}`, { cause });

  if (code === LOCK_TIMEOUT) return busyError();
  if (/^unsupported startup parameter/.test(said)) {
    const remedy =
      'Take that option out of PRECAST_DATABASE_URL or PGOPTIONS, and set it on the user instead, ' +
      'as in "alter role club set search_path = club".';
    return new SiteError(`The connection pooler at ${name} refuses an option (${said}). ${remedy}`, { cause });
  }
  // An error with no severity is not from the database, but from the way to it.
  if (severity) return PASSING.test(code) ? unavailable(`answers with an error: ${said}`) : cause;
  if (cause instanceof TypeError) return cause;
  if (CERTIFICATE.test(code)) {
    const remedy =
      'Use the host name that is in the certificate, and name the file of its authority in PRECAST_DATABASE_URL, ' +
      'as in "?sslmode=verify-full&sslrootcert=/etc/ssl/db-ca.pem".';
    return unavailable(`has a certificate that cannot be trusted (${said}). ${remedy}`);
  }
  if (/does not support SSL/.test(said)) {
    return unavailable('offers no TLS. Switch it on there, or take "sslmode" out of PRECAST_DATABASE_URL.');
  }
  if (/^SASL:.*password/.test(said)) return unavailable('asks for a password. Put one in PRECAST_DATABASE_URL.');
  return unavailable(`does not answer: ${said}`);
}
