import type { Html } from '../formats/html.ts';
import type { AnyValues } from './shared.ts';

/** Tags for the `<head>` of a page, made with `html`. Nothing, or `false`, adds none. */
export type HeadTags = Html | Html[] | undefined | null | false;

/** The content of files by their paths. */
export type FileContents = Record<string, string | Uint8Array>;

/** What listeners for `build:done` are told. Paths are within the site, and a page's is its own: `/about/`. */
export interface BuildResult {
  /** The absolute path of `dist/public/`. */
  readonly folder: string;
  /** What this build wrote there, because it is new or different. */
  readonly changed: string[];
  /** What this build deleted there. */
  readonly removed: string[];
  /**
   * Puts a file in `dist/public/` at once. It stays for as long as each build adds it again.
   * @example result.addFile('/humans.txt', 'Made by the hut wardens')
   */
  addFile(path: string, content: string | Uint8Array): void;
}

/** What a plugin's `vite` is given. */
export interface ViteTools {
  /**
   * Imports a package that the site has installed. Unlike `import`, it keeps the package out of the server's code.
   * @example const { default: icons } = await load('unplugin-icons/vite')
   */
  load(name: string): Promise<AnyValues>;
}
