import type { Item, Outline } from './model';
import { type Ids, mapItems, mapLists, sameOr, withChildren } from './tree';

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

/** Whether two outlines of one shape have the same items open. */
export function openAlike(a: Outline, b: Outline): boolean {
  return (
    a === b ||
    a.every(
      (item, index) =>
        Boolean(item.open) === Boolean(b[index]?.open) && openAlike(item.children, b[index]?.children ?? []),
    )
  );
}
