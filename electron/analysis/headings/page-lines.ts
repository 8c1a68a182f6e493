import type { PageText, Span } from '../../text/book';
import { gapBetween, type Line, linesInFlow, readsRightToLeft, straighten, WIDE_GAP } from '../page/lines';
import { inReadingOrder } from '../page/order';
import { LETTER, tidy } from '../../../shared/text';

const LONE_NUMBER = /^\(?(?:\d{1,3}|[A-Za-z]{1,2}|[IVX]+)(?:\.\d{1,3})*[.)]?$/;
/** In font sizes. */
const FURTHEST_NUMBER = 4;
const PICTURE_GAP = 3;
const ASIDE = 1.15;
const WIDEST_LETTER = 0.78;
/** Text that is too small to be seen beside a title is there for the layout program. */
const HIDDEN = { points: 3, share: 0.2 };

/** A remark in smaller type may be longer than the title that it follows. */
function inTypeOfTitle(line: Line): Line {
  const { spans, style, text, offsets } = line;
  const [first] = spans;
  if (!first || first.size < ASIDE * style.size || !text.endsWith(')')) return line;
  const aside = spans.findIndex(({ size }) => size === style.size);
  return text[Number(offsets[aside])] === '(' ? { ...line, style: first } : line;
}

/** The lines in reading order. A number that hangs in the margin may be filed apart from its title. */
export function linesOf(text: PageText): readonly Line[] {
  const lines = linesInFlow(straighten(text)).map(inTypeOfTitle);
  const numbers = new Map<Line, Line>();
  for (const number of lines) {
    if (number.text.length > 12 || !LONE_NUMBER.test(number.text)) continue;
    const { size } = number.style;
    const title = lines.find(
      ({ baseline, left, style }) =>
        Math.abs(baseline - number.baseline) < size / 4 &&
        left > number.right &&
        left - number.right < FURTHEST_NUMBER * size &&
        Math.abs(style.size - size) < 0.03 * size,
    );
    if (title) numbers.set(title, number);
  }
  const joined = new Set(numbers.values());
  const withNumber = (line: Line): Line | readonly Line[] => {
    const number = numbers.get(line);
    if (joined.has(line)) return [];
    return number ? linesInFlow([...number.spans, ...line.spans]) : line;
  };
  return inReadingOrder(numbers.size ? lines.flatMap(withNumber) : lines, readsRightToLeft(text.spans));
}

/** Whether a wide gap parts the words of a line after its first `skipped` characters, as in a table. */
export function hasCells({ spans, offsets }: Line, skipped: number): boolean {
  return spans.some((span, index) => {
    const before = spans[index - 1];
    return before && (offsets[index] ?? 0) > skipped && gapBetween(before, span) > WIDE_GAP * span.size;
  });
}

/** One span may hold several cells. Its letters would then be wider than those of any text face. */
export function isSparse({ text, left, right, style }: Line): boolean {
  return (
    /\p{Ll}\S* \S/u.test(text) &&
    !/\p{Lo}|\t/u.test(text) &&
    right - left > WIDEST_LETTER * style.size * text.length
  );
}

/** Whether any words of the two lines are in one font. */
export function sharesFont(a: Line, b: Line): boolean {
  return (
    a.style.font === b.style.font ||
    a.spans.some(({ font, text }) => LETTER.test(text) && b.spans.some((span) => span.font === font))
  );
}

/** A recognised line may go on into a picture beside it. */
export function firstCell(line: Line): Line {
  const end = line.spans.findIndex((span, index, spans) => {
    const before = spans[index - 1];
    return before && /\p{L}{2}/u.test(before.text) && gapBetween(before, span) > PICTURE_GAP * span.size;
  });
  return end < 0 ? line : (linesInFlow(line.spans.slice(0, end))[0] ?? line);
}

function isNoteMark(span: Span, { baseline, style }: Line): boolean {
  return /^\(?[\d*∗†‡]+\)?$/.test(span.text) && span.baseline < baseline - 0.2 * style.size;
}

/** The text of a line as a title has it: without footnote marks, and with letter-spacing closed up. */
export function wordsOf(line: Line): string {
  const { spans, offsets, text } = line;
  const pieces = spans.map((span, index) => {
    const before = spans[index - 1];
    const piece = text.slice(offsets[index], offsets[index + 1]);
    if (span.size < Math.min(HIDDEN.points, HIDDEN.share * line.style.size)) return ' ';
    // After a letter or two, a raised number is an exponent.
    if (before && /\p{L}{3}\P{L}*$|\d{4}$/u.test(before.text) && isNoteMark(span, line))
      return piece.slice(span.text.length);
    // A display numeral is tall enough to count as one line with the title under it.
    const wrapped =
      before &&
      span.baseline - before.baseline > 0.6 * Math.min(span.size, before.size) &&
      span.left < before.right;
    return (wrapped ? ' ' : '') + piece;
  });
  return tidy(pieces.join('')).replace(/^(?:\p{Lu} ){3,}\p{Lu}(?!\p{L})/u, (spaced) =>
    spaced.replaceAll(' ', ''),
  );
}
