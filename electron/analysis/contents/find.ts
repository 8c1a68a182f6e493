import type { ContentsSettings } from '../../../shared/generate/settings';
import { type Line, linesByPosition, straighten } from '../page/lines';
import { pageOrder } from '../../../shared/structure/page-numbers';
import type { Reader } from '../page/reader';
import { count, longestRising, range } from '../../../shared/statistics';
import { LETTER } from '../../../shared/text';
import { isContentsTitle } from '../../../shared/structure/vocabulary';
import { type Side, type Split, splitLabel, splitRecognised } from './leaders';

/** Consecutive pages that look like contents. */
export interface Run {
  pages: number[];
  side: Side;
}

const FRONT_PAGES = 40;
const BACK_PAGES = 25;
/** What a page needs: this many rising numbers set off from their titles, or else this many and this share of its lines. */
const ENOUGH = {
  alone: { setOff: 4, rising: 6, share: 1 / 4 },
  /** Under a title, or after a page of contents. */
  expected: { setOff: 2, rising: 3, share: 1 / 6 },
};
/** In an index, far fewer of the numbers rise. */
const RISING_SHARE = 0.4;
const NUMBERED_OR_DOTTED = /^\d[\d.]*\s+\p{L}|\.\s?\.\s?\./u;

/** How many lines have page numbers that rise, or 0 when these are too few for contents. */
function risingLines(splits: readonly Split[], side: Side, expected: boolean): number {
  const labelled = splits.flatMap(({ label, title, cue }) =>
    label && LETTER.test(title) ? [{ order: pageOrder(label), cue }] : [],
  );
  const rising = longestRising(labelled, ({ order }) => order);
  // Numbers before titles that go up one by one count sections or lines.
  const values = new Set(splits.map(({ label }) => label && pageOrder(label)));
  const leaps = count(rising.slice(1), ({ order }) => !values.has(order - 1));
  if (rising.length < RISING_SHARE * labelled.length || (side === 'before' && leaps < rising.length / 2))
    return 0;
  const least = expected ? ENOUGH.expected : ENOUGH.alone;
  const enough =
    count(rising, ({ cue }) => cue !== 'space') >= least.setOff ||
    rising.length >= Math.max(least.rising, least.share * splits.length);
  return enough ? rising.length : 0;
}

/** On which side of their titles the lines of a page have page numbers, if they look like contents at all. */
export function contentsSide(lines: readonly Line[], ocr: boolean, expected = false): Side | null {
  const titled = lines.some(({ text }) => isContentsTitle(text));
  const trailing = lines.map(({ text }) => (ocr ? splitRecognised(text) : splitLabel(text, 'after')));
  const after = risingLines(trailing, 'after', titled || expected);
  const before = risingLines(
    lines.map(({ text }) => splitLabel(text, 'before')),
    'before',
    titled || expected,
  );
  if (after || before) return before > 2 * after ? 'before' : 'after';
  // The page numbers may be misread, or not printed at all.
  const listed = count(lines, ({ text }) => NUMBERED_OR_DOTTED.test(text)) > lines.length / 2;
  const misread = ocr && count(trailing, ({ cue }) => cue === 'leader') > 2;
  return titled || (listed && (expected || misread)) ? 'after' : null;
}

async function sideOn(reader: Reader, page: number, expected = false): Promise<Side | null> {
  const text = await reader.text(page);
  return contentsSide(linesByPosition(straighten(text)), text.ocr, expected);
}

/** Where contents usually stand: in the front of a book, or else in the back. */
export function outerPages(pageCount: number): number[] {
  return range(1, pageCount).filter((page) => page <= FRONT_PAGES || page > pageCount - BACK_PAGES);
}

async function runAround(reader: Reader, page: number, side: Side, seen: Set<number>): Promise<Run> {
  const pages = [page];
  for (
    let earlier = page - 1;
    earlier > 0 && !seen.has(earlier) && (await sideOn(reader, earlier)) === side;
    earlier--
  )
    pages.unshift(earlier);
  // A blank page or a plate may interrupt the contents.
  for (let [last, next] = [page, page + 1]; next <= last + 2 && reader.has(next); next++)
    if ((await sideOn(reader, next, next === last + 1)) === side) pages.push((last = next));
  return { pages, side };
}

/** The runs of pages that may hold the contents: in the front of the book, then in the back, and failing these between. */
export async function* contentsRuns(
  reader: Reader,
  { pages }: ContentsSettings,
  hasFound: () => boolean,
): AsyncGenerator<Run> {
  const { pageCount } = reader;
  if (pages) {
    const chosen = range(Math.max(1, pages.first), Math.min(pageCount, pages.last));
    let side: Side | null = null;
    for (const page of chosen) side ??= await sideOn(reader, page, true);
    yield { pages: chosen, side: side ?? 'after' };
    return;
  }
  const seen = new Set<number>();
  async function* runsAmong(candidates: readonly number[]): AsyncGenerator<Run> {
    for (const page of candidates) {
      const side = seen.has(page) ? null : await sideOn(reader, page);
      const run = side && (await runAround(reader, page, side, seen));
      for (const own of run?.pages ?? [page]) seen.add(own);
      if (run) yield run;
    }
  }
  yield* runsAmong(outerPages(pageCount));
  const inner = range(FRONT_PAGES + 1, pageCount - BACK_PAGES);
  // Recognising a whole scan takes minutes, too long to spend on so unlikely a place.
  if (!inner.length || hasFound() || (await reader.text(FRONT_PAGES)).ocr) return;
  reader.rewind();
  yield* runsAmong(inner);
}
