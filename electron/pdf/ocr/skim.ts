// Chooses the lines of a scanned page that may be headings, page numbers or contents.
import { commonest, count, median } from '../../../shared/statistics';
import type { InkLine } from './layout';

/** How the running text of a page is set. */
export interface Norm {
  size: number;
  stroke: number;
}

const LARGER = 1.15;
const BOLDER = 1.22;
/** A line that stands this much further from the one before it opens a block. */
const SPACED = 1.25;
const LONGEST_HEADING = 3;
const FULL_LINE = 0.9;
const CONTENTS_LINES = 3;

export function normOf(lines: readonly InkLine[]): Norm {
  const long = lines
    .toSorted((a, b) => b.marks.length - a.marks.length)
    .slice(0, Math.ceil(lines.length / 2));
  return {
    size: median(long.map(({ size }) => size)) ?? 1,
    stroke: median(long.map(({ stroke }) => stroke)) ?? 1,
  };
}

/** Strokes grow more slowly than the size, as a scanner thickens them all alike. */
export function isBold({ stroke, size, marks }: InkLine, norm: Norm): boolean {
  return marks.length > 2 && stroke > BOLDER * norm.stroke * Math.max(1, size / norm.size) ** 0.7;
}

/** Leaders, or a wide gap before a few last characters. */
function mayEndInPageNumber({ marks, leaders, size }: InkLine): boolean {
  return (
    leaders.length > 0 ||
    marks.slice(-5).some((mark, index, last) => mark.left - (last[index - 1]?.right ?? Infinity) > 2 * size)
  );
}

export function skim(lines: readonly InkLine[], norm: Norm): InkLine[] {
  const numbered = lines.filter(mayEndInPageNumber);
  const margin = commonest(numbered, ({ right }) => Math.round(right / norm.size))?.right ?? 0;
  if (count(numbered, ({ right }) => Math.abs(right - margin) < norm.size) >= CONTENTS_LINES)
    return [...lines];

  const steps = lines.map((line, index) => line.baseline - (lines[index - 1]?.baseline ?? Infinity));
  const leading = Math.min(median(steps.filter((step) => step > 0)) ?? Infinity, 1.6 * norm.size);
  const opensBlock = (index: number): boolean => {
    const step = steps[index] ?? -1;
    return step < 0 || step > SPACED * leading;
  };
  const widest = Math.max(...lines.map(({ left, right }) => right - left));
  const baselines = lines.map(({ baseline }) => baseline);
  const margins = [Math.min(...baselines), Math.max(...baselines)];

  let blockStart = 0;
  return lines.filter((line, index) => {
    if (opensBlock(index)) blockStart = index;
    const short = line.right - line.left < FULL_LINE * widest;
    const alone = opensBlock(index) && opensBlock(index + 1);
    const inMargin = margins.some((baseline) => Math.abs(baseline - line.baseline) < norm.size);
    if (inMargin && (short || alone)) return true;
    if (line.size > LARGER * norm.size || isBold(line, norm))
      return index - blockStart < LONGEST_HEADING || short;
    // A heading in the type of the text still has space above it, and leaves its line unfilled.
    return index === blockStart && short;
  });
}
