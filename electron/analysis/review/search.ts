// Finds the headings of an outline's items, wherever their targets lead. Wrong targets come in runs that share
// an offset, so the offsets that proved right are tried first, then the pages between the neighbours.
import type { Item } from '../../../shared/outline/model';
import { positionOf } from '../../../shared/outline/position';
import { pageOf } from '../../../shared/outline/target';
import type { Ids } from '../../../shared/outline/tree';
import { best, range } from '../../../shared/statistics';
import { SCORE } from '../targets/sighting';
import { agreedHeadings, type Candidate, type FoundHeading } from './agree';
import type { Heading, Lookup } from './lookup';

/** How far from its page the heading of an item is looked for, whatever its neighbours say. */
const NEARBY_PAGES = 12;
/** Recognising a page takes seconds, and a title that is not printed at all would cost all the pages near it. */
const NEARBY_SCANNED_PAGES = 2;
/** After so many fruitless searches in a row, the titles are probably not the book's own. */
const MOST_FAILURES = 4;
/** How much better a heading on another page must be than a doubtful one at the target. */
const MARGIN = 0.2;
const PER_PAGE = 0.01;
const KEPT_OFFSETS = 3;

interface Step {
  item: Item;
  page: number | null;
  /** The best that its own page offers. */
  here: Heading | undefined;
  /** The page of the next item that is known to be right. */
  limit: number;
  /** That is the very next item. */
  endsRun: boolean;
}

class Search {
  /** The position of the last heading. */
  private reached = 1;
  private failures = 0;
  /** How each heading came to its item, so that two items named "Exercises" do not share one. */
  private readonly claims = new Map<string, 'aimed-at' | 'kept' | 'found'>();

  constructor(
    private readonly lookup: Lookup,
    /** The latest first. */
    private offsets: readonly number[],
  ) {}

  reserve(item: Item, heading: Heading): void {
    this.claims.set(this.keyOf(item, heading), 'aimed-at');
  }

  pass(page: number | null): void {
    if (page !== null && Math.floor(this.reached) !== page) this.reached = page;
  }

  async find(step: Step): Promise<Heading | undefined> {
    const { item, page, here } = step;
    const rival = here && this.claims.get(this.keyOf(item, here)) !== 'found' ? here : undefined;
    const heading =
      (rival?.isSure ? await this.furtherOn(step, rival) : await this.elsewhere({ ...step, here: rival })) ??
      here;
    this.failures = heading ? 0 : this.failures + 1;
    if (!heading) return undefined;
    this.claims.set(this.keyOf(item, heading), heading === here ? 'kept' : 'found');
    this.reached = this.position(heading);
    if (page !== null)
      this.offsets = [...new Set([heading.page - page, ...this.offsets])].slice(0, KEPT_OFFSETS);
    return heading;
  }

  /** In a run of wrong targets, a common title may meet another section's heading by chance. */
  private async furtherOn({ item, endsRun }: Step, here: Heading): Promise<Heading | undefined> {
    const [offset] = this.offsets;
    if (!offset || (endsRun && this.position(here) >= this.reached)) return undefined;
    return (await this.lookup.sureOn(here.page + offset, item.title)).find(
      (heading) => this.position(heading) >= this.reached && heading.score > here.score - MARGIN,
    );
  }

  private async elsewhere({ item, page, here, ...step }: Step): Promise<Heading | undefined> {
    const { lookup } = this;
    const toBeat = here && !here.isNamesake ? here.score + MARGIN : SCORE.likely;
    const isBetter = ({ score, isNamesake }: Heading): boolean => score >= toBeat && !isNamesake;
    const isFree = (heading: Heading): boolean =>
      isBetter(heading) && !this.claims.has(this.keyOf(item, heading));
    const first = Math.floor(this.reached);
    // A later item that lies before this one is no guide.
    const limit = step.limit < first ? lookup.reader.pageCount : step.limit;
    const guesses = page === null ? [] : this.offsets.map((offset) => page + offset);
    for (const guess of guesses.filter((other) => other !== page && other >= first)) {
      const heading = (await lookup.on(guess, item.title)).headings.find(
        // A later item of the same run may be aimed at it by chance.
        (other) =>
          isFree(other) ||
          (isBetter(other) &&
            guess === guesses[0] &&
            this.claims.get(this.keyOf(item, other)) === 'aimed-at'),
      );
      if (heading && (heading.isSure || (guess === guesses[0] && guess <= limit))) return heading;
    }

    const centre = Math.max(1, Math.min(guesses[0] ?? page ?? first, lookup.reader.pageCount));
    const isScan = await lookup.isRecognised(centre);
    const isHopeful = this.failures < MOST_FAILURES;
    const reach = isScan && (here || !isHopeful) ? NEARBY_SCANNED_PAGES : NEARBY_PAGES;
    const distance = (other: number): number => Math.abs(other - centre);
    const isNear = (other: number): boolean => distance(other) <= reach;
    const bestOn = async (pages: readonly number[]): Promise<Heading | undefined> => {
      const found: Heading[] = [];
      for (const other of pages.toSorted((a, b) => distance(a) - distance(b))) {
        found.push(...(await lookup.sureOn(other, item.title)).filter(isFree));
        if (found.length && (isScan || !isNear(other))) break;
      }
      return best(found, (heading) => heading.score - PER_PAGE * distance(heading.page));
    };
    const inOrder = await bestOn(
      range(first, limit).filter((other) => (isHopeful && !isScan) || isNear(other)),
    );
    // An outline need not be in page order.
    return inOrder ?? (here && !here.isNamesake ? undefined : bestOn(range(centre - reach, centre + reach)));
  }

  private keyOf({ title }: Item, heading: Heading): string {
    return `${this.position(heading)} ${title}`;
  }

  private position({ target }: Heading): number {
    return positionOf(target, this.lookup.reader.book.pages);
  }
}

/**
 * The headings of the `wanted` ones among items in reading order. The others are taken to be right.
 * `offset` is the number of pages by which the first is thought to be off.
 */
export async function findHeadings(
  lookup: Lookup,
  items: readonly Item[],
  wanted: Ids,
  offset = 0,
): Promise<Map<string, FoundHeading>> {
  const { reader } = lookup;
  const search = new Search(lookup, [offset]);
  const steps: Step[] = [];
  const isWanted = ({ id, title }: Item): boolean => wanted.has(id) && title.trim() !== '';
  for (const item of items) {
    const given = pageOf(item.target);
    const page = given !== null && reader.has(given) ? given : null;
    const { headings } =
      page !== null && isWanted(item) ? await lookup.on(page, item.title) : { headings: [] };
    const here = headings.find(({ isSure }) => isSure) ?? headings[0];
    if (here?.isSure) search.reserve(item, here);
    steps.push({ item, page, here, limit: reader.pageCount, endsRun: true });
  }
  for (const [index, step] of [...steps.entries()].reverse()) {
    const next = steps[index + 1];
    if (!next) continue;
    const anchor = !isWanted(next.item) || next.here?.isSure ? next.page : null;
    Object.assign(step, { limit: anchor ?? next.limit, endsRun: anchor !== null });
  }

  reader.rewind();
  const candidates: Candidate[] = [];
  for (const step of steps) {
    const { item, page } = step;
    if (!isWanted(item)) search.pass(page);
    const heading = isWanted(item) ? await search.find(step) : undefined;
    candidates.push({ item, page, isWanted: isWanted(item), heading });
  }
  return agreedHeadings(lookup, candidates, offset);
}
