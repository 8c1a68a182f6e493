// Finds the lines of a scanned page without reading them, so that only some need be read.
import { type Box, enclose } from '../../text/frame';
import { best, count, median } from '../../../shared/statistics';
import { splitLeaders } from './leaders';
import type { Mark, Marks } from './marks';

/** In pixels of the straightened page. */
export interface InkLine extends Box {
  /** From the left, without leaders. */
  marks: Mark[];
  leaders: Box[];
  column: number;
  baseline: number;
  /** The font size that its tall letters suggest. */
  size: number;
  /** The width of its strokes. */
  stroke: number;
}

// In heights of a line's ink.
const WORD_GAP = 1.1;
const DROP_CAPITAL = 2.6;
const TALLEST_NEIGHBOUR = 1.7;
const ASCENT_AND_DESCENT = 1.5;
const SAME_BASELINE = 0.2;

const CAPITAL_HEIGHT = 0.7;
/** A column has at least this many lines that fill this share of the page's width. */
const COLUMN_LINES = 5;
const COLUMN_WIDTH = 0.2;

interface Fragment extends Box {
  marks: Mark[];
}

function heightOf({ top, bottom }: Box): number {
  return bottom - top;
}

function overlap(a: Box, b: Box): number {
  return (Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)) / Math.min(heightOf(a), heightOf(b));
}

function extend(fragment: Fragment, marks: readonly Mark[]): void {
  for (const mark of marks) fragment.marks.push(mark);
  fragment.left = Math.min(fragment.left, marks[0]?.left ?? Infinity);
  fragment.right = marks.reduce((right, mark) => Math.max(right, mark.right), fragment.right);
}

function continues(fragment: Fragment, letter: Mark): boolean {
  const [own, next] = [heightOf(fragment), heightOf(letter)];
  const isDropCapital = fragment.marks.length === 1 && own > DROP_CAPITAL * next;
  return (
    overlap(fragment, letter) > 0.5 &&
    letter.left - fragment.right < WORD_GAP * Math.max(own, next) &&
    !isDropCapital
  );
}

/** Two letters that touch across lines must not stretch a fragment over both. */
function stretch(fragment: Fragment, letter: Mark): void {
  const [own, next, both] = [heightOf(fragment), heightOf(letter), enclose([fragment, letter])];
  if (next > TALLEST_NEIGHBOUR * own || heightOf(both) > ASCENT_AND_DESCENT * Math.max(own, next)) return;
  fragment.top = both.top;
  fragment.bottom = both.bottom;
}

/** Runs of letters that no wide gap parts. `letters` come from the left. */
function chain(letters: readonly Mark[]): Fragment[] {
  const fragments: Fragment[] = [];
  let open: Fragment[] = [];
  for (const letter of letters) {
    open = open.filter((fragment) => letter.left - fragment.right < 2 * WORD_GAP * heightOf(fragment));
    const fragment = open.find((candidate) => continues(candidate, letter));
    if (fragment) {
      extend(fragment, [letter]);
      stretch(fragment, letter);
    } else {
      const started = { ...enclose([letter]), marks: [letter] };
      fragments.push(started);
      open.unshift(started);
    }
  }
  return fragments;
}

/** Where columns other than the first begin: many long fragments start there, beside others. */
function columnStarts(fragments: readonly Fragment[], pageWidth: number, slack: number): number[] {
  const long = fragments.filter(({ left, right }) => right - left > COLUMN_WIDTH * pageWidth);
  const starts: number[] = [];
  for (const { left } of long) {
    if (left < (starts.at(-1) ?? 0) + COLUMN_WIDTH * pageWidth) continue;
    const aligned = long.filter((other) => Math.abs(other.left - left) < slack);
    const besideOthers = count(aligned, (own) =>
      long.some((other) => other.right < own.left && Math.abs(other.top - own.top) < 2 * slack),
    );
    if (besideOthers >= COLUMN_LINES) starts.push(left - 3 * slack);
  }
  return starts;
}

function baselineOf({ marks, bottom }: Fragment): number {
  return median(marks.map((mark) => mark.bottom)) ?? bottom;
}

/** Joins the fragments on one baseline. Those of a few marks, such as a bracket or "p", have none to go by. */
function toRows(fragments: readonly Fragment[]): Fragment[] {
  const rows = new Map<Fragment, number>();
  for (const fragment of fragments.toSorted((a, b) => b.marks.length - a.marks.length)) {
    const baseline = baselineOf(fragment);
    const offset = (row: Fragment): number => Math.abs((rows.get(row) ?? 0) - baseline) / heightOf(row);
    const row = best(
      [...rows.keys()].filter((other) => overlap(other, fragment) > 0.5),
      (other) => -offset(other),
    );
    if (row && (fragment.marks.length <= 3 || offset(row) < SAME_BASELINE)) extend(row, fragment.marks);
    else rows.set(fragment, baseline);
  }
  return [...rows.keys()];
}

function toLine(row: Fragment, small: readonly Mark[], column: number): InkLine {
  const baseline = baselineOf(row);
  const ascents = row.marks.map(({ top }) => baseline - top).sort((a, b) => b - a);
  const ascent = Math.max(1, ascents[Math.floor(ascents.length / 14)] ?? 0);
  const { marks, leaders } = splitLeaders(
    [...row.marks, ...small].sort((a, b) => a.left - b.left),
    baseline,
    ascent,
  );
  const size = ascent / CAPITAL_HEIGHT;
  const stroke = median(row.marks.map(({ ink, runs }) => ink / runs)) ?? 0;
  return { ...enclose([...marks, ...leaders]), marks, leaders, column, baseline, size, stroke };
}

/** The lines of each column in turn, from the top. */
export function findLines({ marks, letterHeight }: Marks, pageWidth: number): InkLine[] {
  const sorted = marks.toSorted((a, b) => a.left - b.left);
  const isLetter = (mark: Mark): boolean => heightOf(mark) >= 0.62 * letterHeight;
  const fragments = chain(sorted.filter(isLetter));
  const starts = columnStarts(fragments, pageWidth, letterHeight);
  const columnOf = ({ left }: Box): number => count(starts, (start) => start <= left);
  const rows = [0, ...starts].flatMap((_, column) =>
    toRows(fragments.filter((fragment) => columnOf(fragment) === column))
      .sort((a, b) => a.bottom - b.bottom)
      .map((row) => ({ row, column, small: [] as Mark[] })),
  );
  // Dots, accents and dashes go to the nearest line. Those near none are dirt.
  for (const mark of sorted.filter((candidate) => !isLetter(candidate))) {
    const middle = (mark.top + mark.bottom) / 2;
    const reach = (row: Box): number => Math.max(row.top - middle, middle - row.bottom) / heightOf(row);
    const near = rows.filter(
      ({ row }) =>
        reach(row) < 0.35 && mark.left > row.left - heightOf(row) && mark.left < row.right + heightOf(row),
    );
    near.sort((a, b) => reach(a.row) - reach(b.row))[0]?.small.push(mark);
  }
  return rows
    .map(({ row, small, column }) => toLine(row, small, column))
    .filter((line) => line.marks.length > 0);
}
