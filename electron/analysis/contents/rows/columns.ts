import { best, count, groupBy, median } from '../../../../shared/statistics';
import { base, type Decision, weigh } from '../../../../shared/structure/signs';
import { LETTER } from '../../../../shared/text';
import type { Span } from '../../../text/book';
import { type Box, enclose } from '../../../text/frame';
import { gapBetween, type Line, linesByPosition } from '../../page/lines';
import { type Side, type Split, splitLabel } from './leaders';
import { entryWeight } from './rising';

/** The narrowest gutter, in units of the font size. */
const GUTTER = 0.7;
/** The narrowest column, in points. */
const COLUMN = 45;
const ENDS_ENTRY = /\.\s?\.\s?\.\s?\d{1,4}$/;

interface Reading {
  side: Side;
  rightToLeft: boolean;
}

/** A stretch of a line that no gutter could run through. */
interface Cell extends Box {
  spans: Span[];
  text: string;
}

/** What stands on one side of a gutter. */
interface Half {
  lines: readonly Line[];
  splits: readonly Split[];
  entries: number;
}

interface Cut {
  /** In the order of reading. */
  first: Half;
  second: Half;
  /** The half with more entries, and the other. */
  list: Half;
  beside: Half;
  /** The other half lies past the page numbers, so it cannot be a part of the titles. */
  pastNumbers: boolean;
  /** The entries that the lines hold when they are not cut. */
  uncut: number;
  parts: readonly (readonly Span[])[];
}

function isProse({ lines }: Half): boolean {
  const { left, right } = enclose(lines);
  const full = lines.filter((line) => line.right - line.left > 0.8 * (right - left) && line.text.length > 14);
  const uncased = count(full, ({ text }) => !/^\P{L}*\p{Lu}/u.test(text));
  return full.length >= 3 && uncased >= full.length / 2;
}

/** Whether most of its lines share their baselines with the list, as the cells of a table do. */
function isInStep({ beside, list }: Cut): boolean {
  const level = (line: Line): boolean =>
    list.lines.some(({ baseline }) => Math.abs(baseline - line.baseline) < 0.15 * line.style.size);
  return count(beside.lines, level) >= beside.lines.length / 2;
}

function isBareNumbers({ splits }: Half): boolean {
  // "Chapter 1", "Chapter 2" have one word between them.
  const titles = new Set(
    splits.flatMap(({ title, cue }) =>
      /\p{L}{2}|\p{Lo}/u.test(title) || (title && cue === 'leader') ? title : [],
    ),
  );
  return titles.size < 0.3 * splits.length || (titles.size === 1 && splits.length > 1);
}

const holdsList = ({ list, beside }: Cut): boolean => list.entries >= 2.4 && beside.entries < 1.5;
const cutEntries = ({ first, second }: Cut): number => first.entries + second.entries;

const IS_GUTTER: Decision<Cut> = {
  name: 'gutter',
  describe: ({ first, second }) => `${first.lines[0]?.text} | ${second.lines[0]?.text}`,
  signs: [
    base(-2),
    {
      name: 'both sides hold entries',
      weight: 1.5,
      holds: (cut) => cut.beside.entries > 0.5 && cutEntries(cut) > 2,
    },
    {
      name: 'both sides are lists',
      weight: 1.5,
      holds: ({ beside }) => beside.entries >= Math.max(1.5, beside.lines.length / 5),
    },
    {
      name: 'the cut brings out more entries',
      weight: 1.5,
      holds: (cut) => cutEntries(cut) > 1.15 * cut.uncut + 0.5,
    },
    { name: 'the cut loses entries', weight: -4, holds: (cut) => cutEntries(cut) < 0.85 * cut.uncut },
    {
      name: 'one side holds only numbers',
      weight: -6,
      holds: ({ first, second }) => isBareNumbers(first) || isBareNumbers(second),
    },
    {
      name: 'other text stands past the page numbers',
      weight: 3,
      holds: (cut) => holdsList(cut) && cut.pastNumbers,
    },
    {
      name: 'running text stands beside the list',
      weight: 3,
      holds: (cut) => holdsList(cut) && isProse(cut.beside),
    },
    {
      name: 'the text beside the list has lines of its own',
      weight: 2.5,
      holds: (cut) => holdsList(cut) && cut.beside.lines.length > 2 && !isInStep(cut),
    },
    {
      name: 'the titles go on across it',
      weight: -2.5,
      holds: (cut) =>
        !cut.pastNumbers &&
        cut.beside.entries < cut.beside.lines.length / 2 &&
        cutEntries(cut) < 1.15 * cut.uncut + 0.5 &&
        isInStep(cut) &&
        !isProse(cut.beside),
    },
  ],
};

