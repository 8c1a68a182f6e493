import { flatten, type Item, type Outline } from './model';
import { type Ids, idsOf, mapItems, mapLists, sameOr, withChildren } from './tree';

function withOpen(item: Item, open: boolean): Item {
  return item.children.length && open !== Boolean(item.open) ? { ...item, open } : item;
}

export function setOpen(outline: Outline, ids: Ids, open: boolean): Outline {
  return mapItems(outline, ids, (item) => withOpen(item, open));
}

/** 1 collapses everything; Infinity expands everything. */
export function showLevels(outline: Outline, levels: number): Outline {
  return mapLists(outline, (siblings, depth) => siblings.map((item) => withOpen(item, depth + 1 < levels)));
}

/** Opens whatever hides the items. */
export function reveal(outline: Outline, ids: Ids): Outline {
  let seen = 0;
  const visit = (items: Outline): Outline =>
    sameOr(
      items,
      items.map((item) => {
        if (ids.has(item.id)) seen++;
        if (!item.children.length) return item;
        const before = seen;
        const next = withChildren(item, visit(item.children));
        return seen > before ? withOpen(next, true) : next;
      }),
    );
  return visit(outline);
}

/** Opens or closes in `outline` what was opened or closed on the way from `before` to `after`. */
export function foldAlike(outline: Outline, before: Outline, after: Outline): Outline {
  if (before === after) return outline;
  const wasOpen = new Map(flatten(before).map(({ item }) => [item.id, Boolean(item.open)]));
  const folded = flatten(after).flatMap(({ item }) => (wasOpen.get(item.id) === !item.open ? item : []));
  return mapItems(outline, idsOf(folded), (item) => withOpen(item, !wasOpen.get(item.id)));
}

/** Opens as many whole levels as fit into so many rows, and then the first items of the next level that still do. */
export function openToFit(outline: Outline, rows: number): Outline {
  const opened: Item[] = [];
  let room = rows - outline.length;
  for (let level = outline; level.length; level = level.flatMap(({ children }) => children))
    for (const item of level) {
      room -= item.children.length;
      if (room < 0 && item.children.length) return setOpen(outline, idsOf(opened), true);
      opened.push(item);
    }
  return setOpen(outline, idsOf(opened), true);
}
