import type { Context } from '../api/context.ts';
import type { Entry } from '../api/entries.ts';
import type { Extension } from '../api/extensions.ts';
import type { FieldMap, Key } from '../api/fields.ts';
import type { AntiSpamProvider, CaptchaProvider, Forms, SpamCandidate } from '../api/forms.ts';
import type { FieldError } from '../api/reply.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { InvalidValue } from '../fields/invalid-value.ts';

type Values = Readonly<Record<string, unknown>>;

/** Each is read when it is used, so that a secret which only `check` needs does not make the widget live. */
function settingsOf(
  { ctx, plugin, definition }: Extension<{ settings?: FieldMap }>,
  from: 'config' | 'settings' = 'settings',
): Values {
  const settings = {};
  for (const key of ctx.attributes.fields(definition.settings ?? {})) {
    const get = (): unknown => {
      try {
        return key.parse(ctx[from].get(key.handle));
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        throw new SiteError(`the setting "${key.handle}" ${error.message}. Set it in config/${plugin}.yaml.`);
      }
    };
    Object.defineProperty(settings, key.handle, { get, enumerable: true });
  }
  return settings;
}

function providerOf(ctx: Context, named: string | undefined): Extension<CaptchaProvider> | undefined {
  const handle = named ?? ctx.config.get<string | false | null>('forms::captcha');
  if (!handle) return undefined;
  const providers = ctx.extensions('captchas');
  const found = providers.find((provider) => provider.handle === handle);
  if (found) return found;
  const handles = providers.map((provider) => provider.handle);
  const remedy = 'Switch its plugin on in config/site.yaml, as in "plugins: { altcha: true }".';
  throw new SiteError(`${unknown('captcha', String(handle), handles)} ${remedy}`);
}

export function captchaOf(
  ctx: Context,
  named: string | undefined,
  hasLiveSettings: boolean,
): ReturnType<Forms['captcha']> {
  const provider = providerOf(ctx, named);
  if (!provider) return undefined;
  const { label, display = (_ctx, settings) => settings } = provider.definition;
  // Reading a stored setting makes the widget live, which is worth it only where the owner can change one.
  const from = hasLiveSettings ? 'settings' : 'config';
  return {
    handle: provider.handle,
    label: ctx.localize(label),
    display: () => display(provider.ctx, settingsOf(provider, from)),
  };
}

export async function checkCaptcha(ctx: Context, named?: string): Promise<boolean> {
  const provider = providerOf(ctx, named);
  return !provider || (await provider.definition.check(provider.ctx, settingsOf(provider))) === true;
}

export async function captchaErrors(ctx: Context, captcha: string | undefined): Promise<FieldError[]> {
  if (captcha === undefined || (await checkCaptcha(ctx, captcha))) return [];
  return [{ message: ctx.t('forms.robot') }];
}

/** The visitor's own address: the first email field that has a value. */
export function emailIn(keys: Key[], values: Values): string | undefined {
  return keys
    .filter((key) => key.lineage.includes('email'))
    .map((key) => values[key.handle])
    .find((value) => typeof value === 'string');
}

export function candidateOf(type: string, keys: Key[], values: Values): SpamCandidate {
  const texts = keys.map((key) => key.text(values[key.handle]));
  return { type, text: texts.filter(Boolean).join('\n'), email: emailIn(keys, values) };
}

function asCandidate(ctx: Context, given: SpamCandidate | Entry): SpamCandidate {
  return 'entity' in given ? candidateOf(given.entity, ctx.entity(given.entity).keys, given) : given;
}

function activeChecks(ctx: Context): Extension<AntiSpamProvider>[] {
  return ctx.extensions('antiSpam').filter(({ handle }) => ctx.settings.get(`forms::antiSpam.${handle}`) !== false);
}

export async function isSpam(ctx: Context, given: SpamCandidate | Entry): Promise<boolean> {
  const candidate = asCandidate(ctx, given);
  for (const provider of activeChecks(ctx)) {
    try {
      if (await provider.definition.check(provider.ctx, candidate, settingsOf(provider))) return true;
    } catch (error) {
      provider.ctx.log.error(`the anti-spam provider "${provider.handle}" failed, and was passed over`, { error });
    }
  }
  return false;
}

export async function reportSpam(ctx: Context, given: SpamCandidate | Entry, spam = true): Promise<void> {
  const verdict = { ...asCandidate(ctx, given), spam };
  for (const provider of activeChecks(ctx)) {
    try {
      await provider.definition.report?.(provider.ctx, verdict, settingsOf(provider));
    } catch (error) {
      provider.ctx.log.error(`the anti-spam provider "${provider.handle}" did not take a report`, { error });
    }
  }
}
