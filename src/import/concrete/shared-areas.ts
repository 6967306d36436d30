import { handleFrom } from '../../build/cif/keys.ts';
import { all, type Element } from '../../build/cif/xml.ts';
import { columns, directive } from '../directive.ts';
import { claimName, safeName } from '../names.ts';
import { convertStack, withhold } from './blocks/blocks.ts';
import { type Section, sectionOfStack } from './languages.ts';
import { isRestricted } from './page-tree.ts';
import { joined } from './rich-text.ts';
import type { Conversion, Stack } from './scope.ts';

/** The theme shows these on every page, which a stack of the same name was not. */
const PLACED = ['header', 'footer', 'sidebar', 'after'];

/** An area that is blank would count as missing. */
const EMPTY = '<!-- Only other languages have content here. -->';

const isGlobal = ({ element }: Stack): boolean => element.attributes.type === 'global_area';

/** The theme's header has a title and a menu of its own. */
const isInFrame = ({ area, text = '' }: Stack): boolean => /site-title/.test(area) || /^::nav\b/m.test(text);

/** Where a theme puts a global area is in its PHP, so the name has to tell. */
function placeOf(stack: Stack): string | undefined {
  if (stack.element.attributes.section && !stack.section) return undefined;
  if (/footer/.test(stack.area)) return 'footer';
  if (/sidebar/.test(stack.area)) return 'sidebar';
  return /header|logo|banner|\btop\b/.test(stack.area) && !isInFrame(stack) ? 'header' : undefined;
}

/** A language's version of a stack has the same name in `_areas/`. */
export function findStacks(root: Element, sections: Section[]): Stack[] {
  const taken = new Set(PLACED);
  const areas = new Map<string, { area: string; sections: (Section | undefined)[] }>();
  return all(root, 'stacks/stack')
    .filter((element) => element.attributes.type !== 'folder' && !isRestricted(element))
    .map((element) => {
      const { name = '', path = '', type = '' } = element.attributes;
      const section = sectionOfStack(sections, element);
      const key = [type, path.replace(/\/[^/]*$/, ''), name].join('\n');
      const known = areas.get(key);
      const isVersion = known && !known.sections.includes(section);
      const versions = isVersion
        ? known
        : { area: claimName(taken, safeName(handleFrom(name, '-') || 'stack')), sections: [] };
      versions.sections.push(section);
      areas.set(key, versions);
      return { element, section, area: versions.area };
    });
}

/** Each area's text for the default language, and for each other language that has another. */
function filesOfStacks({ stacks, sections }: Conversion): [string, string][] {
  const filled = new Set(stacks.filter(({ text }) => text).map(({ area }) => area));
  return [...filled].flatMap((area) => {
    const versions = stacks.filter((stack) => stack.area === area);
    const textIn = (language: Section | undefined): string =>
      (versions.find(({ section }) => section === language) ?? versions.find(({ section }) => !section))?.text || EMPTY;
    const usual = textIn(sections[0]);
    const own = sections.filter((section) => textIn(section) !== usual);
    return [
      [`content/_areas/${area}.md`, usual],
      ...own.map((section): [string, string] => [`content/${section.code}/_areas/${area}.md`, textIn(section)]),
    ];
  });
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
  const globals = filled.filter((stack) => isGlobal(stack) && filled.find(({ area }) => area === stack.area) === stack);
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
  const frame = placed.filter(({ text }) => text).map(({ area, text }) => [`content/_areas/${area}.md`, text] as const);
  return [...filesOfStacks(conversion), ...frame].map(([file, text]) => [file, `${text}\n`]);
}
