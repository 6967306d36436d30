import { resolve } from 'node:path';
import type { BuildResult } from '../../api/output.ts';
import { problemsOf, Report } from '../../diagnostics/problem.ts';
import { contextOf } from '../../render/context/context.ts';
import { callHook } from '../../render/hooks/call-hook.ts';
import type { Site } from '../../render/site/site.ts';
import type { Plan } from '../plan.ts';
import type { Before, FileChanges } from '../publish/publish.ts';
import { PUBLIC } from '../publish/write-files.ts';
import { StepFrame } from '../steps/step-frame.ts';
import { AddedFiles } from './added-files.ts';

const pathsOf = (files: string[]): string[] => files.map((file) => file.replace(/\/index\.html$/, '/')).sort();

/** Tells each listener of a build that has been published. One that fails does not stop the rest. */
async function announceBuild(site: Site, files: FileChanges, added: AddedFiles): Promise<Report> {
  const report = new Report();
  for (const plugin of site.plugins) {
    const listener = plugin.definition.on?.['build:done'];
    if (!listener) continue;
    const frame = new StepFrame(site);
    const result: BuildResult = {
      folder: resolve(site.root, PUBLIC),
      changed: pathsOf(files.written),
      removed: pathsOf(files.removed),
      addFile(path, content) {
        if (frame.abandoned) throw new Error('the build has ended. Await whatever calls addFile.');
        added.add(path, content);
      },
    };
    try {
      const hook = { plugin, name: 'the listener for "build:done"' };
      await callHook(site, hook, () => listener(contextOf(frame, plugin.handle), result));
    } catch (error) {
      report.errors.push(...problemsOf(error, { file: plugin.file }));
    }
    frame.abandoned = true;
    report.errors.push(...frame.run.errors);
    for (const { message } of frame.reads.warnings) report.warn(plugin, message);
  }
  return report;
}

/** Publishes a plan, and then lets the listeners for `build:done` add to it. It counts the files of both. */
export async function publishAndAnnounce(
  plan: Plan,
  before: Before,
  publish: () => Promise<FileChanges>,
): Promise<{ written: number; removed: number; report: Report }> {
  const added = new AddedFiles(plan.site.root, plan);
  const { written, removed: deleted } = await publish();
  // A build that starts afresh also sweeps away the listeners' files, which they are about to add again.
  const planned = new Set(deleted.length > 0 ? before.files : []);
  const removed = deleted.filter((file) => planned.has(file) || !added.has(file));
  const report = await announceBuild(plan.site, { written, removed }, added);
  added.finish();
  return { written: written.length + added.written, removed: removed.length + added.removed, report };
}
