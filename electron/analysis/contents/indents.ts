import type { Ranked } from '../../../shared/structure/nesting/layout';
import { best, count, median } from '../../../shared/statistics';
import type { Entry } from './entries';
import { numberEdges } from './lists';
import type { Column } from './rows';

/** In points. */
const SAME_PLACE = 2;
/** In units of the font size. */
const CENTRED = 2;
/** Nesting measures indents by the size of the type. This much larger a size allows for the inexact positions of OCR. */
const OCR_SLACK = 1.6;

function startOf({ rows }: Entry): number {
  return rows[0].start;
}

function rankKey({ number, rows: [{ line }] }: Entry): string {
  return `${number?.readings[0]?.scheme} ${Math.round(line.style.size)} ${line.style.bold}`;
}

/**
 * How far to shift each column to make indents comparable across columns and mirrored pages: so that the page
 * numbers line up, unless another shift lines up far more entries with earlier entries of their kind.
 */
function columnShifts(entries: readonly Entry[]): Map<Column, number> {
  const edges = numberEdges(entries.flatMap(({ rows }) => rows));
  const shifts = new Map<Column, number>();
  const places = new Map<string, Set<number>>();
  let edge: number | undefined;
  let margin: number | undefined;

  for (const column of new Set(entries.map(({ rows }) => rows[0].column))) {
    const own = entries.filter(({ rows }) => rows[0].column === column);
    const [ownEdge, ownMargin] = [edges.get(column), Math.min(...own.map(startOf))];
    const byEdge = edge === undefined || ownEdge === undefined ? undefined : edge - ownEdge;
    const earlier = [...shifts].reverse();
    const beside = earlier[0]?.[0].page === column.page;
    const samePlace = beside ? [] : [earlier.find(([other]) => other.page === column.page - 2)?.[1], 0];
    const candidates = [byEdge, ...samePlace, (margin ?? ownMargin) - ownMargin].filter(
      (shift) => shift !== undefined,
    );
    const linedUp = (shift: number): number =>
      count(own, (entry) =>
        [...(places.get(rankKey(entry)) ?? [])].some(
          (x) => Math.abs(startOf(entry) + shift - x) <= SAME_PLACE,
        ),
      );
    const shift = best(candidates, (one) => linedUp(one) + (one === byEdge ? own.length / 2 : 0)) ?? 0;

    shifts.set(column, shift);
    if (ownEdge !== undefined) edge = ownEdge + shift;
    margin = Math.min(margin ?? Infinity, ownMargin + shift);
    for (const entry of own)
      places.set(
        rankKey(entry),
        (places.get(rankKey(entry)) ?? new Set()).add(Math.round(startOf(entry) + shift)),
      );
  }
  return shifts;
}

/** The entries as the nesting sees them. */
export function ranked(entries: readonly Entry[]): Ranked[] {
  const shifts = columnShifts(entries);
  // OCR may also make the type of one page larger than that of the next.
  const sizes = new Map(
    [...shifts.keys()].map((column) => [
      column,
      median(entries.flatMap(({ rows: [row] }) => (row.column === column ? row.line.style.size : []))),
    ]),
  );
  const usual = ({ rows }: Entry): number => sizes.get(rows[0].column) ?? 1;
  const indentOf = (entry: Entry): number => startOf(entry) + (shifts.get(entry.rows[0].column) ?? 0);
  const margin = Math.min(...entries.map(indentOf));
  return entries.map((entry, index) => {
    const [{ column, start, titleStart, line }] = entry.rows;
    // A heading that starts well inside of the entries that it heads is centred, not indented.
    const centred =
      entry.heads && indentOf(entry) > indentOf(entries[index + 1] ?? entry) + CENTRED * line.style.size;
    const shift = (centred ? margin : indentOf(entry)) - start;
    return {
      title: entry.title,
      number: entry.number,
      indent: start + shift,
      titleIndent: titleStart + shift,
      style: column.ocr
        ? { ...line.style, size: (OCR_SLACK * line.style.size * usual(entries[0] ?? entry)) / usual(entry) }
        : line.style,
      heads: entry.heads ?? false,
    };
  });
}
