import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { plainSite } from '../support/site.ts';

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';

export const page = (frontMatter, body = 'Text.') => `---\n${frontMatter}\n---\n${body}\n`;

/** A folder of these files, for all the tests of a file. */
export async function folderOf(files = {}) {
  const folder = await plainSite(files);
  afterAll(() => folder.close());
  return folder;
}

/** Imports these files into an empty folder, and builds that. Await it at the top of the file. */
export async function imported(generator, files, { inner = '', flags = () => [] } = {}) {
  const [old, site] = [await folderOf(files), await folderOf()];
  const { code, stderr } = await site.run('import', generator, join(old.root, inner), ...flags(old.root));
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const { warnings } = await site.build();
  const file = (name) => readFileSync(join(site.root, name), 'utf8');
  const built = (path) => join('dist/public', path.replace(/\/$/, '/index.html'));
  const has = (path) => existsSync(join(site.root, built(path)));
  const html = (path) => file(built(path));
  return {
    old,
    site,
    warnings: warnings.map(({ message }) => message),
    report: file(`${generator}-import/report.md`),
    file,
    has,
    html,
    /** A page's markup without what the theme puts around it. */
    main: (path) => /<main[\s\S]*<\/main>/.exec(html(path))[0],
    /** Where an old URL leads: to its page's title, or to another URL. */
    at: (path) => has(path) && /url=([^"]*)"|<h1[^>]*>([^<]*)/.exec(html(path)).slice(1).join(''),
  };
}
