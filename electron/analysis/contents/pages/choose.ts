import type { ContentsSettings } from '../../../../shared/generate/settings';
import { best, count } from '../../../../shared/statistics';
import { base, type Decision, weigh } from '../../../../shared/structure/signs';
import { keyOf, LETTER } from '../../../../shared/text';
import { frameSize } from '../../../text/frame';
import type { Reader } from '../../page/reader';
import { mapPages } from '../../targets/map-pages';
import { headingScore } from '../../targets/search';
import { searchHeadings } from '../../targets/search-headings';
import { searchScan } from '../../targets/search-scan';
import { SCORE } from '../../targets/sighting';
import { type Entries, type Entry, readEntries } from '../entries';
import { isAlphabetical } from '../entries/wording';
import { leadOf, searchBeside } from '../leads';
import { mendNumbers } from '../recognised/numbers';
import { withoutChanceBold } from '../recognised/weight';
import { readRows, type Row } from '../rows';
import { isSetOff, type Side } from '../rows/leaders';
import { risingAmong } from '../rows/rising';
import { type List, lists } from './lists';
import { contentsRuns, type Run } from './runs';

/** How many entries are looked up in the body to tell contents from a table or a price list. */
const SAMPLE = 12;
/** With this many entries for each page of the book, contents are no short ones. */
const FULL_SHARE = 0.2;
/** The last page of the contents may hold too few entries to look like one. No more lines than this precede them. */
const STRAY_ROWS = 3;
/** The most that the body can add to a score, or take from it. */
const BODY_REACH = { for: 4.4, against: 2 };
/** A list that misses by no more than this is worth a warning. */
const NEAR_MISS = -1.5;
/** What an entry counts for before the body bears it out. */
const UNCONFIRMED = 0.2;
/** What an entry counts for in a list without page numbers. */
const UNPAGED = 0.3;

export interface Candidate extends List, Entries {
  pageCount: number;
  /** Its pages as a whole read as an index. */
  amongIndex: boolean;
  /** The share of a sample of its entries that lead to headings, once that was looked up. */
  confirmed?: number;
  score: number;
}

export interface Found {
  /** The contents, and any further lists that go on with them. */
  lists: Candidate[];
  /** A page that looks like contents, and could not be read as such. */
  unread: number | undefined;
}

const pagedOf = ({ entries }: Candidate): Entry[] => entries.filter(({ label }) => label);

/** Its rows from the first entry to the last. */
function stretchOf({ rows, entries }: Candidate): readonly Row[] {
  const own = new Set(entries.flatMap((entry) => entry.rows));
  return rows.slice(
    rows.findIndex((row) => own.has(row)),
    rows.findLastIndex((row) => own.has(row)) + 1,
  );
}

const isDense = (list: Candidate): boolean =>
  pagedOf(list).length >= Math.max(2, stretchOf(list).length / (list.kind === 'contents' ? 9 : 3.5)) ||
  list.rows[0]?.column.ocr === true;
const rises = (list: Candidate): boolean =>
  risingAmong(stretchOf(list)).length >=
  (list.rows[0]?.column.ocr ? 0.5 : 0.7) *
    count(
      stretchOf(list),
      (row) => row.label && (isSetOff(row) || list.entries.some(({ label }) => label === row.label)),
    );

function isIndex(rows: readonly Row[]): boolean {
  const paged = rows
    .filter((row) => isSetOff(row) && row.label)
    .filter(({ title }) => LETTER.test(title.charAt(0)));
  return isAlphabetical(paged.map(({ title }) => title)) && risingAmong(paged).length < 0.95 * paged.length;
}

