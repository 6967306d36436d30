import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffLines } from 'diff';
import { expect, test } from 'vitest';
import { parsePage } from '../../../lib/index.js';
import { editPage, partsOf } from '../../../src/builtin/editor/source/page-text.ts';
import { spellLike } from '../../../src/builtin/editor/source/spelling.ts';

const folder = join(process.env.PRECAST_REAL_INPUTS ?? 'none', 'markdown');

test.runIf(existsSync(folder))(
  'a real page is saved as it was, and a new value touches the lines of no other field',
  () => {
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'));
    expect(files.length).toBeGreaterThan(0);
    for (const [index, file] of files.entries()) {
      const bytes = readFileSync(join(folder, file));
      const { head, body, values, error } = parsePage(bytes);
      if (error) continue;
      const text = head + body;
      expect(spellLike({ bytes, text }, editPage(text, values, partsOf(text, false).body)).equals(bytes), file).toBe(
        true,
      );

      const keys = Object.keys(values).filter((key) => typeof values[key] === 'string');
      const key = keys[index % keys.length];
      if (!key) continue;
      const saved = spellLike({ bytes, text }, editPage(text, { [key]: 'It is: "new"' }));
      expect(parsePage(saved).values, file).toEqual({ ...values, [key]: 'It is: "new"' });
      const changed = diffLines(String(bytes), String(saved)).filter(({ added, removed }) => added || removed);
      expect(
        changed.map(({ removed }) => removed),
        file,
      ).toEqual([true, false]);
      // What follows a field's first line is indented.
      expect(changed[0].value, file).toMatch(new RegExp(`^(?:["']?${key}\\b.*\\r?\\n)?(?:(?:[ \\t].*)?\\r?\\n)*$`));
    }
  },
  60_000,
);
