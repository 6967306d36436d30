import { driverMaker } from '../../cache/drivers.ts';
import { placeOfKey } from '../../config/files.ts';
import { problemsOf, type Report } from '../../diagnostics/problem.ts';
import { checkParts } from '../../render/blocks/blocks.ts';
import { Frame, Run, standIn } from '../../render/reads/frame.ts';
import type { Site } from '../../render/site/site.ts';
import { checkHeadPartials } from './head-partials.ts';

/** Finds the mistakes in what a build might not render: a live block's template, or an area of a dynamic page. */
export function checkUnrendered(site: Site, report: Report): void {
  const { layers, areas, config } = site.snapshot;
  for (const template of Object.values(layers).flatMap(({ templates }) => Object.values(templates))) {
    if (!template.file.startsWith('precast/')) report.attempt({}, () => site.templates.compile(template));
  }
  for (const { name, file, handle, definition } of site.plugins) {
    if (definition.icon === undefined || layers[`plugin:${name}`]?.assets[definition.icon]?.file) continue;
    report.warn({ file }, `plugin "${handle}" has no icon "${definition.icon}". Name an image in its assets/ folder.`);
  }
  checkHeadPartials(site, report);
  const run = new Run(site, standIn('/'));
  for (const { parts, file } of Object.values(areas).flatMap(Object.values)) checkParts(new Frame(run), parts, file);
  report.errors.push(...run.errors);
  for (const [name, { driver }] of Object.entries(site.settings.cache.pools)) {
    try {
      driverMaker(site.extensions, driver, '');
    } catch (error) {
      report.errors.push(...problemsOf(error, placeOfKey(site.root, config, ['cache', 'pools', name])));
    }
  }
}
