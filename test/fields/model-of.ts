import { vi } from 'vitest';
import attributes from '../../src/builtin/attributes/index.ts';
import { formatProblem, Report } from '../../src/diagnostics/problem.ts';
import { createModel, type Declarer, type Model } from '../../src/fields/model.ts';
import { builtinCatalogues } from '../../src/host/builtin-catalogues.ts';
import { Translator } from '../../src/languages/translator.ts';

// The built-ins would otherwise get the compiled package, whose classes are not those under test.
vi.mock('precast', () => import('../../src/index.ts'));

const SPEAKING = ['system', 'attributes', 'entries'].map((handle) => `src/builtin/${handle}`);

/** The model of the built-in types and these declarers, which can hold anything that YAML or JavaScript can. */
export function modelOf(...declarers: (Omit<Declarer, 'definition'> & { definition: object })[]): {
  model: Model;
  problems: string[];
} {
  const report = new Report();
  const model = createModel(
    [{ handle: 'attributes', definition: attributes }, ...declarers],
    { timezone: 'Europe/Zurich', lang: 'en', base: '' },
    report,
    new Translator('en', [], (lang) => builtinCatalogues(SPEAKING, lang)),
  );
  return { model, problems: report.errors.map(formatProblem) };
}
