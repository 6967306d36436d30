import { describeValue } from '../../render/hooks/call-hook.ts';

/** The longest name that file systems take, in bytes. */
const LONGEST_NAME = 255;
const BAD_NAME = /^\.{0,2}$|^\.git$|[\\\p{Cc}]/iu;

/** `/a/b/c.txt` gives `/a` and `/a/b`. */
function foldersOf(path: string): string[] {
  const names = path.split('/');
  return names.slice(2).map((_, index) => names.slice(0, index + 2).join('/'));
}

/** What is wrong with a file that a plugin gives, apart from the other files. */
export function faultOfFile(path: string, content: unknown): string | undefined {
  const names = path.split('/').slice(1);
  if (!path.startsWith('/') || names.some((name) => BAD_NAME.test(name) || Buffer.byteLength(name) > LONGEST_NAME))
    return `"${path}" is not the path of a file within the site. Write one such as /search/index.json.`;
  if (/^\/(assets|_precast)\//i.test(path)) return `${path} is in a folder that Precast uses. Choose another.`;
  if (typeof content === 'string' || content instanceof Uint8Array) return undefined;
  return `the content of ${path} is ${describeValue(content)}. Give text or bytes.`;
}

/** The paths that are taken in `dist/public/`. Letter case is ignored, as some file systems do. */
export class TakenPaths {
  readonly #files = new Map<string, string>();
  readonly #folders = new Map<string, string>();

  constructor(paths: Iterable<string>) {
    for (const path of paths) this.add(path);
  }

  add(path: string): void {
    const lower = path.toLowerCase();
    this.#files.set(lower, path);
    for (let end = lower.lastIndexOf('/'); end > 0; end = lower.lastIndexOf('/', end - 1)) {
      const folder = lower.slice(0, end);
      if (this.#folders.has(folder)) break;
      this.#folders.set(folder, path);
    }
  }

  /** The file that leaves no room for one at `path`. */
  rivalOf(path: string): string | undefined {
    const lower = path.toLowerCase();
    const file = [lower, ...foldersOf(lower)].find((each) => this.#files.has(each));
    return file ? this.#files.get(file) : this.#folders.get(lower);
  }
}
