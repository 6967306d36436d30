/** What `precast build --json` prints. */
export interface BuildSummary {
  pages: number;
  rendered: number;
  /** Files of `dist/public/`. */
  written: number;
  removed: number;
  static: number;
  mixed: number;
  dynamic: number;
  /** When a page next appears or expires, or a lifetime ends, as an ISO time. */
  nextBuildAt: string | null;
  warnings: { file?: string | null; line?: number | null; message: string }[];
}
