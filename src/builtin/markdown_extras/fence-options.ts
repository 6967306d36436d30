export type Mark = 'marked' | 'added' | 'removed';

export interface FenceOptions {
  title?: string;
  /** The number of the first line, if lines are numbered. */
  firstNumber?: number;
  /** Lines count from 1, whatever their numbers. */
  ranges: { from: number; to: number; mark: Mark }[];
  /** Lines that start with + or - are added or removed. */
  diff?: boolean;
  /** The names of the options that mean nothing here. */
  unknown: string[];
}

const VALUE = /"[^"]*"|'[^']*'|\{[^{}]*\}|\[[^\]]*\]|[^\s,{}]+/.source;
const OPTION = new RegExp(
  String.raw`\[(?<label>(?:[^[\]]|\[[^[\]]*\])*)\]|\{(?<lines>[\d\s,-]+)\}|(?<name>"[^"]*"|[^\s,:={}[]+)(?:(?<=LineNumbers)\{(?<start>\d+)\}|=(?<value>${VALUE}))?`,
  'g',
);
const RANGES = /^[\s,]*(?:\d+(?:-\d+)?(?:[\s,]+|$))+$/;

/** Other generators' names for the same things are taken too. */
const MARKS: Record<string, Mark> = {
  mark: 'marked',
  highlight: 'marked',
  hl_lines: 'marked',
  ins: 'added',
  del: 'removed',
};
const TITLES = ['title', 'filename'];
const NUMBERS = ['line-numbers', 'showlinenumbers', 'linenos', 'linenums', 'startlinenumber', 'linenostart'];

function addRanges(options: FenceOptions, written: string, mark: Mark): boolean {
  const list = written.replace(/["']/g, '').replace(/\s*-\s*/g, '-');
  if (!RANGES.test(list)) return false;
  for (const [, from, to = from] of list.matchAll(/(\d+)(?:-(\d+))?/g)) {
    options.ranges.push({ from: Number(from), to: Number(to), mark });
  }
  return true;
}

/** False if it is no option, or its value is not one that the option takes. */
function setOption(options: FenceOptions, name: string, value: string | undefined): boolean {
  if (Object.hasOwn(MARKS, name)) return addRanges(options, value ?? '', MARKS[name] as Mark);
  if (TITLES.includes(name) && value !== undefined) options.title = value;
  else if (name === 'diff') options.diff = true;
  else if (name === 'no-line-numbers' || (NUMBERS.includes(name) && value === 'false')) options.firstNumber = undefined;
  else if (NUMBERS.includes(name))
    options.firstNumber = /^\d+$/.test(value ?? '') ? Number(value) : (options.firstNumber ?? 1);
  else return false;
  return true;
}

/** Reads what follows a fence's language, such as `title="a.ts" {2,4-5}`, `[a.ts]` or `:line-numbers=10`. */
export function readFenceOptions(meta: string): FenceOptions {
  const options: FenceOptions = { ranges: [], unknown: [] };
  for (const { 0: whole, groups = {} } of meta.matchAll(OPTION)) {
    const { label, lines, name = whole, start } = groups;
    const value = start ?? groups.value?.replace(/^["'{[](.*)["'}\]]$/, '$1');
    if (label !== undefined) options.title = label;
    else if (!(lines ? addRanges(options, lines, 'marked') : setOption(options, name.toLowerCase(), value))) {
      options.unknown.push(name);
    }
  }
  return options;
}
