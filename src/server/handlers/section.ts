import { sectionAt } from '../../host/sections.ts';
import { runSectionHook } from '../../render/answers/sections.ts';
import { Frame, Run, standIn } from '../../render/reads/frame.ts';
import { pathOfSegments } from '../../render/urls/match.ts';
import { keepsPost } from '../guards/admission.ts';
import type { Exchange } from '../request/exchange.ts';
import { sendOutcome } from '../responses/respond.ts';

/** Asks the guard of the URL's section, if it is in one. True if that has answered. */
export async function isRefusedBySection(exchange: Exchange, segments: string[]): Promise<boolean> {
  const { site } = exchange;
  if (site.sections.length === 0) return false;
  const path = pathOfSegments(segments);
  const section = sectionAt(site.sections, path);
  if (!section) return false;
  const frame = new Frame(new Run(site, standIn(path), await exchange.visitBeforeBody()));
  const refusal = await runSectionHook(frame, section, 'guard');
  exchange.lang = frame.run.chosenLang;
  if (refusal?.kind === 'redirect' && (await keepsPost(exchange, refusal.to))) return true;
  if (refusal) await sendOutcome(exchange, frame, refusal);
  return refusal !== undefined;
}
