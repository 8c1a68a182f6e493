import type { Ink } from '../../text/book';
import type { Line } from '../page/lines';
import { commonest, count, groupBy, median } from '../../../shared/statistics';
import { isCodeFont } from '../page/type';

/** How the running text of the document is set. Headings are what departs from it. */
export interface BodyText {
  size: number;
  bold: boolean;
  /** Every font that sets long lines. */
  fonts: ReadonlySet<string>;
  /** The text itself is in a typewriter's font, so that font marks no code. */
  typewritten: boolean;
  /** Every colour that sets long lines. */
  inks: ReadonlySet<Ink | undefined>;
  /** From one baseline to the next. */
  leading: number;
  /** Of a full line. */
  width: number;
  /** Where full lines start and end, on left and right pages and in each column. */
  measures: readonly Pick<Line, 'left' | 'right'>[];
  /** Lines of text end in a hyphen too often for compounds alone. */
  breaksWords: boolean;
  /** The text was recognised from pictures, so sizes scatter. */
  ocr: boolean;
}

/** Notes or code may outweigh the text, so the largest size with this share of the commonest one's letters wins. */
const TEXT_SHARE = 0.4;
const TYPEWRITTEN = 0.85;
const FONT_SHARE = 0.05;
const MEASURE_SHARE = 0.03;
const BROKEN_SHARE = 0.02;
/** Among fewer full lines, none may end in a hyphen by chance. */
const FEWEST_TELLING = 100;

function lettersBy<Key>(lines: readonly Line[], key: (line: Line) => Key, share: number): Key[] {
  const totals = new Map<Key, number>();
  for (const line of lines) totals.set(key(line), (totals.get(key(line)) ?? 0) + line.text.length);
  const most = Math.max(0, ...totals.values());
  return [...totals].flatMap(([own, total]) => (total >= share * most ? [own] : []));
}

/** `lines` come from a sample of pages, in the order of the file. */
export function bodyTextOf(lines: readonly Line[], ocr: boolean): BodyText {
  const typical = median(lines.map(({ text }) => text.length)) ?? 0;
  const long = lines.filter(({ text }) => text.length >= typical);
  const size = Math.max(1, ...lettersBy(long, ({ style }) => style.size, TEXT_SHARE));
  const isText = (line: Line | undefined): boolean =>
    line !== undefined && Math.abs(line.style.size - size) < 0.06 * size;
  const text = long.filter(isText);
  const steps = lines.flatMap((line, index) => {
    const step = line.baseline - (lines[index - 1]?.baseline ?? Infinity);
    return isText(line) && isText(lines[index - 1]) && step > 0.8 * size && step < 2.6 * size ? [step] : [];
  });
  const widths = text.map(({ left, right }) => right - left).sort((a, b) => a - b);
  const width = widths[Math.floor(0.7 * widths.length)] ?? 0;
  const full = text.filter(({ left, right }) => right - left >= 0.9 * width);
  const measures = [...groupBy(full, ({ left }) => Math.round(left / size)).values()].filter(
    ({ length }) => length > MEASURE_SHARE * full.length,
  );
  return {
    size,
    bold: commonest(text, ({ style }) => style.bold)?.style.bold ?? false,
    fonts: new Set(lettersBy(text, ({ style }) => style.font, FONT_SHARE)),
    typewritten: count(text, ({ style }) => isCodeFont(style.font)) > TYPEWRITTEN * text.length,
    inks: new Set(lettersBy(text, ({ style }) => style.ink, TEXT_SHARE)),
    leading: steps.sort((a, b) => a - b)[Math.floor(steps.length / 3)] ?? 1.2 * size,
    width,
    measures: measures.map((own) => ({
      left: median(own.map(({ left }) => left)) ?? 0,
      right: median(own.map(({ right }) => right)) ?? 0,
    })),
    breaksWords:
      ocr ||
      full.length < FEWEST_TELLING ||
      count(full, ({ text }) => /[-‐\u00ad]$/.test(text)) > BROKEN_SHARE * full.length,
    ocr,
  };
}
