import type { Ranked } from '../levels';
import { best, count } from '../statistics';
import type { Entry } from './entries';
import { numberEdges } from './lists';
import type { Column } from './rows';

/** In points. */
const SAME_PLACE = 2;

function rankKey({ number, rows: [{ line }] }: Entry): string {
  return `${number?.readings[0]?.scheme} ${Math.round(line.style.size)} ${line.style.bold}`;
}

/**
 * Makes indents comparable across columns and mirrored pages. Each column is shifted so that most of
 * its entries line up with earlier entries of their kind; the edge of the page numbers breaks ties.
 */
export function ranked(entries: readonly Entry[]): Ranked[] {
  const edges = numberEdges(entries.flatMap(({ rows }) => rows));
  const shifts = new Map<Column, number>();
  const seen = new Map<string, Set<number>>();
  let edge: number | undefined;
  let margin: number | undefined;

  for (const column of new Set(entries.map(({ rows }) => rows[0].column))) {
    const own = entries.filter(({ rows }) => rows[0].column === column);
    const ownMargin = Math.min(...own.map(({ rows }) => rows[0].start));
    const ownEdge = edges.get(column);
    const facing = [...shifts].findLast(([other]) => other.page === column.page - 2);
    const candidates = [
      edge === undefined || ownEdge === undefined ? undefined : edge - ownEdge,
      facing?.[1],
      margin === undefined ? 0 : undefined,
      ...[...shifts.values()].slice(-1),
      (margin ?? ownMargin) - ownMargin,
    ].filter((shift) => shift !== undefined);
    const agreeing = (shift: number): number =>
      count(own, (entry) =>
        [...(seen.get(rankKey(entry)) ?? [])].some(
          (x) => Math.abs(entry.rows[0].start + shift - x) <= SAME_PLACE,
        ),
      );
    const [first = 0] = candidates;
    const shift =
      best(
        candidates,
        (one) =>
          agreeing(one) +
          (one === first && ownEdge !== undefined ? own.length / 2 : 0) -
          (Math.abs(ownMargin + one - (margin ?? 0)) > 100 ? 0.5 : 0),
      ) ?? 0;
    shifts.set(column, shift);
    if (ownEdge !== undefined) edge = ownEdge + shift;
    margin = Math.min(margin ?? Infinity, ownMargin + shift);
    for (const entry of own)
      seen.set(
        rankKey(entry),
        (seen.get(rankKey(entry)) ?? new Set()).add(Math.round(entry.rows[0].start + shift)),
      );
  }

  return entries.map(({ title, number, rows }) => {
    const [{ column, start, titleStart, line }] = rows;
    const shift = shifts.get(column) ?? 0;
    // The sizes that OCR gives vary from line to line.
    const style = column.ocr ? { ...line.style, size: 16 } : line.style;
    const heads =
      !column.ocr &&
      rows.every(({ label, link }) => !label && !link) &&
      entries.some((other) => other.rows.some(({ label }) => label));
    return { title, number, indent: start + shift, titleIndent: titleStart + shift, style, heads };
  });
}
