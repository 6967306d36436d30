import { resolve } from 'node:path';
import type { Context } from '../../api/context.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { isPlainObject } from '../../formats/json.ts';
import type { FileHost } from '../../storage/files/host.ts';
import { DEFAULT_LIMITS, FILES_PATH } from '../../storage/files/host.ts';
import type { Frame } from '../reads/frame.ts';
import { linkTo } from '../urls/urls.ts';

function holds(value: unknown, text: string): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).some((item) => holds(item, text));
  return value === text;
}

function limitsOf({ config }: Context): ReturnType<FileHost['limits']> {
  const extensions = config.get<unknown>('files.extensions', DEFAULT_LIMITS.extensions);
  const maxPixels = config.get<unknown>('files.maxPixels', DEFAULT_LIMITS.maxPixels);
  if (!Array.isArray(extensions)) throw new SiteError('"extensions" in config/files.yaml must be a list: [jpg, pdf]');
  if (typeof maxPixels !== 'number') throw new SiteError('"maxPixels" in config/files.yaml must be a number.');
  return { extensions: extensions.map(String), maxPixels };
}

/** `context` gives the site's own context, which belongs to no plugin. */
export function fileHostOf({ site, run }: Frame, context: () => Context): FileHost {
  return {
    url: linkTo(site, FILES_PATH),
    keys: site.model.category('file'),
    queue: site.imageQueue,
    limits: () => limitsOf(context()),
    // Code that imports `body.photo` expects an upload, and a visitor can send the path of a server's file instead.
    resolve(path) {
      const { body, query } = run.visit;
      return holds([body, [...query.values()]], path) ? undefined : resolve(site.root, path);
    },
    processors: () =>
      context()
        .extensions('fileProcessors')
        .map(
          ({ definition, ctx }) =>
            async (file) =>
              definition.process(ctx, file),
        ),
    async allows(request) {
      let verdict: boolean | undefined;
      for (const { definition, ctx } of context().extensions('filePermissions')) {
        verdict = (await definition.allows(ctx, request)) ?? verdict;
        if (verdict === false) break;
      }
      return verdict;
    },
  };
}
