import express, { type Express, type Request, type Response } from 'express';
import type { LogSink } from '../diagnostics/log.ts';
import { messageOf } from '../diagnostics/problem.ts';
import { catchUp } from '../render/reads/clear-caches.ts';
import type { Services } from '../render/site/services.ts';
import { dispatch } from './dispatch.ts';
import { type Guards, openGuards } from './guards/guards.ts';
import type { Release } from './releases/release.ts';
import type { Releases } from './releases/releases.ts';
import { Exchange, type Shared } from './request/exchange.ts';
import { dropWhenSlow } from './request/timeouts.ts';
import { ResponseCache } from './responses/response-cache.ts';

export interface App {
  /** Answers any request. */
  express: Express;
  /** Answers from memory if it can, with the guards and headers that `express` would give. False if it cannot. */
  shortcut(req: Request, res: Response): boolean;
}

/** What is kept for as long as a release is served. */
interface Serving extends Shared {
  opening: Promise<Guards>;
  guards?: Guards;
}

/** Milliseconds within which requests share one look at the database for what other processes changed. */
const CATCH_UP_EVERY = 5;

function sharedCatchUp(site: Services): () => Promise<void> {
  let last = { at: -Infinity, done: Promise.resolve() };
  return () => {
    const now = performance.now();
    if (now - last.at >= CATCH_UP_EVERY) last = { at: now, done: catchUp(site) };
    return last.done;
  };
}

/** `onRelease` is told of each release before the first request that it answers. */
export function createApp(releases: Releases, log: LogSink, onRelease?: (release: Release) => void): App {
  const servings = new WeakMap<Release, Serving>();

  function servingOf(release: Release): Serving {
    let serving = servings.get(release);
    if (!serving) {
      onRelease?.(release);
      serving = { opening: openGuards(release.site), catchUp: sharedCatchUp(release.site) };
      servings.set(release, serving);
    }
    return serving;
  }

  function shortcut(req: Request, res: Response): boolean {
    const release = releases.ready?.();
    // Middleware sees each request, and can change any answer.
    if (!release || release.site.middleware.length > 0) return false;
    const serving = servingOf(release);
    serving.responseCache ??= new ResponseCache();
    const answer = serving.responseCache.answerTo(req);
    if (!serving.guards || !answer) return false;
    if (serving.guards.admit(req, res)) answer(res);
    if (!res.writableFinished) dropWhenSlow(req, res, release.site);
    return true;
  }

  async function answer(req: Request, res: Response, release: Release): Promise<void> {
    const serving = servingOf(release);
    serving.guards ??= await serving.opening;
    const { guards } = serving;
    const { base } = release.site.settings;
    // An app that mounts this one takes its path off the URL, and the site's prefix includes that path.
    if (base && req.baseUrl) req.url = req.originalUrl;
    dropWhenSlow(req, res, release.site);
    const client = guards.admit(req, res);
    if (client) await dispatch(new Exchange(req, res, release, client, serving), guards);
  }

  const app = express();
  app.disable('x-powered-by');
  if (releases.before) app.use(releases.before);
  app.use(async (req, res) => {
    try {
      await releases.use((release) => answer(req, res, release));
    } catch (error) {
      // Express's own handler would show the stack to the visitor.
      log('error', `${req.method} ${req.path} could not be answered: ${messageOf(error)}`, { error });
      if (!res.headersSent) res.status(500).end();
    }
  });
  return { express: app, shortcut };
}
