import { labelOf } from '../../../shared/labels';
import { sightings } from './locate';
import { SCORE, type Sighting, type Sought } from './sighting';
import {
  type PageNumber,
  parsePageNumber,
  samePageNumber,
  seriesOf,
} from '../../../shared/structure/page-numbers';
import type { BodyPage, Reader } from '../page/reader';
import { best } from '../../../shared/statistics';

/** An entry to be tied to a physical page. */
export interface Wanted {
  /** The ways to read its title, the likeliest first. */
  titles: readonly Sought[];
  label: PageNumber | null;
  /** The page that a link, or the user, gives for it. */
  given: number | null;
  /** It is the heading of a part, which stands shortly before the entry after it. */
  heads?: boolean;
}

/** What a page shows of an entry. */
export interface Placement {
  page: number;
  /** The page carries the entry's page number, or was given for it. */
  numbered: boolean;
  /** The most heading-like first. */
  sightings: readonly Sighting[];
  /** Which of the entry's titles was sighted. */
  reading: number;
  /** The page that the printed number leads to, when the heading is elsewhere. */
  movedFrom?: number;
}

export interface Search {
  reader: Reader;
  /** Whether a sighting is only the entry's own line in the contents. */
  isListing(body: BodyPage, sighting: Sighting): boolean;
  /** The first page after the contents. */
  start: number;
}

// The weights of evidence, beside a heading's score of about 1.
const FOLIO = 0.9;
const FILE_LABEL = 0.6;
const LATER_READING = 0.15;
const NEXT_ENTRY = 0.5;
const SUREST_HEADING = 1.3;
const NEW_OFFSET = 0.2;
const PER_PAGE = 0.002;
const BACKWARDS = 0.8;
const PROOF = 1.1;

const NEARBY = [1, -1, 2, -2];
const FOLIO_HOPS = 4;
const LOOK_AHEAD = 3;
/** How many pages are searched for a lost heading, and how many such searches may fail in a row. */
const SEARCH_PAGES = { near: 24, wide: 120 };
const FAILED_SEARCHES = 4;

export function headingScore(placement: Placement | null | undefined): number {
  return placement?.sightings[0]?.score ?? 0;
}

export async function inspect(
  { reader, isListing }: Search,
  entry: Wanted,
  page: number,
): Promise<Placement> {
  if (!reader.has(page)) return { page, numbered: false, sightings: [], reading: 0 };
  const body = await reader.body(page);
  const numbered =
    entry.given === page || body.folios.some((folio) => entry.label && samePageNumber(folio, entry.label));
  const readings = entry.titles.map((title, reading) => ({
    page,
    numbered,
    reading,
    sightings: sightings(body, title).filter((sighting) => !isListing(body, sighting)),
  }));
  const merit = (one: Placement): number =>
    headingScore(one) * (one.sightings[0]?.likeness ?? 0) ** 2 - LATER_READING * one.reading;
  return best(readings, merit) ?? { page, numbered, sightings: [], reading: 0 };
}

function headingWeight(placement: Placement): number {
  const score = headingScore(placement);
  return score >= SCORE.heading ? Math.min(score, SUREST_HEADING) : score / 2;
}

interface Candidate {
  placement: Placement;
  score: number;
  /** Headings speak for it, so the search can stop. Folios alone prove nothing: the contents may be out of date. */
  proven: boolean;
}

/** Follows the printed numbers through the book, keeping the offset that last proved right for each series. */
class PageMapper {
  private readonly offsets = new Map<string, number>();
  private readonly fileLabels = new Map<string, number[]>();
  /** The page of the last confirmed entry. */
  private reached = 1;
  private failedSearches = 0;

  constructor(
    private readonly search: Search,
    private readonly entries: readonly Wanted[],
  ) {
    const { labels, pages } = search.reader.book;
    for (let page = 1; labels.length && page <= pages.length; page++) {
      const number = parsePageNumber(labelOf(labels, page));
      const key = number && `${seriesOf(number)} ${number.value}`;
      if (key) this.fileLabels.set(key, [...(this.fileLabels.get(key) ?? []), page]);
    }
  }

  async place(entry: Wanted, index: number): Promise<Placement | null> {
    const { label, given } = entry;
    const placement = given
      ? await inspect(this.search, entry, given)
      : label && (await this.find(entry, label, index));
    if (!placement) return null;
    if (placement.numbered || headingScore(placement) >= SCORE.heading) {
      if (label) this.offsets.set(seriesOf(label), placement.page - label.value);
      this.reached = placement.page;
    }
    if (headingScore(placement) >= SCORE.heading) this.failedSearches = 0;
    return given || headingScore(placement) >= SCORE.heading
      ? placement
      : ((await this.besides(entry, placement)) ?? placement);
  }

