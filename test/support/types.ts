import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { siteWith } from './site.ts';

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** What `tsc` says of the project in a folder. */
export function compile(root) {
  const args = [inRepository('node_modules/typescript/bin/tsc'), '--pretty', 'false'];
  return new Promise((resolve) => execFile(process.execPath, args, { cwd: root }, (_, out, err) => resolve(out + err)));
}

/** What a strict `tsc` says of these files, which can import the compiled package. */
export async function typeErrors(files) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'nodenext',
    paths: { precast: [inRepository('lib/index.d.ts')], vitest: [inRepository('node_modules/vitest/dist/index.d.ts')] },
    typeRoots: [inRepository('node_modules/@types')],
    types: ['node'],
  };
  const { root } = await siteWith({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...files,
  });
  return compile(root);
}
