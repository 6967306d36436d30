import { createHash, randomBytes } from 'node:crypto';

/** The random part of a ticket or a token. */
export const newSecret = (): string => randomBytes(32).toString('base64url');

/** What is stored in a secret's place. A secret is 256 random bits, so a quick hash is enough. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('base64url');
