import type { ContentsSettings } from '../../../shared/generate/settings';
import { type Line, linesByPosition, straighten } from '../lines';
import { pageOrder } from '../page-numbers';
import type { Reader } from '../reader';
import { count, longestRising } from '../statistics';
import { LETTER } from '../text';
import { isContentsTitle } from '../vocabulary';
import { type Side, splitLabel, splitRecognised } from './leaders';

/** Consecutive pages that look like contents. */
export interface Run {
  pages: number[];
  side: Side;
}

const FRONT_PAGES = 40;
const BACK_PAGES = 25;
const LEAST_SET_OFF = 4;
const LEAST_SPACED = 6;

/** On which side of their titles the lines of a page have page numbers, if they look like contents at all. */
export function contentsSide(lines: readonly Line[], ocr: boolean, lenient = false): Side | null {
  const titled = lines.some(({ text }) => isContentsTitle(text));
  const found = (['after', 'before'] as const).map((side) => {
    const splits = lines.map(({ text }) =>
      ocr && side === 'after' ? splitRecognised(text) : splitLabel(text, side),
    );
    const labelled = splits.flatMap(({ label, title, cue }) =>
      label && LETTER.test(title) ? [{ order: pageOrder(label), cue }] : [],
    );
    const rising = longestRising(labelled, ({ order }) => order);
    // Numbers that go up one by one before titles are section numbers.
    const leaps = count(rising.slice(1), ({ order }) => !rising.some((other) => other.order === order - 1));
    if (side === 'before' && leaps < rising.length / 2) return 0;
    const setOff = count(rising, ({ cue }) => cue !== 'space');
    const leaders = count(splits, ({ cue, title }) => cue === 'leader' && LETTER.test(title));
    const ordered = rising.length >= 0.4 * labelled.length;
    const enough =
      titled || lenient
        ? setOff >= 2 || rising.length >= Math.max(3, lines.length / 6)
        : setOff >= LEAST_SET_OFF || rising.length >= Math.max(LEAST_SPACED, lines.length / 4);
    const misread =
      ocr &&
      side === 'after' &&
      count(lines, ({ text }) => /^\d[\d.]*\s+\p{L}|\.\s?\.\s?\./u.test(text)) > lines.length / 2 &&
      leaders > 2;
    return (ordered && enough) || misread ? Math.max(rising.length, leaders) * (side === 'after' ? 2 : 1) : 0;
  });
  const [after = 0, before = 0] = found;
  return before > after ? 'before' : after || (titled && ocr) ? 'after' : null;
}

export async function sideOn(reader: Reader, page: number, lenient = false): Promise<Side | null> {
  const text = await reader.text(page);
  return contentsSide(linesByPosition(straighten(text)), text.ocr, lenient);
}

function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

/** Where contents usually stand: in the front of a book, or else in the back. */
export function outerPages(pageCount: number): number[] {
  return range(1, pageCount).filter((page) => page <= FRONT_PAGES || page > pageCount - BACK_PAGES);
}

/** The runs of pages that may hold the contents: in the front of the book, then in the back, then between. */
export async function* contentsRuns(reader: Reader, { pages }: ContentsSettings): AsyncGenerator<Run> {
  const { pageCount } = reader;
  if (pages) {
    const chosen = range(Math.max(1, pages.first), Math.min(pageCount, pages.last));
    let side: Side | null = null;
    for (const page of chosen) side ??= await sideOn(reader, page, true);
    yield { pages: chosen, side: side ?? 'after' };
    return;
  }
  const front = Math.min(FRONT_PAGES, pageCount);
  const back = Math.max(front, pageCount - BACK_PAGES);
  const taken = new Set<number>();
  for (const page of [...outerPages(pageCount), ...range(front + 1, back)]) {
    if (taken.has(page)) continue;
    // Recognising a whole book takes minutes, too long to spend on so unlikely a place.
    if (page > front && page <= back && (await reader.text(front)).ocr) return;
    const side = await sideOn(reader, page);
    if (!side) continue;
    const run = [page];
    for (
      let earlier = page - 1;
      earlier >= back - BACK_PAGES && page === back + 1 && earlier > front && (await sideOn(reader, earlier));
      earlier--
    )
      run.unshift(earlier);
    // A blank page or a plate may interrupt the contents.
    for (let next = page + 1; next <= Math.min(pageCount, (run.at(-1) ?? 0) + 2); next++)
      if ((await sideOn(reader, next, next === (run.at(-1) ?? 0) + 1)) === side) run.push(next);
    for (const own of run) taken.add(own);
    yield { pages: run, side };
  }
}
