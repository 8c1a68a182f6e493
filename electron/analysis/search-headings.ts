import { SCORE } from './sighting';
import { headingScore, inspect, type Placement, type Search, type Wanted } from './map-pages';
import { best, longestRising } from './statistics';

/** The heading of a part stands at most this many pages before its first chapter. */
const PART_PAGES = 6;

const CANDIDATES = 8;

interface Chain {
  index: number;
  placement: Placement;
  position: number;
  total: number;
  before: Chain | undefined;
}

function positionOf({ page, sightings }: Placement): number {
  return page + (sightings[0]?.lines[0]?.top ?? 0) / 100_000;
}

/** The best headings for a run of entries on a run of pages, such that they keep their order. */
async function align(
  search: Search,
  entries: readonly Wanted[],
  first: number,
  last: number,
): Promise<Map<number, Placement>> {
  const candidates = entries.map((): Placement[] => []);
  for (let page = first; page <= last; page++)
    for (const [index, entry] of entries.entries()) {
      const placement = await inspect(search, entry, page);
      for (const sighting of placement.sightings.slice(0, 2))
        if (sighting.score >= SCORE.likely) candidates[index]?.push({ ...placement, sightings: [sighting] });
    }

  let chains: Chain[] = [];
  for (const [index, own] of candidates.entries()) {
    const strongest =
      own.length > CANDIDATES
        ? own.filter((one) => headingScore(one) >= Math.max(...own.map(headingScore)) - 0.2)
        : own;
    const grown = strongest.map((placement) => {
      const position = positionOf(placement);
      const before = chains.findLast((chain) => chain.position < position);
      return { index, placement, position, before, total: (before?.total ?? 0) + headingScore(placement) };
    });
    // Only a chain that beats all that end before it is worth growing.
    let highest = 0;
    chains = [...chains, ...grown]
      .sort((a, b) => a.position - b.position)
      .filter(({ total }) => total > highest && (highest = total));
  }
  const found = new Map<number, Placement>();
  for (let chain = best(chains, ({ total }) => total); chain; chain = chain.before)
    found.set(chain.index, chain.placement);
  return found;
}

/** Looks for the headings of the entries that their page numbers did not place, between the entries that they did. */
export async function searchHeadings(
  search: Search,
  entries: readonly Wanted[],
  placements: readonly (Placement | null)[],
  trustNumbers: boolean,
): Promise<(Placement | null)[]> {
  const { reader, start } = search;
  const result = [...placements];
  const confirmed = placements.flatMap((placement, index) =>
    placement && (headingScore(placement) >= SCORE.heading || (placement.numbered && trustNumbers))
      ? [{ index, page: placement.page }]
      : [],
  );
  const anchors = trustNumbers ? confirmed : longestRising(confirmed, ({ page }) => page);
  let before = {
    index: -1,
    page:
      start < reader.pageCount / 2 && !anchors.some(({ page }) => page < start - 1)
        ? Math.max(1, start - 1)
        : 1,
  };
  for (const after of [...anchors, { index: entries.length, page: reader.pageCount }]) {
    const lost = entries.slice(before.index + 1, after.index);
    const onlyParts =
      trustNumbers && after.index < entries.length && lost.length <= 2 && lost.every(({ label }) => !label);
    const first = onlyParts ? Math.max(before.page, after.page - PART_PAGES) : before.page;
    if (lost.length)
      for (const [index, placement] of await align(search, lost, first, after.page)) {
        const printed = placements[before.index + 1 + index]?.page;
        result[before.index + 1 + index] =
          trustNumbers && printed && printed !== placement.page
            ? { ...placement, movedFrom: printed }
            : placement;
      }
    before = after;
  }
  return result;
}
