import type { Proposal } from '../../../shared/generate/proposal';
import type { ContentsSettings } from '../../../shared/generate/settings';
import { flatten, nest } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { printedLabels } from '../folios';
import { holdsCentreOf, toUserSpace } from '../frame';
import { levels } from '../levels';
import { aimAt } from '../locate';
import { SCORE, sought } from '../sighting';
import { headingScore, mapPages, type Search, type Wanted } from '../map-pages';
import { place } from '../place';
import type { Reader } from '../reader';
import { best, count } from '../statistics';
import { keyOf } from '../text';
import { entries, type Entry } from './entries';
import { contentsRuns, type Run } from './find';
import { ranked } from './indents';
import { type List, lists } from './lists';
import { respell } from './recognised';
import { readRows, type Row } from './rows';
import { hideTerms, linksToOwnPage } from './terms';

const SAMPLE = 12;
const LEAST_CONFIRMED = 0.4;
/** The last page of the contents may hold too few lines to look like one, but no more than this before them. */
const STRAY_ROWS = 3;

function wanted(entry: Entry, { offset, terms }: ContentsSettings): Wanted {
  const { rows, title } = entry;
  const label = rows.find((row) => row.label)?.label ?? null;
  const fixed = offset !== null && label?.style === 'decimal' && !label.prefix ? label.value + offset : null;
  const own = linksToOwnPage(title, label !== null, terms) ? rows[0].column.page : null;
  return {
    titles: [entry, ...(entry.shorter ? [entry.shorter] : [])].map((one) => sought(one.title, one.number)),
    label,
    given: own ?? fixed ?? rows.find((row) => row.link)?.link?.page ?? null,
  };
}

function searchBeside(reader: Reader, found: readonly Entry[]): Search {
  const rows = found.flatMap((entry) => entry.rows);
  const pages = new Set(rows.map(({ column }) => column.page));
  return {
    reader,
    start: Math.max(...pages) + 1,
    isListing: ({ body, lines }) =>
      pages.has(body.page) &&
      rows.some(
        ({ column, line }) =>
          column.page === body.page &&
          lines.some((own) => holdsCentreOf(line, own) || holdsCentreOf(own, line)),
      ),
  };
}

async function listsIn(reader: Reader, { pages, side }: Run, settings: ContentsSettings): Promise<List[]> {
  const rows: Row[] = [];
  for (const page of pages) rows.push(...(await readRows(reader, page, side, settings)));
  const next = (pages.at(-1) ?? 0) + 1;
  if (!settings.pages && reader.has(next)) {
    const tail = await readRows(reader, next, side, settings);
    const last = tail.findLastIndex(
      (row, index) =>
        row.label && row.cue !== 'space' && count(tail.slice(0, index), ({ label }) => !label) <= STRAY_ROWS,
    );
    rows.push(...tail.slice(0, last + 1));
  }
  return lists(rows);
}

/** Whether the first entries of a list lead to headings, as those of a table or a price list do not. */
async function leadsToHeadings(
  reader: Reader,
  found: readonly Entry[],
  settings: ContentsSettings,
): Promise<boolean> {
  const sample = found
    .map((entry) => wanted(entry, settings))
    .filter(({ label }) => label)
    .slice(0, SAMPLE);
  const placements = await mapPages(searchBeside(reader, found), sample);
  const confirmed = count(
    placements,
    (placement) => headingScore(placement) >= SCORE.heading - 0.1 && placement?.sightings[0]?.likeness,
  );
  return confirmed >= Math.max(3, LEAST_CONFIRMED * sample.length);
}

async function findEntries(reader: Reader, settings: ContentsSettings): Promise<Entry[]> {
  for await (const run of contentsRuns(reader, settings)) {
    const all = await listsIn(reader, run, settings);
    const usable = all.filter(({ kind }) => kind !== 'other');
    const candidates = (usable.length || !settings.pages ? usable : all).map((list) => ({
      ...list,
      entries: entries(list.rows, settings.terms),
    }));
    const accepted = [];
    for (const candidate of candidates) {
      const trusted =
        candidate.kind === 'contents' ||
        (settings.pages && !candidates.some(({ kind }) => kind === 'contents'));
      if (
        candidate.entries.length &&
        (trusted || (await leadsToHeadings(reader, candidate.entries, settings)))
      )
        accepted.push(candidate);
    }
    const first = accepted.find(({ kind }) => kind === 'contents') ?? accepted[0];
    if (!first) continue;
    const repeats = (other: readonly Entry[]): boolean => {
      const keys = new Set(other.map(({ title }) => keyOf(title)));
      return count(first.entries, ({ title }) => keys.has(keyOf(title))) >= first.entries.length / 2;
    };
    return (
      best(
        accepted.filter(
          (other) =>
            (other.kind === first.kind && (first.kind === 'contents' || settings.pages)) ||
            repeats(other.entries),
        ),
        (other) => other.entries.length,
      )?.entries ?? []
    );
  }
  return [];
}

/** The outline that the printed contents describe. */
export async function fromContents(reader: Reader, settings: ContentsSettings): Promise<Proposal> {
  const listed = await findEntries(reader, settings);
  const ocr = listed.some(({ rows }) => rows[0].column.ocr);
  const sought = listed.map((entry) => wanted(entry, settings));
  reader.rewind();
  const placed = await place(searchBeside(reader, listed), sought, !ocr);
  const found = listed.map((entry, index) => {
    const { placement, sighting } = placed[index] ?? {};
    const read = placement?.reading && entry.shorter ? entry.shorter : entry;
    return ocr ? respell(read, sighting, settings.terms) : read;
  });
  const depths = levels(ranked(found), settings.indentation);
  const outline = nest(
    found.map(({ title, rows }, index) => {
      const own =
        linksToOwnPage(title, Boolean(sought[index]?.label), settings.terms) && !placed[index]?.sighting;
      const { target, doubt } = own
        ? { target: aimAt(rows[0].column, [rows[0].line]), doubt: undefined }
        : (placed[index] ?? {});
      return {
        title: hideTerms(title, settings.terms),
        depth: depths[index] ?? 0,
        ...(target && { target: settings.locate ? target : pageTarget(target.page) }),
        ...(doubt && { doubt }),
      };
    }),
  );
  const lines = flatten(outline).flatMap(({ item }, index) =>
    (found[index]?.rows ?? []).map(({ column, line }) => ({
      itemId: item.id,
      page: column.page,
      rect: toUserSpace(column.frame, line),
    })),
  );
  const known = placed.flatMap(({ placement, doubt }, index) => {
    const number = sought[index]?.label;
    return placement && number && !doubt && (placement.numbered || !ocr)
      ? [{ page: placement.page, number }]
      : [];
  });
  const [first, last] = [lines[0]?.page, lines.at(-1)?.page];
  return {
    source: 'contents',
    outline,
    pages: first && last ? { first, last } : null,
    lines,
    styles: [],
    labels: outline.length ? await printedLabels(reader.pageCount, reader.folios, known) : [],
  };
}
