import { randomUUID } from 'node:crypto';
import { SiteError } from '../../diagnostics/problem.ts';
import { closest } from '../../diagnostics/suggest.ts';
import { Html, html } from '../../formats/html.ts';
import { areaOf } from '../blocks/areas.ts';
import { SyncMembers } from '../context/sync-context.ts';
import type { Frame } from '../reads/frame.ts';
import { ASSETS_MARK, assetsNamed, assetUrl, useAssets } from './assets.ts';
import { formatDay } from './format-day.ts';
import type { Template } from './templates.ts';

/** What a template can print but not wait for. Blocks have templates too, so these are passed in. */
export interface Printers {
  block(frame: Frame, handle: string, options: Record<string, unknown>, from: Template): Promise<string>;
  area(frame: Frame, name: string): Promise<string>;
  body(frame: Frame, path: string): Promise<string>;
}

export interface TemplateData {
  model: unknown;
  content: string;
  options?: unknown;
  section?: unknown;
}

/** Random, so that no text from an author or a visitor can pass for a token. */
const TOKEN = randomUUID();

export function findTemplate(frame: Frame, name: string): Template | undefined {
  const { templateInput, template } = frame.site.templates.named(frame.run.theme, name);
  frame.read(templateInput);
  return template;
}

/** A template's `it`. */
class TemplateView extends SyncMembers {
  readonly #frame: Frame;
  readonly #printers: Printers;
  readonly #template: Template;

  constructor(frame: Frame, owner: string | undefined, printers: Printers, template: Template) {
    super(frame, owner);
    this.#frame = frame;
    this.#printers = printers;
    this.#template = template;
  }

  #defer(render: () => Promise<string>): Html {
    let rendered: Promise<string> | undefined;
    const count = this.#frame.run.deferred.push(() => (rendered ??= render()));
    return new Html(`${TOKEN}${count - 1}${TOKEN}`);
  }

  get block(): (handle: string, options?: Record<string, unknown>) => Html {
    return (handle, options = {}) =>
      this.#defer(() => this.#printers.block(this.#frame, handle, options, this.#template));
  }

  get area(): (name: string) => Html {
    return (name) => this.#defer(() => this.#printers.area(this.#frame, name));
  }

  get bodyOf(): (page: { path: string }) => Html {
    return ({ path }) => this.#defer(() => this.#printers.body(this.#frame, path));
  }

  get formatDate(): (date: Date, lang?: string) => string {
    return (date, lang = this.lang) => formatDay(date, lang, this.site.timezone);
  }

  get html(): typeof html {
    return html;
  }

  get hasArea(): (name: string) => boolean {
    return (name) => areaOf(this.#frame, name) !== undefined;
  }

  get hasBlocks(): () => boolean {
    return () => {
      const { page } = this.#frame.readTarget();
      this.#frame.read(`body:${page.path}`);
      return page.blocks !== undefined;
    };
  }

  get hasTemplate(): (name: string) => boolean {
    return (name) => findTemplate(this.#frame, name) !== undefined;
  }

  get assets(): () => Html {
    return () => new Html(ASSETS_MARK);
  }

  get asset(): (path: string) => string {
    return (path) => {
      const file = assetsNamed(this.#frame, path).at(-1);
      if (file) return assetUrl(this.#frame.site, file);
      throw new SiteError(`there is no asset "${path}". Add it under assets/ in the theme or a plugin.`);
    };
  }
}

function missingTemplate({ site, run }: Frame, name: string): SiteError {
  const guess = closest(name, site.templates.namesIn(run.theme, ''));
  const remedy = `Add templates/${name}.eta to the theme or a plugin${guess ? `, or did you mean "${guess}"?` : '.'}`;
  return new SiteError(`there is no template "${name}". ${remedy}`);
}

/** Renders a template with its assets, and then the blocks and areas that it printed, in order. */
export async function renderTemplate(
  frame: Frame,
  name: string,
  data: TemplateData,
  owner: string | undefined,
  printers: Printers,
): Promise<string> {
  function include(written: string, given: object, options: object): string {
    const wanted = String(written).replace(/^\/|\.eta$/g, '');
    const template = findTemplate(frame, wanted);
    if (!template) throw missingTemplate(frame, wanted);
    useAssets(frame, wanted);
    const it = new TemplateView(frame, template.plugin ?? owner, printers, template);
    for (const [key, value] of Object.entries(given)) {
      // Assigning is quicker, but `include('card', { page })` must be able to stand in for a member of the context.
      if (key in it) Object.defineProperty(it, key, { value, enumerable: true, writable: true });
      else Reflect.set(it, key, value);
    }
    return frame.site.templates.run(template, it, include, options);
  }

  const printed = include(name, data, {});
  if (frame.run.deferred.length === 0) return printed;
  let html = '';
  for (const [index, piece] of printed.split(TOKEN).entries()) {
    html += index % 2 === 0 ? piece : ((await frame.run.deferred[Number(piece)]?.()) ?? '');
  }
  return html;
}
