// Files draw banners, text boxes and feet at any time. Readers go by the page.
import { type Box, enclose } from '../../text/frame';
import type { Line } from './lines';

/** Lines that follow each other down the page. */
interface Stretch extends Box {
  lines: Line[];
}

/** From one baseline to the next, in font sizes. In a wider gap something else may stand. */
const WIDEST_STEP = 2.6;
/** The share of the narrower of two stretches that lies under the other. */
const LEAST_OVERLAP = 0.4;
const COLUMN = { lines: 6, width: 120 };
const MARGIN = { lines: 3, share: 0.12 };
/** A page in more pieces is a table or a map, and keeps the order of the file. */
const MOST_STRETCHES = 150;

function stretchesOf(lines: readonly Line[]): Stretch[] {
  const runs: Line[][] = [];
  let before: Line | undefined;
  for (const line of lines) {
    const step = line.baseline - Number(before?.baseline);
    const goesOn =
      before &&
      step > 0 &&
      step < WIDEST_STEP * Math.min(line.style.size, before.style.size) &&
      line.left < before.right + 4 * line.style.size &&
      before.left < line.right + 4 * line.style.size;
    if (!goesOn || !runs.at(-1)?.push(line)) runs.push([line]);
    before = line;
  }
  // V8 copies a spread slowly when other keys follow it.
  return runs.map((run) => ({ lines: run, ...enclose(run) }));
}

function isColumn({ lines, left, right }: Stretch): boolean {
  return lines.length >= COLUMN.lines && right - left > COLUMN.width;
}

function precedes(a: Stretch, b: Stretch, rightToLeft: boolean): boolean {
  const shared = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  if (shared > LEAST_OVERLAP * Math.min(a.right - a.left, b.right - b.left))
    return Number(a.lines.at(-1)?.baseline) < b.top;
  const [first, second] = rightToLeft ? [b, a] : [a, b];
  return first.right < second.left && a.top < b.bottom && b.top < a.bottom && isColumn(a) && isColumn(b);
}

/** Word processors draw the head and the foot before the text. The foot would draw the text above it out of order. */
function withFootLast(stretches: readonly Stretch[]): Stretch[] {
  const { top, bottom } = enclose(stretches);
  const heightOf = (stretch: Stretch): number => (stretch.top - top) / (bottom - top);
  const text = stretches.findIndex(
    (stretch) =>
      stretch.lines.length > MARGIN.lines || Math.abs(heightOf(stretch) - 0.5) < 0.5 - MARGIN.share,
  );
  const feet = stretches.slice(0, Math.max(0, text)).filter((stretch) => heightOf(stretch) > 0.5);
  return [...stretches.filter((stretch) => !feet.includes(stretch)), ...feet];
}

/** The order of the file, except that nothing comes before what stands over it or in the column before it. */
export function inReadingOrder(lines: readonly Line[], rightToLeft: boolean): readonly Line[] {
  const stretches = stretchesOf(lines);
  if (stretches.length < 2 || stretches.length > MOST_STRETCHES) return lines;
  const waiting = new Set(withFootLast(stretches));
  const ordered: Line[] = [];
  const take = (stretch: Stretch): void => {
    waiting.delete(stretch);
    for (const other of waiting) if (precedes(other, stretch, rightToLeft)) take(other);
    ordered.push(...stretch.lines);
  };
  for (const stretch of waiting) take(stretch);
  return ordered;
}
