import { createCipheriv, createDecipheriv, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** The keys of the last secret, by use. A process has one secret, and needs a key for each post. */
let derived = { secret: '', keys: new Map<string, Buffer>() };

/** Each use has a key of its own, so that nothing made for one passes for another. */
export function deriveKey(secret: string, use: string): Buffer {
  if (derived.secret !== secret) derived = { secret, keys: new Map() };
  const key = derived.keys.get(use) ?? createHmac('sha256', secret).update(`precast ${use}`).digest();
  derived.keys.set(use, key);
  return key;
}

export function sign(key: Buffer, text: string): string {
  return createHmac('sha256', key).update(text).digest('base64url');
}

export function verify(key: Buffer, text: string, signature: unknown): boolean {
  const expected = Buffer.from(sign(key, text));
  const given = Buffer.from(typeof signature === 'string' ? signature : '');
  return given.length === expected.length && timingSafeEqual(given, expected);
}

export function encrypt(key: Buffer, text: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key, nonce);
  return Buffer.concat([nonce, cipher.update(text, 'utf8'), cipher.final(), cipher.getAuthTag()]).toString('base64url');
}

export function decrypt(key: Buffer, encrypted: string): string {
  try {
    const bytes = Buffer.from(encrypted, 'base64url');
    // Decoding skips what is not base64, so many texts give the same bytes.
    if (bytes.length < NONCE_BYTES + TAG_BYTES || bytes.toString('base64url') !== encrypted) {
      throw new Error('it is malformed');
    }
    const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, NONCE_BYTES));
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
  } catch (cause) {
    throw new Error('the text cannot be decrypted: it was changed, or was encrypted with another secret key.', {
      cause,
    });
  }
}
