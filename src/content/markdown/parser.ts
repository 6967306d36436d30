import { createRequire } from 'node:module';

let loaded: typeof import('satteri') | undefined;

/** The Markdown parser. Loading it takes 40 ms, which a server or a build with no changed page need not spend. */
export function parser(): typeof import('satteri') {
  loaded ??= createRequire(import.meta.url)('satteri') as typeof import('satteri');
  return loaded;
}
