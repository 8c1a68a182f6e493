import type { Span } from '../book';
import { enclose } from '../frame';
import { gapBetween, type Line, linesByPosition } from '../lines';
import { count } from '../statistics';
import { keyOf, LETTER } from '../text';
import { isContentsTitle } from '../vocabulary';
import { type Side, splitLabel } from './leaders';

/** The narrowest gutter, in units of the font size. */
const GUTTER = 0.7;
/** The narrowest column, in points. */
const COLUMN = 70;
const LEAST_ENTRIES = 2;

/** The stretches of a line that no gutter could run through. */
function cellsOf(line: Line): Span[][] {
  const cells: Span[][] = [];
  let before: Span | undefined;
  for (const span of line.spans.toSorted((a, b) => a.left - b.left)) {
    if (before && gapBetween(before, span) < GUTTER * span.size) cells.at(-1)?.push(span);
    else cells.push([span]);
    before = span;
  }
  return cells;
}

interface Zone {
  left: Span[];
  right: Span[];
  /** The lines across both columns that close the zone. */
  across: Span[];
}

function zonesAt(rows: readonly CutRow[], gutter: number): Zone[] {
  const zones: Zone[] = [];
  for (const { cells, outside } of rows) {
    const crosses = outside || cells.map(enclose).some(({ left, right }) => left < gutter && right > gutter);
    let zone = zones.at(-1);
    if (!zone || (zone.across.length && !crosses)) zones.push((zone = { left: [], right: [], across: [] }));
    for (const span of cells.flat())
      (crosses ? zone.across : span.left < gutter ? zone.left : zone.right).push(span);
  }
  return zones;
}

interface CutRow {
  cells: Span[][];
  /** It is the title of the contents, or stands above that or below their last page number. */
  outside: boolean;
}

function cutRows(lines: readonly Line[], side: Side): CutRow[] {
  const title = lines.findIndex(({ text }) => isContentsTitle(text));
  const numbered = lines.map(({ text }) => splitLabel(text, side));
  const setOff = numbered.findLastIndex(({ label, cue }) => label && cue !== 'space');
  // The first column may start with the title, beside the top of the second.
  const top = numbered.slice(0, Math.max(0, title)).some(({ cue }) => cue === 'leader') ? -1 : title;
  // A title that goes on in the next column, or its author, may end a column.
  const spaced = lines.findIndex(
    (line, index) => index > setOff && line.top - (lines[index - 1]?.bottom ?? 0) > line.style.size,
  );
  const end = setOff > 1 && spaced >= 0 ? spaced : Infinity;
  return lines.map((line, index) => ({
    cells: cellsOf(line),
    outside: index <= top || index >= end,
  }));
}

/**
 * Splits spans into columns, in reading order. A gutter has whole entries, each with a title and a
 * page number, on both of its sides; that tells it from the gaps inside the entries of one column.
 */
export function columns(spans: readonly Span[], side: Side, rightToLeft: boolean): (readonly Span[])[] {
  const entriesIn = (part: readonly Span[]): number => {
    const splits = linesByPosition(part, rightToLeft).map(({ text }) => splitLabel(text, side));
    const titles = splits.flatMap(({ title, label }) => (label && LETTER.test(title) ? [keyOf(title)] : []));
    return new Set(titles).size >= splits.length / 4 ? new Set(titles).size : 0;
  };
  const isTwoColumns = (zone: Zone): number => {
    const sides = [entriesIn(zone.left), zone.right.length && entriesIn(zone.right)];
    return Math.min(...sides) >= 1 && Math.max(...sides) >= LEAST_ENTRIES ? sides.reduce((a, b) => a + b) : 0;
  };

  const lines = linesByPosition(spans, rightToLeft);
  const rows = cutRows(lines, side);
  const { left, right } = enclose(spans);
  const edges = rows
    .flatMap(({ cells }) => cells)
    .flatMap((cell) =>
      /[\p{L}\p{N}]/u.test(cell[0]?.text ?? '') ? [Math.floor(enclose(cell).left - 1)] : [],
    );
  const gutters = [...new Set(edges)]
    .filter((x) => x > left + COLUMN && x < right - COLUMN)
    .sort((a, b) => a - b);
  const cuts = gutters.map((gutter) => {
    const zones = zonesAt(rows, gutter);
    return { zones, entries: zones.reduce((total, zone) => total + isTwoColumns(zone), 0) };
  });
  const most = Math.max(0, ...cuts.map(({ entries }) => entries));
  const cut = cuts.find(({ entries }) => entries >= 0.9 * most);
  if (
    !cut ||
    most < Math.max(2 * LEAST_ENTRIES, 0.6 * count(lines, ({ text }) => splitLabel(text, side).label))
  )
    return [spans];

  return cut.zones
    .flatMap((zone) => {
      const sides = [zone.left, zone.right].map((part) => columns(part, side, rightToLeft));
      const split = isTwoColumns(zone)
        ? (rightToLeft ? sides.reverse() : sides).flat()
        : [[...zone.left, ...zone.right]];
      return [...split, zone.across];
    })
    .filter((column) => column.length);
}
