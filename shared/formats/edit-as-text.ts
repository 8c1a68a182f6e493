import { createItem, flatten, type Item, type Outline } from '../outline/model';
import { pageOf } from '../outline/target';
import { sameOr, withChildren } from '../outline/tree';
import { type FileRow, type Pages, toSource } from './format';
import { levelled, withPhysicalPage } from './rows';
import { exactEnding, text } from './text';
import { type Ending, endingsOf, WIDE } from './typed/endings';
import { isDivisionWord, isLoose, isNumeric } from './typed/page-style';
import { looksLikeOneWord, toRow } from './typed/pages';
import { bareTitle, indentMeasure } from './values';

/** What a line shows of an item. */
interface Shown {
  title: string;
  page: number | null;
  depth: number;
}

/** From the surest to the loosest: an untouched line in place, a moved line, a line with a new page. */
const LIKENESSES: ((line: Shown, index: number, lines: readonly Shown[]) => unknown[])[] = [
  (line, index, lines) => [lines[index - 1], line, lines[index + 1]],
  (line, index, lines) => [lines[index - 1], line],
  (line) => [line],
  ({ title, page }) => [title, page],
  ({ title }) => [title],
];

/** For each new line, the index of the old line that it stems from. */
function trace(old: readonly Shown[], edited: readonly Shown[]): (number | undefined)[] {
  const origins: (number | undefined)[] = edited.map(() => undefined);
  const taken = new Set<number>();
  const tie = (index: number, origin: number | undefined): void => {
    origins[index] = origin;
    if (origin !== undefined) taken.add(origin);
  };
  for (const likeness of LIKENESSES) {
    const waiting = new Map<string, number[]>();
    for (const [index, line] of [...old.entries()].reverse()) {
      if (taken.has(index)) continue;
      const key = JSON.stringify(likeness(line, index, old));
      if (!waiting.get(key)?.push(index)) waiting.set(key, [index]);
    }
    edited.forEach((line, index) => {
      if (origins[index] === undefined)
        tie(index, waiting.get(JSON.stringify(likeness(line, index, edited)))?.pop());
    });
  }
  // A line that kept its place and its page was retitled.
  let next = 0;
  edited.forEach(({ page }, index) => {
    if (origins[index] === undefined && !taken.has(next) && old[next]?.page === page) tie(index, next);
    next = (origins[index] ?? next - 1) + 1;
  });
  return origins;
}

function readRows(edited: string): FileRow[] {
  const { lines } = toSource(edited);
  const indentOf = indentMeasure(lines);
  return levelled(
    lines.map((line) => {
      const isPage = (ending: Ending): boolean =>
        ending.separator === WIDE ||
        (isNumeric(ending) &&
          !looksLikeOneWord(ending, line.text) &&
          !(isLoose(ending) && isDivisionWord(ending.title)));
      const ending = exactEnding(line.text) ?? endingsOf(line.text).find(isPage);
      return toRow({ ...line, depth: indentOf(line.text) }, ending);
    }),
  );
}

function revised(item: Item | undefined, row: FileRow, pages: Pages): Item {
  const samePage = item !== undefined && !row.label && pageOf(item.target) === pageOf(row.target);
  if (!samePage) withPhysicalPage(row, pages);
  if (!item) return createItem({ title: row.title, ...(row.target && { target: row.target }) });
  const retitled = bareTitle(item.title) === row.title ? item : { ...item, title: row.title };
  if (samePage) return retitled;
  const { target, doubt, ...rest } = retitled;
  return { ...rest, ...(row.target && { target: row.target }) };
}

export function outlineAsText(outline: Outline): string {
  return text.write(outline, []);
}

/** The outline that the edited text shows. Items keep whatever their lines do not show or did not change. */
export function applyText(outline: Outline, edited: string, pages: Pages): Outline {
  const visits = flatten(outline);
  const rows = readRows(edited);
  const origins = trace(
    visits.map(({ item, depth }) => ({ title: bareTitle(item.title), page: pageOf(item.target), depth })),
    rows.map(({ title, target, depth }) => ({ title, page: pageOf(target), depth })),
  );
  let index = 0;
  const build = (depth: number): Item[] => {
    const items: Item[] = [];
    for (let row = rows[index]; row?.depth === depth; row = rows[index]) {
      const item = revised(visits[origins[index++] ?? -1]?.item, row, pages);
      items.push(withChildren(item, sameOr(item.children, build(depth + 1))));
    }
    return items;
  };
  return sameOr(outline, build(0));
}
