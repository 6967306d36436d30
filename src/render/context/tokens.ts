import type { Tokens } from '../../api/tokens.ts';
import type { Storage } from '../../storage/storage.ts';
import { createTokens } from '../../storage/users/tokens.ts';
import type { Frame } from '../reads/frame.ts';
import { refusalsIn } from './languages.ts';

/** `ctx.tokens`. `stored` records a read of stored data. */
export function tokensOf(frame: Frame, stored: (name: string) => Storage): Tokens {
  // Tokens end with the clock, so what depends on them is never reused.
  frame.readLocal();
  const storage = stored('db');
  const scopes = [...new Set(frame.site.routes.flatMap((route) => route.scopes ?? []))].sort();
  return createTokens(
    async () => {
      await storage.open();
      return storage.db;
    },
    scopes,
    (key, values) => refusalsIn(frame).t(key, values),
  );
}
