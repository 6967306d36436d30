import { expect, test } from 'vitest';
import { ENGLISH, ENGLISH_FILES, FOLDERS, filesIn, messagesOf, read } from './shipped.ts';

const OTHERS = ['de', 'fr', 'es', 'pt', 'ru', 'ja', 'zh', 'ar'];
const SCRIPTS = {
  ru: /\p{sc=Cyrl}/u,
  ja: /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/u,
  zh: /\p{sc=Han}/u,
  ar: /\p{sc=Arab}/u,
};

const formsOf = (message) => (typeof message === 'string' ? { '': message } : message);
const namesIn = (sentence) => new Set(Array.from(sentence.matchAll(/\{(\w+)\}/g), ([, name]) => name));

/** The values of each form. A plural form can spell its count out, as in "one minute". */
function valuesOf(message, isCounted) {
  const lists = Object.values(formsOf(message)).map((sentence) => [...namesIn(sentence).add(isCounted ? 'count' : '')]);
  return [...new Set(lists.map((names) => names.sort().join(' ')))];
}

test.each(ENGLISH_FILES)('every language has the keys and values of %s', (file) => {
  const english = messagesOf(file);
  for (const lang of OTHERS) {
    const translated = messagesOf(file.replace(/en\.yaml$/, `${lang}.yaml`));
    expect(Object.keys(translated).sort(), lang).toEqual(Object.keys(english).sort());
    for (const [key, message] of Object.entries(english)) {
      const isCounted = typeof message === 'object' || message.includes('{count}');
      const values = valuesOf(formsOf(message).other ?? message, isCounted);
      expect(valuesOf(formsOf(translated[key]).other ?? translated[key], isCounted), `${lang}: ${key}`).toEqual(values);
      for (const [form, sentence] of Object.entries(formsOf(translated[key]))) {
        const stray = [...namesIn(sentence)].filter((name) => !values[0].split(' ').includes(name));
        expect(stray, `${lang}: ${key} ${form}`).toEqual([]);
        expect(sentence.trim(), `${lang}: ${key}`).not.toBe('');
        // A sentence, unlike a word such as "API", is never the same in another language.
        const isSentence = /[a-z]+ [a-z]+ [a-z]+/i.test(formsOf(message)[form] ?? '');
        if (isSentence) expect(sentence, `${lang}: ${key}`).not.toBe(formsOf(message)[form]);
        if (isSentence && SCRIPTS[lang]) expect(sentence, `${lang}: ${key}`).toMatch(SCRIPTS[lang]);
      }
    }
  }
});

test('no two catalogues have the same key, and none is without its English', () => {
  const keys = ENGLISH_FILES.flatMap((file) => Object.keys(messagesOf(file)));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  const all = FOLDERS.flatMap((folder) => filesIn(folder, /\/locales\/[^/]+$/));
  expect(all).toHaveLength(ENGLISH_FILES.length * (OTHERS.length + 1));
});

test('every key that the code spells out has a message', () => {
  const groups = [...new Set(Object.keys(ENGLISH).map((key) => key.split('.')[0]))].join('|');
  const use = new RegExp(`(?:\\bt\\(|\\b(?:key|name|help|label|title): )'((?:${groups})\\.[\\w.]+)'`, 'g');
  const files = ['src', 'themes'].flatMap((folder) => filesIn(folder, /\.(ts|eta)$/));
  const used = files.flatMap((file) => {
    // Routes and Markdown hooks have names of the same shape.
    if (file.startsWith('src/host/')) return [];
    const code = read(file).replace(/^.*(\brouter\.|@example|\{ name: '[\w.]+' \}\);).*$/gm, '');
    return Array.from(code.matchAll(use), ([, key]) => [key, file]);
  });
  expect(used.length).toBeGreaterThan(300);
  expect(used.filter(([key]) => !(key in ENGLISH))).toEqual([]);
});

test('no template has words of its own, even where no test leads', () => {
  const templates = FOLDERS.flatMap((folder) => filesIn(folder, /\.eta$/));
  const words = templates.flatMap((file) => {
    const markup = read(file)
      .replace(/<%.*?%>/gs, '')
      .replace(/<(script|style|code|kbd)\b.*?<\/\1>|&\w+;/gs, '');
    const labels = Array.from(markup.matchAll(/\s(?:aria-label|title|placeholder|alt)="([^"]*)"/g), ([, text]) => text);
    const text = [markup.replace(/<[^>]*>/g, ' '), ...labels].join(' ');
    // A file of attributes alone has no tag to hide them in.
    return (text.replace(/\S+="[^"]*"/g, '').match(/\b[A-Z][a-z]+\b|\b[a-z]+ [a-z]+\b/g) ?? []).map(
      (word) => `${file}: ${word}`,
    );
  });
  expect(templates.length).toBeGreaterThan(150);
  expect(words).toEqual([]);
});
