// Proposes the runs of pages that may hold the contents. It is generous: `choose.ts` decides.
import type { ContentsSettings } from '../../../../shared/generate/settings';
import { count, range } from '../../../../shared/statistics';
import { pageOrder } from '../../../../shared/structure/page-numbers';
import { base, type Decision, weigh } from '../../../../shared/structure/signs';
import { isContentsTitle, isOtherListTitle } from '../../../../shared/structure/vocabulary';
import { LETTER } from '../../../../shared/text';
import type { PageText, TextRequest } from '../../../text/book';
import {
  goesOnRightToLeft,
  type Line,
  linesAsFiled,
  linesByPosition,
  readsRightToLeft,
  straighten,
} from '../../page/lines';
import type { Reader } from '../../page/reader';
import { columns } from '../rows/columns';
import { type Side, type Split, splitLabel, splitRecognised } from '../rows/leaders';
import { entryWeight, risingAmong } from '../rows/rising';

/** Consecutive pages that look like contents. */
export interface Run {
  pages: number[];
  /** Where the page numbers may stand, the likelier side first. */
  sides: readonly Side[];
}

const FOR_CONTENTS: TextRequest = { sought: () => [] };
const SIDES = ['after', 'before'] as const;
/** The further pages of a run are read as its first is. */
const ANY_MANNER = { sides: SIDES as readonly Side[], wasRightToLeft: false };
const FRONT_PAGES = 40;
const BACK_PAGES = 25;
/** Each page of a scan takes long, so its likeliest pages come first. */
const LIKELIEST = { front: 12, back: 6 };
const FEW_LINES = 6;
const NUMBERED_OR_DOTTED = /^\d[\d.]*\s+\p{L}|\.\s?\.\s?\./u;

/** The lines of a page, read with their page numbers on one side. */
interface Listing {
  side: Side;
  lines: readonly Line[];
  splits: readonly Split[];
  rising: readonly Split[];
  titled: boolean;
  /** It has a title, or follows a page of contents. */
  expected: boolean;
  ocr: boolean;
}

const setOff = ({ rising }: Listing): number => count(rising, ({ cue }) => cue === 'leader' || cue === 'gap');

/** Numbers that go up one by one count sections or lines. */
function countsByOne({ splits, rising }: Listing): boolean {
  const values = new Set(splits.map(({ label }) => label && pageOrder(label)));
  // Several entries may lead to one page, but no counter stands still.
  const repeats = rising.length - new Set(rising.map(({ label }) => label?.value)).size;
  return (
    repeats < Math.max(1, rising.length / 6) &&
    count(rising.slice(1), ({ label }) => label && !values.has(pageOrder(label) - 1)) < rising.length / 2
  );
}

/** "12  3 Tides": where a section number follows the number, that is a page. */
const isNumberedTwice = ({ rising }: Listing): boolean =>
  count(rising, ({ title }) => /^(?:\d[\d.]*|[IVX]+\.|\p{L}+ \d+)\s+\p{L}/u.test(title)) > rising.length / 2;

