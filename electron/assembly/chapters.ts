// Which items become files, and where each starts and ends.
import type { PageGeometry } from '../../shared/geometry';
import { flatten, type Item, type Outline } from '../../shared/outline/model';
import { positionOf } from '../../shared/outline/position';
import { type Destination, destinationOf } from '../../shared/outline/target';
import { longestRising } from '../../shared/statistics';
import { itemsOf } from '../../shared/outline/tree';

export interface Start {
  destination: Destination;
  /** Of the heading that stands there. */
  title: string;
}

export interface Chapter {
  title: string;
  /** Its own item, below those that open with it. */
  branch: Item;
  start: Start;
  /** Where the next begins, if any does. */
  end: Start | undefined;
}

/** An item without a page starts with the first below it that has one. */
function startOf(item: Item): Start | undefined {
  const destination = destinationOf(item.target);
  if (destination) return { destination, title: item.title };
  for (const child of item.children) {
    const start = startOf(child);
    if (start) return start;
  }
  return undefined;
}

type Opened = Omit<Chapter, 'end'> & { hasOwnPage: boolean };

/** The pages between an item and its first child, such as the title page of a part, go with that child. */
function openedAt(outline: Outline, level: number): Opened[] {
  return outline.flatMap((item) => {
    const start = startOf(item);
    if (!start) return [];
    const [first, ...others] = level > 1 ? openedAt(item.children, level - 1) : [];
    if (!first)
      return { title: item.title, branch: item, start, hasOwnPage: destinationOf(item.target) !== null };
    const opening = start.destination.page <= first.start.destination.page ? start : first.start;
    return [
      { ...first, branch: { ...item, open: true, children: [first.branch] }, start: opening },
      ...others,
    ];
  });
}

/** In page order. */
export function chaptersAt(outline: Outline, level: number, pages: readonly PageGeometry[]): Chapter[] {
  const all = openedAt(outline, level);
  const place = ({ start }: Opened): number => positionOf(start.destination, pages);
  const inOrder = new Set(longestRising(all, place));
  // A heading over items that lead all through the book, as in a list of figures, is no chapter.
  return all
    .filter((one) => inOrder.has(one) || one.hasOwnPage)
    .sort((a, b) => place(a) - place(b))
    .map((one, index, sorted) => ({ ...one, end: sorted[index + 1]?.start }));
}

/** `chosen` counts the items in reading order, from 0. One within another is not a chapter of its own. */
export function chosenChapters(
  outline: Outline,
  chosen: readonly number[],
  pages: readonly PageGeometry[],
): Chapter[] {
  const visits = flatten(outline);
  const ids = new Set(chosen.flatMap((index) => visits[index]?.item.id ?? []));
  const depths = new Map(visits.map(({ item, depth }) => [item, depth]));
  const levels = new Map<number, { item: Item; start: Start; place: number }[]>();
  const startsDownTo = (depth: number): { item: Item; start: Start; place: number }[] =>
    visits
      .flatMap((visit) => {
        const start = visit.depth <= depth && startOf(visit.item);
        return start ? { item: visit.item, start, place: positionOf(start.destination, pages) } : [];
      })
      .sort((a, b) => a.place - b.place);
  return itemsOf(outline, ids, 'topmost').flatMap((branch) => {
    const depth = depths.get(branch) ?? 0;
    const starts = levels.get(depth) ?? startsDownTo(depth);
    levels.set(depth, starts);
    const index = starts.findIndex(({ item }) => item === branch);
    const own = starts[index];
    return own ? { title: branch.title, branch, start: own.start, end: starts[index + 1]?.start } : [];
  });
}
