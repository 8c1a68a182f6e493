// Typed documents mark their headings by an underline, which a file draws apart from the text.
import type { PageText } from '../../text/book';
import type { Box } from '../../text/frame';
import type { Line } from '../page/lines';

// In sizes of the type.
const UNDER_BASELINE = { least: -0.08, most: 0.33 };
const THICKEST = 0.2;
/** Each word may have a rule of its own. */
const WIDEST_BREAK = 1.2;
/** The border of a cell reaches further beyond its text. */
const OVERHANG = 0.35;

/** What may stand before an underline: "2.1", "(a)", "Section 4." */
const NUMBER = /^(?:\p{Lu}\p{L}+ (?=\d|[IVX]+\b)|§ ?)?(?:[\d.]+|\(?\w{1,4}[.)]|[IVX]+)[.:]?\s+/u;
/** Where a letter stands can only be estimated within a span. In characters. */
const SLACK = 3;

/** About how many characters of a line lie before `x`. */
function offsetAt({ spans, offsets, text }: Line, x: number): number {
  const index = spans.findIndex(({ right }) => right > x);
  const span = spans[index];
  if (!span) return text.length;
  const share = Math.max(0, x - span.left) / (span.right - span.left);
  return Number(offsets[index]) + share * span.text.length;
}

function underlinedLength(line: Line, rules: readonly Box[]): number {
  const { size } = line.style;
  const [first, ...rest] = rules
    .filter(({ top, bottom, left, right }) => {
      const drop = ((top + bottom) / 2 - line.baseline) / size;
      const isUnder = drop > UNDER_BASELINE.least && drop < UNDER_BASELINE.most;
      return isUnder && bottom - top < THICKEST * size && left < line.right && right > line.left;
    })
    .sort((a, b) => a.left - b.left);
  if (!first || first.left < line.left - OVERHANG * size) return 0;
  if (offsetAt(line, first.left) > (NUMBER.exec(line.text)?.[0].length ?? 0) + SLACK) return 0;
  let end = first.right;
  for (const { left, right } of rest) if (left < end + WIDEST_BREAK * size) end = Math.max(end, right);
  // A word processor underlines the space at the end of a line too.
  if (end > line.right + 2 * OVERHANG * size) return 0;
  return end > line.right - size ? line.text.length : offsetAt(line, end);
}

/** The lines whose first words are underlined, and about how many characters the underline reaches over. */
export function underlinesOf({ bars = [] }: PageText, lines: readonly Line[]): Map<Line, number> {
  const lengths = new Map<Line, number>();
  if (bars.length === 0) return lengths;
  for (const line of lines) {
    const length = underlinedLength(line, bars);
    if (length > 0) lengths.set(line, length);
  }
  return lengths;
}
