import { join } from 'node:path';
import type { Request, Response } from 'express';
import { messageOf } from '../../diagnostics/problem.ts';
import { isBrowser, labelsIn, type Typed, typedIn } from '../../forms/typed.ts';
import { contextOf } from '../../render/context/context.ts';
import { Frame, Run, standIn, type Visit } from '../../render/reads/frame.ts';
import type { Site } from '../../render/site/site.ts';
import { isCrossSite } from '../guards/cross-site.ts';
import type { Release } from '../releases/release.ts';
import type { ResponseCache } from '../responses/response-cache.ts';
import { readBody } from './body.ts';
import type { Client } from './client.ts';
import { langAt } from './language.ts';

function cookiesOf(header = ''): Record<string, string> {
  const cookies: Record<string, string> = Object.create(null);
  for (const pair of header.split(';')) {
    const equals = pair.indexOf('=');
    if (equals < 0) continue;
    const name = pair.slice(0, equals).trim();
    const written = pair.slice(equals + 1).trim();
    const value = /^".*"$/.test(written) ? written.slice(1, -1) : written;
    try {
      cookies[name] ??= value.includes('%') ? decodeURIComponent(value) : value;
    } catch {
      cookies[name] ??= value;
    }
  }
  return cookies;
}

async function identify(site: Site, path: string, visit: Visit): Promise<void> {
  for (const { handle, definition } of site.plugins) {
    if (!definition.identify || visit.user) continue;
    try {
      // A run of its own: asking who the visitor is does not make the answer theirs alone. Using the reply does.
      const found = await definition.identify(contextOf(new Frame(new Run(site, standIn(path), visit)), handle));
      if (found) visit.user = Object.assign({ admin: false, groups: [], permissions: [], attributes: {} }, found);
    } catch (error) {
      site.log('error', `plugin "${handle}" failed to identify a visitor: ${messageOf(error)}`, {
        plugin: handle,
        error,
      });
    }
  }
}

/** What the requests of one release have in common. */
export interface Shared {
  /** Only where the shortcut is in use. In another's app, its middleware can change any answer. */
  responseCache?: ResponseCache;
  catchUp(): Promise<void>;
}

/** One request, with the release that answers it. */
export class Exchange {
  readonly req: Request;
  readonly res: Response;
  readonly release: Release;
  readonly site: Site;
  readonly client: Client;
  readonly shared: Shared;
  /** Another site made a browser send it, so only a route that allows that may see it. */
  readonly crossSite: boolean;
  /** The query, with its `?`. */
  search: string;
  /** GET for HEAD too, which is answered alike. */
  readonly method: string;
  /** The language that plugin code chose, such as the guard of the URL's section, for whatever answers. */
  lang: string | undefined;
  /** When the page that answers expires. */
  expires: number | undefined;
  #visit: Promise<Visit> | undefined;
  #body: Promise<Record<string, unknown>> | undefined;
  #discard: (() => Promise<void>) | undefined;

  constructor(req: Request, res: Response, release: Release, client: Client, shared: Shared) {
    this.req = req;
    this.res = res;
    this.release = release;
    this.site = release.site;
    this.client = client;
    this.shared = shared;
    this.crossSite = isCrossSite(req, client, this.site.settings);
    this.search = req.url.replace(/^[^?]*/, '');
    this.method = req.method === 'HEAD' ? 'GET' : req.method;
  }

  /** Reads the body and asks who the visitor is, the first time that anything needs the visit. */
  visit(): Promise<Visit> {
    if (this.method === 'GET') return this.visitWithoutBody();
    if (!this.#visit) {
      this.#body ??= this.#readBody(join(this.site.root, 'storage/incoming'));
      this.#visit = this.#body.then((body) => this.#visitWith(body));
    }
    return this.#visit;
  }

  /**
   * What a visitor posted from a form, for a failure to give back. If the body is still unread, its uploads are not
   * kept. Undefined if nothing was filled in, and for what another site sent, which could put its own words on our page.
   */
  async typed(): Promise<Typed | undefined> {
    if (this.method !== 'POST' || this.crossSite || !isBrowser(this.req.headers)) return undefined;
    this.#body ??= this.#readBody(undefined);
    // A body that was refused is gone, and only the browser has it.
    const typed = await this.#body.then(
      (body) => typedIn(body, labelsIn(this.site.model, this.#langOfAnswer, body)),
      () => ({ fields: [], inputs: undefined }) as Typed,
    );
    return typed.fields.length > 0 || !typed.inputs ? typed : undefined;
  }

  /** The visit for an answer that has no use for what was posted. If the body is still unread, it stays so. */
  visitWithoutBody(): Promise<Visit> {
    this.#visit ??= this.#visitWith({});
    return this.#visit;
  }

  /** The visit for a decision on whether to read the body at all, which `visit` can still do afterwards. */
  visitBeforeBody(): Promise<Visit> {
    return this.method === 'GET' ? this.visit() : this.#visitWith({});
  }

  /** Whether any of the site's code may have seen who is asking. */
  get visited(): boolean {
    return this.#visit !== undefined;
  }

  /** A message in the language of the answer. */
  t(key: string, values: Record<string, unknown> = {}): string {
    return String(this.site.translator.translate(key, values, this.#langOfAnswer));
  }

  get #langOfAnswer(): string {
    return this.lang ?? langAt(this.site, this.req.url);
  }

  /** Whether the client names this media type, which `*` does not. */
  accepts(type: string): boolean {
    return this.req.headers.accept?.includes(type) ?? false;
  }

  /** Deletes the uploads that nothing stored. */
  async end(): Promise<void> {
    await this.#discard?.();
  }

  async #readBody(folder: string | undefined): Promise<Record<string, unknown>> {
    const { req, site } = this;
    // Middleware may have parsed it in its own way.
    if (req.body !== undefined || req.readableEnded) return req.body ?? {};
    const { body, discard } = await readBody(req, {
      folder,
      limits: site.settings.security.limits,
      onLostFile(error) {
        site.log('error', `an upload could not be written: ${messageOf(error)}`, { error });
        site.storage?.health.note(error, Number(req.headers['content-length']) || 0);
      },
    });
    this.#discard = discard;
    return body;
  }

  async #visitWith(body: Record<string, unknown>): Promise<Visit> {
    const { req, res, site, client } = this;
    const chosenLang = (): string | undefined => this.lang;
    const visit: Visit = {
      method: this.method,
      query: new URLSearchParams(this.search),
      cookies: cookiesOf(req.headers.cookie),
      headers: req.headers as Visit['headers'],
      body,
      ip: client.ip,
      country: client.country,
      locals: res.locals,
      user: undefined,
      // The guard is asked with a visit, so it chooses after that is made.
      get lang() {
        return chosenLang();
      },
      setCookie(name, value, { lifetime, httpOnly = true, sameSite = 'lax' }) {
        const options = { httpOnly, sameSite, secure: client.secure, path: encodeURI(`${site.settings.base}/`) };
        if (res.headersSent) return;
        if (value === null) res.clearCookie(name, options);
        else res.cookie(name, value, lifetime === undefined ? options : { ...options, maxAge: lifetime * 1000 });
      },
    };
    await this.shared.catchUp();
    await identify(site, req.path, visit);
    return visit;
  }
}
