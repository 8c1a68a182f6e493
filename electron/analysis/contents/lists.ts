// The pages around the contents hold other things too: short contents, lists of figures, the first chapter.
import { pageOrder } from '../../../shared/structure/page-numbers';
import { commonest, count, longestRising } from '../../../shared/statistics';
import { isContentsTitle, isOtherListTitle, startsAsCaption } from '../../../shared/structure/vocabulary';
import type { Column, Row } from './rows';

export interface List {
  /** What its title or its entries say that it is. */
  kind: 'contents' | 'other' | 'unknown';
  rows: Row[];
}

/** More lines than this without a page number are running text. */
const LONGEST_ENTRY = 6;
/** A title may run on for this many lines below the last page number. */
const TRAILING_ROWS = 2;
/** A page of a book's front matter may show this many numbers by chance: an edition, a year. */
const STRAY_NUMBERS = 3;
// In units of the font size.
const ALIGNED = 0.6;
const HEADING_SIZE = { plain: 1.1, numbered: 1.4 };

function orderOf({ label }: Row): number {
  return label ? pageOrder(label) : NaN;
}

function isAt(edge: number | undefined, row: Row): boolean {
  return edge !== undefined && Math.abs(row.end - edge) <= ALIGNED * row.line.style.size;
}

/** Where the page numbers of each column end, if they line up. */
export function numberEdges(rows: readonly Row[]): Map<Column, number> {
  const edges = new Map<Column, number>();
  for (const column of new Set(rows.map((row) => row.column))) {
    const labelled = rows.filter((row) => row.column === column && row.label && row.offset === 0);
    const setOff = labelled.filter(({ cue }) => cue !== 'space');
    const edge = commonest(setOff, ({ end }) => Math.round(end / 4))?.end;
    const least = Math.max(labelled.length < 3 ? 1 : 2, labelled.length / 3);
    const aligned = setOff.filter((row) => isAt(edge, row));
    if (edge !== undefined && (aligned.length >= least || count(aligned, ({ cue }) => cue === 'leader') > 1))
      edges.set(column, edge);
  }
  return edges;
}

/** "12-15" is a range of pages, not page 15 of chapter 12, when such numbers all run forwards and few start alike. */
function withoutRanges(rows: readonly Row[]): readonly Row[] {
  const from = ({ label }: Row): number => parseInt(label?.prefix ?? '');
  const froms = rows.map(from).filter(Boolean);
  if (
    rows.some((row) => row.label && from(row) >= row.label.value) ||
    new Set(froms).size <= froms.length / 2
  )
    return rows;
  return rows.map((row) =>
    row.label && from(row) ? { ...row, label: { ...row.label, prefix: '', value: from(row) } } : row,
  );
}

function isTitle(row: Row): boolean {
  return !row.label && (isContentsTitle(row.title) || isOtherListTitle(row.title));
}

/**
 * The indexes at which lists start. One starts where the page numbers fall back, under a title or a heading;
 * a title alone may be a running head, and falling numbers alone may be a slip or a second volume.
 */
function starts(rows: readonly Row[], isSure: (row: Row) => boolean): number[] {
  const sure = [...rows.entries()].filter(([, row]) => isSure(row));
  const orders = sure.map(([, row]) => orderOf(row));
  const found = [0];
  for (const [nth, [index, row]] of sure.entries()) {
    const [from, previous] = sure[nth - 1] ?? [-1];
    const between = rows.slice(from + 1, index);
    const [before, after] = [orders.slice(Math.max(0, nth - 3), nth), orders.slice(nth, nth + 2)];
    const falls = orderOf(row) < (before.at(-1) ?? 0) && Math.max(...after) < Math.max(...before);
    const title = between.findLast(isTitle);
    if (title) {
      const opensFirst = found.length === 1 && nth <= STRAY_NUMBERS;
      const followsOnPage = isOtherListTitle(title.title) && title.line.top > (previous?.line.top ?? 0);
      if (falls || opensFirst || followsOnPage) found.push(rows.indexOf(title));
    } else if (falls && !between.some(({ number }) => number?.division === 'part')) {
      const headed = between.some(
        ({ number, line }) =>
          line.style.size > HEADING_SIZE[number ? 'numbered' : 'plain'] * row.line.style.size,
      );
      if (headed || between.length > LONGEST_ENTRY || startsAsCaption(row.title)) found.push(from + 1);
    }
  }
  return sure.length ? found : [0, Math.max(0, rows.findIndex(isTitle))];
}

