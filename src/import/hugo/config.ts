import { posix } from 'node:path';
import { formatOf } from '../../formats/data/read-data.ts';
import { isTimezone } from '../../formats/dates.ts';
import { isPlainObject, type Json } from '../../formats/json.ts';
import { readSettings } from '../reading/front-matter.ts';
import { pathOf } from '../reading/old-folder.ts';
import type { Reading, Values } from '../reading/old-site.ts';
import { isTrue, listOf, merged, recordOf, textOf, textsOf, valueAt, withOverrides } from '../reading/values.ts';

export interface HugoLanguage {
  code: string;
  /** The site's settings, with the language's own on top. */
  settings: Values;
  /** What its URLs start with: nothing, or `/ja`. */
  prefix: string;
  timezone: string | undefined;
}

/** A folder of the old site, and where Hugo puts it within `content/` or `static/`. */
export interface Mount {
  source: string;
  target: string;
  lang?: string;
}

export interface HugoConfig {
  file: string;
  settings: Values;
  /** The default one is first. */
  languages: [HugoLanguage, ...HugoLanguage[]];
  disabled: string[];
  content: Mount[];
  static: Mount[];
}

/** Hugo reads a key in any letter case. */
export function lowerKeys(value: Json): Json {
  if (Array.isArray(value)) return value.map(lowerKeys);
  const entries = Object.entries(recordOf(value)).map(([key, item]) => [key.toLowerCase(), lowerKeys(item)]);
  return isPlainObject(value) ? Object.fromEntries(entries) : value;
}

/** `params.toml` holds the key `params`, and `params.ja.toml` holds it for one language. */
function settingsIn(file: string, reading: Reading): Values {
  const [key = '', lang] = posix.parse(file).name.toLowerCase().split('.');
  const values = recordOf(lowerKeys(readSettings(file, reading)));
  const isWhole = /^(?:hugo|config)$/.test(key) || (lang && key === 'languages');
  const part = isWhole || Object.keys(values).join() === key ? values : { [key]: values };
  return lang ? { languages: { [lang]: part } } : part;
}

function mountsOf(settings: Values, kind: string): Mount[] {
  return listOf(valueAt(settings, 'module.mounts')).flatMap((item) => {
    const mount = recordOf(item);
    const [first, ...target] = pathOf(textOf(mount.target) ?? '').split('/');
    const lang = textsOf(mount.lang ?? valueAt(mount, 'sites.matrix.languages'))[0]?.toLowerCase();
    return first === kind ? { source: pathOf(textOf(mount.source) ?? ''), target: target.join('/'), lang } : [];
  });
}

export function readConfig(reading: Reading): HugoConfig {
  const names = ['hugo', 'config'].flatMap((stem) =>
    ['toml', 'yaml', 'yml', 'json'].map((ending) => `${stem}.${ending}`),
  );
  const inFolders = ['config/_default', 'config/production'].flatMap((folder) =>
    reading.folder.below(folder).map((name) => `${folder}/${name}`),
  );
  const files = [...names.filter((name) => reading.folder.has(name)).slice(0, 1), ...inFolders.filter(formatOf)];
  const settings = withOverrides(
    files.reduce((all, file) => merged(all, settingsIn(file, reading)), {}),
    reading.overrides.map(([key, value]) => [key.toLowerCase(), lowerKeys(value)]),
  );

  const declared = recordOf(settings.languages);
  const weightOf = (code: string): number => Number(recordOf(declared[code]).weight) || 0;
  const codes = Object.keys(declared).sort((a, b) => weightOf(a) - weightOf(b));
  const main =
    textOf(settings.defaultcontentlanguage)?.toLowerCase() ?? (codes.includes('en') ? 'en' : (codes[0] ?? 'en'));
  const languageOf = (code: string): HugoLanguage => {
    const own = merged(settings, recordOf(declared[code]));
    const timezone = textOf(own.timezone);
    const prefix = code === main && !isTrue(settings.defaultcontentlanguageinsubdir) ? '' : `/${code}`;
    return { code, settings: own, prefix, timezone: timezone && isTimezone(timezone) ? timezone : undefined };
  };
  const languages: HugoConfig['languages'] = [
    languageOf(main),
    ...codes.filter((code) => code !== main).map(languageOf),
  ];
  const off = textsOf(settings.disablelanguages).map((code) => code.toLowerCase());

  const usualContent = languages.map(({ code, settings: own }) => ({
    source: pathOf(textOf(own.contentdir) ?? 'content'),
    target: '',
    lang: code,
  }));
  const usualStatic = textsOf(settings.staticdir ?? 'static').map((source) => ({ source: pathOf(source), target: '' }));
  const [content, copied] = [mountsOf(settings, 'content'), mountsOf(settings, 'static')];
  return {
    file: files[0] ?? 'hugo.toml',
    settings,
    languages,
    disabled: languages
      .filter(({ code, settings: own }) => off.includes(code) || isTrue(own.disabled))
      .map(({ code }) => code),
    content:
      content.length > 0
        ? content
        : usualContent.filter((mount, at) => usualContent.findIndex(({ source }) => source === mount.source) === at),
    static: copied.length > 0 ? copied : usualStatic,
  };
}
