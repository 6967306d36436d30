import type { CacheRule } from '../../api/block.ts';
import { messageOf } from '../../diagnostics/problem.ts';
import { failAfter } from '../../diagnostics/time-limit.ts';
import { finishPost, type Outcome } from '../../render/answers/answer.ts';
import { frameFor, runBlock, slotFor } from '../../render/blocks/blocks.ts';
import { changesOnGet, type Hole, type Marked, mark, splitAtHoles } from '../../render/blocks/holes.ts';
import { type Use, useOfHole } from '../../render/blocks/use.ts';
import { callStep } from '../../render/context/context.ts';
import { answerIn } from '../../render/context/replies.ts';
import { Frame, type Run } from '../../render/reads/frame.ts';
import type { HeadTag, Reads } from '../../render/reads/reads.ts';
import { reuse } from '../../render/reads/reuse.ts';
import { FilledHead } from './filled-head.ts';

/** A block's output, with the holes in it and the assets that it needs. */
interface Piece {
  html: string;
  holes: Hole[];
  assets: string[];
  head: string[];
  /** A build would have baked it in, and left no hole. */
  isFixed?: boolean;
}

const MOST_PERSONAL = 10_000;

const pieceOf = (html: string, { holes, assets, head }: Reads): Piece => ({
  html,
  holes: [...holes.values()],
  assets: [...assets],
  head: [...head.keys()],
});

function withinTime<T>(frame: Frame, work: Promise<T>): Promise<T> {
  const { timeout } = frame.site.settings.cache;
  return failAfter(timeout, work, () => {
    frame.abandoned = true;
    return new Error(`it took more than ${timeout} s (cache.timeout)`);
  });
}

/** When output expires, and undefined if it is not kept. With no rule, only stored data gives a reason to keep it. */
function expiryOf({ output, lifetime, record }: CacheRule, reads: Reads): number | undefined {
  const stored = [...reads.stored.keys()].some((name) => !name.startsWith('secret:'));
  if (output) return Date.now() + (lifetime ?? Infinity) * 1000;
  // Kept for longer than its record, the output would stop `load` from ever running again.
  return stored ? Date.now() + (record ?? Infinity) * 1000 : undefined;
}

function isFixed(frame: Frame, { block, rule }: Hole): boolean {
  const takesPosts = rule.onPost === false || !!frame.site.blocks.get(block)?.post;
  return rule.output !== false && !changesOnGet(rule) && !takesPosts && !frame.liveReason();
}

/** Fills the holes of one answer. */
export class HoleFiller {
  readonly assets = new Set<string>();
  readonly head: FilledHead;
  /** The output of live blocks keeps its marks, so that it can be hidden from `transformHtml`. */
  keepsMarks = false;
  /** The rules of the holes that were met. */
  readonly rules: CacheRule[] = [];
  /** What the posted block made of the post: the page's status and headers, or another answer altogether. */
  posted: Pick<Extract<Outcome, { kind: 'html' }>, 'status' | 'headers'> | undefined;
  takeover: Outcome | undefined;
  /** A block showed its fallback in place of its output. */
  failed = false;

  readonly #run: Run;
  readonly #holes = new Map<string, Hole>();
  readonly #bakedAt: number;
  #postTo: string | undefined;
  #post: Promise<Piece> | undefined;

  constructor(run: Run, holes: Iterable<Hole>, bakedAt = 0, head: HeadTag[] = []) {
    this.head = new FilledHead(head);
    this.#run = run;
    this.#bakedAt = bakedAt;
    for (const hole of holes) this.#holes.set(hole.id, hole);
  }

