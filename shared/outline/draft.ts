// A scan's outline is shown as a draft, and edited, while its targets are still being confirmed.
import { keyOf } from '../text';
import { insert, type Place } from './arrange';
import { flatten, type Item, type Outline, type Visit } from './model';
import { pageOf } from './target';
import { type Ids, idsOf, mapLists } from './tree';

const SAME_ENTRY: readonly ((a: Item, b: Item) => boolean)[] = [
  (a, b) => a.title === b.title && overlap(a, b),
  (a, b) => keyOf(a.title) === keyOf(b.title) && a.origin?.page === b.origin?.page,
  overlap,
];

/** Whether the printed text of one holds the middle of the other's. */
function overlap({ origin: a }: Item, { origin: b }: Item): boolean {
  if (!a || a.page !== b?.page) return false;
  const holds = (outer: typeof a.rect, [left, bottom, right, top]: typeof a.rect): boolean => {
    const [x, y] = [(left + right) / 2, (bottom + top) / 2];
    return x >= outer[0] && x <= outer[2] && y >= outer[1] && y <= outer[3];
  };
  return holds(a.rect, b.rect) || holds(b.rect, a.rect);
}

const itemsIn = (outline: Outline): Item[] => flatten(outline).map(({ item }) => item);
const byId = (outline: Outline): Map<string, Visit> =>
  new Map(flatten(outline).map((visit) => [visit.item.id, visit]));

/** The confirmed outline, in which each item has the id of the draft's item for the same entry. */
export function withIdsOf(draft: Outline, confirmed: Outline): Outline {
  const free = new Set(itemsIn(draft));
  const ids = new Map<string, string>();
  for (const isSame of SAME_ENTRY)
    for (const item of itemsIn(confirmed).filter(({ id }) => !ids.has(id))) {
      const match = [...free].find((other) => isSame(other, item));
      if (match && free.delete(match)) ids.set(item.id, match.id);
    }
  return mapLists(confirmed, (items) => items.map((item) => ({ ...item, id: ids.get(item.id) ?? item.id })));
}

const isAsDrafted = (item: Item, drafted: Item): boolean =>
  (['title', 'target', 'bold', 'italic', 'color'] as const).every((key) => item[key] === drafted[key]);

/** The item with what was found out about each field that the user has left alone. */
function confirmItem(item: Item, drafted: Item, confirmed: Item): Item {
  const [isRetitled, isAimed] = [item.title !== drafted.title, item.target !== drafted.target];
  const about = confirmed.concern?.about ?? 'page';
  const isAnswered = about === 'page' ? isAimed : about === 'title' && isRetitled;
  const { doubt, concern } = isAnswered ? item : confirmed;
  return {
    ...item,
    title: isRetitled ? item.title : confirmed.title,
    target: isAimed ? item.target : confirmed.target,
    doubt,
    concern,
  };
}

function hasShapeOf(items: Outline, draft: Outline): boolean {
  return (
    items.length === draft.length &&
    draft.every(
      ({ id, children }, index) => items[index]?.id === id && hasShapeOf(items[index].children, children),
    )
  );
}

/** Beside its nearest sibling that is in the outline, or else under its parent. */
function placeFor({ item, parent }: Visit, confirmed: Outline, present: Ids): Place {
  const siblings = parent?.children ?? confirmed;
  const index = siblings.indexOf(item);
  const before = siblings.slice(0, index).findLast(({ id }) => present.has(id));
  if (before) return { at: 'after', id: before.id };
  if (parent) return present.has(parent.id) ? { at: 'first', id: parent.id } : null;
  const after = siblings.slice(index + 1).find(({ id }) => present.has(id));
  return after ? { at: 'before', id: after.id } : null;
}

/** Adds the entries that the draft had missed, unless the user has added them or deleted their branch. */
function withMissed(outline: Outline, confirmed: Outline, drafted: ReadonlyMap<string, Visit>): Outline {
  const claimOf = ({ title, target }: Item): string => `${pageOf(target)} ${keyOf(title)}`;
  const claims = new Set(itemsIn(outline).map(claimOf));
  const present = new Set(idsOf(itemsIn(outline)));
  let result = outline;
  for (const visit of flatten(confirmed)) {
    const { item } = visit;
    const place = !drafted.has(item.id) && !claims.has(claimOf(item)) && placeFor(visit, confirmed, present);
    if (!place) continue;
    result = insert(result, [{ ...item, children: [] }], place);
    present.add(item.id);
  }
  return result;
}

/**
 * Brings an outline that holds the `draft` up to `confirmed`, which has been through `withIdsOf`. Whatever the user has
 * changed stays, and so do the `accepted` items. Once items have been moved, added or deleted, levels stay too, and an
 * item that should have another level, or go, is doubted instead.
 */
export function confirmDraft(outline: Outline, draft: Outline, confirmed: Outline, accepted: Ids): Outline {
  const [now, drafted, found] = [byId(outline), byId(draft), byId(confirmed)];
  if (![...drafted.keys()].some((id) => now.has(id))) return outline;
  const isOwn = ({ item }: Visit): boolean =>
    accepted.has(item.id) || !isAsDrafted(now.get(item.id)?.item ?? item, item);
  const update = (item: Item): Item => {
    const [before, after] = [drafted.get(item.id), found.get(item.id)];
    return before && after && !accepted.has(item.id) ? confirmItem(item, before.item, after.item) : item;
  };

  const start = outline.findIndex(({ id }) => id === draft[0]?.id);
  const keepsOwn = [...drafted.values()].every((visit) => found.has(visit.item.id) || !isOwn(visit));
  if (start >= 0 && keepsOwn && hasShapeOf(outline.slice(start, start + draft.length), draft)) {
    const items = mapLists(confirmed, (siblings) =>
      siblings.map((item) => ({ ...update(now.get(item.id)?.item ?? item), children: item.children })),
    );
    return [...outline.slice(0, start), ...items, ...outline.slice(start + draft.length)];
  }

  const doubted = (item: Item): Item => {
    const [before, after] = [drafted.get(item.id), found.get(item.id)];
    if (!before || accepted.has(item.id)) return item;
    if (!after)
      return isOwn(before)
        ? item
        : { ...item, doubt: 'the pages do not bear it out', concern: { about: 'entry' } };
    const by = now.get(item.id)?.depth === before.depth ? after.depth - before.depth : 0;
    if (by === 0 || item.doubt) return item;
    return { ...item, doubt: 'its heading suggests another level', concern: { about: 'level', by } };
  };
  return withMissed(
    mapLists(outline, (siblings) => siblings.map(update).map(doubted)),
    confirmed,
    drafted,
  );
}
