import { originOf } from '../../content/page-meta.ts';
import type { Problem } from '../../diagnostics/problem.ts';
import type { Route } from '../../host/routes.ts';
import { failureOf } from '../../render/blocks/blocks.ts';
import type { Target } from '../../render/reads/frame.ts';
import { Frame, Run } from '../../render/reads/frame.ts';
import type { Site } from '../../render/site/site.ts';
import type { Prebuilt } from '../pages/prebuild.ts';
import { prebuildAlias, prebuildPage, prebuildRoute } from '../pages/prebuild.ts';

/** What answers at a URL: the target's page, unless it is a route or an alias of another page. */
export interface UrlSource {
  target: Target;
  route?: Route;
  aliasOf?: string;
}

export interface UrlResult {
  /** Undefined if rendering could not go on. */
  prebuilt: Prebuilt | undefined;
  /** How many shares the page's paginated list has. */
  pageCount: number;
  inputs: Set<string>;
  errors: Problem[];
  warnings: Problem[];
}

function prebuild(frame: Frame, { route, aliasOf }: UrlSource, clock: number): Promise<Prebuilt> {
  if (aliasOf) return prebuildAlias(frame, aliasOf, clock);
  return route ? prebuildRoute(frame, route, clock) : prebuildPage(frame, clock);
}

/** Renders one URL ahead of any visit. It throws nothing: what goes wrong is in the result. */
export async function prebuildUrl(site: Site, source: UrlSource, clock: number): Promise<UrlResult> {
  const { target, route } = source;
  const run = new Run(site, target);
  const frame = new Frame(run);
  let prebuilt: Prebuilt | undefined;
  try {
    prebuilt = await prebuild(frame, source, clock);
  } catch (error) {
    const plugin = route?.plugin ?? target.controller?.plugin;
    const who = plugin ? `plugin "${plugin.handle}"` : 'rendering';
    run.errors.unshift(...failureOf(error, who, { file: plugin?.file ?? originOf(target.page) }, site.root));
  }
  const warnings = frame.reads.warnings.map((warning) => ({ file: originOf(target.page), ...warning }));
  return { prebuilt, pageCount: run.pageCount, inputs: frame.reads.inputs, errors: run.errors, warnings };
}
