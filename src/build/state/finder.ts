/**
 * Finds items by their keys, giving a place in `items` or -1. A build mostly asks in the order of the last one, and
 * then this needs no table, which would take longer to make than all else that is done with the items.
 */
export function finder<Item>(items: Item[], keyOf: (item: Item) => string | undefined): (key: string) => number {
  let next = 0;
  let places: Map<string | undefined, number> | undefined;
  return (key) => {
    if (next < items.length && keyOf(items[next] as Item) === key) return next++;
    places ??= new Map(items.map((item, place) => [keyOf(item), place]));
    const place = places.get(key) ?? -1;
    if (place >= 0) next = place + 1;
    return place;
  };
}
