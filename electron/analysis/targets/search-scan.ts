// Looks for the headings in a scan that their page numbers did not lead to, on as few pages as may be.
import { count } from '../../../shared/statistics';
import { headingScore, inspect, type Lead, type Placement, type Search } from './search';
import { gapsOf } from './search-headings';
import { SCORE } from './sighting';

/** So many more pages are read, and this share of the book. */
const ALLOWANCE = { pages: 10, share: 0.1 };
/** The heading of a group stands on one of so many pages before its first entry. */
const GROUP_PAGES = 3;
const SHORT_GAP = 6;
/** A heading must be this much clearer to move an entry from the page that its number leads to. */
const CLEARER = 0.2;

/** Whether a figure more, or another in one place, makes the number. */
function mayBeMisread(read: string, number: string): boolean {
  if (read.length < number.length) return read !== '' && (number.startsWith(read) || number.endsWith(read));
  return count([...number], (figure) => read.includes(figure)) >= Math.max(1, number.length - 1);
}

/** Of the pages between its neighbours, those that are worth their time, the likeliest first. */
function likelyPages(
  pages: readonly number[],
  { heads, misread }: Lead,
  offset: number | undefined,
): number[] {
  const last = pages.slice(-GROUP_PAGES).reverse();
  if (heads) return last;
  const ends = [...pages.slice(0, 1), ...last];
  if (misread === undefined && pages.length > SHORT_GAP) return ends;
  const alike = pages.filter(
    (page) => offset !== undefined && mayBeMisread(misread ?? '', String(page - offset)),
  );
  return [...new Set([...alike, ...ends.slice(0, 2), ...pages])];
}

/** Each entry is sought until it is found. Those without a page come first, and the short gaps before the long. */
export async function searchScan(
  search: Search,
  entries: readonly Lead[],
  placements: readonly (Placement | null)[],
): Promise<(Placement | null)[]> {
  const { reader } = search;
  const result = entries.map((_, index) => placements[index] ?? null);
  const unpaged = count(result, (placement) => !placement) > result.length / 2;
  const pagesFor = (entry: Lead, index: number): number[] => {
    const own = result[index];
    const gap = gapsOf(search, entries, result, !own).find(({ indexes }) => indexes.includes(index));
    if (!gap || entry.given) return [];
    if (unpaged && !own) return gap.pages;
    const before = result.findLastIndex((other, at) => at < index && other && entries[at]?.label);
    const offset = Number(result[before]?.page) - Number(entries[before]?.label?.value) || undefined;
    if (!own) return likelyPages(gap.pages, entry, offset);
    // Contents miss a heading by a page; a number that leads outside the gap was misread.
    return gap.pages.includes(own.page)
      ? gap.pages.filter((page) => Math.abs(page - own.page) <= 1)
      : likelyPages(gap.pages, { ...entry, misread: String(entry.label?.value) }, offset);
  };

  let allowance = unpaged ? Infinity : ALLOWANCE.pages + ALLOWANCE.share * reader.pageCount;
  const costs = entries.map((entry, index) =>
    result[index] ? reader.pageCount : unpaged ? 0 : pagesFor(entry, index).length,
  );
  for (const [index, entry] of [...entries.entries()].sort(
    ([a], [b]) => Number(costs[a]) - Number(costs[b]),
  )) {
    const pages = pagesFor(entry, index);
    reader.book.expect?.(pages.slice(GROUP_PAGES), { sought: () => [entry.title.text] });
    for (const page of pages) {
      if (!reader.hasSeen(page) && allowance-- <= 0) continue;
      const placement = await inspect(search, entry, page);
      if (headingScore(placement) < Math.max(SCORE.likely, headingScore(result[index]) + CLEARER)) continue;
      // "Chapter 1" has the number of "Part 1".
      const hasWords = Number(placement.sightings[0]?.likeness) > 0;
      if (!hasWords && entry.heads) continue;
      result[index] = placement;
      if (hasWords && headingScore(placement) >= SCORE.heading) break;
    }
  }
  return result;
}