function cellsOf(line: Line): Cell[] {
  const cells: Cell[] = [];
  for (const span of line.spans.toSorted((a, b) => a.left - b.left)) {
    const cell = cells.at(-1);
    // An entry that has reached its page number may all but touch the next column.
    const closed = cell && span.left > cell.right + 1 && ENDS_ENTRY.test(cell.text.slice(-12));
    if (cell && !closed && gapBetween(cell, span) < GUTTER * Math.min(span.size, line.style.size)) {
      cell.spans.push(span);
      cell.text += span.text;
      cell.right = Math.max(cell.right, span.right);
    } else cells.push({ ...enclose([span]), spans: [span], text: span.text });
  }
  return cells;
}

/** Where several cells start, or in right-to-left text end. */
function possibleGutters(cells: readonly Cell[], rightToLeft: boolean): number[] {
  const { left, right } = enclose(cells);
  const edges = cells.flatMap((cell) => (rightToLeft ? [cell.left - 1, cell.right + 1] : cell.left - 1));
  return [...groupBy(edges, (x) => Math.round(x / 3)).values()]
    .map((group) => Math.min(...group))
    .filter((x) => x > left + COLUMN && x < right - COLUMN)
    .sort((a, b) => a - b);
}

/** The runs of cells, from the top, that no cell across the gutter interrupts. */
function bandsAt(cells: readonly Cell[], x: number, rightEdge: number): Cell[][] {
  // An overlong entry may stick out of its column.
  const sticksOut = (cell: Cell): boolean =>
    cell.right < (x + rightEdge) / 2 && cell.right - x < (x - cell.left) / 2;
  const across = cells.filter(({ left, right }) => left < x && right > x);
  const walls = across.length <= 2 ? across.filter((cell) => !sticksOut(cell)) : across;
  const middle = ({ top, bottom }: Box): number => (top + bottom) / 2;
  const free = cells.filter(
    (cell) => !walls.some(({ top, bottom }) => middle(cell) >= top && middle(cell) <= bottom),
  );
  return [...groupBy(free, (cell) => count(walls, (wall) => wall.top < cell.top)).values()];
}

function halfOf(spans: readonly Span[], { side, rightToLeft }: Reading): Half {
  const lines = linesByPosition(spans, rightToLeft);
  const splits = lines.map(({ text }) => splitLabel(text, side));
  return { lines, splits, entries: entryWeight(splits) };
}

function cutAt(spans: readonly Span[], band: readonly Cell[], x: number, reading: Reading): Cut | null {
  const sides = groupBy(band, ({ left }) => left < x);
  const [left, right] = [true, false].map(
    (isLeft) => new Set(sides.get(isLeft)?.flatMap((cell) => cell.spans)),
  );
  if (!left?.size || !right?.size) return null;
  const [before, after] = (reading.rightToLeft ? [right, left] : [left, right]).map((own) =>
    spans.filter((span) => own.has(span)),
  );
  if (!before?.some(({ text }) => LETTER.test(text)) || !after?.some(({ text }) => LETTER.test(text)))
    return null;
  const [first, second] = [halfOf(before, reading), halfOf(after, reading)];
  const [list, beside] = first.entries >= second.entries ? [first, second] : [second, first];
  const inBand = (span: Span): boolean => left.has(span) || right.has(span);
  const level = median(band.map(({ top }) => top)) ?? 0;
  const rest = spans.filter((span) => !inBand(span));
  return {
    first,
    second,
    list,
    beside,
    pastNumbers: (list === first) === (reading.side === 'after'),
    uncut: halfOf(spans.filter(inBand), reading).entries,
    parts: [rest.filter(({ top }) => top < level), before, after, rest.filter(({ top }) => top >= level)],
  };
}

/** Splits spans into columns, in reading order. A gap within the entries of one column is no gutter. */
export function columns(spans: readonly Span[], side: Side, rightToLeft: boolean): (readonly Span[])[] {
  if (!spans.length) return [];
  const cells = linesByPosition(spans, false).flatMap(cellsOf);
  const { right } = enclose(spans);
  const seen = new Set<string>();
  const cuts = possibleGutters(cells, rightToLeft).flatMap((x) =>
    bandsAt(cells, x, right).flatMap((band) => {
      const identity = [band[0]?.top, band.length, count(band, ({ left }) => left < x)].join();
      if (band.length < 4 || seen.has(identity)) return [];
      seen.add(identity);
      const cut = cutAt(spans, band, x, { side, rightToLeft });
      return cut && weigh(IS_GUTTER, cut) > 0 ? cut : [];
    }),
  );
  // A cut further on may do as well, by taking the section numbers of the next column for page numbers.
  const most = Math.max(...cuts.map(cutEntries));
  const cut = best(
    cuts.filter((one) => cutEntries(one) >= 0.95 * most),
    (one) => weigh(IS_GUTTER, one),
  );
  return cut ? cut.parts.flatMap((part) => columns(part, side, rightToLeft)) : [spans];
}
