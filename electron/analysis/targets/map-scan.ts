// Finds the offset of a long scan, and its breaks, from some of the pages that the entries lead to.
import { count, groupBy } from '../../../shared/statistics';
import { seriesOf } from '../../../shared/structure/page-numbers';
import { mapPages } from './map-pages';
import { headingScore, type Lead, type Placement, type Search } from './search';
import { SCORE } from './sighting';

/** So many pages are looked up, or this share of the book if that is more. */
const LOOKED_UP = { pages: 22, share: 0.15 };
/** However many entries are unsure, one page in so many of the others is looked up. */
const WIDEST_STEP = 6;

/** The indexes of the entries that are looked up first: the unsure ones, and an even spread of the rest. */
function sampleOf(entries: readonly Lead[], pageCount: number): Set<number> {
  const pages = [
    ...groupBy([...entries.entries()], ([index, { label, given }]) =>
      label?.style === 'decimal' && !given ? `${label.prefix} ${label.value}` : index,
    ),
  ].map(([key, own]) => ({
    indexes: own.map(([index]) => index),
    isNeeded: typeof key === 'number' || own.some(([, { unsure }]) => unsure),
    isRead: own.some(([, { label }]) => label),
  }));
  const allowed = Math.max(LOOKED_UP.pages, LOOKED_UP.share * pageCount);
  const spare = Math.max(1, allowed - count(pages, ({ isNeeded, isRead }) => isNeeded && isRead));
  const step = Math.min(WIDEST_STEP, count(pages, ({ isNeeded }) => !isNeeded) / spare);
  let due = step;
  return new Set(
    pages.flatMap(({ indexes, isNeeded }, nth) => {
      if (isNeeded || nth === pages.length - 1) return indexes;
      if (++due < step) return [];
      due -= step;
      return indexes;
    }),
  );
}

export async function mapScan(search: Search, entries: readonly Lead[]): Promise<(Placement | null)[]> {
  const sample = sampleOf(entries, search.reader.pageCount);
  const placements: (Placement | null | undefined)[] = entries.map(() => undefined);
  const first = [...sample].sort((a, b) => a - b);
  const sampled = await mapPages(
    search,
    first.map((index) => entries[index] as Lead),
  );
  for (const [nth, index] of first.entries()) placements[index] = sampled[nth];

  const anchors = entries.flatMap(({ label }, index) => {
    const placement = placements[index];
    if (!label || !placement || !(placement.numbered || headingScore(placement) >= SCORE.heading)) return [];
    return { index, series: seriesOf(label), offset: placement.page - search.onSheet(label).value };
  });
  const skipped = [...entries.keys()].filter((index) => !sample.has(index));
  for (const [nth, indexes] of groupBy(skipped, (own) => count(anchors, ({ index }) => index < own))) {
    const [before, after] = [anchors[nth - 1], anchors[nth]];
    const holds = before && before.series === after?.series && before.offset === after.offset;
    for (const index of holds ? indexes : []) {
      const label = entries[index]?.label;
      if (!before || !label || seriesOf(label) !== before.series) continue;
      const page = search.onSheet(label).value + before.offset;
      placements[index] = { page, numbered: true, sightings: [], inferred: true };
    }
    const rest = indexes.filter((index) => !placements[index]);
    if (!rest.length) continue;
    // The entry before them, at its known page, gives the offset to start from.
    const start = before && {
      ...(entries[before.index] as Lead),
      given: placements[before.index]?.page ?? null,
    };
    const found = await mapPages(search, [
      ...(start ? [start] : []),
      ...rest.map((index) => entries[index] as Lead),
    ]);
    for (const [at, index] of rest.entries()) placements[index] = found[at + (start ? 1 : 0)];
  }
  return placements.map((placement) => placement ?? null);
}
