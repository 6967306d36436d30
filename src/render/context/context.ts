import type { Context } from '../../api/context.ts';
import type { Database } from '../../api/database.ts';
import type { Events } from '../../api/events.ts';
import type { Files } from '../../api/files.ts';
import type { Replies } from '../../api/reply.ts';
import type { Cache, Log } from '../../api/services.ts';
import { placeOfError } from '../../diagnostics/code-place.ts';
import { logOf } from '../../diagnostics/log.ts';
import { messageOf, SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { own } from '../../formats/json.ts';
import { hooksOf } from '../../forms/controller.ts';
import { formStorageOf } from '../../forms/form-storage.ts';
import { formsOf } from '../../forms/forms.ts';
import type { Step } from '../../host/claims.ts';
import { permissionsOf } from '../../host/permissions.ts';
import { sectionAt } from '../../host/sections.ts';
import type { Access, Storage } from '../../storage/storage.ts';
import type { Frame } from '../reads/frame.ts';
import { LiveRead } from '../reads/reads.ts';
import { versionOf } from '../site/services.ts';
import { cacheOf } from './cache.ts';
import { fileHostOf } from './file-host.ts';
import { inventoryOf } from './inventory.ts';
import { jobsOf } from './jobs.ts';
import { localModelIn, refusalsIn, setLang } from './languages.ts';
import { mailOf } from './mail.ts';
import { messagesOf } from './messages.ts';
import { repliesOf } from './replies.ts';
import { securityOf } from './security.ts';
import { serverFileOf } from './server-files.ts';
import { SyncMembers } from './sync-context.ts';
import { tokensOf } from './tokens.ts';

/** Records a read of stored data, which stops a build here, and gives the storage. */
function storageFor(frame: Frame, name: string): Storage {
  frame.readStored(name, versionOf(frame.site, name));
  return frame.site.storage as Storage;
}

function accessOf(frame: Frame): Access {
  return {
    read: (name) => void storageFor(frame, name),
    // Reusing the output of code that writes would skip the write.
    write: () => frame.readLocal(),
    local: () => refusalsIn(frame),
    files: fileHostOf(frame, () => contextOf(frame, undefined)),
    emit: (event, payload) => emit(frame, event, payload),
    hook: (entity, name, change) => hooksOf(contextOf(frame, undefined))(entity, name, change),
  };
}

class ServiceMembers extends SyncMembers {
  readonly #frame: Frame;
  readonly #owner: string | undefined;

  constructor(frame: Frame, owner: string | undefined) {
    super(frame, owner);
    this.#frame = frame;
    this.#owner = owner;
  }

  get entries(): Context['entries'] {
    return (handle) =>
      storageFor(this.#frame, `entries:${this.entity(handle).handle}`).entries(handle, accessOf(this.#frame));
  }

  get forms(): Context['forms'] {
    const { site, run } = this.#frame;
    const defaults = {
      context: sectionAt(site.sections, run.target.page.path)?.formContext ?? 'frontend',
      hasLiveSettings: site.sections.some(({ formContext }) => formContext === 'dashboard'),
      local: () => localModelIn(this.#frame),
      ownEntity: (handle: string) => site.model.entities.get(handle) ?? this.entity(handle),
    };
    const storage = formStorageOf((name) => storageFor(this.#frame, name), accessOf(this.#frame));
    return formsOf(contextOf(this.#frame, this.#owner), defaults, storage);
  }

  get files(): Files {
    return storageFor(this.#frame, 'files').files(accessOf(this.#frame));
  }

  get users(): Context['users'] {
    const frame = this.#frame;
    return storageFor(frame, 'entries:user').users(accessOf(frame), permissionsOf(frame.site.plugins));
  }

  get tokens(): Context['tokens'] {
    return tokensOf(this.#frame, (name) => storageFor(this.#frame, name));
  }

  get db(): Database {
    // Nothing says when the result of a plugin's own SQL changes.
    this.#frame.readLocal();
    return storageFor(this.#frame, 'db').db;
  }

  get serverFile(): Context['serverFile'] {
    return (name) => serverFileOf(this.#frame, this.#owner, name) as never;
  }

  get builder(): Context['builder'] {
    const frame = this.#frame;
    frame.readLocal();
    frame.readStored('builder', '');
    return frame.site.builderFor?.(() => frame.readVisit('user', frame.run.visit.user));
  }

  get cache(): Cache {
    return cacheOf(this.#frame);
  }

  get jobs(): Context['jobs'] {
    this.#frame.readLocal();
    return jobsOf(this.#frame.site, storageFor(this.#frame, 'jobs').jobs);
  }

  get mail(): Context['mail'] {
    return mailOf(this.#frame, this.#owner, (name) => storageFor(this.#frame, name));
  }

  get messages(): Context['messages'] {
    return messagesOf(this.#frame, contextOf(this.#frame, this.#owner));
  }

  get inventory(): Context['inventory'] {
    return inventoryOf(this.#frame);
  }

  get security(): Context['security'] {
    return securityOf(this.#frame, (name) => storageFor(this.#frame, name));
  }

  get log(): Log {
    return logOf(this.#frame.site.log, this.#owner);
  }

  get emit(): Context['emit'] {
    return (event, payload) => emit(this.#frame, event, payload);
  }

  get extensions(): Context['extensions'] {
    return (point) => {
      const { extensions } = this.#frame.site;
      const given = extensions.get(point);
      if (!given) throw new SiteError(unknown('extension point', point, extensions.keys()));
      return given.map(({ handle, plugin, definition }) => ({
        handle,
        plugin: plugin.handle,
        definition: definition as never,
        ctx: contextOf(this.#frame, plugin.handle),
      }));
    };
  }

  get setLang(): Context['setLang'] {
    return (lang) => setLang(this.#frame, lang);
  }

  get setCookie(): Context['setCookie'] {
    return (name, value, options = {}) => {
      this.#frame.readVisit('setCookie', undefined);
      this.#frame.run.visit.setCookie(name, value, options);
    };
  }
}

/** The `ctx` that the plugin `owner` is given. All that it reads is recorded in `frame`. */
export function contextOf(frame: Frame, owner: string | undefined): Context {
  return Object.assign<ServiceMembers, Replies>(new ServiceMembers(frame, owner), repliesOf(frame));
}

/** Calls a plugin's function with its context, `args`, and a function that calls the one it took the place of. */
export async function callStep(
  frame: Frame,
  step: Step<(ctx: Context, ...args: never[]) => unknown> | undefined,
  ...args: unknown[]
): Promise<unknown> {
  if (!step) return undefined;
  const original = (...changed: unknown[]): Promise<unknown> =>
    callStep(frame, step.original, ...args.map((arg, index) => changed[index] ?? arg));
  return step.run(contextOf(frame, step.owner), ...([...args, original] as never[]));
}

export async function emit<Name extends keyof Events>(frame: Frame, event: Name, payload: Events[Name]): Promise<void> {
  const { site, run } = frame;
  if (!site.events.has(event)) throw new SiteError(`${unknown('event', event, site.events)} List yours in "events".`);
  for (const { handle, file, definition } of site.plugins) {
    try {
      await own(definition.on, event)?.(contextOf(frame, handle), payload as never);
    } catch (error) {
      // It needs the server, and has made its frame live.
      if (error instanceof LiveRead) continue;
      const message = `plugin "${handle}" failed in its listener for "${event}": ${messageOf(error)}`;
      if (site.building) run.errors.push({ file, ...placeOfError(error, site.root), message });
      else site.log('error', message, { plugin: handle, event, error });
    }
  }
}
