import { Eta } from 'eta/core';
import { messageOf, SiteError } from '../../diagnostics/problem.ts';
import { escapeHtml } from '../../formats/html.ts';
import { own } from '../../formats/json.ts';
import { LiveRead } from '../reads/reads.ts';
import type { Layer, Snapshot, TemplateFile } from '../site/snapshot.ts';
import { syntaxProblem } from './syntax-problem.ts';
import { withoutStrayQuotes } from './tag-tokens.ts';

export interface Template extends TemplateFile {
  /** The handle of the plugin that brings it, and undefined for a theme's. */
  plugin: string | undefined;
}

/** Renders another template for `include` and `layout`. */
export type Include = (name: string, data: object, options: object) => string;

type Compiled = (this: object, it: object, options: object) => string;

/** What a theme has under one name. */
interface Named {
  template: Template | undefined;
  assets: string[];
  templateInput: string;
  assetsInput: string;
}

const MOST_NAMES = 10_000;
const SCRIPTS_AND_STYLES = ['.scss', '.sass', '.css', '.less', '.ts', '.js'];

/** The one lookup: the theme, the themes it extends, the plugins from last loaded to first, then the built-ins. */
export class Templates {
  readonly #snapshot: Snapshot;
  readonly #plugins: { handle: string; name: string }[];
  readonly #layers = new Map<string, (Layer & { plugin?: string })[]>();
  readonly #compiled = new Map<string, Compiled>();
  readonly #named = new Map<string, Map<string, Named>>();
  readonly #eta = new Eta({
    autoTrim: false,
    debug: true,
    autoFilter: true,
    filterFunction: (value) => (value ?? '') as string,
    escapeFunction: escapeHtml,
    // Without it, a variable that a template forgets to declare would be shared by every visitor.
    functionHeader: "'use strict';",
  });

  constructor(snapshot: Snapshot, plugins: { handle: string; name: string }[]) {
    this.#snapshot = snapshot;
    this.#plugins = plugins;
  }

  #layersOf(theme: string): (Layer & { plugin?: string })[] {
    let found = this.#layers.get(theme);
    if (!found) {
      const { themes, layers } = this.#snapshot;
      found = [
        ...(own(themes, theme) ?? []).map((id) => layers[id] as Layer),
        ...this.#plugins
          .toReversed()
          .map(({ handle, name }) => ({ ...(layers[`plugin:${name}`] as Layer), plugin: handle })),
      ];
      this.#layers.set(theme, found);
    }
    return found;
  }

  /** A page asks this dozens of times, so the answers are kept, with the keys under which they are read. */
  named(theme: string, name: string): Named {
    let known = this.#named.get(theme);
    // A name can come from a request.
    if (!known || known.size > MOST_NAMES) {
      known = new Map();
      this.#named.set(theme, known);
    }
    let named = known.get(name);
    if (!named) {
      const [template, assets] = [this.#find(theme, name), this.#assets(theme, name)];
      named = { template, assets, templateInput: `template:${theme}/${name}`, assetsInput: `assets:${theme}/${name}` };
      known.set(name, named);
    }
    return named;
  }

  #find(theme: string, name: string): Template | undefined {
    for (const layer of this.#layersOf(theme)) {
      const template = own(layer.templates, name);
      if (template) return { ...template, plugin: layer.plugin };
    }
    return undefined;
  }

  /** The names below a folder such as `blocks/`, without it. */
  namesIn(theme: string, folder: string): string[] {
    const names = this.#layersOf(theme).flatMap((layer) => Object.keys(layer.templates));
    return [...new Set(names.filter((name) => name.startsWith(folder)).map((name) => name.slice(folder.length)))];
  }

  /**
   * The built files for a path under `assets/`, with or without its ending. Unlike templates, styles and scripts add
   * up: every layer's are given, weakest first, so that a theme's come last.
   */
  #assets(theme: string, name: string): string[] {
    const files: string[] = [];
    for (const { assets } of this.#layersOf(theme).toReversed()) {
      for (const ending of ['', ...SCRIPTS_AND_STYLES]) {
        const asset = own(assets, name + ending);
        if (asset) files.push(...asset.css, ...asset.js, ...(asset.file ? [asset.file] : []));
      }
    }
    return files;
  }

  compile({ file, source }: TemplateFile): Compiled {
    let compiled = this.#compiled.get(file);
    if (!compiled) {
      const readable = withoutStrayQuotes(source);
      try {
        compiled = this.#eta.compile(readable) as Compiled;
      } catch (error) {
        const { line, cause } = syntaxProblem(this.#eta, readable, error);
        throw new SiteError({ file, line, message: `the template cannot be read: ${cause}` });
      }
      this.#compiled.set(file, compiled);
    }
    return compiled;
  }

  run(template: TemplateFile, it: object, include: Include, options: object): string {
    // Eta's code reaches these three through `this`.
    const host = {
      config: this.#eta.config,
      render: include,
      RuntimeErr(error: unknown, _source: string, line: number): never {
        if (error instanceof LiveRead || (error instanceof SiteError && error.problems[0]?.file)) throw error;
        const message = error instanceof SiteError ? error.message : `the template failed: ${messageOf(error)}`;
        throw new SiteError({ file: template.file, line, message }, { cause: error });
      },
    };
    return this.compile(template).call(host, it, options);
  }
}
