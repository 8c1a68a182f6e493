import type { Item, ItemFields, Outline } from './model';
import type { Target } from './target';
import { type Ids, mapItems, mapLists } from './tree';

type Changes = Partial<
  Pick<ItemFields, 'title' | 'target' | 'bold' | 'italic' | 'color' | 'doubt' | 'concern'>
>;

/** Compares plain values, colours and targets, none of which nest. An absent flag is a false one. */
function same(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return (a ?? false) === (b ?? false);
  const [left, right] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  return [...left.keys(), ...right.keys()].every(
    (key) => (left.get(key) ?? null) === (right.get(key) ?? null),
  );
}

export const sameTarget: (a: Target | undefined, b: Target | undefined) => boolean = same;

function withFields(item: Item, changes: Changes): Item {
  const keys = Object.keys(changes) as (keyof Changes)[];
  return keys.every((key) => same(item[key], changes[key])) ? item : { ...item, ...changes };
}

export function rename(outline: Outline, id: string, title: string): Outline {
  return mapItems(outline, new Set([id]), (item) => withFields(item, { title }));
}

/** Sets many titles at once, by id. */
export function setTitles(outline: Outline, titles: ReadonlyMap<string, string>): Outline {
  return mapLists(outline, (siblings) =>
    siblings.map((item) => withFields(item, { title: titles.get(item.id) ?? item.title })),
  );
}

export function setStyle(
  outline: Outline,
  ids: Ids,
  style: Pick<Changes, 'bold' | 'italic' | 'color'>,
): Outline {
  return mapItems(outline, ids, (item) => withFields(item, style));
}

/** Aims each item somewhere else. */
export function retarget(
  outline: Outline,
  ids: Ids,
  change: (target: Target | undefined) => Target | undefined,
): Outline {
  return mapItems(outline, ids, (item) => withFields(item, { target: change(item.target) }));
}

export function dismissDoubts(outline: Outline, ids: Ids): Outline {
  return mapItems(outline, ids, (item) => withFields(item, { doubt: undefined, concern: undefined }));
}
