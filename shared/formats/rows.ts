import { checkLimits } from '../limits';
import { nest, type Outline } from '../outline/model';
import { pageTarget } from '../outline/target';
import { depthsOfText } from '../structure/plain-text';
import { type FileRow, type Pages, refuse } from './format';
import { isPrintedLabel, NO_PAGE } from './typed/endings';
import { quoted, readInteger } from './values';

/** For a field that holds a page: a number, a range, a printed label, or nothing. */
export function pageFields(field: string, place: string): Pick<FileRow, 'target' | 'label'> {
  const text = field.trim();
  const [, first = text, last = text] = /^(\d+) ?[-–] ?(\d+)$/.exec(text) ?? [];
  if (!text || text === NO_PAGE) return {};
  if (isPrintedLabel(text) && !(Number(first) < Number(last))) return { label: text };
  return { target: pageTarget(readInteger(first, 'page', place)) };
}

/** The rows with depths that start at 0 and never skip, within the limits. */
export function levelled(rows: readonly FileRow[]): FileRow[] {
  const ancestors: number[] = [];
  return rows.map((row, index) => {
    while ((ancestors.at(-1) ?? -Infinity) >= row.depth) ancestors.pop();
    checkLimits(index + 1, ancestors.push(row.depth));
    return { ...row, depth: ancestors.length - 1 };
  });
}

/** For rows that came without levels. */
export function nestedByTitles(rows: readonly FileRow[]): FileRow[] {
  const depths = depthsOfText(
    rows.map(({ title, target, label }) => ({ title, hasPage: Boolean(target ?? label) })),
  );
  return levelled(rows.map((row, index) => ({ ...row, depth: depths[index] ?? 0 })));
}

/** The row with its offset added, once its page is known to be in the document. */
export function withPhysicalPage(row: FileRow, pages: Pages): FileRow {
  const { target, label, offset, place } = row;
  if (label) refuse(place, `${quoted(label)} is a printed page number, where physical pages are expected`);
  if (target?.kind !== 'page') return row;
  const page = target.page + (offset ?? 0);
  const named = offset ? `page ${page} (${target.page} with the offset of ${offset})` : `page ${page}`;
  if (page < 0 && offset === undefined)
    refuse(place, `there is no ${named}; a negative number counts back from an offset, and none is given`);
  if (page < 1) refuse(place, `there is no ${named}, as pages count from 1`);
  if (page > pages.length)
    refuse(place, `${named} is beyond the end of the document, whose last page is ${pages.length}`);
  return { ...row, target: { ...target, page } };
}

export function toOutline(rows: readonly FileRow[], pages: Pages): Outline {
  return nest(rows.map((row) => withPhysicalPage(row, pages)).map(({ place, label, offset, ...row }) => row));
}
