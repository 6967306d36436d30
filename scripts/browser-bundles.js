// A built-in's `browser/main.ts` becomes one finished script, so no site installs or compiles the packages that it imports.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'vite';

const BUNDLES = { 'src/builtin/editor/browser/main.ts': 'lib/builtin/editor/assets/editor/edit.js' };

export async function writeBrowserBundles() {
  for (const [input, file] of Object.entries(BUNDLES)) {
    const { output } = await build({
      configFile: false,
      logLevel: 'warn',
      publicDir: false,
      build: { write: false, license: true, modulePreload: false, rolldownOptions: { input } },
    });
    const { code } = output.find(({ type }) => type === 'chunk');
    const licences = String(output.find(({ type }) => type === 'asset').source);
    mkdirSync(dirname(file), { recursive: true });
    // A build takes a built-in's script that starts with such a comment as it is.
    writeFileSync(file, `/*!\n${licences.replaceAll('*/', '* /')}*/\n${code}`);
  }
}
