import { type PageText, sameStyle, type Span, type TextStyle } from '../../text/book';
import { type Box, enclose } from '../../text/frame';
import { best, commonest, count, median } from '../../../shared/statistics';
import { LETTER, RIGHT_TO_LEFT, UNSPACED } from '../../../shared/text';

/** Spans on one baseline, in reading order. */
export interface Line extends Box {
  spans: readonly Span[];
  /** A tab stands for a wide gap. */
  text: string;
  /** Where each span starts in `text`. */
  offsets: readonly number[];
  baseline: number;
  /** The style of most of its letters. */
  style: TextStyle;
}

// In units of the font size.
const SAME_LINE = 0.55;
const BESIDE_LINE = 0.75;
const WORD_GAP = 0.17;
export const WIDE_GAP = 0.9;

const REMEMBERED_COPIES = 60;

export function styleKey({ font, size, bold }: TextStyle): string {
  return `${font} ${size} ${bold}`;
}

/** Under this confidence, a recognised word may well be misread. */
const LEGIBLE = 0.6;

export function isIllegible({ spans }: Line): boolean {
  return spans.some(({ confidence = 1, text }) => confidence < LEGIBLE && LETTER.test(text));
}

export function gapBetween(a: Box, b: Box): number {
  return Math.max(b.left - a.right, a.left - b.right);
}

const isLeftward = ({ text }: Span): boolean => RIGHT_TO_LEFT.test(text);

export function readsRightToLeft(spans: readonly Span[]): boolean {
  return (
    spans.some(isLeftward) &&
    count(spans, isLeftward) >= count(spans, ({ text }) => /\p{L}{2}/u.test(text)) / 2
  );
}

/** Latin titles may prevail on one page of right-to-left contents. */
export function goesOnRightToLeft(spans: readonly Span[], wasRightToLeft: boolean): boolean {
  return wasRightToLeft ? spans.some(isLeftward) : readsRightToLeft(spans);
}

/** The first span of the style that has the most letters. */
function mainSpan(spans: readonly Span[]): Span | undefined {
  if (spans.length < 2) return spans[0];
  const styles: { first: Span; weight: number }[] = [];
  for (const span of spans) {
    const weight = LETTER.test(span.text) ? span.text.length : 0.01;
    const known = styles.find(({ first }) => sameStyle(first, span));
    if (known) known.weight += weight;
    else styles.push({ first: span, weight });
  }
  return best(styles, ({ weight }) => weight)?.first;
}

/** Digits and signs between right-to-left words come in the order they are seen, from the left. */
function turned({ text }: Span): string {
  return LETTER.test(text) ? text : (text.match(/\p{N}+(?:[.:/,‐-]\p{N}+)*|./gu) ?? []).reverse().join('');
}

function fromTheRight(spans: readonly Span[]): Span[] {
  const ordered: [index: number, span: Span][] = [];
  let latinRun = 0;
  for (const entry of [...spans.entries()].sort(([, a], [, b]) => b.right - a.right)) {
    const latin = LETTER.test(entry[1].text) && !RIGHT_TO_LEFT.test(entry[1].text);
    ordered.splice(ordered.length - (latin ? latinRun : 0), 0, entry);
    latinRun = latin ? latinRun + 1 : 0;
  }
  // Files differ in whether a bracket is stored as it looks or as it is meant. Brackets come in pairs anyway.
  let brackets = 0;
  const paired = (text: string): string => text.replace(/[()]/g, () => (brackets++ % 2 ? ')' : '('));
  const inPairs = ordered.flatMap(([, { text }]) => text.match(/[()]/g) ?? []).length % 2 === 0;
  return ordered.map(([index, span], nth) => {
    // Between neighbours in the file, the later one knows of the space. Some of these are only guessed.
    const [before = NaN, other] = ordered[nth - 1] ?? [];
    const filed = Math.abs(index - before) === 1 && spans[Math.max(index, before)]?.after === 'space';
    const spaced = filed && other && gapBetween(other, span) > (WORD_GAP / 2) * span.size;
    return {
      ...span,
      text: inPairs ? paired(turned(span)) : turned(span),
      after: spaced ? 'space' : 'nothing',
    };
  });
}

function separator(before: Span, span: Span): string {
  const gap = gapBetween(before, span) / Math.max(before.size, span.size);
  if (gap > WIDE_GAP) return '\t';
  // Justified CJK text has small gaps that are not spaces.
  const unspaced = UNSPACED.test(span.text.charAt(0)) && UNSPACED.test(before.text.slice(-1));
  return span.after === 'space' || gap > (unspaced ? 2 : 1) * WORD_GAP ? ' ' : '';
}

/** `spans` must not be empty. */
function toLine(spans: readonly Span[]): Line {
  const style = mainSpan(spans) as Span;
  let text = '';
  const offsets = new Array<number>(spans.length);
  for (let index = 0, before: Span | undefined; index < spans.length; index++) {
    const span = spans[index] as Span;
    if (before) text += separator(before, span);
    offsets[index] = text.length;
    text += span.text;
    before = span;
  }
  const { left, top, right, bottom } = enclose(spans);
  return { left, top, right, bottom, spans, text, offsets, baseline: style.baseline, style };
}

