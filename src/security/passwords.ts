import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** 32 MiB a hash. A hash states its own cost, so this can be raised without locking anyone out. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const HASH = /^scrypt\$(\d+)\$(\d+)\$(\d+)\$([\w-]{22})\$([\w-]{43})$/;

function stretch(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose the same letter.
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 2 ** 28 }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  const key = await stretch(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt, key.toString('base64url')].join('$');
}

export async function checkPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  // A posted field can be missing, or a list.
  if (typeof password !== 'string') return false;
  const [, N, r, p, salt, key] = HASH.exec(hash ?? '') ?? [];
  if (!salt || !key) return hashPassword(password).then(() => false);
  const found = await stretch(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(found, Buffer.from(key, 'base64url'));
}
