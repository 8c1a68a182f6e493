import { useMemo } from 'react';
import type { PageGeometry } from '../../shared/geometry';
import type { Item } from '../../shared/outline/model';
import { positionOf } from '../../shared/outline/position';
import { destinationOf, pageOf } from '../../shared/outline/target';
import { pathTo } from '../../shared/outline/tree';
import { useContent, useDocument } from '../document/store';
import { useView } from '../viewer/store';
import { itemsIn } from './rows';

/** The position is followed in steps of this share of a page, and looks as far ahead. */
const STEP = 1 / 50;

/** The last item at or above the top of the window; but an item on the page wins over one before it. */
function itemAt(
  items: readonly Item[],
  pages: readonly PageGeometry[],
  page: number,
  y: number,
): Item | undefined {
  const nearest = items.reduce(
    (best, { target }) => ((pageOf(target) ?? Infinity) <= page ? Math.max(best, pageOf(target) ?? 0) : best),
    0,
  );
  const placed = items
    .filter((item) => pageOf(item.target) === nearest)
    .flatMap((item) => {
      const destination = destinationOf(item.target);
      return destination ? { item, position: positionOf(destination, pages) } : [];
    })
    .sort((a, b) => a.position - b.position);
  return (placed.findLast(({ position }) => position <= page + y + STEP) ?? placed[0])?.item;
}

/** The id of the item for the visible page, or of the closed item that holds it. */
export function useReadingRow(): string | undefined {
  const outline = useContent((content) => content.outline);
  const pages = useDocument((state) => state.pages);
  const page = useView((state) => state.page);
  const y = useView((state) => Math.round(state.spot.y / STEP) * STEP);
  return useMemo(() => {
    const item = itemAt(itemsIn(outline), pages, page, y);
    return item && (pathTo(outline, item.id).find((step) => !step.open) ?? item).id;
  }, [outline, pages, page, y]);
}
