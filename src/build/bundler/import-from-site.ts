import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { kindOf } from '../../formats/files/list-files.ts';
import { writeAtomic } from '../../formats/files/write-atomic.ts';
import { findPackage, packageNameOf } from './packages.ts';

/** Imports a package as a module in the site would. Node 20 has no other way to resolve from another folder. */
export async function importFromSite(site: string, specifier: string): Promise<Record<string, unknown>> {
  const name = packageNameOf(specifier);
  if (!name) throw new Error(`"${specifier}" is not the name of a package.`);
  if (!findPackage(name, site)) throw new Error(`"${name}" is not installed. Run "npm install -D ${name}".`);
  const importer = join(site, '.precast/import.mjs');
  if (!kindOf(importer)) writeAtomic(importer, 'export default (specifier) => import(specifier);\n');
  return (await import(pathToFileURL(importer).href)).default(specifier);
}
