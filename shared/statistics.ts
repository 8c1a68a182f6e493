export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function count<T>(items: readonly T[], test: (item: T) => unknown): number {
  return items.reduce((total, item) => (test(item) ? total + 1 : total), 0);
}

export function groupBy<T, Key>(items: readonly T[], key: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const own = key(item);
    if (!groups.get(own)?.push(item)) groups.set(own, [item]);
  }
  return groups;
}

/** The first of the items with the highest score. */
export function best<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let winner: T | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > highest) {
      winner = item;
      highest = value;
    }
  }
  return winner;
}

/** The first item of the group with the greatest total weight. */
export function commonest<T>(
  items: readonly T[],
  group: (item: T) => unknown,
  weight: (item: T) => number = () => 1,
): T | undefined {
  if (items.length < 2) return items[0];
  const groups = new Map<unknown, { first: T; total: number }>();
  for (const item of items) {
    const key = group(item);
    const known = groups.get(key);
    if (known) known.total += weight(item);
    else groups.set(key, { first: item, total: weight(item) });
  }
  return best(groups.values(), ({ total }) => total)?.first;
}

/** The longest subsequence whose values never fall. Of several, one that ends low. */
export function longestRising<T>(items: readonly T[], value: (item: T) => number): T[] {
  interface Chain {
    item: T;
    value: number;
    before: Chain | undefined;
  }
  const ends: Chain[] = [];
  for (const item of items) {
    const own = value(item);
    const length = ends.findLastIndex((end) => end.value <= own) + 1;
    ends[length] = { item, value: own, before: ends[length - 1] };
  }
  const rising: T[] = [];
  for (let link = ends.at(-1); link; link = link.before) rising.push(link.item);
  return rising.reverse();
}

/** The whole numbers from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}
