import type { PageGeometry } from '../geometry';
import { best } from '../statistics';
import type { Place } from './arrange';
import { flatten, type Item, type Outline } from './model';
import { positionOf } from './position';
import { type Destination, destinationOf } from './target';
import { type Ids, mapLists, pathTo } from './tree';

/**
 * Orders the items (all, given null) among their siblings by where they lead. One that leads nowhere
 * goes by its first child, or else stays behind the item above it.
 */
export function sortByPosition(outline: Outline, ids: Ids | null, pages: readonly PageGeometry[]): Outline {
  const takesPart = (item: Item): boolean => !ids || ids.has(item.id);
  const find = (item: Item | undefined): number | null => {
    if (!item) return null;
    const destination = destinationOf(item.target);
    return destination ? positionOf(destination, pages) : find(item.children[0]);
  };
  return mapLists(outline, (siblings) => {
    let above = 0;
    const sorted = siblings
      .filter(takesPart)
      .map((item) => ({ item, position: (above = find(item) ?? above) }))
      .sort((a, b) => a.position - b.position)
      .values();
    return siblings.map((item) => (takesPart(item) ? (sorted.next().value?.item ?? item) : item));
  });
}

/**
 * Where a new item that leads to `destination` belongs: at the `wished` place after an item if that keeps the page
 * order, and otherwise after the last item that comes before it.
 */
export function placeByPosition(
  outline: Outline,
  destination: Destination,
  wished: Place,
  pages: readonly PageGeometry[],
): Place {
  const positionsIn = (items: Outline): { item: Item; position: number }[] =>
    flatten(items).flatMap(({ item }) => {
      const own = destinationOf(item.target);
      return own ? { item, position: positionOf(own, pages) } : [];
    });
  const position = positionOf(destination, pages);
  const earlier = positionsIn(outline).filter((other) => other.position <= position);
  const before = best(earlier.toReversed(), (other) => other.position);
  const branch = positionsIn(wished ? pathTo(outline, wished.id).slice(-1) : outline);
  const reached = best(branch, (other) => other.position)?.position;
  if (reached === undefined || reached === before?.position) return wished;
  if (!before) return outline[0] ? { at: 'before', id: outline[0].id } : wished;
  return { at: before.item.children.length ? 'first' : 'after', id: before.item.id };
}
