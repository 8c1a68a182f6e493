// Makes the headings that were found one by one agree with each other. A title also stands in indexes, in banners
// and over other sections, so a page counts for more when it keeps the offset and the order of its neighbours.
import type { Item } from '../../../shared/outline/model';
import { best } from '../../../shared/statistics';
import { SCORE } from '../targets/sighting';
import type { Heading, Lookup } from './lookup';

export interface Candidate {
  item: Item;
  /** Where its target leads. */
  page: number | null;
  /** Otherwise it is taken to be right. */
  isWanted: boolean;
  heading: Heading | undefined;
}

export interface FoundHeading extends Heading {
  /** The neighbours bear it out, so an item may be aimed at it unseen. */
  isConfirmed: boolean;
}

/** The readings of the items so far, the latest first. */
interface Path {
  candidate?: Candidate;
  offset: number;
  /** The page of the last heading. */
  reached: number;
  score: number;
  before?: Path;
}

/** On the scale of a heading's score. */
const WEIGHT = {
  noHeading: 0.3,
  foundAlone: 0.02,
  newOffset: -0.15,
  backwards: -0.3,
  repeated: -0.5,
  shared: -1,
};
/** The offsets of so many items on either side are tried. */
const NEIGHBOURS = 3;
/** A page that has the titles of items from so many pages lists them. */
const LISTED_PAGES = 4;

const offsetOf = ({ page, heading }: Candidate): number | undefined =>
  heading && page !== null ? heading.page - page : undefined;

const bestOf = (paths: readonly Path[]): Path | undefined => best(paths, ({ score }) => score);

function extend(before: Path, candidate: Candidate, offset: number, gain: number): Path {
  const { item, heading, isWanted } = candidate;
  const page = (isWanted ? heading?.page : candidate.page) ?? before.reached;
  const isShared =
    heading && heading === before.candidate?.heading && item.title === before.candidate.item.title;
  const score =
    before.score +
    gain +
    (offset === before.offset ? 0 : WEIGHT.newOffset) +
    (page < before.reached ? WEIGHT.backwards : 0) +
    (isShared ? WEIGHT.shared : 0);
  return { candidate, offset, reached: page, score, before };
}

/** What the item's page offers at each offset. A heading that carries on from the page before leads there too. */
async function readingsOf(
  lookup: Lookup,
  candidate: Candidate & { page: number },
  offsets: Set<number>,
  hasTwin: boolean,
): Promise<{ reading: Candidate; offset: number; gain: number }[]> {
  const { item, page, heading: own } = candidate;
  const readings = [];
  for (const offset of offsets) {
    const { headings } = await lookup.on(page + offset, item.title);
    const heading = own?.page === page + offset ? own : headings.find(({ isNamesake }) => !isNamesake);
    // The same title on the page before may be the twin's.
    const isRepeated = heading && !hasTwin && (await lookup.isRepeated(heading, item.title));
    if (isRepeated) offsets.add(offset - 1);
    const gain =
      heading && !heading.isNamesake
        ? heading.score + (isRepeated ? WEIGHT.repeated : 0) + (heading === own ? WEIGHT.foundAlone : 0)
        : WEIGHT.noHeading;
    readings.push({ reading: { ...candidate, heading }, offset, gain });
  }
  return readings;
}

async function bestReadings(
  lookup: Lookup,
  candidates: readonly Candidate[],
  first: number,
): Promise<Candidate[]> {
  let paths: Path[] = [{ offset: first, reached: 1, score: 0 }];
  let fruitful: number[][] = [];
  for (const [index, candidate] of candidates.entries()) {
    const { item, page, isWanted } = candidate;
    if (!isWanted || page === null) {
      paths = paths.map((path) => extend(path, candidate, path.offset, 0));
      continue;
    }
    const offsets = new Set([
      0,
      bestOf(paths)?.offset ?? 0,
      ...fruitful.flat(),
      ...candidates.slice(index, index + NEIGHBOURS).flatMap((other) => offsetOf(other) ?? []),
    ]);
    const hasTwin = candidates
      .slice(Math.max(0, index - NEIGHBOURS), index)
      .some((other) => other.item.title === item.title);
    const readings = await readingsOf(lookup, { ...candidate, page }, offsets, hasTwin);
    fruitful = [...fruitful, readings.flatMap(({ reading }) => offsetOf(reading) ?? [])].slice(-NEIGHBOURS);
    paths = readings.flatMap(
      ({ reading, offset, gain }) => bestOf(paths.map((path) => extend(path, reading, offset, gain))) ?? [],
    );
  }
  const chosen: Candidate[] = [];
  for (let path = bestOf(paths); path?.candidate; path = path.before) chosen.push(path.candidate);
  return chosen.reverse();
}

/** The pages that draw items from all over the book, as contents and indexes do. */
function listingPages(candidates: readonly Candidate[]): Set<number> {
  const sources = new Map<number, Set<number | null>>();
  for (const { page, heading } of candidates)
    if (heading) sources.set(heading.page, (sources.get(heading.page) ?? new Set()).add(page));
  return new Set([...sources].filter(([, pages]) => pages.size >= LISTED_PAGES).map(([page]) => page));
}

/** Neighbours that are off by the same number of pages. */
function runsOf(candidates: readonly Candidate[]): Candidate[][] {
  const runs: Candidate[][] = [];
  for (const candidate of candidates) {
    const [run, offset] = [runs.at(-1), offsetOf(candidate)];
    if (run?.[0] && offset !== undefined && offsetOf(run[0]) === offset) run.push(candidate);
    else runs.push([candidate]);
  }
  return runs;
}

/** Where every item of a run has its title as a heading on its own page too, the outline's maker may have meant those. */
async function isBeyondDispute(lookup: Lookup, run: readonly Candidate[]): Promise<boolean> {
  for (const { item, page, heading } of run) {
    const rivals = heading && page !== null ? (await lookup.on(page, item.title)).headings : [];
    if (!rivals.some(({ score, isNamesake }) => score >= SCORE.heading && !isNamesake)) return true;
  }
  return false;
}

/** By item id. `offset` is the number of pages by which the first item is thought to be off. */
export async function agreedHeadings(
  lookup: Lookup,
  candidates: readonly Candidate[],
  offset: number,
): Promise<Map<string, FoundHeading>> {
  const chosen = await bestReadings(lookup, candidates, offset);
  const listings = listingPages(chosen);
  const placed = chosen.filter(({ heading, page, isWanted }) =>
    isWanted ? heading && (heading.page === page || !listings.has(heading.page)) : page !== null,
  );
  const runs = runsOf(placed);
  const found = new Map<string, FoundHeading>();
  for (const [index, run] of runs.entries()) {
    const pages = [runs[index - 1]?.at(-1), run[0], runs[index + 1]?.[0]].flatMap(
      (other) => other?.heading?.page ?? other?.page ?? [],
    );
    const isInOrder = pages.every((page, at) => page >= (pages[at - 1] ?? 0));
    const isBorneOut = (run.length > 1 || isInOrder) && (await isBeyondDispute(lookup, run));
    for (const { item, page, heading } of run)
      if (heading)
        found.set(item.id, {
          ...heading,
          isConfirmed: (isBorneOut || heading.page === page) && !heading.isNamesake,
        });
  }
  return found;
}