function runsOf(spans: readonly Span[], continues: (before: Span, span: Span) => boolean): Span[][] {
  const runs: Span[][] = [];
  for (let start = 0, end = 1; end <= spans.length; end++) {
    if (end < spans.length && continues(spans[end - 1] as Span, spans[end] as Span)) continue;
    runs.push(spans.slice(start, end));
    start = end;
  }
  return runs;
}

function level(before: Span, span: Span): boolean {
  const step = Math.abs(before.baseline - span.baseline) / Math.max(before.size, span.size);
  // A superscript may follow a subscript at once.
  return (
    step < SAME_LINE ||
    (step < 1.3 && span.text.length < 3 && Math.abs(span.left - before.right) < 0.1 * span.size)
  );
}

function overlaps(some: readonly Span[], others: readonly Span[]): boolean {
  return gapBetween(enclose(some), enclose(others)) < 0;
}

/** Text may be drawn twice, as a shadow or as a hidden copy. */
export function withoutDoubles(spans: readonly Span[]): Span[] {
  const seen = new Map<string, Span[]>();
  return spans.filter((span) => {
    const same = seen.get(span.text) ?? [];
    const reach = Math.min(span.size, span.right - span.left) / 3;
    if (span.text === '.') return true;
    if (
      same.some(
        ({ left, baseline }) =>
          Math.abs(left - span.left) < reach && Math.abs(baseline - span.baseline) < span.size / 3,
      )
    )
      return false;
    seen.set(span.text, [...same.slice(-REMEMBERED_COPIES), span]);
    return true;
  });
}

/** The lines exactly as the file breaks and orders them. */
export function linesAsFiled(spans: readonly Span[]): Line[] {
  return runsOf(spans, (_, span) => span.after !== 'line-break').map(toLine);
}

/** The lines in the order of the file, which keeps the columns of a page apart without finding them. */
export function linesInFlow(spans: readonly Span[]): Line[] {
  return runsOf(spans, level).map((run) => toLine(readsRightToLeft(run) ? fromTheRight(run) : run));
}

/** The lines as a reader sees them, from the top and across all of `spans`, whatever the order of the file. */
export function linesByPosition(spans: readonly Span[], rightToLeft = readsRightToLeft(spans)): Line[] {
  const runs = runsOf(spans, (before, span) => span.after !== 'line-break' && level(before, span))
    .flatMap((run) => {
      const main = mainSpan(run);
      return main ? [{ main, spans: run }] : [];
    })
    .sort((a, b) => a.main.baseline - b.main.baseline);
  const rows: typeof runs = [];
  const signs: typeof runs = [];
  for (const run of runs) {
    const row = rows.at(-1);
    if (!LETTER.test(run.main.text)) signs.push(run);
    else if (!row || !level(row.main, run.main)) rows.push(run);
    else {
      row.spans.push(...run.spans);
      if (run.main.size > row.main.size) row.main = run.main;
    }
  }
  // A large number, or one set between two lines, joins the nearer line and does not weld the two together.
  for (const run of signs) {
    const distance = ({ main }: typeof run): number => Math.abs(main.baseline - run.main.baseline);
    const nearest = best(rows, (row) => -distance(row));
    if (
      nearest &&
      distance(nearest) < BESIDE_LINE * Math.max(nearest.main.size, run.main.size) &&
      !overlaps(nearest.spans, run.spans)
    )
      nearest.spans.push(...run.spans);
    else if (nearest && level(nearest.main, run.main)) nearest.spans.push(...run.spans);
    else rows.push(run);
  }
  return rows
    .sort((a, b) => a.main.baseline - b.main.baseline)
    .map((row) => toLine(rightToLeft ? fromTheRight(row.spans) : row.spans.sort((a, b) => a.left - b.left)));
}

/** Shortest run of words, in points, that tells the slope of a scan. */
const SLOPE_BASE = 60;

/** The spans of a scanned page as if it had lain straight. Other pages are returned as they are. */
export function straighten({ spans, ocr }: PageText): readonly Span[] {
  if (!ocr) return spans;
  const slopes = runsOf(spans, (_, span) => span.after !== 'line-break').flatMap((run) => {
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last || last.left - first.left < SLOPE_BASE) return [];
    return [(last.baseline - first.baseline) / (last.left - first.left)];
  });
  const slope = median(slopes) ?? 0;
  const { left, top } = enclose(spans);
  return spans.map((span) => {
    const [dx, dy] = [slope * (span.baseline - top), -slope * (span.left - left)];
    return { ...span, left: span.left + dx, right: span.right + dx, baseline: span.baseline + dy };
  });
}

/** The style of a span in the size of most of the text. */
export function bodyStyle(spans: readonly Span[]): TextStyle | undefined {
  const size = commonest(
    spans,
    (span) => span.size,
    ({ text }) => text.length,
  )?.size;
  return best(spans, (span) => (span.size === size ? span.text.length : -1));
}
