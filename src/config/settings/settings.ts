import type { Place, Report } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { isTimezone } from '../../formats/dates.ts';
import type { Json } from '../../formats/json.ts';
import type { SiteLanguage } from '../../languages/site-languages.ts';
import { type ConfigTree, valueAt } from '../tree.ts';
import { readIgnore } from './ignore.ts';
import { readLanguages } from './languages.ts';
import { type MailSettings, readMail } from './mail.ts';
import { readS3, type S3Settings } from './s3.ts';
import { readSecurity, type SecuritySettings } from './security.ts';
import { type Setting, setting } from './setting.ts';

const STATIC_HOSTS = ['cloudflare-pages', 'github-pages', 'netlify'] as const;

export type PoolName = 'request' | 'memory' | 'expensive';

/** A driver's name and its own settings, in which a `${secret:NAME}` is still unresolved. */
export type PoolSettings = { driver: string } & Record<string, Json>;

export interface CacheSettings {
  pages: 'blocks' | 'all' | 'manual';
  lifetime?: number;
  /** The seconds that a live block may take. */
  timeout: number;
  /** False turns the pools off. */
  enabled: boolean;
  pools: Record<PoolName, PoolSettings>;
}

/** The core settings, checked. They are plain JSON. */
export interface Settings {
  title: string;
  /** The site has no `title` of its own, so visitors read the message `site.untitled`. */
  untitled?: true;
  description?: string;
  /** Absolute, and ending in `/`. */
  url?: string;
  /** The path of `url`, decoded and with no final slash: `''` or `/club`. */
  base: string;
  /** The origin of the runtime, if it is not that of `url`. */
  runtime?: string;
  /** Who serves `dist/public/`, where hosts read its rules in different ways. */
  staticHost?: (typeof STATIC_HOSTS)[number];
  lang: string;
  /** Empty for a site in one language. */
  languages: SiteLanguage[];
  timezone: string;
  theme: string;
  highlighter: 'prism' | 'shiki';
  plugins: Record<string, boolean>;
  /** The seconds that a plugin's hook may take in a build. */
  hookTimeout: number;
  cache: CacheSettings;
  security: SecuritySettings;
  mail: MailSettings;
  s3?: S3Settings;
}

/** Checks the core's namespaces. A wrong value is reported, and its default takes its place. */
export function readSettings(tree: ConfigTree, placeOf: (path: string[]) => Place, report: Report): Settings {
  const open = (namespace: string): Setting => setting(valueAt(tree, [namespace]), [namespace], placeOf, report);
  return settingsFrom(open, placeOf, report);
}

/** `open` gives the setting that is a whole namespace. */
export function settingsFrom(
  open: (namespace: string) => Setting,
  placeOf: (path: string[]) => Place,
  report: Report,
): Settings {
  const site = open('site');
  site.warnOfNearMisses([
    'title',
    'description',
    'url',
    'runtime',
    'staticHost',
    'lang',
    'languages',
    'timezone',
    'theme',
    'ignore',
    'plugins',
  ]);
  // The listing of content/ has used it already. This reports its mistakes.
  readIgnore(site.at('ignore'));
  const description = site.at('description').text();
  const address = readAddress(site.at('url'));
  const runtime = readRuntime(site.at('runtime'), address);
  const { lang, languages } = readLanguages(site);
  const title = site.at('title').text();
  return {
    ...(title === undefined ? { title: 'My site', untitled: true } : { title }),
    ...(description === undefined ? {} : { description }),
    ...(address ?? { base: '' }),
    ...(runtime === undefined ? {} : { runtime }),
    staticHost: site.at('staticHost').oneOf(STATIC_HOSTS),
    lang,
    languages,
    timezone: readTimezone(site.at('timezone')) ?? 'UTC',
    theme: readTheme(site.at('theme')) ?? 'default',
    highlighter: readHighlighter(site.at('highlighter'), () => placeOf(['site', 'highlighter']), report),
    plugins: { ...(languages.length > 0 && { languages: true }), ...readPlugins(site.at('plugins')) },
    hookTimeout: readTimeout(site.at('hookTimeout')) ?? 30,
    cache: readCache(open('cache')),
    security: readSecurity(open('security')),
    mail: readMail(open('mail')),
    s3: readS3(open('files').at('s3')),
  };
}

