import { join } from 'node:path';
import { kindOf } from '../host/list-files.ts';
import type { Exchange } from './exchange.ts';

/** Where `segments` lead in `dist/public/`, if a file is there that may be served. */
export function publicFileAt({ site, release }: Exchange, segments: string[]): string | undefined {
  if (release.preview) return release.preview.fileAt(`/${segments.join('/')}`);
  const isName = (segment: string): boolean =>
    !/[/\\\0]/.test(segment) && (segment[0] !== '.' || segment === '.well-known');
  const file = segments.every(isName) ? join(site.root, 'dist/public', ...segments) : undefined;
  return file && kindOf(file) === 'file' ? file : undefined;
}

export function serveFile({ res, site }: Exchange, file: string, segments: string[]): Promise<void> {
  // Built assets are named after their content. An author's own files can be in the same folder.
  const immutable = segments[0] === 'assets' && !site.publicPathOf(`content/${segments.join('/')}`);
  const options = { dotfiles: 'allow', immutable, maxAge: immutable ? '1y' : 0 } as const;
  return new Promise((resolve, reject) => {
    res.sendFile(file, options, (error?: Error) =>
      error && !res.headersSent && !res.closed ? reject(error) : resolve(),
    );
  });
}
