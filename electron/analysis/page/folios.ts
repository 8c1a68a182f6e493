// Folios are the numbers printed on the pages themselves.
import type { LabelRange } from '../../../shared/labels';
import type { PageText } from '../../text/book';
import { frameSize } from '../../text/frame';
import type { Line } from './lines';
import { type PageNumber, parsePageNumber, seriesOf } from '../../../shared/structure/page-numbers';
import { plainDigits } from '../../../shared/text';

/** The shares of a page's height, at its top and bottom, that may hold running heads and folios. */
const HEAD = 0.2;
const FOOT = 0.3;
/** Heads and feet may have two lines. In units of the font size. */
const MARGIN_DEPTH = 2.2;
/** A stretch is given up as unnumbered after it was halved this often without finding a folio. */
const MAX_MISSES = 3;

/** The top and bottom lines of a page. */
export function marginLines({ frame }: PageText, lines: readonly Line[]): Line[] {
  const { height } = frameSize(frame);
  const baselines = lines.map(({ baseline }) => baseline);
  const [first, last] = [Math.min(...baselines), Math.max(...baselines)];
  return lines.filter(
    ({ baseline, style }) =>
      (baseline < HEAD * height && baseline - first < MARGIN_DEPTH * style.size) ||
      (baseline > (1 - FOOT) * height && last - baseline < MARGIN_DEPTH * style.size),
  );
}

/** What may be a folio in a line of a margin: a number at either end, set apart, or counted as in "3 of 20". */
export function foliosIn(line: Line): PageNumber[] {
  return plainDigits(line.text)
    .split('\t')
    .flatMap((cell) => {
      const tokens = cell.replace(/^[-–—]+|[-–—.]+$/g, '').match(/[^\s|/()[\]·•第页頁]+/g) ?? [];
      const counted = /(\d+)\s*(?:\/|\p{L}{2,3}\s)\s*\d+$/u.exec(cell)?.[1];
      return [...new Set([tokens[0], counted ?? tokens.at(-1)])].flatMap(
        (token) => parsePageNumber(token ?? '') ?? [],
      );
    });
}

export interface NumberedPage {
  page: number;
  number: PageNumber;
}

function offsetOf({ page, number }: NumberedPage): number {
  return page - number.value;
}

function inStep(a: NumberedPage, b: NumberedPage): boolean {
  return seriesOf(a.number) === seriesOf(b.number) && offsetOf(a) === offsetOf(b);
}

/**
 * The printed numbering as page labels. `foliosOn` gives what may be the folios of a page; it is asked for few
 * pages, by halving the stretches whose two ends are not numbered in step. `known` pages need no reading.
 */
export async function printedLabels(
  pageCount: number,
  foliosOn: (page: number) => Promise<readonly PageNumber[]>,
  known: readonly NumberedPage[] = [],
): Promise<LabelRange[]> {
  const numbered = new Map(known.map((entry) => [entry.page, entry]));
  const candidates = async (page: number): Promise<NumberedPage[]> =>
    page < 1 || page > pageCount ? [] : (await foliosOn(page)).map((number) => ({ page, number }));

  /** A number counts as a folio when it is in step with one on a page nearby. */
  const read = async (
    page: number,
    ends: readonly (NumberedPage | undefined)[],
  ): Promise<NumberedPage | undefined> => {
    const own = await candidates(page);
    let folio = own.find((one) => ends.some((end) => end && inStep(one, end)));
    for (const step of own.length ? [1, -1, 2, -2] : []) {
      if (folio) break;
      const near = await candidates(page + step);
      folio = own.find((one) => near.some((other) => inStep(one, other)));
    }
    return folio;
  };

  const fill = async (from: number, to: number, misses: number): Promise<void> => {
    const [before, after] = [numbered.get(from), numbered.get(to)];
    if (to - from < 2 || misses > MAX_MISSES || (before && after && inStep(before, after))) return;
    const middle = (from + to) >> 1;
    const folio = await read(middle, [before, after]);
    if (folio) numbered.set(middle, folio);
    await fill(from, middle, folio ? 0 : misses + 1);
    await fill(middle, to, folio ? 0 : misses + 1);
  };

  const stops = [0, ...[...numbered.keys()].sort((a, b) => a - b), pageCount + 1];
  for (const [index, stop] of stops.slice(1).entries()) await fill(stops[index] ?? 0, stop, 0);
  return toRanges([...numbered.values()].sort((a, b) => a.page - b.page));
}

function toRanges(numbered: readonly NumberedPage[]): LabelRange[] {
  const ranges: LabelRange[] = [];
  let before: NumberedPage | undefined;
  for (const current of numbered) {
    const { page, number } = current;
    if (!before || !inStep(before, current)) {
      // Pages without a folio, such as the opening of a chapter, count towards the numbers that follow.
      const continued =
        before && seriesOf(before.number) === seriesOf(number) && before.number.value < number.value;
      const unused = number.value - 1 - (continued && before ? before.number.value : 0);
      const free = page - 1 - (before?.page ?? 0);
      const back = Math.max(0, Math.min(unused, free));
      // Pages left over would repeat numbers, as plates do, or have none, as covers do.
      if (back < free && (continued || !before))
        ranges.push({ page: page - free, style: 'none', prefix: '', first: 1 });
      ranges.push({
        page: page - back,
        style: number.style,
        prefix: number.prefix,
        first: Math.max(1, number.value - back),
      });
    }
    before = current;
  }
  return ranges;
}
