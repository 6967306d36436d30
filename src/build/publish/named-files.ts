import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { decodeLink, splitLink } from '../../content/links.ts';
import { namesInCode } from '../../content/mentions.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';

const FULL_ADDRESS = /^(?:https?:)?\/\/([^/?#]*)(.*)/is;

/** A site is reached with or without `www.`, and by either scheme. */
function hostOf(authority: string): string | undefined {
  return URL.canParse(`http://${authority}`)
    ? new URL(`http://${authority}`).hostname.replace(/^www\./, '')
    : undefined;
}

/** The links within the site that a name may stand for: none for another site's, and also one without the prefix. */
function linksFor({ settings: { url, runtime, base } }: Project, name: string): string[] {
  const address = FULL_ADDRESS.exec(/^https?%3A/i.test(name) ? decodeLink(name) : name);
  const isOurs = (own?: string): boolean =>
    own !== undefined && hostOf(new URL(own).host) === hostOf(address?.[1] ?? '');
  if (address && ![url, runtime].some(isOurs)) return [];
  const link = address?.[2] ?? name;
  const prefix = base && [base, encodeURI(base)].find((each) => link.startsWith(`${each}/`));
  return prefix ? [link, link.slice(prefix.length)] : [link];
}

/** The files that these links and names can mean, beside their source or below its URL. */
export function filesNamed(site: Project, names: string[], file: string, path?: string): string[] {
  const besides = path === undefined ? [file] : [file, `content${path.replace(/\/$/, '/index')}`];
  return names
    .flatMap((name) => linksFor(site, name))
    .flatMap((link) => besides.map((beside) => splitLink(link, beside.normalize()).source))
    .flatMap((source) =>
      source.endsWith('/*')
        ? Object.keys(site.snapshot.images ?? {}).filter((image) => `${posix.dirname(image)}/*` === source)
        : source,
    );
}

/** The files that a style sheet, a script, an SVG image or a document in `_public/` names. */
export function filesNamedBy(site: Project, file: string): string[] {
  const path = join(site.root, file);
  if (!/\.(?:css|m?js|svg|html?)$/i.test(file) || !existsSync(path)) return [];
  return filesNamed(site, namesInCode(readFileSync(path, 'utf8')), `content${publicPathOf(file)}`);
}
