// What the edits are made of. Each returns the very list or item it was given where nothing changed, so
// undo steps share their memory, and `edit(outline) === outline` says that an edit does not apply.
import type { Item, Outline } from './model';

export type Ids = ReadonlySet<string>;

export function sameOr(old: Outline, next: Outline): Outline {
  return old.length === next.length && old.every((item, index) => item === next[index]) ? old : next;
}

export function withChildren(item: Item, children: Outline): Item {
  return children === item.children ? item : { ...item, children };
}

/** Rewrites every list of siblings, the deepest first. */
export function mapLists(
  outline: Outline,
  change: (siblings: Outline, depth: number) => Outline,
  depth = 0,
): Outline {
  const items = outline.map((item) =>
    item.children.length ? withChildren(item, mapLists(item.children, change, depth + 1)) : item,
  );
  return sameOr(outline, change(items, depth));
}

export function mapItems(outline: Outline, ids: Ids, change: (item: Item) => Item): Outline {
  return mapLists(outline, (siblings) => siblings.map((item) => (ids.has(item.id) ? change(item) : item)));
}

/** The items in reading order. With `topmost`, not those inside another of them. */
export function itemsOf(outline: Outline, ids: Ids, which: 'all' | 'topmost' = 'all'): Item[] {
  const found: Item[] = [];
  const visit = (item: Item): void => {
    const wanted = ids.has(item.id);
    if (wanted) found.push(item);
    if (!wanted || which === 'all') item.children.forEach(visit);
  };
  if (ids.size) outline.forEach(visit);
  return found;
}

/** The item and its ancestors, outermost first; empty when the outline lacks it. */
export function pathTo(outline: Outline, id: string): Item[] {
  for (const item of outline) {
    if (item.id === id) return [item];
    if (!item.children.length) continue;
    const path = pathTo(item.children, id);
    if (path.length) return [item, ...path];
  }
  return [];
}

export function idsOf(items: readonly Item[]): Ids {
  return new Set(items.map((item) => item.id));
}

/** Whether saving either outline would write the same. Doubts are not written. */
export function writtenAlike(a: Outline, b: Outline): boolean {
  const alike = (item: Item, other: Item | undefined): boolean =>
    item === other ||
    (other !== undefined &&
      (['id', 'title', 'target', 'color', 'kept'] as const).every((key) => item[key] === other[key]) &&
      (['bold', 'italic'] as const).every((key) => !item[key] === !other[key]) &&
      (!item.children.length || !item.open === !other.open) &&
      writtenAlike(item.children, other.children));
  return a === b || (a.length === b.length && a.every((item, index) => alike(item, b[index])));
}
