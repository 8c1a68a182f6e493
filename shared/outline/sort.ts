import type { PageGeometry } from '../geometry';
import type { Item, Outline } from './model';
import { positionOf } from './position';
import { destinationOf } from './target';
import { type Ids, mapLists } from './tree';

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
