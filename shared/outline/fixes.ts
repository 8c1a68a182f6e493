import type { PageGeometry } from '../geometry';
import { indent, insert, move, outdent, removeKeepingChildren } from './arrange';
import type { Fault, Fix } from './fault';
import { dismissDoubts } from './fields';
import { createItem, flatten, type Item, type Outline } from './model';
import { sortByPosition } from './sort';
import { idsOf, mapItems, pathTo } from './tree';

function changeLevel(outline: Outline, id: string, by: number): Outline {
  if (by === 0) return outline;
  if (by > 0) return changeLevel(indent(outline, new Set([id]), 'last'), id, by - 1);
  // The siblings after it become its children, so that the reading order stays.
  const siblings = pathTo(outline, id).at(-2)?.children ?? [];
  const later = idsOf(siblings.slice(siblings.findIndex((item) => item.id === id) + 1));
  return changeLevel(outdent(move(outline, later, { at: 'last', id }), new Set([id])), id, by + 1);
}

/** Applies the fix of each fault that has one. */
export function applyFixes(
  outline: Outline,
  faults: readonly Pick<Fault, 'itemId' | 'fix'>[],
  pages: readonly PageGeometry[],
): Outline {
  const fixesOf = <Kind extends Fix['kind']>(kind: Kind): Map<string, Extract<Fix, { kind: Kind }>> =>
    new Map(
      faults.flatMap(({ itemId, fix }) =>
        fix?.kind === kind ? [[itemId, fix as Extract<Fix, { kind: Kind }>]] : [],
      ),
    );
  const [targets, titles, sorts] = [fixesOf('retarget'), fixesOf('retitle'), fixesOf('sort')];
  let fixed = mapItems(outline, new Set([...targets.keys(), ...titles.keys()]), (item): Item => ({
    ...item,
    title: titles.get(item.id)?.title ?? item.title,
    target: targets.get(item.id)?.target ?? item.target,
  }));
  for (const [id, { by }] of fixesOf('level')) fixed = changeLevel(fixed, id, by);
  for (const [id, { title, target }] of fixesOf('insert')) {
    const at = pathTo(fixed, id).at(-1)?.children.length ? 'first' : 'after';
    fixed = insert(dismissDoubts(fixed, new Set([id])), [createItem({ title, target })], { at, id });
  }
  fixed = removeKeepingChildren(fixed, new Set(fixesOf('delete').keys()));
  const lists = [fixed, ...flatten(fixed).map(({ item }) => item.children)];
  return sortByPosition(
    fixed,
    idsOf(lists.filter((siblings) => siblings.some(({ id }) => sorts.has(id))).flat()),
    pages,
  );
}