const IS_CONTENTS: Decision<Candidate> = {
  name: 'contents',
  describe: ({ entries }) =>
    `${entries.length} entries from "${entries[0]?.title}" on page ${entries[0]?.rows[0].column.page}`,
  signs: [
    base(-4.5),
    { name: 'it has the title of contents', weight: 4, holds: ({ kind }) => kind === 'contents' },
    { name: 'it is a list of figures or the like', weight: -12, holds: ({ kind }) => kind === 'other' },
    { name: 'its entries have page numbers', weight: 1, holds: (list) => isDense(list) },
    {
      name: 'under that title, they have page numbers',
      weight: 2,
      holds: (list) => list.kind === 'contents' && isDense(list),
    },
    { name: 'its numbers do not rise', weight: -2.2, holds: (list) => !rises(list) },
    {
      name: 'it is a long list with leaders in the front, whose numbers reach through the book',
      weight: 4.2,
      holds: (list) => {
        const led = risingAmong(list.rows).filter(({ cue }) => cue === 'leader');
        const reach = (led.at(-1)?.label?.value ?? 0) / list.pageCount;
        const column = led[0]?.column;
        if (!column || led.length < 10) return false;
        // A wide sheet may hold two pages.
        const { width, height } = frameSize(column.frame);
        return column.page < list.pageCount / 4 && reach > 0.5 && reach < (width > height ? 2.4 : 1.2);
      },
    },
    {
      name: 'it is an index, in the order of the alphabet',
      weight: -9,
      holds: ({ kind, amongIndex }) => kind !== 'contents' && amongIndex,
    },
    {
      name: 'many of its entries lead to headings',
      weight: 1.2,
      holds: ({ confirmed }) => Number(confirmed) >= 0.3,
    },
    {
      name: 'most of its entries lead to headings',
      weight: 3.2,
      holds: (list) => Number(list.confirmed) >= (isDense(list) ? 0.5 : 0.7),
    },
    {
      name: 'hardly an entry leads to a heading',
      weight: -0.4,
      holds: ({ confirmed }) => Number(confirmed) < 0.3,
    },
    {
      name: 'it has no page numbers, and few entries lead to headings',
      weight: -1,
      holds: (list) => !isDense(list) && Number(list.confirmed) < 0.7 && Number(list.confirmed) >= 0.3,
    },
  ],
};

async function rowsOf(
  reader: Reader,
  pages: readonly number[],
  side: Side,
  settings: ContentsSettings,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const page of pages) rows.push(...(await readRows(reader, page, side, settings, rows.at(-1)?.column)));
  const next = (pages.at(-1) ?? 0) + 1;
  if (rows[0]?.column.ocr) return mendNumbers(withoutChanceBold(rows), settings.terms);
  if (settings.pages || !reader.has(next)) return rows;
  const tail = await readRows(reader, next, side, settings);
  const reached = risingAmong(rows).at(-1)?.label?.value ?? 0;
  const last = tail.findLastIndex(
    (row, index) =>
      row.label &&
      (isSetOff(row) || (tail.length <= STRAY_ROWS && row.title && row.label.value >= reached)) &&
      count(tail.slice(0, index), ({ label }) => !label) <= STRAY_ROWS,
  );
  return [...rows, ...tail.slice(0, last + 1)];
}

async function confirmedShare(
  reader: Reader,
  { entries: found, kind }: Candidate,
  settings: ContentsSettings,
): Promise<number> {
  // A wrong fixed offset must show as doubts, not make the contents vanish.
  const all = found.map((entry) => leadOf(entry, { ...settings, offset: null }));
  const paged = all.filter(({ label, given }) => label ?? given);
  const search = await searchBeside(reader, found);
  // To look for headings all through a scan would take minutes, so an untitled list gets one quick look.
  const isBrief = search.sparing && kind !== 'contents';
  if (isBrief && !paged.length) return 0;
  const sample = (paged.length ? paged : all).slice(0, search.sparing ? SAMPLE / 2 : SAMPLE);
  const placements = paged.length
    ? await mapPages({ ...search, isBrief }, sample)
    : await (search.sparing ? searchScan(search, sample, []) : searchHeadings(search, sample, [], true));
  const offsets = placements.flatMap((placement, index) => {
    const confirmed = placement?.sightings[0]?.likeness && headingScore(placement) >= SCORE.heading;
    const { label, given } = sample[index] ?? {};
    return confirmed ? [label && !given ? placement.page - search.onSheet(label).value : 0] : [];
  });
  // A search finds most words somewhere. Only headings that share an offset show that the numbers lead to them.
  const inStep = count(offsets, (offset) => offsets.indexOf(offset) !== offsets.lastIndexOf(offset));
  const pages = new Set(placements.map((placement) => placement?.sightings[0]?.page).filter(Boolean));
  return pages.size > 1 && inStep >= 3 ? inStep / sample.length : 0;
}

