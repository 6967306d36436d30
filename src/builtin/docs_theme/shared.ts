import type { Context } from 'precast';

const DAY = 86_400;

/** Plain data that many pages use. Each gets a copy, which is quickest to make from JSON. */
export async function shared<T>(ctx: Context, key: string, make: () => T | Promise<T>): Promise<T> {
  return JSON.parse(await sharedText(ctx, key, async () => JSON.stringify(await make())));
}

export function sharedText(ctx: Context, key: string, make: () => string | Promise<string>): Promise<string> {
  return ctx.cache.memory.remember(`docs_theme:${key}`, DAY, make);
}
