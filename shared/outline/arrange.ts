import { createItem, type Item, type Outline } from './model';
import { type Ids, itemsOf, mapLists, pathTo, sameOr, withChildren } from './tree';

/** Beside an item, or at either end of its children. Null is the end of the top level. */
export type Place = { at: 'before' | 'after' | 'first' | 'last'; id: string } | null;

function adopt(parent: Item, items: Outline, end: 'first' | 'last'): Item {
  const children = end === 'first' ? [...items, ...parent.children] : [...parent.children, ...items];
  return { ...parent, open: true, children };
}

/** Puts `items` at the place and takes the `leaving` ones out, in one pass so that one of them can mark the place. */
function splice(outline: Outline, leaving: Ids, items: Outline, place: Place): Outline {
  const rest = mapLists(outline, (siblings) =>
    siblings.flatMap((item) => {
      const staying = leaving.has(item.id) ? [] : [item];
      if (item.id !== place?.id) return staying;
      if (place.at === 'before') return [...items, ...staying];
      return place.at === 'after' ? [...staying, ...items] : [adopt(item, items, place.at)];
    }),
  );
  return place ? rest : sameOr(outline, [...rest, ...items]);
}

export function insert(outline: Outline, items: Outline, place: Place): Outline {
  return items.length ? splice(outline, new Set(), items, place) : outline;
}

/** Removes the items with all that is under them. */
export function remove(outline: Outline, ids: Ids): Outline {
  return splice(outline, ids, [], null);
}

/** Removes the items alone. Their children take their place. */
export function removeKeepingChildren(outline: Outline, ids: Ids): Outline {
  return mapLists(outline, (siblings) =>
    siblings.flatMap((item) => (ids.has(item.id) ? item.children : item)),
  );
}

/** False for a place inside one of the items themselves. */
export function canMove(outline: Outline, ids: Ids, place: Place): boolean {
  if (!place) return true;
  const path = pathTo(outline, place.id);
  const parents = place.at === 'before' || place.at === 'after' ? path.slice(0, -1) : path;
  return path.length > 0 && !parents.some((parent) => ids.has(parent.id));
}

function sameShape(a: Outline, b: Outline): boolean {
  return (
    a === b ||
    (a.length === b.length &&
      a.every((item, index) => item.id === b[index]?.id && sameShape(item.children, b[index].children)))
  );
}

/** The items arrive in reading order. One that is inside another of them stays inside it. */
export function move(outline: Outline, ids: Ids, place: Place): Outline {
  if (!canMove(outline, ids, place)) return outline;
  const moved = splice(outline, ids, itemsOf(outline, ids, 'topmost'), place);
  return sameShape(outline, moved) ? outline : moved;
}

/** Makes each item a child of the sibling above it. What is under a moving item only goes along. */
export function indent(outline: Outline, ids: Ids, end: 'first' | 'last'): Outline {
  const groups: { parent: Item; arriving: Item[] }[] = [];
  for (const item of outline) {
    const above = groups.at(-1);
    if (above && ids.has(item.id)) above.arriving.push(item);
    else
      groups.push({
        parent: item.children.length ? withChildren(item, indent(item.children, ids, end)) : item,
        arriving: [],
      });
  }
  return sameOr(
    outline,
    groups.map(({ parent, arriving }) => (arriving.length ? adopt(parent, arriving, end) : parent)),
  );
}

/** Makes each item the sibling below its parent. What is under a moving item only goes along. */
export function outdent(outline: Outline, ids: Ids): Outline {
  const lifted = outline.flatMap((parent) => {
    if (!parent.children.length) return parent;
    const staying = outdent(
      parent.children.filter((child) => !ids.has(child.id)),
      ids,
    );
    return [
      withChildren(parent, sameOr(parent.children, staying)),
      ...parent.children.filter((child) => ids.has(child.id)),
    ];
  });
  return sameOr(outline, lifted);
}

/** Moves each item past one sibling. */
export function nudge(outline: Outline, ids: Ids, direction: 'up' | 'down'): Outline {
  const raise = (siblings: Outline): Outline => {
    const result: Item[] = [];
    let passed: Item | undefined;
    for (const item of siblings) {
      if (ids.has(item.id)) result.push(item);
      else {
        if (passed) result.push(passed);
        passed = item;
      }
    }
    return passed ? [...result, passed] : result;
  };
  return mapLists(outline, (siblings) =>
    direction === 'up' ? raise(siblings) : raise(siblings.toReversed()).toReversed(),
  );
}

/** The same items under new ids. */
export function copyOf(items: Outline): Outline {
  return items.map(({ id, children, ...fields }) => createItem(fields, copyOf(children)));
}
