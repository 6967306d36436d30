import type { Request, Response } from 'express';

/** What a release has in place of a build, when it comes straight from the sources for their author to look at. */
export interface Preview {
  /** Makes what a build would have left at a path, so that `prebuilt` and `fileAt` know of it. */
  prepare(path: string): Promise<void>;
  /** The file that a build would publish at a path. */
  fileAt(path: string): string | undefined;
  /** Gives an HTML answer the author's tools. */
  finish(req: Request, html: string): string;
  /** Shows what went wrong, which a visitor is never told. False if nothing did. */
  showFailure(res: Response): boolean;
}
