// Where entries were lost, a stretch of the document is left without any.
import { flatten, type Outline } from '../../shared/outline/model';
import { mapItems } from '../../shared/outline/tree';

/** A stretch is odd from this many pages on, this share of the document, and this many times the next longest. */
const ODD = { pages: 6, share: 0.2, times: 3 };
const FEWEST_ITEMS = 5;

/** Doubts the item before a stretch that is far longer than any other. */
export function withCoverageDoubt(outline: Outline, pageCount: number): Outline {
  const starts = flatten(outline)
    .flatMap(({ item }) => (item.target?.kind === 'page' ? { item, page: item.target.page } : []))
    .sort((a, b) => a.page - b.page);
  const [longest, next] = starts
    .map(({ item, page }, nth) => ({
      item,
      page,
      length: (starts[nth + 1]?.page ?? pageCount + 1) - page - 1,
    }))
    .sort((a, b) => b.length - a.length);
  if (!longest || !next || starts.length < FEWEST_ITEMS || longest.item.doubt) return outline;
  const { item, page, length } = longest;
  if (length < Math.max(ODD.pages, ODD.share * pageCount, ODD.times * next.length)) return outline;
  return mapItems(outline, new Set([item.id]), (own) => ({
    ...own,
    doubt: `entries may be missing after this: none leads to pages ${page + 1} to ${page + length}`,
    concern: { about: 'missing' },
  }));
}
