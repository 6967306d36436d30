import { expect, test } from 'vitest';
import { loadConfig, placeOfKey, saveConfig } from '../../src/config/files.ts';
import { readSettings } from '../../src/config/settings/settings.ts';
import { applyChanges, hasSecret, keyPath, mergeConfig, revealSecrets, valueAt } from '../../src/config/tree.ts';
import { formatProblem, Report } from '../../src/diagnostics/problem.ts';
import { folderWith } from '../support/folder.ts';

function configured(written: Record<string, string>, env: NodeJS.ProcessEnv = {}) {
  const root = folderWith(Object.fromEntries(Object.entries(written).map(([name, text]) => [`config/${name}`, text])));
  const report = new Report();
  const files = loadConfig(root, env, report);
  const tree = mergeConfig(files, {});
  const settings = readSettings(tree, (path) => placeOfKey(root, files, path), report);
  const [errors, warnings] = [report.errors.map(formatProblem), report.warnings.map(formatProblem)];
  return { root, files, tree, settings, errors, warnings };
}

test('stronger layers win, maps merge and lists replace', () => {
  const { files } = configured(
    {
      'saved/peaks.yaml': 'list: { a: saved, b: saved, c: saved }',
      'peaks/list.toml': 'a = "site"\nb = "site"\ntags = ["x"]',
      'env/live/peaks.json': '{ "list": { "a": "live" } }',
      'env/other/peaks.yaml': 'list: ${UNSET}',
    },
    { PRECAST_ENV: 'live' },
  );
  const tree = mergeConfig(files, { peaks: { list: { c: 'default', d: 'default', tags: ['y', 'z'] } } });
  expect(valueAt(tree, keyPath('list', 'peaks'))).toEqual({
    a: 'live',
    b: 'site',
    c: 'saved',
    d: 'default',
    tags: ['x'],
  });
  expect(valueAt(tree, keyPath('peaks::constructor'))).toBeUndefined();
});

test('variables are replaced once, and secrets only when revealed', () => {
  const env = { A: '${B} ${secret:KEY} $', KEY: 'hunter2' };
  const text = 'a: "${A}${secret:KEY}"\nb: "${B:-none} $${B} $${secret:KEY}"\nc: ${B}';
  const { files, tree, errors } = configured({ 'x.yaml': text }, env);
  expect(JSON.stringify(files)).not.toContain('hunter2');
  expect(hasSecret(tree.x)).toBe(true);
  expect(revealSecrets(tree.x, env)).toMatchObject({ a: '${B} ${secret:KEY} $hunter2', b: 'none ${B} ${secret:KEY}' });
  expect(() => revealSecrets(tree.x, {})).toThrow('KEY is not set');
  expect(errors).toEqual([expect.stringMatching(/^config\/x.yaml:3 .* B is not set/)]);
});

test('a saved value comes back as it was, unless something would hide it', () => {
  const { root, files } = configured({ 'peaks.yaml': 'size: 1\nlist:\n  sort: name' });
  saveConfig(root, files, ['peaks', 'list', 'note'], '${HOME} 010');
  saveConfig(root, files, ['peaks', 'code'], '010');
  expect(mergeConfig(loadConfig(root, {}, new Report()), {}).peaks).toEqual({
    size: 1,
    code: '010',
    list: { sort: 'name', note: '${HOME} 010' },
  });
  expect(() => saveConfig(root, files, ['peaks', 'size', 'deeper'], 1)).toThrow('config/peaks.yaml:1');
  expect(() => saveConfig(root, files, ['peaks', 'list'], { sort: 'height' })).toThrow('would hide it');
  expect(() => saveConfig(root, files, ['../site', 'title'], 'x')).toThrow('cannot save');
});

test('temporary changes apply in order to a key, its parents and its children', () => {
  const before = Object.freeze({ a: 1, b: 2 });
  const changes = [
    { path: ['x', 'a'], value: undefined },
    { path: ['x', '__proto__', 'polluted'], value: true },
    { path: ['y'], value: 3 },
  ];
  expect(JSON.stringify(applyChanges(before, ['x'], changes))).toBe('{"b":2,"__proto__":{"polluted":true}}');
  expect({}).not.toHaveProperty('polluted');
  expect(applyChanges(1, ['x', 'a'], [{ path: ['x'], value: { a: 5 } }])).toBe(5);
  expect(applyChanges(1, ['x', 'a'], [{ path: ['x'], value: undefined }])).toBeUndefined();
});

test('core settings are read as people write them', () => {
  const { settings, errors, warnings } = configured({
    'site.yaml': 'Title: 2024\nurl: https://example.org/café\nplugins:\n  sitemap: no\ntimzone: UTC\nauthor: Ann',
    'cache.yaml': 'lifetime: "600"\npools:\n  expensive: none\n  memory: { maxKeys: "5" }',
  });
  expect(errors).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(/site.yaml:5 .*"timezone"/)]);
  expect(settings).toMatchObject({
    title: '2024',
    url: 'https://example.org/caf%C3%A9/',
    base: '/café',
    plugins: { sitemap: false },
    cache: { lifetime: 600, pools: { expensive: { driver: 'none' }, memory: { driver: 'memory', maxKeys: 5 } } },
  });
});

test('every wrong core setting is reported with its line', () => {
  const { errors } = configured({
    'site.yaml': 'title: ${secret:T}\nurl: example.org\ntimezone: Mars/Base',
    'cache.yaml': 'pages: all\nlifetme: 5',
  });
  expect(errors.map((error) => error.split(' ')[0]).sort()).toEqual([
    'config/cache.yaml:2',
    'config/site.yaml:1',
    'config/site.yaml:2',
    'config/site.yaml:3',
  ]);
});
