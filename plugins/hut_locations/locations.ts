export interface Location {
  handle: string;
  name: string;
  /** Metres above the sea. */
  height: number;
}

export const LOCATIONS: Location[] = [
  { handle: 'lakeside', name: 'Lakeside Lodge', height: 1590 },
  { handle: 'larch-saddle', name: 'Larch Saddle Hut', height: 2070 },
  { handle: 'glacier-view', name: 'Glacier View Hut', height: 2740 },
];

export function findLocation(handle: unknown): Location | undefined {
  return LOCATIONS.find((location) => location.handle === handle);
}
