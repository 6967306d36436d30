import { handleFrom } from '../../build/cif/keys.ts';
import { all, type Element } from '../../build/cif/xml.ts';
import { columns, directive } from '../directive.ts';
import { claimName, safeName } from '../names.ts';
import { convertStack, withhold } from './blocks/blocks.ts';
import { isRestricted } from './page-tree.ts';
import { joined } from './rich-text.ts';
import type { Conversion, Stack } from './scope.ts';

/** The theme shows these on every page, which a stack of the same name was not. */
const PLACED = ['header', 'footer', 'sidebar', 'after'];

const isGlobal = ({ element }: Stack): boolean => element.attributes.type === 'global_area';

/** The theme's header has a title and a menu of its own. */
const isInFrame = ({ area, text = '' }: Stack): boolean => /site-title/.test(area) || /^::nav\b/m.test(text);

/** Where a theme puts a global area is in its PHP, so the name has to tell. One of a single language has no place. */
function placeOf(stack: Stack): string | undefined {
  if (stack.element.attributes.section) return undefined;
  if (/footer/.test(stack.area)) return 'footer';
  if (/sidebar/.test(stack.area)) return 'sidebar';
  return /header|logo|banner|\btop\b/.test(stack.area) && !isInFrame(stack) ? 'header' : undefined;
}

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

/** The files of `_areas/`. Global areas make up the theme's header, sidebar and footer. */
export function sharedAreaFiles(conversion: Conversion): [string, string][] {
  const { stacks, importReport, root } = conversion;
  for (const stack of stacks) convertStack(stack, { ...conversion, restricted: false });
  for (const stack of all(root, 'stacks/stack').filter(isRestricted)) {
    withhold(stack, { ...conversion, where: `the stack "${stack.attributes.name}"`, restricted: true });
  }
  const filled = stacks.filter(({ text }) => text);
  const globals = filled.filter(isGlobal);
  for (const stack of globals.filter((each) => !placeOf(each))) {
    const instead = isInFrame(stack) ? " The theme's own title and menu stand in for it." : '';
    importReport.note(
      stack.element,
      `the place of the global area "${stack.element.attributes.name}".${instead} A layout can print it.area('${stack.area}').`,
    );
  }
  importReport.count('shared area', filled.length);
  const placed = PLACED.map((place) => {
    const parts = globals.filter((stack) => placeOf(stack) === place).map(({ area }) => directive('include', { area }));
    return { area: place, text: place === 'footer' ? columns(parts.map((text) => ({ text }))) : joined(parts) };
  });
  return [...filled, ...placed.filter(({ text }) => text)].map(({ area, text }) => [
    `content/_areas/${area}.md`,
    `${text}\n`,
  ]);
}