function withoutLabel(row: Row): Row {
  if (row.cue === 'leader') return { ...row, label: null };
  return { ...row, title: row.line.text, offset: 0, label: null, cue: null, titleEnd: row.end };
}

/** Keeps the page numbers that are set off or keep the order, and drops the running text around the list. */
function settle(rows: readonly Row[], edges: Map<Column, number>): Row[] {
  const plausible = rows.filter((row, index) => {
    const above = rows[index - 1];
    const { size } = row.line.style;
    // A number alone on its line belongs to a title that filled the line above.
    const titled = row.title || (above && !above.label && row.line.top - above.line.bottom < size);
    return (
      row.label && titled && (row.cue !== 'space' || row.end > (edges.get(row.column) ?? -Infinity) - size)
    );
  });
  const rising = new Set(longestRising(plausible, orderOf));
  const ragged = count(plausible, ({ cue }) => cue === 'space') > plausible.length / 2;
  const isSetOff = (row: Row): boolean =>
    row.cue === 'leader'
      ? !(row.column.ocr && row.label)
      : row.cue === 'gap' && isAt(edges.get(row.column), row);

  const settled: Row[] = [];
  let pending: Row[] = [];
  for (const row of rows) {
    const last = settled.at(-1);
    // After a stretch of text, which may be a chapter's summary, the list goes on only on good evidence.
    const afterText = last && pending.length > LONGEST_ENTRY && !row.column.ocr;
    const kept = afterText
      ? rising.has(row) &&
        (isSetOff(row) || (ragged && row.column === last.column && pending.length < 3 * LONGEST_ENTRY))
      : rising.has(row) || isSetOff(row);
    if (kept) {
      settled.push(...(last || row.column.ocr ? pending : pending.slice(-LONGEST_ENTRY)), row);
      pending = [];
    } else pending.push(withoutLabel(row));
  }
  const last = settled.at(-1);
  if (!last || last.column.ocr) return [...settled, ...pending];
  return [...settled, ...pending.filter((row) => row.column === last.column).slice(0, TRAILING_ROWS)];
}

/** Cuts the rows of consecutive pages into lists, and settles which numbers are page numbers. */
export function lists(allRows: readonly Row[]): List[] {
  const rows = withoutRanges(allRows);
  const edges = numberEdges(rows);
  const labelled = rows.filter(({ label }) => label);
  const ragged = !edges.size && count(labelled, ({ cue }) => cue === 'space') >= labelled.length / 2;
  const cuts = starts(rows, ({ label, cue }) => label !== null && (ragged || cue !== 'space'));
  return cuts.flatMap((cut, index): List[] => {
    const part = rows.slice(cut, cuts[index + 1]);
    const title = part[0] && isTitle(part[0]) ? part[0] : null;
    // In a box that the user drew, the title may be meant as an entry.
    const own = settle(
      part.filter((row) => !isTitle(row) || (row === title && row.column.boxed)),
      edges,
    );
    const paged = own.filter(({ label }) => label);
    const captions = count(paged, (row) => startsAsCaption(row.title)) > paged.length / 3;
    const kind =
      captions || (title && isOtherListTitle(title.title)) ? 'other' : title ? 'contents' : 'unknown';
    return own.length ? [{ kind, rows: own }] : [];
  });
}
