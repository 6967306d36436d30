import { join } from 'node:path';
import { lazyPluginFiles } from '../build/plugins/lazy-server-files.ts';
import { type Problem, Report } from '../diagnostics/problem.ts';
import { kindOf } from '../formats/files/list-files.ts';
import { digest } from '../formats/hash.ts';
import type { ListOutputs } from '../render/output/manifest.ts';
import { publicPathOf } from '../render/site/content.ts';
import { openSite } from '../render/site/site.ts';
import { attachStorage, type Release } from '../server/releases/release.ts';
import type { Findings, Reporter } from './findings.ts';
import { type PrebuiltUrl, prebuilderOf } from './on-demand.ts';
import { pluginFileFinder } from './public-files.ts';
import type { Sources } from './sources.ts';
import { outline, type Tools } from './tools.ts';

export function problemsOfSources({ report, files }: Sources, kind: 'errors' | 'warnings'): Problem[] {
  const problems = [...report[kind]];
  for (const file of files.values()) problems.push(...file.report[kind]);
  return problems;
}

function publicFiles({ base: { assets, snapshot } }: Sources): Map<string, string> {
  return new Map([
    ...assets.files.map((name): [string, string] => [`/assets/${name}`, `${assets.folder}/${name}`]),
    ...snapshot.files.map((file): [string, string] => [publicPathOf(file), file]),
  ]);
}

/** A release with nothing prebuilt: each URL gets what a build would have made of it when it is first asked for. */
export async function releaseOf(sources: Sources, version: string, reporter: Reporter, tools: Tools): Promise<Release> {
  const { siteOptions, base, list } = sources;
  const { root } = siteOptions;
  const cacheFolder = join(root, '.precast/dev-cache');
  const site = await openSite(base.snapshot, { ...siteOptions, mode: 'serve', cacheFolder, outline }, new Report());
  site.setPages(list.pages);
  site.serverFiles = lazyPluginFiles(site);
  attachStorage(site);

  const files = publicFiles(sources);
  const pluginFileAt = pluginFileFinder(sources.builder);
  const prebuildAt = prebuilderOf(sources);
  const asked = new Map<string, PrebuiltUrl>();
  const made = new Map<string, PrebuiltUrl>();
  let outputs: ReturnType<ListOutputs> | undefined;
  site.listOutputs = () =>
    (outputs ??= Promise.all(
      list.pages.map(async (page) => ({ page, traits: (await prebuildAt(page.path))?.traits })),
    ));

  /** A mistake anywhere would stop a build, so it shows on every page. */
  function allFindings(): Findings {
    const { errors, warnings, traits } = reporter.findings();
    const all = { errors: [...errors, ...problemsOfSources(sources, 'errors')], warnings, traits };
    reporter.tell('error', all.errors);
    reporter.tell('warn', warnings);
    return all;
  }

  return {
    site,
    prebuilt(path) {
      const { traits, content } = made.get(path) ?? {};
      if (!traits || content === undefined) return undefined;
      return { traits, hash: digest(content), read: () => Buffer.from(content) };
    },
    preview: {
      async prepare(path) {
        const added = files.has(path) || site.pages.get(path) ? undefined : await pluginFileAt(path);
        if (added) files.set(path, added);
        if (files.has(path) && !site.pages.get(path)) return;
        const output = asked.get(path) ?? (await prebuildAt(path.replace(/\/index\.html$/, '/')));
        if (!output) return;
        asked.set(path, output);
        made.set(output.path, output);
        const page = site.pages.get(output.path);
        const own = sources.files.get(page?.file ?? page?.origin ?? '')?.report.warnings ?? [];
        Object.assign(reporter.findings(), { traits: output.traits, warnings: [...own, ...output.warnings] });
      },
      fileAt(path) {
        const file = files.get(path);
        return file && kindOf(join(root, file)) === 'file' ? join(root, file) : undefined;
      },
      finish: (req, html) => tools.addTo(req, html, version, allFindings()),
      showFailure(res) {
        if (reporter.findings().errors.length === 0) return false;
        tools.sendFailure(res, version, allFindings().errors);
        return true;
      },
    },
    async close() {
      await site.serverFiles?.close();
      await site.storage?.close();
    },
  };
}
