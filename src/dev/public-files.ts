import { fileMakersOf, filesOfMaker } from '../build/added/public-files.ts';
import type { Site } from '../render/site/site.ts';

/** Finds the file, from the site's folder, that a plugin's `publicFiles` has at a path. Each maker runs when first needed. */
export function pluginFileFinder(builder: Site): (path: string) => Promise<string | undefined> {
  const makers = fileMakersOf(builder);
  const made = new Map<string, ReturnType<typeof filesOfMaker>>();
  return async (path) => {
    for (const maker of makers.filter(({ folder }) => path.startsWith(folder) && !path.endsWith('/'))) {
      const result = made.get(maker.id) ?? filesOfMaker(builder, maker, { area: '.precast/dev-public' });
      made.set(maker.id, result);
      const file = (await result).files.get(path);
      if (file) return file.from;
    }
    return undefined;
  };
}