  private async find(entry: Wanted, label: PageNumber, index: number): Promise<Placement | null> {
    const { reader } = this.search;
    const offset = this.offsets.get(seriesOf(label));
    const expected = offset === undefined ? null : await inspect(this.search, entry, label.value + offset);
    if (expected && (await this.isSettled(expected, label))) return expected;

    const labelled = this.fileLabels.get(`${seriesOf(label)} ${label.value}`) ?? [];
    const candidates = new Map<number, Candidate>();
    const consider = async (page: number): Promise<void> => {
      if (!reader.has(page) || candidates.has(page)) return;
      const placement = await inspect(this.search, entry, page);
      const heading = headingWeight(placement);
      const numbering = (placement.numbered ? FOLIO : 0) + (labelled.includes(page) ? FILE_LABEL : 0);
      const ahead =
        heading || numbering || page === expected?.page
          ? await this.support(index, label, page - label.value)
          : 0;
      const change =
        expected && page !== expected.page ? NEW_OFFSET + PER_PAGE * Math.abs(page - expected.page) : 0;
      const score =
        heading + Math.min(numbering, FOLIO) + ahead - change - (page < this.reached ? BACKWARDS : 0);
      candidates.set(page, {
        placement,
        score,
        proven: score >= PROOF && (heading >= SCORE.heading || ahead > 0.3),
      });
    };
    const leader = (): Candidate | undefined => best(candidates.values(), ({ score }) => score);

    const earliest = this.earliest(label);
    const guess = expected?.page ?? (label.prefix ? earliest : Math.max(earliest, label.value));
    for (const page of [guess, ...labelled, ...(await this.byFolios(label, guess))]) await consider(page);
    if (!leader()?.proven)
      for (const page of [...NEARBY.map((step) => guess + step), label.value]) await consider(page);
    if (!leader()?.proven && this.failedSearches < FAILED_SEARCHES) {
      const wide = !expected && label.style === 'decimal';
      const first = expected ? Math.max(this.reached, guess - SEARCH_PAGES.near) : earliest;
      const last = guess + (wide ? SEARCH_PAGES.wide : SEARCH_PAGES.near);
      for (let page = first; page <= last && !leader()?.proven; page++) await consider(page);
      this.failedSearches++;
    }
    const winner = leader();
    if (!winner || winner.score < SCORE.likely) return expected;
    return expected?.numbered && !winner.placement.numbered
      ? { ...winner.placement, movedFrom: expected.page }
      : winner.placement;
  }

  /** The chapters follow contents that stand in the front of the book. */
  private earliest({ style }: PageNumber): number {
    const { reader, start } = this.search;
    return style === 'decimal' && start < reader.pageCount / 2
      ? Math.max(this.reached, start - 1)
      : this.reached;
  }

  /** The heading is there, and no folio says otherwise. */
  private async isSettled(placement: Placement, label: PageNumber): Promise<boolean> {
    const score = headingScore(placement);
    if (placement.numbered) return score >= SCORE.plausible;
    if (score < SCORE.heading) return false;
    const folios = await this.search.reader.folios(placement.page);
    return (
      score > SCORE.clear + 0.2 ||
      !folios.some(
        (folio) =>
          seriesOf(folio) === seriesOf(label) && Math.abs(folio.value - label.value) < SEARCH_PAGES.near,
      )
    );
  }

  /** How well the headings of the next entries, on other pages, bear an offset out. */
  private async support(index: number, label: PageNumber, offset: number): Promise<number> {
    let total = 0;
    const values = new Set([label.value]);
    for (const next of this.entries.slice(index + 1, index + 30)) {
      if (!next.label || seriesOf(next.label) !== seriesOf(label) || values.has(next.label.value)) continue;
      const weight = headingWeight(await inspect(this.search, next, next.label.value + offset));
      total += (NEXT_ENTRY * Math.min(1, weight)) / values.size;
      if (values.add(next.label.value).size > LOOK_AHEAD) break;
    }
    return total;
  }

  /** Leafs towards a page number as a reader would, by the folios that are in step with the next page's. */
  private async byFolios(label: PageNumber, guess: number): Promise<number[]> {
    const { reader } = this.search;
    const offsetsOn = async (page: number): Promise<number[]> =>
      (reader.has(page) ? await reader.folios(page) : [])
        .filter((folio) => seriesOf(folio) === seriesOf(label))
        .map(({ value }) => page - value);
    const pages: number[] = [];
    for (let page = guess; pages.length < FOLIO_HOPS;) {
      const centre = Math.max(1, Math.min(reader.pageCount, page));
      const seen: number[] = [];
      let offset: number | undefined;
      for (const step of [0, ...NEARBY, 3, 4, 5]) {
        const own = await offsetsOn(centre + step);
        offset = own.find((one) => seen.includes(one));
        if (offset !== undefined) break;
        seen.push(...own);
      }
      if (offset === undefined || pages.includes(label.value + offset)) break;
      pages.push((page = label.value + offset));
    }
    return pages;
  }

  /** Contents that were not brought up to date miss some headings by a page or two. */
  private async besides(entry: Wanted, placement: Placement): Promise<Placement | undefined> {
    if (headingScore(placement) >= SCORE.likely) return undefined;
    for (const step of NEARBY) {
      const other = await inspect(this.search, entry, placement.page + step);
      if (headingScore(other) >= SCORE.clear && other.sightings[0]?.whole)
        return { ...other, movedFrom: placement.page };
    }
    return undefined;
  }
}

/** The page of each entry that has a page number or a given page; null where nothing tells. */
export async function mapPages(search: Search, entries: readonly Wanted[]): Promise<(Placement | null)[]> {
  const mapper = new PageMapper(search, entries);
  const placements = [];
  for (const [index, entry] of entries.entries()) placements.push(await mapper.place(entry, index));
  return placements;
}
