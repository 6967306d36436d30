import { randomInt } from 'node:crypto';
import type { Context, FieldMap, Reply } from 'precast';

export const SETTINGS = {
  difficulty: {
    type: 'number',
    name: 'altcha.difficulty',
    default: 2000,
    min: 2,
    max: 1_000_000,
    step: 1,
    help: 'altcha.difficulty_help',
  },
} satisfies FieldMap;

/** Seconds for which a challenge can be answered, and so for which a used one is remembered. */
const LIFETIME = 3600;
/** Rounds of PBKDF2 for each key. */
const COST = 1000;

async function library(ctx: Context) {
  const { createChallenge, verifySolution } = await import('altcha-lib');
  const { deriveKey } = await import('altcha-lib/algorithms/pbkdf2');
  const shared = { deriveKey, hmacSignatureSecret: ctx.security.sign('altcha challenge') };
  return { createChallenge, verifySolution, shared };
}

export async function sendChallenge(ctx: Context): Promise<Reply> {
  const { createChallenge, shared } = await library(ctx);
  const difficulty = Number(ctx.attributes.fields(SETTINGS)[0]?.parse(ctx.settings.get('difficulty')));
  const challenge = await createChallenge({
    ...shared,
    algorithm: 'PBKDF2/SHA-256',
    cost: COST,
    counter: randomInt(Math.floor(difficulty / 2), difficulty),
    expiresAt: new Date(ctx.now.getTime() + LIFETIME * 1000),
  });
  return ctx.json(challenge, { headers: { 'cache-control': 'no-store' } });
}

/** The nonce of the challenge that the post solves, if it solves one of ours. */
async function solvedNonce(ctx: Context): Promise<string | undefined> {
  const { verifySolution, shared } = await library(ctx);
  try {
    const { challenge, solution } = JSON.parse(atob(String(ctx.request.body._altcha)));
    const { verified } = await verifySolution({ ...shared, challenge, solution });
    return verified ? challenge.parameters.nonce : undefined;
  } catch {
    return undefined;
  }
}

export async function checkSolution(ctx: Context): Promise<boolean> {
  const nonce = await solvedNonce(ctx);
  if (nonce === undefined) return false;
  // The count is in the database, so neither a restart nor a second server takes a solution twice.
  return (await ctx.security.rateLimiter('altcha', { attempts: 1, seconds: LIFETIME }).hit(nonce)).allowed;
}
