import { checkLimits } from '../limits';
import { nest, type Outline } from '../outline/model';
import { type FileRow, type Pages, refuse } from './format';
import { quoted } from './values';

/** The rows with depths that start at 0 and never skip, within the limits. */
export function levelled(rows: readonly FileRow[]): FileRow[] {
  const ancestors: number[] = [];
  return rows.map((row, index) => {
    while ((ancestors.at(-1) ?? -Infinity) >= row.depth) ancestors.pop();
    checkLimits(index + 1, ancestors.push(row.depth));
    return { ...row, depth: ancestors.length - 1 };
  });
}

export function checkPage({ target, label, place }: FileRow, pages: Pages): void {
  if (label) refuse(place, `${quoted(label)} is a printed page number, where physical pages are expected`);
  if (target?.kind !== 'page') return;
  if (target.page < 1) refuse(place, `there is no page ${target.page}, as pages count from 1`);
  if (target.page > pages.length)
    refuse(
      place,
      `page ${target.page} is beyond the end of the document, whose last page is ${pages.length}`,
    );
}

export function toOutline(rows: readonly FileRow[], pages: Pages): Outline {
  for (const row of rows) checkPage(row, pages);
  return nest(rows.map(({ place, label, ...row }) => row));
}
