import type { ContentsSettings } from '../../../shared/generate/settings';
import { headingScore, mapPages } from '../map-pages';
import { searchHeadings } from '../search-headings';
import type { Reader } from '../reader';
import { SCORE } from '../sighting';
import { best, count } from '../statistics';
import { keyOf } from '../text';
import { entries, type Entry } from './entries';
import { contentsRuns, type Run } from './find';
import { type List, lists } from './lists';
import { readRows, type Row } from './rows';
import { searchBeside, wanted } from './wanted';

/** A list without a title counts as the contents when this share of its first entries lead to headings. */
const SAMPLE = 12;
const LEAST_CONFIRMED = 0.4;
/** The last page of the contents may hold too few entries to look like one. No more lines than this precede them. */
const STRAY_ROWS = 3;

interface Candidate {
  kind: List['kind'];
  entries: Entry[];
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
    .map((list) => ({ kind: list.kind, entries: entries(list, settings.terms) }))
    .filter((candidate) => candidate.entries.length);
}

/** Tells the contents from a table or a price list. */
async function leadsToHeadings(
  reader: Reader,
  found: readonly Entry[],
  settings: ContentsSettings,
): Promise<boolean> {
  const all = found.map((entry) => wanted(entry, settings));
  const paged = all.filter(({ label, given }) => label ?? given);
  const sample = (paged.length ? paged : all).slice(0, SAMPLE);
  const search = searchBeside(reader, found);
  const placements = paged.length
    ? await mapPages(search, sample)
    : await searchHeadings(search, sample, [], true);
  const confirmed = count(
    placements,
    (placement) => headingScore(placement) >= SCORE.likely && placement?.sightings[0]?.likeness,
  );
  return confirmed >= Math.max(3, LEAST_CONFIRMED * sample.length);
}

function repeats(full: Candidate, short: Candidate): boolean {
  const keys = new Set(full.entries.map(({ title }) => keyOf(title)));
  return count(short.entries, ({ title }) => keys.has(keyOf(title))) >= short.entries.length / 2;
}

/** The entries of the book's contents: of the full ones, where there are short ones too. */
export async function findEntries(reader: Reader, settings: ContentsSettings): Promise<Entry[]> {
  for await (const run of contentsRuns(reader, settings)) {
    const all = await candidatesIn(reader, run, settings);
    const accepted: Candidate[] = [];
    for (const candidate of all.filter(({ kind }) => kind !== 'other')) {
      const titled = candidate.kind === 'contents';
      const paged = candidate.entries.some(({ rows }) =>
        rows.some(({ label, column }) => label ?? column.ocr),
      );
      const sure = titled && paged;
      if (sure || ((titled || paged) && (await leadsToHeadings(reader, candidate.entries, settings))))
        accepted.push(candidate);
    }
    // The pages that the user names are read whatever they hold.
    const first =
      accepted.find(({ kind }) => kind === 'contents') ??
      accepted[0] ??
      (settings.pages && best(all, (one) => one.entries.length));
    if (!first) continue;
    const fuller = accepted.filter((other) => other.kind === 'contents' || repeats(other, first));
    return (best([first, ...fuller], (one) => one.entries.length) ?? first).entries;
  }
  return [];
}