  /** Whether the holes met so far have a use for a POST that names no block. */
  get readsPosts(): boolean {
    return [...this.#holes.values()].some(({ rule }) => rule.onPost === false);
  }

  /**
   * Hands the post to the block that `id` names, before the others render, so that they see what it stored. Without a
   * name it goes to the page's only taker. A block that is not yet known gets it when the filling reaches it.
   */
  async post(id: unknown): Promise<void> {
    const takers = [...this.#holes.values()].filter(({ block }) => this.#run.site.blocks.get(block)?.post);
    const only = takers.length === 1 && !this.readsPosts ? takers[0]?.id : undefined;
    this.#postTo = id === undefined ? only : String(id);
    const hole = takers.find((taker) => taker.id === this.#postTo);
    if (hole) await this.#takePost(hole, 1);
  }

  async fill(html: string, depth = 1): Promise<string> {
    if (this.#holes.size === 0) return html;
    const pieces = splitAtHoles(html).map((piece) => (typeof piece === 'string' ? piece : this.fillHole(piece, depth)));
    return pieces.length === 1 ? html : (await Promise.all(pieces)).join('');
  }

  async fillHole(marked: Marked, depth = 1): Promise<string> {
    const hole = this.#holes.get(marked.id);
    if (!hole) return marked.html;
    this.rules.push(hole.rule);
    if (hole.rule.signedIn === false) this.#run.private = true;

    let piece: Piece | undefined;
    if (hole.id === this.#postTo && this.#run.site.blocks.get(hole.block)?.post)
      piece = await this.#takePost(hole, depth);
    else if (!marked.baked || !this.#bakedCopyWillDo(hole.rule)) piece = await this.#render(hole, depth);
    for (const inner of piece?.holes ?? []) this.#holes.set(inner.id, inner);
    for (const asset of piece?.assets ?? []) this.assets.add(asset);
    if (piece) this.head.replace(marked, piece.head, !piece.isFixed);
    const filled = await this.fill(piece?.html ?? marked.html, depth + 1);
    const html = this.keepsMarks && !piece?.isFixed ? mark({ ...marked, html: filled }) : filled;
    const { outline } = this.#run.site;
    return outline && (!marked.baked || changesOnGet(hole.rule)) ? outline(hole.block, html) : html;
  }

  /** The HTML of each hole that differs from what `html` has there. Holes in a copy that stays count by themselves. */
  async changesTo(html: string, isAsked: (id: string) => boolean): Promise<[id: string, html: string][]> {
    const changes = splitAtHoles(html).map(async (marked): Promise<[string, string][]> => {
      if (typeof marked === 'string') return [];
      const rule = this.#holes.get(marked.id)?.rule;
      if (rule?.signedIn === false) this.#run.private = true;
      // Putting back what is there would empty a form that the visitor has begun to fill in.
      if (!rule || (marked.baked && this.#bakedCopyWillDo(rule))) return this.changesTo(marked.html, isAsked);
      const filled = isAsked(marked.id) ? await this.fillHole(marked) : marked.html;
      return filled === marked.html ? [] : [[marked.id, filled]];
    });
    return (await Promise.all(changes)).flat();
  }

  #bakedCopyWillDo({ lifetime = Infinity, vary = [], signedIn, onPost }: CacheRule): boolean {
    const { query, user, method } = this.#run.visit;
    return (
      Date.now() < this.#bakedAt + lifetime * 1000 &&
      !vary.some((name) => (name === '*' ? query.size > 0 : query.has(name))) &&
      !(signedIn === false && user) &&
      !(onPost === false && method === 'POST')
    );
  }

  /** Undefined if the block failed, which leaves what the page already has there. */
  async #render(hole: Hole, depth: number): Promise<Piece | undefined> {
    const run = this.#run;
    try {
      const frame = frameFor(run, { hole }, depth);
      const make = async (): Promise<Piece> => pieceOf(await runBlock(frame, useOfHole(frame, hole)), frame.reads);
      const { output, signedIn, onPost } = hole.rule;
      const personal = run.site.caches.personalHoles;
      const key = hole.id + run.target.page.path;
      const fresh =
        output === false ||
        frame.reads.local ||
        personal.has(key) ||
        (signedIn === false && run.visit.user) ||
        (onPost === false && run.visit.method !== 'GET');
      const expires = (reads: Reads): number | undefined => expiryOf(hole.rule, reads);
      const piece = await withinTime(frame, fresh ? make() : reuse(frame, slotFor(frame, hole.id, expires), make));
      if (personal.size >= MOST_PERSONAL) personal.clear();
      if (output === undefined && frame.visitBeyondRule()) personal.add(key);
      else personal.delete(key);
      return isFixed(frame, hole) ? { ...piece, isFixed: true } : piece;
    } catch (error) {
      this.failed = true;
      const details = {
        block: hole.block,
        plugin: run.site.blocks.get(hole.block)?.owner,
        path: run.target.path,
        error,
      };
      run.site.log('error', `block "${hole.block}" failed, and shows its fallback: ${messageOf(error)}`, details);
      return undefined;
    }
  }

  /** Once, however often the block is on the page. */
  #takePost(hole: Hole, depth: number): Promise<Piece> {
    const frame = frameFor(this.#run, { hole }, depth);
    this.#post ??= this.#runPost(frame, useOfHole(new Frame(this.#run), hole));
    return this.#post;
  }

  async #runPost(frame: Frame, use: Use): Promise<Piece> {
    const result = await callStep(frame, use.block.post, use.values);
    const answer = answerIn(result);
    this.takeover = await finishPost(frame, result);
    if (this.takeover) return pieceOf('', frame.reads);
    const view = answer?.kind === 'view' ? answer : undefined;
    this.posted = { status: view?.status, headers: view?.headers };
    return pieceOf(
      await runBlock(frame, use, view ?? (result === undefined ? undefined : { model: result })),
      frame.reads,
    );
  }
}
