import { joinWrapped } from '../text';
import { insert, removeKeepingChildren } from './arrange';
import { unconfirmed } from './marks';
import { createItem, flatten, type Item, type Origin, type Outline } from './model';
import { type Ids, mapItems, mapLists, pathTo } from './tree';

function joinOrigins(first: Origin | undefined, second: Origin | undefined): Origin | undefined {
  if (!first || first.page !== second?.page) return first ?? second;
  const [a, b] = [first.rect, second.rect];
  return {
    ...first,
    rect: [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])],
  };
}

function joined(first: Item, second: Item): Item {
  // The first half of a wrapped entry has no page number, so its target is often a guess.
  const target =
    first.target && (!first.doubt || second.doubt || !second.target) ? first.target : second.target;
  const item = {
    ...first,
    target,
    title: joinWrapped([first.title, second.title]),
    origin: joinOrigins(first.origin, second.origin),
  };
  return first.doubt || second.doubt ? unconfirmed(item) : item;
}

/**
 * Joins each item to the one before it in reading order, which gets its children too.
 * Gives the ids of the joined items.
 */
export function mergeWithPrevious(outline: Outline, ids: Ids): { outline: Outline; merged: Ids } {
  const heirs = new Map<string, Item>();
  const leaving = new Set<string>();
  const adopted = new Map<string, string>();
  let heir: Item | undefined;
  for (const { item } of flatten(outline)) {
    if (heir && ids.has(item.id)) {
      heirs.set(heir.id, (heir = joined(heir, item)));
      leaving.add(item.id);
      if (item.children.length) adopted.set(item.id, heir.id);
    } else heir = item;
  }
  const merged = new Set(heirs.keys());
  let next = mapItems(outline, merged, ({ id, children, ...old }) => ({
    ...(heirs.get(id) ?? old),
    id,
    children,
  }));
  // As a child of its heir, an item leaves its children in the right place when it goes.
  for (const [id, heirId] of adopted) {
    const path = pathTo(next, id);
    if (path.some((step) => step.id === heirId)) continue;
    const rest = mapLists(next, (siblings) => siblings.filter((item) => item.id !== id));
    next = insert(rest, path.slice(-1), { at: 'last', id: heirId });
  }
  return { outline: removeKeepingChildren(next, leaving), merged };
}

/** The rest of the title becomes the next item, `second`, which takes the children. Its heading is yet to be found. */
export function splitTitle(
  outline: Outline,
  id: string,
  title: string,
  at: number,
): { outline: Outline; second: Item | null } {
  const item = pathTo(outline, id).at(-1);
  const [head, tail] = [title.slice(0, at).trim(), title.slice(at).trim()];
  if (!item || !head || !tail) return { outline, second: null };
  const { id: own, children, kept, ...fields } = item;
  const second = unconfirmed(createItem({ ...fields, title: tail }, children));
  const halves = [{ ...item, title: head, children: [] }, second];
  return {
    outline: mapLists(outline, (siblings) =>
      siblings.flatMap((other) => (other.id === own ? halves : other)),
    ),
    second,
  };
}
