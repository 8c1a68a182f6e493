// Page text on its way between threads, where a few arrays travel much faster than many objects.
import type { PageText, Span } from '../../analysis/book';

export interface PackedText extends Omit<PageText, 'spans'> {
  texts: string[];
  fonts: string[];
  numbers: Float64Array;
}

const AFTER: readonly Span['after'][] = ['line-break', 'space', 'nothing'];
const FIELDS = 10;

export function pack({ spans, ...rest }: PageText): PackedText {
  const fonts = [...new Set(spans.map(({ font }) => font))];
  const numbers = new Float64Array(FIELDS * spans.length);
  spans.forEach(({ left, top, right, bottom, baseline, size, font, bold, italic, after }, index) =>
    numbers.set(
      [left, top, right, bottom, baseline, size, fonts.indexOf(font), +bold, +italic, AFTER.indexOf(after)],
      FIELDS * index,
    ),
  );
  return { ...rest, texts: spans.map(({ text }) => text), fonts, numbers };
}

export function unpack({ texts, fonts, numbers, ...rest }: PackedText): PageText {
  let position = 0;
  const next = (): number => numbers[position++] ?? 0;
  const spans = texts.map((text): Span => ({
    text,
    left: next(),
    top: next(),
    right: next(),
    bottom: next(),
    baseline: next(),
    size: next(),
    font: fonts[next()] ?? '',
    bold: next() === 1,
    italic: next() === 1,
    after: AFTER[next()] ?? 'space',
  }));
  return { ...rest, spans };
}
