import { handleFrom } from '../../build/cif/keys.ts';
import { all, type Element } from '../../build/cif/xml.ts';
import { convertStack, withhold } from './blocks.ts';
import { columns, directive } from './directive.ts';
import { claimName, safeName } from './names.ts';
import { isRestricted } from './page-tree.ts';
import type { Conversion, Stack } from './scope.ts';

/** The default theme shows these on every page, which a stack of the same name was not. */
const PLACED = ['footer', 'sidebar', 'after'];

const isGlobal = ({ element }: Stack): boolean => element.attributes.type === 'global_area';

export function findStacks(root: Element): Stack[] {
  const taken = new Set(PLACED);
  return all(root, 'stacks/stack')
    .filter((element) => element.attributes.type !== 'folder' && !isRestricted(element))
    .map((element) => ({
      element,
      area: claimName(taken, safeName(handleFrom(element.attributes.name ?? '', '-') || 'stack')),
    }));
}

export function convertGlobalAreas(conversion: Conversion): void {
  for (const stack of conversion.stacks.filter(isGlobal)) convertStack(stack, { ...conversion, restricted: false });
}

/** The files of `_areas/`. The global areas that are called footers make up the theme's footer. */
export function sharedAreaFiles(conversion: Conversion): [string, string][] {
  const { stacks, ledger, root } = conversion;
  for (const stack of stacks) convertStack(stack, { ...conversion, restricted: false });
  for (const stack of all(root, 'stacks/stack').filter(isRestricted)) {
    withhold(stack, { ...conversion, where: `the stack "${stack.attributes.name}"`, restricted: true });
  }
  const filled = stacks.filter(({ text }) => text);
  const footers = filled.filter(
    (stack) => isGlobal(stack) && /footer/.test(stack.area) && !stack.element.attributes.section,
  );
  for (const { element, area } of filled.filter((stack) => isGlobal(stack) && !footers.includes(stack))) {
    ledger.note(
      element,
      `the place of the global area "${element.attributes.name}". A layout can print it.area('${area}').`,
    );
  }
  ledger.count('shared area', filled.length);
  const footer = columns(footers.map(({ area }) => ({ text: directive('include', { area }) })));
  return [...filled, ...(footer ? [{ area: 'footer', text: footer }] : [])].map(({ area, text }) => [
    `content/_areas/${area}.md`,
    `${text}\n`,
  ]);
}
