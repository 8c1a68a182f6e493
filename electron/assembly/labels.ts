import type { LabelRange } from '../../shared/labels';

const PLAIN: LabelRange = { page: 1, style: 'decimal', prefix: '', first: 1 };

/** The ranges that give the pages from `first` to `last` the same labels once they start at page `place`. */
export function movedLabels(
  labels: readonly LabelRange[],
  first: number,
  last: number,
  place: number,
): LabelRange[] {
  if (last < first) return [];
  const opening = labels.findLast(({ page }) => page <= first) ?? PLAIN;
  return [
    { ...opening, page: first, first: opening.first + first - opening.page },
    ...labels.filter(({ page }) => page > first && page <= last),
  ].map((range) => ({ ...range, page: range.page - first + place }));
}
