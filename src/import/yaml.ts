import { dump } from 'js-yaml';
import { asJson } from '../build/cif/definition.ts';

/** Members that are undefined are left out. */
export function yamlOf(value: object): string {
  return dump(asJson(value), { lineWidth: -1 });
}
