import type { PageGeometry } from '../../../shared/geometry';
import type { Concern, ItemFields } from '../../../shared/outline/model';
import type { PageTarget } from '../../../shared/outline/target';
import { count } from '../../../shared/statistics';
import type { PageText } from '../../text/book';
import { styleKey } from '../page/lines';
import { aimAt } from './locate';
import { mapPages } from './map-pages';
import { mapScan } from './map-scan';
import { headingScore, type Lead, type Placement, type Search } from './search';
import type { PageNumber } from '../../../shared/structure/page-numbers';
import { searchHeadings } from './search-headings';
import { searchScan } from './search-scan';
import { SCORE, type Sighting } from './sighting';

export interface Placed {
  label: PageNumber | null;
  placement: Placement | null;
  sighting: Sighting | undefined;
  target: PageTarget | undefined;
  doubt: string | undefined;
  concern?: Concern;
}

/** The most that a sighting gains by looking like the book's other headings. */
const USUAL_LOOK = 0.4;
/** What it loses by standing above the heading of the entry before. */
const OUT_OF_ORDER = 0.2;
const OUTDATED = 3;
/** The heading of a group stands at most this many pages before its first entry, unless it is found word for word. */
const GROUP_REACH = 3;

function lookOf({ style, lines: [line] }: Sighting): string {
  return `${styleKey(style)} ${Math.round((line?.left ?? 0) / 3)} ${line?.text.includes('\t')}`;
}

/** How usual each look is among the best sightings, from 0 to 1. */
function usualLooks(placements: readonly (Placement | null)[]): (sighting: Sighting) => number {
  const counts = new Map<string, number>();
  for (const top of placements.flatMap((placement) => placement?.sightings.slice(0, 1) ?? []))
    counts.set(lookOf(top), (counts.get(lookOf(top)) ?? 0) + 1);
  return (sighting) => Math.log1p(counts.get(lookOf(sighting)) ?? 0) / Math.log1p(placements.length);
}

/** A title may stand on its page several times: as a heading, in an example, or over two sections. */
function choose(
  { sightings }: Placement,
  before: Sighting | undefined,
  usual: (sighting: Sighting) => number,
): Sighting | undefined {
  const merit = (sighting: Sighting): number => {
    const early = sighting.page === before?.page && sighting.index <= before.index;
    return sighting.score + USUAL_LOOK * usual(sighting) - (early ? OUT_OF_ORDER : 0);
  };
  return sightings
    .filter(({ score }) => score > SCORE.mention)
    .sort((a, b) => merit(b) - merit(a) || a.index - b.index)[0];
}

/** What the entries as a whole say about the book. */
interface Habits {
  /** Most headings cannot be found, as when they are pictures, so that one more says nothing. */
  headingsHidden: boolean;
  /** Many page numbers are out of date, so that one more is no surprise. */
  outdated: boolean;
}

function habitsOf(all: readonly (Placement | null)[]): Habits {
  const placements = all.filter((placement) => !placement?.inferred);
  const numbered = placements.filter((placement) => placement?.numbered);
  return {
    headingsHidden:
      numbered.length > 0.7 * placements.length &&
      count(numbered, (one) => headingScore(one) < SCORE.plausible) > numbered.length / 2,
    outdated: count(placements, (placement) => placement?.movedFrom) >= OUTDATED,
  };
}

function doubtOf(
  entry: Lead,
  placement: Placement,
  [reached, nextPage]: readonly [before: number, after: number],
  habits: Habits,
): string | undefined {
  const { page, movedFrom, numbered, sightings } = placement;
  const score = headingScore(placement);
  if (placement.inferred) return undefined;
  if (movedFrom && !(habits.outdated && score >= SCORE.heading && sightings[0]?.whole))
    return `the printed number leads to page ${movedFrom}, but the heading is on page ${page}`;
  if (
    score < (numbered ? SCORE.plausible : SCORE.likely) &&
    !(numbered && habits.headingsHidden && !entry.given)
  )
    return `heading not found on page ${page}`;
  if (entry.heads && !numbered && nextPage - page > GROUP_REACH && !sightings[0]?.whole)
    return `its first entry is on page ${nextPage}`;
  if (page < reached && !entry.given) return `page ${page} comes before the page of the entry above`;
  if (!numbered && sightings[0]?.likeness === 0) return `the heading on page ${page} has other words`;
  return undefined;
}

function lost(entry: Lead, placement: Placement | null): Placed {
  // The heading of a group often stands in the contents alone.
  const isGroup = entry.heads && !entry.title.number;
  const doubt = placement
    ? 'its page is not in this document'
    : entry.label
      ? 'its page could not be found'
      : isGroup
        ? undefined
        : 'it has no page number, and its heading was not found';
  return { label: entry.label, placement: null, sighting: undefined, target: undefined, doubt };
}

/** Finds the page and the heading of each entry, and says which could not be confirmed. */
export async function place<T>(
  search: Search,
  sources: readonly T[],
  leadOf: (source: T) => Lead,
  trustNumbers = true,
): Promise<[T, Placed][]> {
  const entries = sources.map(leadOf);
  const { reader } = search;
  const placements = search.sparing
    ? await searchScan(search, entries, await mapScan(search, entries))
    : await searchHeadings(search, entries, await mapPages(search, entries), trustNumbers);
  const frameOn = async (page: number): Promise<Pick<PageText, 'page' | 'frame'>> =>
    search.sparing && !reader.hasSeen(page)
      ? { page, frame: reader.book.pages[page - 1] as PageGeometry }
      : reader.text(page, search.sparing ? { detail: 'margins' } : {});
  const usual = usualLooks(placements);
  const habits = habitsOf(placements);
  const placed: Placed[] = [];
  let reached = 0;
  for (const [index, entry] of entries.entries()) {
    const placement = placements[index] ?? null;
    if (!placement || !reader.has(placement.page)) {
      placed.push(lost(entry, placement));
      continue;
    }
    const sighting = choose(placement, placed.at(-1)?.sighting, usual);
    const target = aimAt(sighting ?? (await frameOn(placement.page)), sighting?.lines);
    const printed =
      placement.movedFrom && reader.has(placement.movedFrom)
        ? aimAt(await frameOn(placement.movedFrom))
        : undefined;
    placed.push({
      ...(printed && { concern: { about: 'page', target: printed } }),
      label: entry.label,
      placement,
      sighting,
      target,
      doubt: doubtOf(entry, placement, [reached, placements[index + 1]?.page ?? NaN], habits),
    });
    reached = placement.page;
  }
  // An entry that was found nowhere starts, at the latest, where the next one does.
  let next: PageTarget | undefined;
  for (const [index, own] of [...placed.entries()].reverse())
    next = own.target ??= placements[index] ? undefined : next;
  return placed.map((own, index) => [sources[index] as T, own]);
}

/** The fields of an item that say where it leads. */
export function targetFields({
  target,
  doubt,
  concern = { about: 'page' },
}: Placed): Pick<ItemFields, 'target' | 'doubt' | 'concern'> {
  return { ...(target && { target }), ...(doubt && { doubt, concern }) };
}
