import type { Context } from 'precast';
import { momentOf } from '../wording.ts';

const MOST_ERRORS = 20;

export interface BuildStatus {
  builtAt: string | undefined;
  nextAt: string | undefined;
  failure: { at: string | undefined; errors: { place: string; message: string }[]; more: number } | undefined;
}

/** Undefined where the server does not build. */
export function buildStatusOf(ctx: Context): BuildStatus | undefined {
  const status = ctx.builder?.status();
  if (!status) return undefined;
  const { lastSuccess, lastFailure, nextBuildAt } = status;
  // An error can quote a restricted page, or the config.
  const errors = ctx.user?.admin ? (lastFailure?.errors ?? []) : [];
  return {
    builtAt: momentOf(ctx, lastSuccess?.at),
    nextAt: momentOf(ctx, nextBuildAt),
    failure: lastFailure && {
      at: momentOf(ctx, lastFailure.at),
      errors: errors
        .slice(0, MOST_ERRORS)
        .map(({ file, line, message }) => ({ place: [file, line].filter(Boolean).join(':'), message })),
      more: Math.max(0, errors.length - MOST_ERRORS),
    },
  };
}