function readAddress(written: Setting): { url: string; base: string } | undefined {
  const text = written.text();
  if (text === undefined) return undefined;
  const expected = 'a full address with no query or password, such as https://example.org/club/';
  if (!/^https?:\/\//i.test(text)) return written.reject(expected);
  try {
    const url = new URL(text);
    if (url.search || url.hash || url.username || url.password) return written.reject(expected);
    const path = url.pathname.replace(/\/+/g, '/').replace(/\/$/, '');
    if (/%2f|%5c|%00/i.test(path)) return written.reject(expected);
    return { url: `${url.origin}${path}/`, base: decodeURIComponent(path) };
  } catch {
    return written.reject(expected);
  }
}

/** The runtime answers below the same prefix as the static host. */
function readRuntime(written: Setting, home: ReturnType<typeof readAddress>): string | undefined {
  const runtime = readAddress(written);
  if (!runtime) return undefined;
  if (!home) return written.reject('left out unless url gives the address of the static host');
  const { origin } = new URL(runtime.url);
  if (runtime.base !== '' && runtime.base !== home.base) {
    return written.reject(`an address with no path, or with that of url, such as ${origin}${home.base}/`);
  }
  return origin === new URL(home.url).origin ? undefined : origin;
}

function readTimezone(written: Setting): string | undefined {
  const zone = written.text();
  return zone === undefined || isTimezone(zone) ? zone : written.reject('a time zone, such as Europe/Zurich or UTC');
}

function readTheme(written: Setting): string | undefined {
  const theme = written.text();
  return theme === undefined || /^[^./\\][^/\\]*$/.test(theme)
    ? theme
    : written.reject('the name of a folder in themes/');
}

/** Another value is no error, since the key may be one that a site keeps for its own use. */
function readHighlighter({ value }: Setting, place: () => Place, report: Report): Settings['highlighter'] {
  const name = typeof value === 'string' ? value.trim().toLowerCase() : '';
  if (name === 'shiki') return name;
  if (name && name !== 'prism') report.warn(place(), unknown('highlighter', name, ['prism', 'shiki']));
  return 'prism';
}

function readPlugins(written: Setting): Record<string, boolean> {
  if (!Array.isArray(written.value)) {
    return Object.fromEntries(written.keys().map((name) => [name, written.at(name).flag() ?? true]));
  }
  if (written.value.every((name) => typeof name === 'string')) {
    return Object.fromEntries(written.value.map((name) => [name, true]));
  }
  return written.reject('a map of lines such as "search: true"') ?? {};
}

function readTimeout(written: Setting): number | undefined {
  return written.number('a number of seconds above 0, up to a day', (n) => n > 0 && n <= 86_400);
}

function readCache(cache: Setting): CacheSettings {
  cache.allowOnly(['pages', 'lifetime', 'timeout', 'enabled', 'pools']);
  const pools = cache.at('pools');
  pools.allowOnly(['request', 'memory', 'expensive']);
  const lifetime = cache.at('lifetime').number('a whole number of seconds', (n) => Number.isInteger(n) && n >= 0);
  return {
    pages: cache.at('pages').oneOf(['blocks', 'all', 'manual']) ?? 'blocks',
    ...(lifetime === undefined ? {} : { lifetime }),
    timeout: readTimeout(cache.at('timeout')) ?? 5,
    enabled: cache.at('enabled').flag() ?? true,
    pools: {
      request: readPool(pools.at('request'), 'memory'),
      memory: readPool(pools.at('memory'), 'memory'),
      expensive: readPool(pools.at('expensive'), 'storage'),
    },
  };
}

function readPool(pool: Setting, usual: string): PoolSettings {
  if (typeof pool.value === 'string') return { driver: pool.text() ?? usual };
  const driver = pool.at('driver').text() ?? usual;
  if (['storage', 'file', 'none'].includes(driver)) pool.allowOnly(['driver']);
  if (driver !== 'memory') {
    return { ...Object.fromEntries(pool.keys().map((key) => [key, valueAt(pool.value, [key]) as Json])), driver };
  }

  const settings: PoolSettings = { driver };
  pool.allowOnly(['driver', 'maxKeys', 'maxBytes']);
  for (const key of ['maxKeys', 'maxBytes']) {
    const limit = pool.at(key).number('a whole number above 0', (n) => Number.isInteger(n) && n > 0);
    if (limit !== undefined) settings[key] = limit;
  }
  return settings;
}
