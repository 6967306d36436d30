import { Frame, Run, wholeSite } from '../../render/reads/frame.ts';
import { describeStored, describeVisit } from '../../render/reads/reads.ts';
import type { Site } from '../../render/site/site.ts';

/**
 * The frame of a hook that runs once in a build, and not for a page. It cannot be left to the server, so it may read
 * secrets and the time, and any other live read is a mistake.
 */
export class StepFrame extends Frame {
  constructor(site: Site) {
    super(new Run(site, wholeSite()));
  }

  override readStored(name: string): void {
    if (!name.startsWith('secret:')) throw new Error(`it reads ${describeStored(name)}, which a build cannot.`);
    this.readLocal();
  }

  override readVisit<T>(what: string, value: T): T {
    if (what !== 'now') throw new Error(`it reads ${describeVisit(what)}, and a build has no visitor.`);
    this.readLocal();
    return value;
  }
}
