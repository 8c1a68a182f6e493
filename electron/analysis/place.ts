import type { PageTarget } from '../../shared/outline/target';
import { aimAt, aimAtPage, HEADING, type Sighting } from './locate';
import { headingScore, mapPages, type Placement, type Search, type Wanted } from './map-pages';
import { searchHeadings } from './search-headings';

export interface Placed {
  placement: Placement | null;
  /** The heading, or failing that a mention of the title. */
  sighting: Sighting | undefined;
  target: PageTarget | undefined;
  doubt: string | undefined;
}

/** From this score on, a title on the page that has the right number needs no checking. */
const CONFIRMING = 0.35;
/** Of sightings this close in score, the first after the heading before is taken. */
const AS_GOOD = 0.12;

/** A title may stand twice on a page, as "Examples" does under two sections. */
function choose({ sightings }: Placement, before: Sighting | undefined): Sighting | undefined {
  const [top] = sightings;
  if (!top) return undefined;
  const good = sightings
    .filter(({ score }) => score >= top.score - AS_GOOD)
    .sort((a, b) => a.index - b.index);
  return good.find(({ body, index }) => body.page !== before?.body.page || index > before.index) ?? top;
}

function doubtOf(entry: Wanted, placement: Placement, reached: number): string | undefined {
  const { page, movedFrom, numbered } = placement;
  if (movedFrom) return `the printed number leads to page ${movedFrom}, but the heading is on page ${page}`;
  if (headingScore(placement) < (numbered ? CONFIRMING : HEADING - 0.15))
    return `heading not found on page ${page}`;
  if (page < reached && !entry.given) return `page ${page} comes before the page of the entry above`;
  if (!numbered && placement.sightings[0]?.likeness === 0)
    return `the heading on page ${page} has other words`;
  return undefined;
}

/** Finds the page and the heading of each entry, and says which could not be confirmed. */
export async function place(
  search: Search,
  entries: readonly Wanted[],
  trustNumbers = true,
): Promise<Placed[]> {
  const { reader } = search;
  const placements = await searchHeadings(search, entries, await mapPages(search, entries), trustNumbers);
  const placed: Placed[] = [];
  let reached = 0;
  for (const [index, entry] of entries.entries()) {
    const placement = placements[index] ?? null;
    if (!placement || !reader.has(placement.page)) {
      const doubt = placement
        ? 'its page is not in this document'
        : entry.label
          ? 'its page could not be found'
          : 'it has no page number, and its heading was not found';
      placed.push({ placement: null, sighting: undefined, target: undefined, doubt });
      continue;
    }
    const sighting = choose(placement, placed.at(-1)?.sighting);
    const target =
      sighting && sighting.score >= CONFIRMING
        ? aimAt(sighting.body, sighting.lines)
        : aimAtPage(await reader.body(placement.page));
    placed.push({ placement, sighting, target, doubt: doubtOf(entry, placement, reached) });
    reached = placement.page;
  }
  // An entry that was found nowhere starts, at the latest, where the next one does.
  return placed.map((own, index) => {
    const next =
      own.target || placements[index] ? undefined : placed.slice(index).find(({ target }) => target);
    return next ? { ...own, target: next.target } : own;
  });
}
