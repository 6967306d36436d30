import type { Access } from '../../api/access.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { type Audience, admits, audienceOf, inAll, isAccess } from '../../security/access.ts';
import type { Frame, Target } from '../reads/frame.ts';

/** Ends a request for what the visitor may not have. The server sends a guest to sign in, and refuses a member. */
export class Denied extends Error {
  override readonly name = 'Denied';
}

function passes(frame: Frame, audience: Audience | undefined): boolean {
  return admits(audience, frame.readVisit('user', frame.run.visit.user));
}

/** `ctx.can`. */
export function can(frame: Frame, access: Access): boolean {
  if (isAccess(access)) return passes(frame, audienceOf(access));
  throw new SiteError(`can() was given ${JSON.stringify(access)}. Name a group or a permission, such as "members".`);
}

export function audienceOfTarget({ page, controller, action = 'view' }: Target): Audience | undefined {
  return inAll(page.audience, audienceOf(controller?.actions.get(action)?.access));
}

/** Throws `Denied` unless the visitor may have the target's page and action. */
export function admit(frame: Frame, target: Target): void {
  const audience = audienceOfTarget(target);
  if (audience && !passes(frame, audience)) throw new Denied();
}
