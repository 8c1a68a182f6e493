import type { Place } from '../../shared/outline/arrange';
import { INDENT, type Row, ROW_HEIGHT } from './rows';

/** Where dragged items would land: on a row, or in the gap above the row with this index, at a depth. */
export type Drop = { place: Place } & ({ onto: Row } | { gap: number; depth: number });

/** The share of a row's height at its top, and again at its bottom, that means beside it rather than on it. */
const EDGE = 0.27;

/** `x` and `y` count from the top corner where the first row starts. */
export function dropAt(rows: readonly Row[], x: number, y: number): Drop {
  const position = Math.max(0, y / ROW_HEIGHT);
  const index = Math.floor(position);
  const row = rows[index];
  if (!row) return { place: null, gap: rows.length, depth: 0 };
  if (position - index < EDGE) return { place: { at: 'before', id: row.id }, gap: index, depth: row.depth };
  if (position - index <= 1 - EDGE) return { place: { at: 'last', id: row.id }, onto: row };
  if (row.children.length)
    return { place: { at: 'first', id: row.id }, gap: index + 1, depth: row.depth + 1 };
  // Under the last row of a branch, moving the pointer outwards leaves the branch.
  const depth = Math.max(rows[index + 1]?.depth ?? 0, Math.floor(x / INDENT));
  let sibling = row;
  while (sibling.parent && sibling.depth > depth) sibling = sibling.parent;
  return { place: { at: 'after', id: sibling.id }, gap: index + 1, depth: sibling.depth };
}
