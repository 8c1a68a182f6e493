import type { PageGeometry } from '../geometry';
import type { Fault } from './fault';
import { flatten, type Item, type Outline } from './model';
import { sortByPosition } from './sort';
import { mapLists } from './tree';

/** Applies the fix of each fault that has one. */
export function applyFixes(
  outline: Outline,
  faults: readonly Fault[],
  pages: readonly PageGeometry[],
): Outline {
  const fixesOf = new Map<string, Fault['fix'][]>();
  for (const { itemId, fix } of faults) fixesOf.set(itemId, [...(fixesOf.get(itemId) ?? []), fix]);
  const has = (item: Item, kind: string): boolean =>
    fixesOf.get(item.id)?.some((fix) => fix?.kind === kind) ?? false;
  const repaired = (item: Item): Item =>
    (fixesOf.get(item.id) ?? []).reduce((own, fix) => {
      if (fix?.kind === 'retarget') return { ...own, target: fix.target };
      return fix?.kind === 'retitle' ? { ...own, title: fix.title } : own;
    }, item);

  const fixed = mapLists(outline, (siblings) =>
    siblings.flatMap((item) => (has(item, 'delete') ? item.children : [repaired(item)])),
  );
  const lists = [fixed, ...flatten(fixed).map(({ item }) => item.children)];
  const unsorted = lists.filter((siblings) => siblings.some((item) => has(item, 'sort')));
  return sortByPosition(fixed, new Set(unsorted.flat().map((item) => item.id)), pages);
}