const MAY_BE_CONTENTS: Decision<Listing> = {
  name: 'contents page',
  describe: ({ lines, side }) => `${lines[0]?.text}, numbers ${side}`,
  signs: [
    base(-1),
    {
      name: 'it has the title of contents',
      weight: 5,
      holds: ({ titled, side }) => titled && side === 'after',
    },
    {
      name: 'it has that title, and numbers before its lines, which the body can put to the test',
      weight: 4,
      holds: ({ titled, side, rising, ocr }) =>
        titled && side === 'before' && rising.length > 3 && !ocr && Number(rising[0]?.label?.value) > 1,
    },
    {
      name: 'rising numbers are set off from their titles',
      weight: 2,
      holds: (page) => setOff(page) >= (page.expected ? 2 : 4),
    },
    {
      name: 'many of its lines have rising numbers',
      weight: 2,
      holds: ({ rising, splits, expected }) =>
        rising.length >= (expected ? Math.max(3, splits.length / 6) : Math.max(6, splits.length / 4)),
    },
    {
      name: 'it is recognised, follows contents, and has a leader to a number',
      weight: 2,
      holds: ({ splits, side, expected, ocr }) =>
        ocr &&
        expected &&
        side === 'after' &&
        // The rule of a running head leads to a number too.
        (splits.length > FEW_LINES ? splits.slice(1, -1) : splits).some(
          ({ cue, label }) => cue === 'leader' && label,
        ),
    },
    {
      name: 'it is recognised, and opens with the title of another list',
      weight: -8,
      holds: ({ lines, ocr, titled }) => ocr && !titled && isOtherListTitle(lines[0]?.text ?? ''),
    },
    {
      name: 'its numbers are nearly all the same',
      weight: -4,
      holds: ({ rising, expected }) => !expected && new Set(rising.map(({ label }) => label?.value)).size < 3,
    },
    {
      name: 'most numbers do not rise, as in an index',
      weight: -3.5,
      holds: ({ rising, splits }) =>
        rising.length < 0.4 * count(splits, ({ label, title }) => label && LETTER.test(title)),
    },
    {
      name: 'the numbers before its titles count by one',
      weight: -4,
      holds: (page) =>
        page.side === 'before' &&
        countsByOne(page) &&
        count(page.lines, ({ text }) => /^0\d\d\s/.test(text)) < 3 &&
        !isNumberedTwice(page),
    },
    {
      name: 'it goes on with numbered lines, whose pages are misread or not printed',
      weight: 2,
      holds: ({ lines, splits, side, expected, ocr }) =>
        side === 'after' &&
        (expected || (ocr && count(splits, ({ cue }) => cue === 'leader') > 2)) &&
        count(lines, ({ text }) => NUMBERED_OR_DOTTED.test(text)) > lines.length / 2,
    },
  ],
};

function listingOf(lines: readonly Line[], side: Side, ocr: boolean, expected: boolean): Listing {
  const titled = lines.some(({ text }) => text.split('\t').some(isContentsTitle) || isContentsTitle(text));
  const splits = lines.map(({ text }) =>
    ocr && side === 'after' ? splitRecognised(text) : splitLabel(text, side),
  );
  return { side, lines, splits, rising: risingAmong(splits), titled, expected: expected || titled, ocr };
}

function possibleSides(listings: readonly Listing[]): Side[] {
  const weightOf = ({ splits, side }: Listing): number => entryWeight(splits) * (side === 'after' ? 1.1 : 1);
  const possible = listings
    .filter((listing) => weigh(MAY_BE_CONTENTS, listing) > 0)
    .sort((a, b) => weightOf(b) - weightOf(a));
  const led = possible.find(
    ({ rising }) => count(rising, ({ cue }) => cue === 'leader') > Math.max(2, rising.length / 2),
  );
  return (led ? [led] : possible).map(({ side }) => side);
}

/** On which side of their titles the lines of a page have page numbers, if they look like contents at all. */
export function contentsSide(
  lines: readonly Line[],
  ocr: boolean,
  expected = false,
  sides: readonly Side[] = SIDES,
): Side | null {
  return possibleSides(sides.map((side) => listingOf(lines, side, ocr, expected)))[0] ?? null;
}

/** Columns, or text beside the list, hide it from a reading across the page. The file's own lines may still hint at it. */
function hintsAtList({ spans }: PageText): boolean {
  const lines = linesAsFiled(spans);
  return (
    lines.some(({ text }) => isContentsTitle(text)) ||
    SIDES.some((side) => {
      const listing = listingOf(lines, side, false, false);
      return listing.rising.length >= 6 && !countsByOne(listing);
    })
  );
}

