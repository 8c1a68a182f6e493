// Running heads and feet are known by their return in the margins of the pages around.
import { type PageNumber, seriesOf } from '../../../shared/structure/page-numbers';
import { keyOf } from '../../../shared/text';
import { type Box, enclose } from '../../text/frame';
import { foliosIn } from './folios';
import type { Line } from './lines';

/** A line at the top or the bottom of a page. */
export interface Margin {
  page: number;
  box: Box;
  baseline: number;
  size: number;
  /** What it would share with the same running head on another page: its words, or how its folio counts. */
  marks: readonly string[];
}

/** Left and right pages may have heads of their own. */
export const NEARBY_PAGES = [-2, -1, 1, 2];

/** In letters and digits. */
const OPENING = 16;

export function keyWithoutNumbers(text: string): string {
  return keyOf(text.replace(/\p{N}+|\b[ivxlc]+\b/giu, ''));
}

/** `folios` are the numbers in the line that may count the pages. */
export function marginOf(line: Line, page: number, folios: readonly PageNumber[] = foliosIn(line)): Margin {
  const { text, baseline, style } = line;
  // "Chapter 3" may open one page, and "Chapter 7" the next.
  const words = /^\S+ \S+$/.test(text) ? keyOf(text) : keyWithoutNumbers(text);
  // The chapter that opens a head stays, while the section after it changes.
  const opening = words.length > 2 * OPENING ? keyOf(text).slice(0, OPENING) : '';
  const marks = [words, opening, ...folios.map((folio) => `${seriesOf(folio)} ${page - folio.value}`)];
  return { page, box: enclose([line]), baseline, size: style.size, marks: marks.filter(Boolean) };
}

export function echoes(own: Margin, other: Margin): boolean {
  return (
    Math.abs(other.baseline - own.baseline) < own.size / 2 &&
    other.marks.some((mark) => own.marks.includes(mark))
  );
}
