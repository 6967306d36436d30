import { randomUUID } from 'node:crypto';
import { isIP } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import type { Request } from 'express';
import { checkIsSite } from '../build/sources/read-site.ts';
import type { LogSink } from '../diagnostics/log.ts';
import { messageOf, type Problem, tidy } from '../diagnostics/problem.ts';
import { type Held, hold } from '../server/releases/hold.ts';
import type { Releases } from '../server/releases/releases.ts';
import { batchChanges } from '../watch/batches.ts';
import { attachBuilder } from '../watch/builder-door.ts';
import { watchSite } from '../watch/changes.ts';
import { createChannel } from './channel.ts';
import { createReporter, problemsIn } from './findings.ts';
import { sourceFollower } from './follower.ts';
import { problemsOfSources, releaseOf } from './release.ts';
import { readSources, type Sources } from './sources.ts';
import { browserFile, createTools, TOOLS_PATH } from './tools.ts';

/** Another site can point a name of its own at this machine, and would then read drafts and source code. */
function isOwnName({ hostname = '' }: Request, host: string): boolean {
  const isLoopback = /^(localhost|127\..*|::1)$/.test(host);
  return !isLoopback || /(^|\.)localhost$/i.test(hostname) || isIP(hostname.replace(/^\[|\]$/g, '')) > 0;
}

/** Follows a site's sources, with a new release after each edit. While they are broken, it shows why. */
export async function followSources(root: string, host: string, log: LogSink): Promise<Releases> {
  checkIsSite(root);
  const [reporter, tools, channel] = [createReporter(root, log), createTools(root), createChannel()];
  let current: { sources: Sources; held: Held } | undefined;
  let version = '';
  /** Why no page can be shown, and what has changed since the current sources were read. */
  let broken: { errors: Problem[]; paths: string[] } | undefined;
  const changes = batchChanges(refresh);
  const follower = sourceFollower(root, log, changes, () => ({ sources: current?.sources, errors: broken?.errors }));

  async function advance(paths: string[]): Promise<void> {
    const sources = await readSources(root, current?.sources, paths, reporter.log);
    if (!sources && !broken) return;
    const [old, from, next] = [current, version, randomUUID()];
    const fresh = sources ?? (old?.sources as Sources);
    const release = await releaseOf(fresh, next, reporter, tools);
    attachBuilder(release, follower);
    current = { sources: fresh, held: await hold(release, old?.held) };
    channel.announce({ version: next, from, swaps: broken ? undefined : fresh.swaps });
    [version, broken] = [next, undefined];
    reporter.forget();
    if (old) log('info', `Updated after a change to ${paths.at(-1) || 'the site'}`);
    reporter.tell('error', tidy(problemsOfSources(fresh, 'errors')));
    // Only if they are news: most warnings are about something other than the edit.
    const known = new Set(old?.sources.report.warnings.map(({ message }) => message));
    reporter.tell('warn', tidy(fresh.report.warnings.filter(({ message }) => !known.has(message))));
    await old?.held.leave().catch((error: unknown) => log('error', messageOf(error), { error }));
  }

  async function refresh(changed: string[]): Promise<void> {
    const paths = [...new Set([...(broken?.paths ?? []), ...changed])];
    try {
      await advance(paths);
    } catch (error) {
      const errors = problemsIn(error, messageOf(error), root);
      const isNews = JSON.stringify(errors) !== JSON.stringify(broken?.errors);
      broken = { errors, paths };
      if (!isNews) return;
      version = randomUUID();
      channel.announce({ version });
      reporter.tell('error', errors);
    }
  }

  const startedAt = Date.now();
  await refresh([]);
  // Setting up the watchers takes about as long again, so the first page goes ahead. No edit meanwhile is missed.
  const pause = new AbortController();
  const watching = setTimeout(Date.now() - startedAt, undefined, { signal: pause.signal })
    .catch(() => {})
    .then(() => watchSite(root, startedAt, changes.add, log));

  return {
    async before(req, res, next) {
      if (!isOwnName(req, host)) {
        res.status(403).type('text').end('precast dev answers to localhost. For another name, start it with --host.');
      } else if (req.path === `${TOOLS_PATH}/events`) channel.join(res);
      else if (req.path === `${TOOLS_PATH}/client.js` || req.path === `${TOOLS_PATH}/panel.css`) {
        res.sendFile(browserFile(req.path.slice(TOOLS_PATH.length + 1)), { dotfiles: 'allow' });
      } else {
        res.once('close', () => pause.abort());
        await changes.settled();
        if (broken) tools.sendFailure(res, version, broken.errors);
        else reporter.during(next);
      }
    },
    use: async (answer) => current?.held.use(answer),
    stopping: channel.close,
    async close() {
      pause.abort();
      await (await watching)();
      await changes.settled();
      await follower.close();
      await current?.held.leave();
    },
  };
}
