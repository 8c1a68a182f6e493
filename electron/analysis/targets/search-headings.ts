import { headingScore, inspect, type Lead, type Placement, type Search } from './search';
import { SCORE } from './sighting';
import { best, longestRising, range } from '../../../shared/statistics';

/** The heading of a part stands at most this many pages before its first chapter. */
const PART_PAGES = 6;
/** With more pairs of an entry and a page than this, the exact titles are found first, to narrow the search. */
const MANY_PAIRS = 500;
/** A heading is not sought against its page number in a longer stretch than this. */
const OUTDATED_PAGES = 100;

/** Headings in order, as a list that runs backwards. */
interface Chain {
  index: number;
  placement: Placement;
  position: number;
  total: number;
  before: Chain | undefined;
}

/** The entries that lie between two placed ones, and the pages where their headings must be. */
export interface Gap {
  indexes: number[];
  pages: number[];
}

function positionOf({ page, sightings }: Placement): number {
  return page + (sightings[0]?.index ?? 0) / 100_000;
}

async function candidatesIn(
  search: Search,
  entries: readonly Lead[],
  gap: Gap,
  exact: boolean,
): Promise<Map<number, Placement[]>> {
  const candidates = new Map(gap.indexes.map((index): [number, Placement[]] => [index, []]));
  for (const page of gap.pages) {
    const { key } = await search.reader.body(page);
    for (const [index, own] of candidates) {
      const entry = entries[index];
      if (!entry || (exact && !key.includes(entry.title.key))) continue;
      const placement = await inspect(search, entry, page);
      for (const sighting of placement.sightings)
        if (sighting.score >= (exact ? SCORE.heading : SCORE.likely))
          own.push({ ...placement, sightings: [sighting] });
    }
  }
  return candidates;
}

/** The choice of one candidate or none for each entry that keeps their order and has the highest score. */
function bestInOrder(candidates: Map<number, Placement[]>): Map<number, Placement> {
  let chains: Chain[] = [];
  for (const [index, own] of candidates) {
    const grown = own.map((placement) => {
      const position = positionOf(placement);
      const before = chains.findLast((chain) => chain.position < position);
      return { index, placement, position, before, total: (before?.total ?? 0) + headingScore(placement) };
    });
    const all = [...chains, ...grown].sort((a, b) => a.position - b.position);
    // Only a chain that beats all that end before it is worth growing.
    chains = [];
    for (const chain of all) if (chain.total > (chains.at(-1)?.total ?? 0)) chains.push(chain);
  }
  const found = new Map<number, Placement>();
  for (let chain = best(chains, ({ total }) => total); chain; chain = chain.before)
    found.set(chain.index, chain.placement);
  return found;
}

export function gapsOf(
  { reader, start, recognised }: Search,
  entries: readonly Lead[],
  placements: readonly (Placement | null)[],
  trustNumbers: boolean,
): Gap[] {
  const confirmed = placements.flatMap((placement, index) =>
    placement &&
    (placement.inferred ||
      headingScore(placement) >= (recognised ? SCORE.likely : SCORE.heading) ||
      (placement.numbered && trustNumbers))
      ? [{ index, page: placement.page }]
      : [],
  );
  const anchors = trustNumbers ? confirmed : longestRising(confirmed, ({ page }) => page);
  const inFront = start < reader.pageCount / 2 && anchors.every(({ page }) => page >= start - 1);
  const opening = { index: -1, page: inFront ? Math.max(1, start - 1) : 1 };

  return [...anchors, { index: entries.length, page: reader.pageCount }].flatMap((after, nth) => {
    const before = anchors[nth - 1] ?? opening;
    const indexes = range(before.index + 1, after.index - 1);
    if (!indexes.length) return [];
    const next = entries[after.index];
    const onlyParts = next && indexes.length <= 2 && indexes.every((index) => entries[index]?.heads);
    return {
      indexes,
      pages: range(onlyParts ? Math.max(before.page, after.page - PART_PAGES) : before.page, after.page),
    };
  });
}

/** Looks for the headings of the entries that their page numbers did not place, between the entries that they did. */
export async function searchHeadings(
  search: Search,
  entries: readonly Lead[],
  placements: readonly (Placement | null)[],
  trustNumbers: boolean,
): Promise<(Placement | null)[]> {
  const result = entries.map((_, index) => placements[index] ?? null);
  for (const exact of [true, false])
    for (const gap of gapsOf(search, entries, result, trustNumbers)) {
      if (exact && gap.indexes.length * gap.pages.length < MANY_PAIRS) continue;
      for (const [index, placement] of bestInOrder(await candidatesIn(search, entries, gap, exact))) {
        // A number that may be misread gives way to a clear heading without a doubt.
        const isClear = !trustNumbers && headingScore(placement) >= SCORE.clear;
        const printed = isClear ? undefined : placements[index]?.page;
        result[index] =
          printed && printed !== placement.page ? { ...placement, movedFrom: printed } : placement;
      }
    }
  if (!trustNumbers) return result;
  // The numbers may be out of date. Only a clear heading outweighs the page that they lead to.
  for (const gap of gapsOf(search, entries, result, false).filter(
    ({ pages }) => pages.length <= OUTDATED_PAGES,
  )) {
    const indexes = gap.indexes.filter(
      (index) =>
        result[index]?.numbered && !entries[index]?.given && headingScore(result[index]) < SCORE.plausible,
    );
    if (!indexes.length) continue;
    for (const [index, placement] of bestInOrder(
      await candidatesIn(search, entries, { ...gap, indexes }, true),
    ))
      if (headingScore(placement) >= SCORE.clear && placement.sightings[0]?.whole)
        result[index] = { ...placement, movedFrom: result[index]?.page };
  }
  return result;
}
