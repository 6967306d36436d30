import type { Attributes, Key } from '../../api/fields.ts';
import { valueAt } from '../../config/tree.ts';
import { Report, SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import type { InvalidValue } from '../../fields/invalid-value.ts';
import type { HasPage } from '../../fields/values.ts';
import { isPlainObject } from '../../formats/json.ts';
import type { Frame } from '../reads/frame.ts';
import type { Project } from '../site/project.ts';
import type { Registry } from '../site/registry.ts';
import { localModelIn } from './languages.ts';

/** Looks for a page, and records that it did. */
export function pageCheckOf(frame: Frame): HasPage {
  return (path) => {
    frame.read(`page:${path}`);
    return frame.site.pages.get(path) !== undefined;
  };
}

/** What the site's settings hold under `attributes`. As in front matter, a declared key can also stand at the top. */
export function writtenSiteAttributes(site: Project & Registry): Record<string, unknown> {
  const written = valueAt(site.config, ['site', 'attributes']);
  const atTop = site.model.category('site').map(({ handle }) => [handle, valueAt(site.config, ['site', handle])]);
  return {
    ...Object.fromEntries(atTop.filter(([, value]) => value !== undefined)),
    ...(isPlainObject(written) ? written : {}),
  };
}

/** `site.attributes`: the values of declared keys, beside the others as written. The build has checked them. */
export function siteAttributesOf(frame: Frame): Record<string, unknown> {
  const { site } = frame;
  frame.read(`config:${JSON.stringify(['site'])}`);
  const written = structuredClone(writtenSiteAttributes(site));
  const keys = site.model.category('site');
  const { values } = site.model.check(keys, written, () => true);
  for (const { handle } of keys) delete written[handle];
  return { ...written, ...values };
}

/** `ctx.attributes`. Plugins and `config/attributes.yaml` are part of the code's stamp, so only a form's file is a read. */
export function attributesOf(frame: Frame, owner: string | undefined): Attributes {
  const { model } = frame.site;

  function keys(category: string): Key[] {
    frame.read(`entity:${category}`);
    if (!model.categories.includes(category)) throw new SiteError(unknown('category', category, model.categories));
    return model.category(category).map(localModelIn(frame).key);
  }

  return {
    keys,
    key(category, handle) {
      const known = keys(category);
      const key = known.find((each) => each.handle === handle);
      if (key) return key;
      throw new SiteError(
        unknown(
          `${category} attribute`,
          handle,
          known.map((each) => each.handle),
        ),
      );
    },
    sets(category) {
      keys(category);
      return (model.sets.get(category) ?? []).map(localModelIn(frame).set);
    },
    types: () => model.types(localModelIn(frame).lang),
    tree(name) {
      const tree = localModelIn(frame).trees.get(name);
      if (tree) return tree;
      throw new SiteError(`${unknown('topic tree', name, model.trees.keys())} Declare it under "topicTrees".`);
    },
    errorOf: (key, error) => localModelIn(frame).errorOf(key, error as InvalidValue),
    fields(fields) {
      const report = new Report();
      const resolved = model.keys(fields, { handle: owner ?? 'site' }, 'fields', report, pageCheckOf(frame));
      report.stopOnErrors();
      return resolved.map(localModelIn(frame).key);
    },
  };
}
