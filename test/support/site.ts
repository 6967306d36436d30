/**
 * Sites for tests, from the cheapest: one `servedSite` or `sharedSite` for a whole file, then a `siteWith` for a test
 * that edits or breaks its own.
 *
 * `run`, `build`, `serve` and `dev` go through the real command line, in a process that has Precast loaded already.
 * Use `site.cold.run` and its kin only to test the process itself: how it starts and ends, what it loads, or a build
 * that must not see what a plugin's module kept from the last one.
 */
import { afterAll, onTestFinished } from 'vitest';
import { testSite } from '../../lib/testing.js';
import { databaseFor } from './postgres.ts';
import { warmSite } from './warm-site.ts';

/** A theme with no assets and nothing around the body, so that a build is quick and its output is all the test's own. */
export const bare = {
  'config/site.yaml': 'theme: bare\n',
  'config/security.yaml': 'rateLimit: false\n',
  'themes/bare/templates/layouts/default.eta':
    '<!doctype html><html><head><title><%= it.page.title %></title><%= it.assets() %></head><body><%~ it.content %></body></html>',
};

/** A site of exactly these files, so with the default theme. Close it yourself. */
export async function plainSite(files = {}) {
  return warmSite(await testSite(files));
}

async function bareSite(files) {
  const site = await plainSite({ ...bare, ...files });
  site.env.PRECAST_DATABASE_URL = databaseFor(site.root);
  return site;
}

/** A bare site for one test. */
export async function siteWith(files) {
  const site = await bareSite(files);
  onTestFinished(() => site.close());
  return site;
}

/** A bare site for all the tests of a file, not yet built. Await it at the top of the file. */
export async function sharedSite(files) {
  const site = await bareSite(files);
  afterAll(() => site.close());
  return site;
}

/** A bare site, built and served once for all the tests of a file. Await it at the top of the file. */
export async function servedSite(files, env = {}) {
  const site = await sharedSite(files);
  Object.assign(site.env, env);
  const summary = await site.build();
  return { site, summary, server: await site.serve() };
}

/** The source of a plugin. `body` is the inside of its definition, and `head` goes above it. */
export function plugin(handle, body = '', head = '') {
  return {
    [`plugins/${handle}/index.ts`]: `import { definePlugin } from 'precast';\n${head}\nexport default definePlugin({ handle: '${handle}', version: '1.0.0',\n${body}\n});\n`,
  };
}
