// The pages around the contents hold other things too: a short contents, lists of figures, the first chapter.
import { pageOrder } from '../page-numbers';
import { commonest, count, longestRising } from '../statistics';
import { isContentsTitle, isOtherListTitle, startsAsCaption } from '../vocabulary';
import type { Column, Row } from './rows';

export interface List {
  /** What its title or its entries say that it is. */
  kind: 'contents' | 'other' | 'unknown';
  title: Row | null;
  rows: Row[];
}

/** More lines than this without a page number are running text. */
const LONGEST_ENTRY = 6;
/** In units of the font size. */
const ALIGNED = 0.6;

function orderOf({ label }: Row): number {
  return label ? pageOrder(label) : NaN;
}

function unlabelled(row: Row): Row {
  return { ...row, title: row.line.text, offset: 0, label: null, cue: null, titleEnd: row.end };
}

/** Where the page numbers of each column end, if they line up. */
export function numberEdges(rows: readonly Row[]): Map<Column, number> {
  const edges = new Map<Column, number>();
  for (const column of new Set(rows.map((row) => row.column))) {
    const labelled = rows.filter((row) => row.column === column && row.label && row.offset === 0);
    const setOff = labelled.filter(({ cue }) => cue !== 'space');
    const edge = commonest(setOff, ({ end }) => Math.round(end / 4))?.end;
    const aligned = count(setOff, (row) => edge !== undefined && isAt(edge, row));
    if (edge !== undefined && aligned >= labelled.length / 3 && (aligned > 1 || labelled.length < 3))
      edges.set(column, edge);
  }
  return edges;
}

function isAt(edge: number, row: Row): boolean {
  return Math.abs(row.end - edge) <= ALIGNED * row.line.style.size;
}

/** "12-15" is a range of pages, not page 15 of chapter 12, when no such number runs backwards. */
function withoutRanges(rows: readonly Row[]): readonly Row[] {
  const from = ({ label }: Row): number => parseInt(label?.prefix ?? '');
  if (rows.some((row) => row.label && from(row) >= row.label.value)) return rows;
  return rows.map((row) =>
    row.label && from(row) ? { ...row, label: { ...row.label, prefix: '', value: from(row) } } : row,
  );
}

function isTitle(row: Row): boolean {
  return !row.label && (isContentsTitle(row.title) || isOtherListTitle(row.title));
}

/** The rows where a list starts: its title, or else the first row after the page numbers of the list before. */
function starts(rows: readonly Row[], sure: (row: Row) => boolean): number[] {
  const indexes = rows.flatMap((row, index) => (sure(row) ? [index] : []));
  const found = [0];
  indexes.forEach((index, nth) => {
    const from = (indexes[nth - 1] ?? -1) + 1;
    const between = rows.slice(from, index);
    const orders = (part: number[]): number[] => part.map((at) => orderOf(rows[at] as Row));
    const [before, after] = [
      orders(indexes.slice(Math.max(0, nth - 3), nth)),
      orders(indexes.slice(nth, nth + 2)),
    ];
    const falls =
      before.length > 0 && Math.max(...after) < Math.max(...before) && (after[0] ?? 0) < (before.at(-1) ?? 0);
    const title = between.findLastIndex(isTitle);
    const other = between.some(
      (row) => isOtherListTitle(row.title) && row.line.top > (rows[from - 1]?.line.top ?? 0),
    );
    const heading = between.some(
      (row) => !row.number && row.line.style.size > 1.1 * (rows[index]?.line.style.size ?? 0),
    );
    const restarts = between.some((row) => row.number?.division === 'part');
    if (title >= 0 && (falls || other || nth === 0 || (found.length === 1 && nth < 4)))
      found.push(from + title);
    else if (
      falls &&
      !restarts &&
      (heading || between.length > LONGEST_ENTRY || startsAsCaption(rows[index]?.title ?? ''))
    )
      found.push(from);
  });
  return found;
}

/** Keeps the page numbers that line up or keep the order, and drops the running text around the list. */
function settle(rows: readonly Row[], edges: Map<Column, number>): Row[] {
  const aligned = (row: Row): boolean => isAt(edges.get(row.column) ?? Infinity, row);
  const plausible = rows.filter(
    (row, index) =>
      row.label &&
      (row.title ||
        (index > 0 &&
          !rows[index - 1]?.label &&
          row.line.top - (rows[index - 1]?.line.bottom ?? 0) < row.line.style.size)) &&
      (row.cue !== 'space' || row.end > (edges.get(row.column) ?? -Infinity) - row.line.style.size),
  );
  const rising = new Set(longestRising(plausible, orderOf));
  const sure = (row: Row): boolean =>
    (row.cue === 'leader' && !(row.column.ocr && row.label)) || (row.cue === 'gap' && aligned(row));
  const spaced = count(plausible, ({ cue }) => cue === 'space') > plausible.length / 2;
  const settled: Row[] = [];
  let pending: Row[] = [];
  for (const row of rows) {
    const far = pending.length > LONGEST_ENTRY && settled.length > 0;
    const kept = far
      ? rising.has(row) &&
        (sure(row) || (spaced && pending.length < 3 * LONGEST_ENTRY && row.column === settled.at(-1)?.column))
      : rising.has(row) || sure(row);
    if (kept) {
      settled.push(...pending, row);
      pending = [];
    } else pending.push(row.column.ocr && row.cue === 'leader' ? { ...row, label: null } : unlabelled(row));
  }
  const last = settled.at(-1);
  // Where few lines have a page number, they are all entries. Otherwise a title may run on below its number.
  if (last?.column.ocr || (plausible.length < rows.length / 5 && !last)) return [...settled, ...pending];
  return [...settled, ...pending.filter((row) => row.column === last?.column).slice(0, 2)];
}

/** Cuts the rows of consecutive pages into lists, and settles which numbers are page numbers. */
export function lists(allRows: readonly Row[]): List[] {
  const rows = withoutRanges(allRows);
  const edges = numberEdges(rows);
  const setOff =
    count(rows, ({ label, cue }) => label && cue !== 'space') > count(rows, ({ label }) => label) / 2;
  const cuts = starts(rows, (row) => row.label !== null && (row.cue !== 'space' || !setOff));
  return cuts.flatMap((cut, index) => {
    const part = rows.slice(cut, cuts[index + 1]);
    const title = part[0] && isTitle(part[0]) ? part[0] : null;
    const own = settle(
      part.filter((row) => !isTitle(row) || row.number),
      edges,
    );
    const labelled = own.filter(({ label }) => label);
    const captions = count(labelled, (row) => startsAsCaption(row.title)) > labelled.length / 3;
    const kind =
      captions || (title && isOtherListTitle(title.title)) ? 'other' : title ? 'contents' : 'unknown';
    return own.length ? [{ kind, title, rows: own } as const] : [];
  });
}
