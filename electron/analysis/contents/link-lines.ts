import type { AddedLink, Link } from '../../../shared/document';
import { enclose, liesOn, toFrame, toUserSpace } from '../../text/frame';
import type { Located } from '.';
import type { Row } from './rows';

/** A link is this much taller than its text at the top and at the bottom, in units of the font size, before the inset. */
const PADDING = 0.1;
/** In points. */
const LEAST_HEIGHT = 2;

/** One link over the lines of each entry that have none, or two where it runs on into another column. */
export function missingLinks(
  entries: readonly Located[],
  existing: readonly Link[],
  inset: number,
): AddedLink[] {
  const isLinked = ({ column, line }: Row): boolean =>
    existing.some(({ page, rect }) => page === column.page && liesOn(toFrame(column.frame, rect), line));

  return entries.flatMap(({ rows, placement, target }) => {
    if (!target || !placement) return [];
    const runs: [Row, ...Row[]][] = [];
    rows.forEach((row, index) => {
      if (isLinked(row)) return;
      const run = runs.at(-1);
      if (run && run.at(-1) === rows[index - 1] && run[0].column === row.column) run.push(row);
      else runs.push([row]);
    });
    return runs.map((run) => {
      const [{ column, line }] = run;
      const box = enclose(run.map((row) => row.line));
      const cut = Math.min(inset - PADDING * line.style.size, (line.bottom - line.top - LEAST_HEIGHT) / 2);
      const rect = toUserSpace(column.frame, { ...box, top: box.top + cut, bottom: box.bottom - cut });
      return { page: column.page, rect, target };
    });
  });
}
