import type { ContentsSettings } from '../../../shared/generate/settings';
import { headingScore, mapPages } from '../targets/map-pages';
import { searchHeadings } from '../targets/search-headings';
import { pageOrder } from '../../../shared/structure/page-numbers';
import type { Reader } from '../page/reader';
import { SCORE } from '../targets/sighting';
import { best, count, longestRising } from '../../../shared/statistics';
import { keyOf } from '../../../shared/text';
import { entries, type Entry } from './entries';
import { contentsRuns, type Run } from './find';
import { splitLabel } from './leaders';
import { type List, lists } from './lists';
import { readRows, type Row } from './rows';
import { searchBeside, wanted } from './wanted';

/** A list without a title counts as the contents when this share of a sample of its entries lead to headings. */
const SAMPLE = 12;
const LEAST_CONFIRMED = { paged: 0.5, unpaged: 0.75 };
/** In contents, at least this share of the lines have a page number, and this share of the numbers rise. */
const LEAST_PAGED = 0.25;
const LEAST_RISING = 0.7;
/** With this many entries for each page of the book, contents are no short ones. */
const FULL_SHARE = 0.2;
/** The last page of the contents may hold too few entries to look like one. No more lines than this precede them. */
const STRAY_ROWS = 3;

interface Candidate extends List {
  entries: Entry[];
}

function size({ entries: own }: Candidate): number {
  return own.length;
}

async function candidatesIn(
  reader: Reader,
  { pages, side }: Run,
  settings: ContentsSettings,
): Promise<Candidate[]> {
  const rows: Row[] = [];
  for (const page of pages) rows.push(...(await readRows(reader, page, side, settings)));
  const next = (pages.at(-1) ?? 0) + 1;
  if (!settings.pages && reader.has(next) && !rows[0]?.column.ocr) {
    const tail = await readRows(reader, next, side, settings);
    const last = tail.findLastIndex(
      (row, index) =>
        row.label && row.cue !== 'space' && count(tail.slice(0, index), ({ label }) => !label) <= STRAY_ROWS,
    );
    rows.push(...tail.slice(0, last + 1));
  }
  return lists(rows)
    .map((list) => ({ ...list, entries: entries(list, settings.terms) }))
    .filter((candidate) => candidate.entries.length);
}

/** Tells the contents from a table or a price list. */
async function leadsToHeadings(
  reader: Reader,
  found: readonly Entry[],
  settings: ContentsSettings,
): Promise<boolean> {
  // A wrong fixed offset must show as doubts, not make the contents vanish.
  const all = found.map((entry) => wanted(entry, { ...settings, offset: null }));
  const paged = all.filter(({ label, given }) => label ?? given);
  const sample = (paged.length ? paged : all).slice(0, SAMPLE);
  const search = searchBeside(reader, found);
  const placements = paged.length
    ? await mapPages(search, sample)
    : await searchHeadings(search, sample, [], true);
  const offsets = placements.flatMap((placement, index) => {
    const confirmed = placement?.sightings[0]?.likeness && headingScore(placement) >= SCORE.heading;
    const { label, given } = sample[index] ?? {};
    return confirmed ? [label && !given ? placement.page - label.value : 0] : [];
  });
  // A search finds most words somewhere. Only headings that share an offset show that the numbers lead to them.
  const inStep = count(offsets, (offset) => offsets.indexOf(offset) !== offsets.lastIndexOf(offset));
  const pages = new Set(placements.map((placement) => placement?.sightings[0]?.page).filter(Boolean));
  return (
    pages.size > 1 &&
    inStep >= Math.max(3, LEAST_CONFIRMED[paged.length ? 'paged' : 'unpaged'] * sample.length)
  );
}

async function isContents(
  reader: Reader,
  { kind, rows: all, entries: found }: Candidate,
  settings: ContentsSettings,
): Promise<boolean> {
  if (kind === 'other') return false;
  // The text above the first entry does not count.
  const start = all.findIndex(({ label, cue }) => label && cue !== 'space');
  const rows = all.slice(Math.max(0, start));
  const orders = rows.flatMap(({ label }) => (label ? pageOrder(label) : []));
  const dense = orders.length >= Math.max(2, LEAST_PAGED * rows.length) || rows[0]?.column.ocr;
  if (kind === 'contents' && dense) return true;
  const numbers = count(rows, ({ label, title }) => label ?? splitLabel(title, 'after').label);
  const rising = longestRising(orders, (order) => order).length >= LEAST_RISING * numbers;
  return (kind === 'contents' || (dense === true && rising)) && leadsToHeadings(reader, found, settings);
}

function repeats(full: Candidate, short: Candidate): boolean {
  const keys = new Set(full.entries.map(({ title }) => keyOf(title)));
  return count(short.entries, ({ title }) => keys.has(keyOf(title))) >= short.entries.length / 2;
}

async function acceptedIn(reader: Reader, run: Run, settings: ContentsSettings): Promise<Candidate[]> {
  const all = await candidatesIn(reader, run, settings);
  const accepted: Candidate[] = [];
  for (const candidate of all) if (await isContents(reader, candidate, settings)) accepted.push(candidate);
  // What the user points at is read whatever it holds.
  const pointedAt = settings.pages ?? all.some(({ rows }) => rows[0]?.column.boxed);
  const longest = best(all, size);
  return !accepted.length && pointedAt && longest ? [longest] : accepted;
}

/** The entries of the book's contents: of the full ones, where there are short ones too. */
export async function findEntries(reader: Reader, settings: ContentsSettings): Promise<Entry[]> {
  let chosen: Candidate | undefined;
  for await (const run of contentsRuns(reader, settings, () => chosen !== undefined)) {
    const accepted = await acceptedIn(reader, run, settings);
    const first = chosen ?? accepted.find(({ kind }) => kind === 'contents') ?? accepted[0];
    if (!first) continue;
    const fuller = accepted.filter(
      (other) => (!chosen && other.kind === 'contents') || repeats(other, first),
    );
    chosen = best([first, ...fuller], size) ?? first;
    // The full contents may follow a preface, or stand at the back. In a scan it takes too long to look.
    if (size(chosen) >= FULL_SHARE * reader.pageCount || chosen.rows[0]?.column.ocr) break;
  }
  return chosen?.entries ?? [];
}
