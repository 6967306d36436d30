import { posix } from 'node:path';
import type { Params, SiteInfo, SyncContext } from '../../api/context.ts';
import type { Page, PageQuery } from '../../api/page.ts';
import type { Request, User } from '../../api/request.ts';
import type { Config } from '../../api/services.ts';
import type { Settings } from '../../config/settings/settings.ts';
import { renderSnippet } from '../../content/markdown/snippet.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { Html } from '../../formats/html.ts';
import { directionOf } from '../../languages/tags.ts';
import { can } from '../answers/access.ts';
import { usesBlock } from '../blocks/usage.ts';
import { imageOf, listImages } from '../images/images.ts';
import { withFootnoteLabels } from '../markdown/footnote-labels.ts';
import { Pages } from '../pages/query.ts';
import { PageView } from '../pages/view.ts';
import type { Frame } from '../reads/frame.ts';
import { actionUrlOf, urlOf } from '../urls/urls.ts';
import { attributesOf, siteAttributesOf } from './attributes.ts';
import { configOf } from './config.ts';
import { dataOf } from './data.ts';
import { localize, localModelIn, translateIn } from './languages.ts';
import { VISIT, WatchedRequest } from './request.ts';
import { storedSettingsOf } from './settings.ts';

function siteInfoOf(frame: Frame): SiteInfo {
  const read = <Name extends keyof Settings>(name: Name): Settings[Name] => {
    frame.read(`setting:${name}`);
    return frame.site.settings[name];
  };
  return {
    get title() {
      return frame.run.language?.title ?? (read('untitled') ? translateIn(frame)('site.untitled') : read('title'));
    },
    get description() {
      return frame.run.language?.description ?? read('description');
    },
    get url() {
      return read('url');
    },
    get lang() {
      return read('lang');
    },
    get languages() {
      return frame.site.settings.languages.map(({ lang, name, dir, home }) => ({ lang, name, dir, home }));
    },
    get home() {
      return frame.run.language?.home ?? '/';
    },
    get timezone() {
      return read('timezone');
    },
    get attributes() {
      return siteAttributesOf(frame);
    },
  };
}

/** A path from the site's folder, unless it leads outside the site's sources. */
export function sourcePath(written: string): string | undefined {
  const path = posix.normalize(String(written).replaceAll('\\', '/').replace(/^\/+/, ''));
  return /^(\.\.?|storage|dist|\.precast)(\/|$)|^[a-z]:|\0/i.test(path) ? undefined : path;
}

function readSiteFile(frame: Frame, written: string): string {
  const path = sourcePath(written);
  if (!path) throw new SiteError(`readFile cannot read "${written}". Name one of the site's own source files.`);
  frame.read(`file:${path}`);
  const text = frame.site.readFile(path);
  if (text !== undefined) return text;
  const remedy =
    frame.site.mode === 'serve' ? `List it in the plugin's "pack".` : "Give a path from the site's folder.";
  throw new SiteError(`readFile found no file "${written}". ${remedy}`);
}

/** What `ctx` and a template's `it` share. Functions are getters too, so that they work when destructured. */
export class SyncMembers implements SyncContext {
  readonly #frame: Frame;
  readonly #owner: string | undefined;
  #page: Page | undefined;

  constructor(frame: Frame, owner: string | undefined) {
    this.#frame = frame;
    this.#owner = owner;
  }

  get [VISIT](): true {
    return true;
  }

  get page(): Page {
    const frame = this.#frame;
    const { page } = frame.readTarget();
    if (page.standIn) frame.readLocal();
    else frame.read(`page:${page.path}`);
    this.#page ??= new PageView(frame, page);
    return this.#page;
  }

  get pages(): PageQuery {
    return new Pages(this.#frame);
  }

  get site(): SiteInfo {
    this.#frame.siteInfo ??= siteInfoOf(this.#frame);
    return this.#frame.siteInfo;
  }

  get lang(): string {
    return this.#frame.run.lang;
  }

  get dir(): SyncContext['dir'] {
    return directionOf(this.#frame.run.lang);
  }

  get t(): SyncContext['t'] {
    return translateIn(this.#frame);
  }

  get localize(): SyncContext['localize'] {
    return (text, lang) => localize(this.#frame, text, lang);
  }

  get data(): SyncContext['data'] {
    return dataOf(this.#frame);
  }

  get config(): Config {
    return configOf(this.#frame, this.#owner);
  }

  get settings(): SyncContext['settings'] {
    return storedSettingsOf(this.#frame, this.#owner);
  }

  get url(): SyncContext['url'] {
    return (pathOrRoute, params) => urlOf(this.#frame, pathOrRoute, params);
  }

  get image(): SyncContext['image'] {
    return (src, options = {}) => imageOf(this.#frame, src, options, this.warn);
  }

  get images(): SyncContext['images'] {
    return (folder = '.') => listImages(this.#frame, folder);
  }

  get readFile(): SyncContext['readFile'] {
    return (path) => readSiteFile(this.#frame, path);
  }

  get markdown(): SyncContext['markdown'] {
    return (text, options) => new Html(withFootnoteLabels(this.#frame, String(renderSnippet(text, options))));
  }

  get entity(): SyncContext['entity'] {
    return (handle) => {
      const { entities } = this.#frame.site.model;
      const entity = entities.get(handle);
      this.#frame.read(`entity:${handle}`);
      if (entity) return localModelIn(this.#frame).entity(entity);
      throw new SiteError(`${unknown('form or entity', handle, entities.keys())} Forms are files in content/_forms/.`);
    };
  }

  get attributes(): SyncContext['attributes'] {
    return attributesOf(this.#frame, this.#owner);
  }

  get usesBlock(): SyncContext['usesBlock'] {
    return (handle) => {
      this.#frame.read(`uses-block:${handle}`);
      return usesBlock(this.#frame.site, handle);
    };
  }

  get warn(): SyncContext['warn'] {
    return (message) => {
      const { site, reads, run } = this.#frame;
      if (site.building) reads.warnings.push({ message });
      else site.log('warn', message, { plugin: this.#owner, path: run.target.path });
    };
  }

  get path(): string {
    return this.#frame.readTarget().path;
  }

  get action(): string | undefined {
    return this.#frame.readTarget().action;
  }

  get params(): Params {
    return { ...this.#frame.readTarget().params };
  }

  get actionUrl(): SyncContext['actionUrl'] {
    return (action, ...params) => actionUrlOf(this.#frame, action, params);
  }

  get blockId(): string | undefined {
    return this.#frame.blockId;
  }

  get request(): Request {
    return new WatchedRequest(this.#frame);
  }

  get user(): User | undefined {
    return this.#frame.readVisit('user', this.#frame.run.visit.user);
  }

  get can(): SyncContext['can'] {
    return (access) => can(this.#frame, access);
  }

  get now(): Date {
    return this.#frame.readVisit('now', new Date());
  }
}
