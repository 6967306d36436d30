import { defineAttributeType, InvalidValue } from 'precast';
import { findLocation, LOCATIONS } from './locations.ts';

export interface HutLocation {
  /** The handle of one of `LOCATIONS`. */
  location: string;
  label?: string;
}

declare module 'precast' {
  interface AttributeValues {
    hut_location: HutLocation;
  }
}

const LONGEST_LABEL = 80;

/** Front matter can say just `hut: lakeside`. A form posts `hut[location]` and `hut[label]`, even when both are blank. */
function parse(input: unknown): HutLocation | undefined {
  const parts: { location?: unknown; label?: unknown } =
    input && typeof input === 'object' ? input : { location: input };
  const { location } = parts;
  const label = parts.label ?? '';
  if (typeof label !== 'string') throw new InvalidValue('must have a label that is text');
  if (!location && !label.trim()) return undefined;

  const found = findLocation(location);
  if (!found) throw new InvalidValue(`must be one of ${LOCATIONS.map(({ handle }) => handle).join(', ')}`);
  return { location: found.handle, label: label.trim() || undefined };
}

export const hutLocation = defineAttributeType({
  name: 'Hut location',
  icon: '⌂',
  settings: {
    control: { type: 'select', options: ['menu', 'radio'], default: 'menu', help: 'How a form offers the huts.' },
  },
  grouped: (key) => key.control === 'radio',
  parse,
  validate({ label = '' }: HutLocation) {
    if (label.length > LONGEST_LABEL)
      throw new InvalidValue(`must have a label of at most ${LONGEST_LABEL} characters`);
  },
  columns: ({ location, label }: HutLocation) => ({ '': location, location, label }),
  display({ location, label }: HutLocation) {
    // A stored value can outlive its hut.
    const name = findLocation(location)?.name ?? location;
    return label ? `${label} (${name})` : name;
  },
});
