import { type Marked, marksIn } from '../../render/blocks/holes.ts';
import type { HeadTag } from '../../render/reads/reads.ts';
import { withTags } from '../../render/templates/assets.ts';

/** What filling a page's holes changes in its `<head>`. */
export class FilledHead {
  /** The tags that a prebuilt page's blocks have put there already. */
  readonly #present: Map<string, string | null>;
  /** The tags that were asked for while filling, each with whether a build would have left its block a hole. */
  readonly #wanted = new Map<string, boolean>();
  /** The holes whose baked copies have given way. */
  readonly #replaced = new Set<string>();

  constructor(present: HeadTag[] = []) {
    this.#present = new Map(present);
  }

  /** Notes that output with these tags has taken the place of what the page had in a hole. */
  replace({ id, html }: Marked, tags: string[], isLive: boolean): void {
    for (const tag of tags) this.#wanted.set(tag, this.#wanted.get(tag) !== false && isLive);
    if (this.#present.size === 0) return;
    this.#replaced.add(id);
    for (const inner of marksIn(html)) this.#replaced.add(inner.id);
  }

  /** The tags that the page lacks: those of live blocks, or those of the others. */
  missing(ofLive: boolean): string {
    return [...this.#wanted]
      .flatMap(([tag, isLive]) => (isLive === ofLive && !this.#present.has(tag) ? tag : []))
      .join('');
  }

  /** Takes out the tags of baked copies that have given way, and puts in those of live blocks. */
  update(html: string): string {
    let page = html;
    for (const [tag, hole] of this.#present) {
      if (hole && this.#replaced.has(hole) && !this.#wanted.has(tag)) page = page.replace(tag, '');
    }
    const tags = this.missing(true);
    return tags ? withTags(page, tags) : page;
  }
}