async function candidatesOn(
  reader: Reader,
  run: Run,
  side: Side,
  settings: ContentsSettings,
): Promise<Candidate[]> {
  const found: Candidate[] = [];
  const rows = await rowsOf(reader, run.pages, side, settings);
  const amongIndex = isIndex(rows);
  for (const list of lists(rows)) {
    const candidate: Candidate = {
      ...list,
      ...readEntries(list, settings.terms),
      pageCount: reader.pageCount,
      amongIndex,
      score: 0,
    };
    if (!candidate.entries.length) continue;
    candidate.score = weigh(IS_CONTENTS, candidate);
    if (candidate.score > -BODY_REACH.for && (candidate.score < BODY_REACH.against || run.sides.length > 1)) {
      candidate.confirmed = await confirmedShare(reader, candidate, settings);
      candidate.score = weigh(IS_CONTENTS, candidate);
    }
    found.push(candidate);
  }
  return found;
}

/** Where the page numbers could stand on either side of the titles, the reading that leads to more headings wins. */
async function candidatesIn(reader: Reader, run: Run, settings: ContentsSettings): Promise<Candidate[]> {
  const readings: Candidate[][] = [];
  for (const side of run.sides) readings.push(await candidatesOn(reader, run, side, settings));
  const merit = (all: Candidate[]): number =>
    Math.max(
      0,
      ...all.map((list) =>
        list.score > 0
          ? (pagedOf(list).length || UNPAGED * size(list)) * (UNCONFIRMED + (list.confirmed ?? 0))
          : 0,
      ),
    );
  return best(readings, merit) ?? [];
}

function size({ entries }: Candidate): number {
  return entries.length;
}

function repeats(full: Candidate, short: Candidate): boolean {
  const wordsOf = ({ title, number }: Entry): string => keyOf(title.slice(number?.text.length ?? 0));
  const keys = new Set(full.entries.map(wordsOf));
  return count(short.entries, (entry) => keys.has(wordsOf(entry))) >= short.entries.length / 2;
}

/** The lists that follow the contents on their last page, and lead to other headings. */
function sequelsOf(contents: Candidate, accepted: readonly Candidate[]): Candidate[] {
  const lastPage = contents.entries.at(-1)?.rows[0].column.page;
  return accepted
    .slice(accepted.indexOf(contents) + 1)
    .filter(
      (list) => list.kind === 'unknown' && list.rows[0]?.column.page === lastPage && !repeats(contents, list),
    );
}

/** The book's contents: the full ones, where there are short ones too. */
export async function findContents(reader: Reader, settings: ContentsSettings): Promise<Found> {
  const found: Found = { lists: [], unread: undefined };
  for await (const run of contentsRuns(reader, settings, () => found.lists.length > 0)) {
    const all = await candidatesIn(reader, run, settings);
    const accepted = all.filter(({ score }) => score > 0);
    // What the user points at is read whatever it holds.
    if (!accepted.length && (settings.pages ?? all.some(({ rows }) => rows[0]?.column.boxed)))
      accepted.push(...all.toSorted((a, b) => size(b) - size(a)).slice(0, 1));
    const [chosen] = found.lists;
    const first = chosen ?? accepted.find(({ kind }) => kind === 'contents') ?? accepted[0];
    if (!first) {
      found.unread ??= all.find((list) => list.score > NEAR_MISS && size(list) > 2)?.rows[0]?.column.page;
      continue;
    }
    const fuller = accepted.filter(
      (other) =>
        (other.kind === 'contents' && (!chosen || chosen.kind !== 'contents')) || repeats(other, first),
    );
    const winner = best([first, ...fuller], size) ?? first;
    if (winner !== chosen) found.lists = [winner, ...sequelsOf(winner, accepted)];
    // The full contents may follow a preface, or stand at the back. In a scan it takes too long to look.
    if (size(winner) >= FULL_SHARE * reader.pageCount || winner.rows[0]?.column.ocr) break;
  }
  return found;
}
