// Where white runs from side to side between the lines, it shows them without a detector.
import { best } from '../../../../shared/statistics';
import { enclose } from '../../../text/frame';
import { heightOf } from '../picture';
import type { Mark, Marks } from './marks';

// In heights of a common letter.
/** Lower marks are dots, dashes and specks. */
const LOWEST = 0.5;
const TALLEST = 3;
const USUAL_ROW = { least: 0.6, most: 1.8 };
/** Rows that come closer may be the halves of ideographs. */
const CLEAR_GAP = 0.2;
/** From the ascenders to the descenders, in heights of the row's tall letters. */
const ONE_LINE = 1.65;

const byLeft = (a: Mark, b: Mark): number => a.left - b.left;

function rowsOf({ marks, letterHeight }: Marks): Mark[][] {
  const letters = marks.filter((mark) => heightOf(mark) > LOWEST * letterHeight);
  const rows: Mark[][] = [];
  let bottom = -Infinity;
  for (const letter of letters.sort((a, b) => a.top - b.top)) {
    if (letter.top > bottom + CLEAR_GAP * letterHeight) rows.push([]);
    rows.at(-1)?.push(letter);
    bottom = Math.max(bottom, letter.bottom);
  }
  return rows;
}

function isOneLine(row: readonly Mark[], letterHeight: number): boolean {
  const heights = row.map(heightOf).sort((a, b) => b - a);
  const tall = Math.max(letterHeight, heights[Math.floor(row.length / 10)] ?? 0);
  return tall < TALLEST * letterHeight && heightOf(enclose(row)) < ONE_LINE * tall;
}

/** The letters of each line, from the left. Null unless all of the page is such lines. */
export function clearRows(found: Marks): Mark[][] | null {
  const rows = rowsOf(found);
  return rows.every((row) => isOneLine(row, found.letterHeight)) ? rows.map((row) => row.sort(byLeft)) : null;
}

/** The detector takes short titles, or page numbers, that stand under one another for one upright line. */
export function unstacked(found: Marks): Mark[][] {
  const rows = rowsOf(found).map((row) => ({ box: enclose(row), marks: [] as Mark[] }));
  const heights = rows.map(({ box }) => heightOf(box) / found.letterHeight);
  if (rows.length < 2 || heights.some((height) => height < USUAL_ROW.least || height > USUAL_ROW.most))
    return [found.marks];
  for (const mark of found.marks)
    best(rows, ({ box }) => -Math.abs(box.top + box.bottom - mark.top - mark.bottom))?.marks.push(mark);
  return rows.map(({ marks }) => marks);
}
