/** The first place in a sorted list from which on every item passes `test`. It is the length if none does. */
export function firstWhere<Item>(sorted: Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(sorted[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}