async function sidesOn(
  reader: Reader,
  page: number,
  expected = false,
  { sides, wasRightToLeft } = ANY_MANNER,
): Promise<Side[]> {
  const text = await reader.text(page, FOR_CONTENTS);
  const rightToLeft = goesOnRightToLeft(text.spans, wasRightToLeft);
  const across = contentsSide(linesByPosition(straighten(text), rightToLeft), text.ocr, expected, sides);
  const isLed = across && count(text.spans, (span) => /\.\s?\.\s?\./.test(span.text)) > 4;
  const mayHide = (): boolean => (expected || page <= LIKELIEST.front) && hintsAtList(text);
  if (text.ocr || isLed || !(across ?? mayHide())) return across ? [across] : [];
  const { spans } = await reader.text(page, { detail: 'words' });
  const listings = sides.map((side) => {
    const parts = columns(spans, side, rightToLeft).map((part) => linesByPosition(part, rightToLeft));
    const listed = parts.filter((lines) => {
      const { rising, titled } = listingOf(lines, side, false, false);
      return titled || rising.length >= lines.length / 8;
    });
    return listingOf(listed.flat(), side, false, expected);
  });
  return [...new Set([...possibleSides(listings), ...(across ? [across] : [])])];
}

/** Where contents usually stand: in the front of a book, or else in the back. */
export function outerPages(pageCount: number): number[] {
  return range(1, pageCount).filter((page) => page <= FRONT_PAGES || page > pageCount - BACK_PAGES);
}

async function runAround(
  reader: Reader,
  page: number,
  sides: readonly Side[],
  seen: Set<number>,
): Promise<Run> {
  const pages = [page];
  const manner = { sides, wasRightToLeft: readsRightToLeft((await reader.text(page, FOR_CONTENTS)).spans) };
  const isAlike = async (other: number, expected = false): Promise<boolean> =>
    (await sidesOn(reader, other, expected, manner)).length > 0;
  for (let earlier = page - 1; earlier > 0 && !seen.has(earlier) && (await isAlike(earlier)); earlier--)
    pages.unshift(earlier);
  // A blank page or a plate may interrupt the contents.
  for (let [last, next] = [page, page + 1]; next <= last + 2 && reader.has(next); next++) {
    reader.book.expect?.([next, next + 1], FOR_CONTENTS);
    if (await isAlike(next, next === last + 1)) pages.push((last = next));
  }
  return { pages, sides };
}

/** In the front of the book, then in the back, and failing these between. */
export async function* contentsRuns(
  reader: Reader,
  { pages }: ContentsSettings,
  hasFound: () => boolean,
): AsyncGenerator<Run> {
  const { pageCount } = reader;
  if (pages) {
    const chosen = range(Math.max(1, pages.first), Math.min(pageCount, pages.last));
    let sides: Side[] = [];
    for (const page of chosen) if (!sides.length) sides = await sidesOn(reader, page, true);
    yield { pages: chosen, sides: sides.length ? sides : ['after'] };
    return;
  }
  const seen = new Set<number>();
  async function* runsAmong(candidates: readonly number[]): AsyncGenerator<Run> {
    for (const [index, page] of candidates.entries()) {
      if (seen.has(page)) continue;
      reader.book.expect?.(candidates.slice(index, index + 3), FOR_CONTENTS);
      const sides = await sidesOn(reader, page);
      const run = sides.length ? await runAround(reader, page, sides, seen) : undefined;
      for (const own of run?.pages ?? [page]) seen.add(own);
      if (run) yield run;
    }
  }
  const outer = outerPages(pageCount);
  const isScan = await reader.isScan();
  if (isScan)
    yield* runsAmong(outer.filter((page) => page <= LIKELIEST.front || page > pageCount - LIKELIEST.back));
  yield* runsAmong(outer);
  const inner = range(FRONT_PAGES + 1, pageCount - BACK_PAGES);
  if (!inner.length || hasFound() || isScan) return;
  reader.rewind();
  // Numbered verses or steps would pass for contents on page after page.
  for await (const run of runsAmong(inner)) if (run.sides.includes('after')) yield run;
}
