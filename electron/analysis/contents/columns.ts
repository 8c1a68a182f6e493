import type { Span } from '../../text/book';
import { enclose } from '../../text/frame';
import { gapBetween, type Line, linesByPosition } from '../page/lines';
import { count } from '../../../shared/statistics';
import { keyOf, LETTER } from '../../../shared/text';
import { isContentsTitle } from '../../../shared/structure/vocabulary';
import { type Side, splitLabel } from './leaders';

/** The narrowest gutter, in units of the font size. */
const GUTTER = 0.7;
/** The narrowest column, in points. */
const COLUMN = 70;
const LEAST_ENTRIES = 4;
const WORDED = /[\p{L}\p{N}]/u;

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

function zonesAt(rows: readonly CutRow[], gutter: number, rightEdge: number): Zone[] {
  const zones: Zone[] = [];
  for (const { cells, outside, labelled } of rows) {
    const spans = cells.flat();
    const bridged = cells.map(enclose).some(({ left, right }) => left < gutter && right > gutter);
    // An overlong entry may stick out of its column, or run into the entry beside it.
    const sticksOut = bridged && labelled && enclose(spans).right < (gutter + rightEdge) / 2;
    const collides =
      labelled && spans.some(({ left, text }) => left > gutter && left < gutter + 2 && WORDED.test(text));
    const crosses = outside || (bridged && !sticksOut && !collides);
    let zone = zones.at(-1);
    if (!zone || (zone.across.length && !crosses)) zones.push((zone = { left: [], right: [], across: [] }));
    for (const span of spans)
      (crosses ? zone.across : sticksOut || span.left < gutter ? zone.left : zone.right).push(span);
  }
  return zones;
}

interface CutRow {
  cells: Span[][];
  /** It is the title of the contents, or stands above that or below their last page number. */
  outside: boolean;
  labelled: boolean;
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
    labelled: Boolean(numbered[index]?.label),
    outside: index <= top || index >= end,
  }));
}

interface Reading {
  side: Side;
  rightToLeft: boolean;
}

/** The lines with a title of their own and a page number, and those of them where a leader parts the two. */
function entriesIn(spans: readonly Span[], { side, rightToLeft }: Reading): { all: number; led: number } {
  const splits = linesByPosition(spans, rightToLeft).map(({ text }) => splitLabel(text, side));
  const entries = splits.filter(({ title, label }) => label && LETTER.test(title));
  const all = new Set(entries.map(({ title }) => keyOf(title))).size;
  return { all: all >= splits.length / 4 ? all : 0, led: count(entries, ({ cue }) => cue === 'leader') };
}

/** How many whole entries the two sides of a zone hold; 0 when it is really one column. */
function entriesApart({ left, right }: Zone, reading: Reading): number {
  if (!left.length || !right.length) return 0;
  const sides = [entriesIn(left, reading), entriesIn(right, reading)];
  const [first, second] = reading.rightToLeft ? sides.reverse() : sides;
  const total = sides.reduce((sum, { all }) => sum + all, 0);
  // Beside a column of entries there may also be other text.
  return (first?.all && second?.all && total > 2) || (first?.led ?? 0) >= LEAST_ENTRIES ? total : 0;
}

/**
 * Splits spans into columns, in reading order. A gutter has whole entries, each with a title and a
 * page number, on both of its sides; that tells it from the gaps inside the entries of one column.
 */
export function columns(spans: readonly Span[], side: Side, rightToLeft: boolean): (readonly Span[])[] {
  const reading = { side, rightToLeft };
  const lines = linesByPosition(spans, rightToLeft);
  const rows = cutRows(lines, side);
  const { left, right } = enclose(spans);
  const worded = rows.flatMap(({ cells }) => cells).filter((cell) => WORDED.test(cell[0]?.text ?? ''));
  const gutters = [...new Set(worded.map((cell) => Math.floor(enclose(cell).left - 1)))];
  const cuts = gutters
    .filter((x) => x > left + COLUMN && x < right - COLUMN)
    .sort((a, b) => a - b)
    .map((gutter) => {
      const zones = zonesAt(rows, gutter, right);
      return { zones, entries: zones.reduce((total, zone) => total + entriesApart(zone, reading), 0) };
    });
  const most = Math.max(0, ...cuts.map(({ entries }) => entries));
  // A cut further right does as well, by taking the section numbers of the next column for page numbers.
  const cut = cuts.find(({ entries }) => entries >= 0.9 * most);
  const labelled = count(lines, ({ text }) => splitLabel(text, side).label);
  if (!cut || most < Math.max(LEAST_ENTRIES, 0.6 * labelled)) return [spans];

  return cut.zones
    .flatMap((zone) => {
      if (!entriesApart(zone, reading)) return [[...zone.left, ...zone.right], zone.across];
      const sides = rightToLeft ? [zone.right, zone.left] : [zone.left, zone.right];
      return [...sides.flatMap((part) => columns(part, side, rightToLeft)), zone.across];
    })
    .filter((column) => column.length);
}
