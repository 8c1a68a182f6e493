import { labelOf } from '../../../shared/labels';
import { sameStyle } from '../../text/book';
import { frameSize } from '../../text/frame';
import { headingScore, inspect, type Lead, type Placement, type Search } from './search';
import { SCORE } from './sighting';
import { type PageNumber, parsePageNumber, seriesOf } from '../../../shared/structure/page-numbers';
import { best, count, groupBy, range } from '../../../shared/statistics';

// The weights of evidence, beside a heading's score of about 1.
const FOLIO = 0.9;
const FILE_LABEL = 0.6;
const NEXT_ENTRY = 0.5;
const SUREST_HEADING = 1.3;
const NEW_OFFSET = 0.2;
const PER_PAGE = 0.002;
const BACKWARDS = 0.8;
const OVERRUN = 1.2;
const PROOF = 1.1;
const BORNE_OUT = 0.3;

const NEARBY = [1, -1, 2, -2];
const FOLIO_HOPS = 4;
/** Front matter may count its own pages in figures, so the first folios of a scan are read this much further on. */
const PAST_FRONT = 6;
const LOOK_AHEAD = 3;
/** How many pages are searched for a lost heading, and how many such searches may fail in a row. */
const SEARCH_PAGES = { near: 24, wide: 120, failures: 4 };
const SCAN_SEARCH_PAGES = { near: 4, wide: 40, failures: 2 };
/** So many of the next entries are announced to a scan, which reads ahead. */
const ANNOUNCED = 12;
/** The share of a page's height that may hold a repeated title, and after how many checks in a row none is expected. */
const HEAD_OF_PAGE = 0.15;
const UNREPEATED_HEADS = 15;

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
  private readonly firstOffsets = new Map<string, number>();
  private readonly fileLabels = new Map<string, number[]>();
  /** The page of the last confirmed entry. */
  private reached = 1;
  private failedSearches = 0;
  private unrepeated = 0;

  constructor(
    private readonly search: Search,
    private readonly entries: readonly Lead[],
  ) {
    const { labels, pages } = search.reader.book;
    for (let page = 1; labels.length && page <= pages.length; page++) {
      const number = parsePageNumber(labelOf(labels, page));
      const key = number && `${seriesOf(number)} ${search.onSheet(number).value}`;
      if (key) this.fileLabels.set(key, [...(this.fileLabels.get(key) ?? []), page]);
    }
  }

  async place(entry: Lead, index: number): Promise<Placement | null> {
    const { given } = entry;
    const label = entry.label && this.search.onSheet(entry.label);
    if (this.search.sparing) this.announce(index);
    const placement = given
      ? await inspect(this.search, entry, given)
      : label && (await this.find(entry, label, index));
    if (!placement) return null;
    const earliest = this.reached;
    if (placement.numbered || headingScore(placement) >= SCORE.heading) {
      if (label) this.offsets.set(seriesOf(label), placement.page - label.value);
      if (label && !this.firstOffsets.has(seriesOf(label)))
        this.firstOffsets.set(seriesOf(label), placement.page - label.value);
      this.reached = placement.page;
    }
    if (headingScore(placement) >= SCORE.heading) this.failedSearches = 0;
    if (given || this.search.sparing) return placement;
    const found = headingScore(placement) >= SCORE.heading;
    return (
      (await (found ? this.firstOfRepeats(entry, placement, earliest) : this.besides(entry, placement))) ??
      placement
    );
  }

  /** For an entry that came before any offset was known. */
  async byFirstOffset(entry: Lead): Promise<Placement | null> {
    const offset = entry.label ? this.firstOffsets.get(seriesOf(entry.label)) : undefined;
    if (!entry.label || offset === undefined) return null;
    return inspect(this.search, entry, this.search.onSheet(entry.label).value + offset);
  }

  /** The page that an entry's number leads to by the latest offset. */
  expectedPage({ label, given }: Lead): number | undefined {
    const offset = label ? this.offsets.get(seriesOf(label)) : undefined;
    return given ?? (label && offset !== undefined ? this.search.onSheet(label).value + offset : undefined);
  }

  private announce(index: number): void {
    const next = groupBy(this.entries.slice(index, index + ANNOUNCED), (entry) => this.expectedPage(entry));
    this.search.reader.book.expect?.(
      [...next.keys()].filter((page) => page !== undefined),
      { sought: (page) => next.get(page)?.map(({ title }) => title.text) ?? [] },
    );
  }

  private async find(entry: Lead, label: PageNumber, index: number): Promise<Placement | null> {
    const { reader, sparing, recognised } = this.search;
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
      const needsNoMore = sparing && placement.numbered && heading >= SCORE.clear;
      const ahead =
        !needsNoMore && (heading || numbering || page === expected?.page || (recognised && !sparing))
          ? await this.support(index, label, page - label.value)
          : 0;
      const change =
        expected && page !== expected.page ? NEW_OFFSET + PER_PAGE * Math.abs(page - expected.page) : 0;
      const misfit =
        (page < this.reached ? BACKWARDS : 0) + (recognised && this.overruns(label, page) ? OVERRUN : 0);
      const score = heading + Math.min(numbering, FOLIO) + ahead - change - misfit;
      candidates.set(page, {
        placement,
        score,
        proven:
          (score >= PROOF && (heading >= SCORE.heading || ahead > BORNE_OUT)) ||
          // The offset holds before the entry and after it.
          (sparing &&
            page === expected?.page &&
            ahead > BORNE_OUT / 2 &&
            !(await this.isBelied(page, label))),
      });
    };
    const leader = (): Candidate | undefined => best(candidates.values(), ({ score }) => score);

    const earliest = this.earliest(label);
    const guess = expected?.page ?? (label.prefix ? earliest : Math.max(earliest, label.value));
    await consider(guess);
    if (sparing && leader()?.proven) return leader()?.placement ?? null;
    const isFirst = sparing && !expected && seriesOf(label) === '';
    if (isFirst) {
      for (const page of await this.bySeenFolios(label, range(guess + 1, guess + PAST_FRONT)))
        await consider(page);
      const early = leader();
      if (early?.proven && headingScore(early.placement) >= SCORE.heading) return early.placement;
    }
    for (const page of [...labelled, ...(await this.byFolios(label, guess + (isFirst ? PAST_FRONT : 0)))])
      await consider(page);
    const isEnough = (): boolean =>
      this.search.isBrief === true ||
      leader()?.proven === true ||
      (sparing && Number(leader()?.score) >= SCORE.heading);
    const nearby = isEnough() ? [] : [...NEARBY.map((step) => guess + step), label.value];
    if (sparing && nearby.length) reader.book.expect?.(nearby, { sought: () => [entry.title.text] });
    for (const page of nearby) await consider(page);
    const reach = sparing ? SCAN_SEARCH_PAGES : SEARCH_PAGES;
    if (!isEnough() && this.failedSearches < reach.failures) {
      const wide = !expected && label.style === 'decimal';
      const first = expected ? Math.max(this.reached, guess - reach.near) : earliest;
      const last = guess + (wide ? reach.wide : reach.near);
      for (let page = first; page <= last && !isEnough(); page++) await consider(page);
      this.failedSearches++;
    }
    const winner = leader();
    if (!winner || winner.score < SCORE.likely) return expected;
    return expected?.numbered && !winner.placement.numbered
      ? { ...winner.placement, movedFrom: expected.page }
      : winner.placement;
  }

  /** Those of the pages that should carry the number, by the folios of the ones that have been read already. */
  private async bySeenFolios(label: PageNumber, pages: readonly number[]): Promise<number[]> {
    const { reader, onSheet } = this.search;
    const found = new Set<number>();
    for (const page of pages)
      for (const folio of reader.hasSeen(page) ? await reader.folios(page) : [])
        if (seriesOf(folio) === seriesOf(label)) found.add(page + label.value - onSheet(folio).value);
    return pages.filter((page) => found.has(page));
  }

  /** Whether many of the later entries would lie beyond the end of the book, were the label on this page. */
  private overruns(label: PageNumber, page: number): boolean {
    const { reader, onSheet } = this.search;
    const later = this.entries.flatMap(({ label: own }) =>
      own && seriesOf(own) === seriesOf(label) && onSheet(own).value > label.value ? onSheet(own).value : [],
    );
    return count(later, (value) => !reader.has(page + value - label.value)) > later.length / 4;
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
    if (placement.numbered) return score >= SCORE.plausible || this.search.sparing;
    if (score < SCORE.heading) return false;
    return score > SCORE.clear + 0.2 || !(await this.isBelied(placement.page, label));
  }

  /** Whether a page carries another number, close to the one that it should. */
  private async isBelied(page: number, label: PageNumber): Promise<boolean> {
    const { reader, onSheet } = this.search;
    return (reader.has(page) ? await reader.folios(page) : [])
      .map(onSheet)
      .some(
        (folio) =>
          seriesOf(folio) === seriesOf(label) && Math.abs(folio.value - label.value) < SEARCH_PAGES.near,
      );
  }

  /** How well the headings of the next entries, on other pages, bear an offset out. */
  private async support(index: number, label: PageNumber, offset: number): Promise<number> {
    let total = 0;
    const values = new Set([label.value]);
    for (const next of this.entries.slice(index + 1, index + 30)) {
      const own = next.label && this.search.onSheet(next.label);
      if (!own || seriesOf(own) !== seriesOf(label) || values.has(own.value)) continue;
      const placement = await inspect(this.search, next, own.value + offset);
      const weight = this.search.sparing && placement.numbered ? 1 : headingWeight(placement);
      total += (NEXT_ENTRY * Math.min(1, weight)) / values.size;
      if (values.add(own.value).size > LOOK_AHEAD || (this.search.sparing && total > BORNE_OUT)) break;
    }
    return total;
  }

  /** Leafs towards a page number as a reader would, by the folios that are in step with the next page's. */
  private async byFolios(label: PageNumber, guess: number): Promise<number[]> {
    const { reader } = this.search;
    const offsetsOn = async (page: number): Promise<number[]> =>
      (reader.has(page) ? await reader.folios(page) : [])
        .filter((folio) => seriesOf(folio) === seriesOf(label))
        .map((folio) => page - this.search.onSheet(folio).value)
        .filter((offset, index, all) => all.indexOf(offset) === index);
    const pages: number[] = [];
    for (let page = guess; pages.length < FOLIO_HOPS;) {
      const centre = Math.max(1, Math.min(reader.pageCount, page));
      const seen: number[] = [];
      let offset: number | undefined;
      const around = [0, ...NEARBY, 3, 4, 5].map((step) => centre + step);
      for (const [nth, next] of around.entries()) {
        // Two folios in step are needed, so the page after this one is too, unless one has been seen.
        if (this.search.sparing && !seen.length)
          reader.book.expect?.(around.slice(nth, nth + 2), { detail: 'margins' });
        const own = await offsetsOn(next);
        offset = own.find((one) => seen.includes(one));
        if (offset !== undefined) break;
        seen.push(...own);
      }
      if (offset === undefined || pages.includes(label.value + offset)) break;
      pages.push((page = label.value + offset));
    }
    return pages;
  }

  /** A title may stand again at the head of each page of its section, and only the first is the heading. */
  private async firstOfRepeats(
    entry: Lead,
    placement: Placement,
    earliest: number,
  ): Promise<Placement | undefined> {
    const [own] = placement.sightings;
    const top = own?.lines[0]?.top ?? Infinity;
    if (!own || top > HEAD_OF_PAGE * frameSize(own.frame).height || placement.page - 1 <= earliest)
      return undefined;
    // Reading the page before each heading would double the work in a book of short sections.
    if (this.unrepeated >= UNREPEATED_HEADS) return undefined;
    const before = await inspect(this.search, entry, placement.page - 1);
    const repeats = before.sightings.some(
      ({ lines, style, whole }) =>
        whole && sameStyle(style, own.style) && Math.abs(Number(lines[0]?.top) - top) < style.size,
    );
    this.unrepeated = repeats ? 0 : this.unrepeated + 1;
    return repeats ? { ...before, movedFrom: placement.page } : undefined;
  }

  /** Contents that were not brought up to date miss some headings by a page or two. */
  private async besides(entry: Lead, placement: Placement): Promise<Placement | undefined> {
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
export async function mapPages(search: Search, entries: readonly Lead[]): Promise<(Placement | null)[]> {
  const mapper = new PageMapper(search, entries);
  const placements: (Placement | null)[] = [];
  for (const [index, entry] of entries.entries()) placements.push(await mapper.place(entry, index));
  if (search.recognised)
    for (const [index, entry] of entries.entries()) placements[index] ??= await mapper.byFirstOffset(entry);
  return placements;
}

/** How many entries are looked up for a first offset. */
const FIRST_ENTRIES = 4;

/** The pages that the entries' numbers lead to by the first offset that is confirmed. */
export async function guessPages(search: Search, entries: readonly Lead[]): Promise<(number | undefined)[]> {
  const mapper = new PageMapper(search, entries);
  const plain = [...entries.entries()].filter(([, { label }]) => label?.style === 'decimal');
  for (const [index, entry] of plain.slice(0, FIRST_ENTRIES))
    if (mapper.expectedPage(entry) === undefined) await mapper.place(entry, index);
  return entries
    .map((entry) => mapper.expectedPage(entry))
    .map((page) => (page && search.reader.has(page) ? page : undefined));
}
