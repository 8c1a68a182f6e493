// The pages around the contents hold other things too: short contents, lists of figures, the first chapter.
import { count } from '../../../../shared/statistics';
import { pageOrder } from '../../../../shared/structure/page-numbers';
import { base, type Decision, weigh } from '../../../../shared/structure/signs';
import { isContentsTitle, isOtherListTitle, startsAsCaption } from '../../../../shared/structure/vocabulary';
import type { Row } from '../rows';
import { isSetOff } from '../rows/leaders';

export interface List {
  /** What its title or its entries say that it is. */
  kind: 'contents' | 'other' | 'unknown';
  title: Row | undefined;
  rows: readonly Row[];
}

/** More lines than this without a page number are running text. */
const LONGEST_ENTRY = 6;
/** A page of a book's front matter may show this many numbers by chance: an edition, a year. */
const STRAY_NUMBERS = 3;
const TEXT_LINES = 4;
// In units of the font size.
const MIRRORED = 5;
const HEADING_SIZE = { plain: 1.1, numbered: 1.4 };

/** The stretch before a row with a page number, where a list may end and another begin. */
interface Break {
  row: Row;
  previous: Row | undefined;
  between: readonly Row[];
  title: Row | undefined;
  /** The page numbers fall back here, and stay lower. */
  falls: boolean;
  /** No list has begun yet, and few numbers came before. */
  early: boolean;
}

/** The body may follow the contents at once, and hold a table. */
function isAfterText({ row, previous, between }: Pick<Break, 'row' | 'previous' | 'between'>): boolean {
  const onNewPage = between.filter(({ column }) => column.page !== previous?.column.page);
  return (
    previous !== undefined &&
    !row.column.ocr &&
    onNewPage.length > TEXT_LINES &&
    row.cue !== 'leader' &&
    (previous.cue === 'leader' || Math.abs(row.end - previous.end) > MIRRORED * row.type.size)
  );
}

// A title alone may be a running head, and falling numbers alone may be a slip or a second volume.
const STARTS_LIST: Decision<Break> = {
  name: 'start of a list',
  describe: ({ row }) => row.line.text,
  signs: [
    base(-4),
    { name: 'the page numbers fall back', weight: 3, holds: ({ falls }) => falls },
    { name: 'a title stands above it', weight: 3, holds: ({ title }) => title },
    {
      name: 'that title is a running head, over entries whose numbers OCR lost',
      weight: -3,
      holds: ({ between, row }) =>
        row.column.ocr &&
        count(between, ({ title }) => isContentsTitle(title)) > 1 &&
        between.some(({ cue }) => cue === 'leader'),
    },
    { name: 'that title is the first', weight: 2, holds: ({ title, early }) => title && early },
    {
      name: 'the title of another list follows on the page',
      weight: 2,
      holds: ({ title, previous }) =>
        title && isOtherListTitle(title.title) && title.line.top > (previous?.line.top ?? 0),
    },
    {
      name: 'a heading, running text or a caption marks the place',
      weight: 1.5,
      holds: ({ between, row, previous, falls }) =>
        falls &&
        (between.length > LONGEST_ENTRY ||
          startsAsCaption(row.title) ||
          between.some(
            (other) =>
              !other.number &&
              other.column.page !== previous?.column.page &&
              other.type.bold &&
              !row.type.bold &&
              other.type.capitals,
          ) ||
          between.some(
            ({ number, type }) => type.size > HEADING_SIZE[number ? 'numbered' : 'plain'] * row.type.size,
          )),
    },
    {
      name: 'text has begun on a new page, and the numbers stand elsewhere',
      weight: 5,
      holds: isAfterText,
    },
    {
      name: 'a part begins',
      weight: -1.5,
      holds: ({ between, early }) => !early && between.some(({ number }) => number?.division === 'part'),
    },
  ],
};

function orderOf({ label }: Row): number {
  return label ? pageOrder(label) : NaN;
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

/** The indexes at which lists start. */
function starts(rows: readonly Row[]): number[] {
  const ragged = count(rows, isSetOff) < count(rows, ({ label }) => label) / 2;
  const paged = [...rows.entries()].filter(([, row]) => row.label && (ragged || isSetOff(row)));
  const orders = paged.map(([, row]) => orderOf(row));
  const found = [0];
  for (const [nth, [index, row]] of paged.entries()) {
    const [from, previous] = paged[nth - 1] ?? [-1];
    const between = rows.slice(from + 1, index);
    const [before, after] = [orders.slice(Math.max(0, nth - 3), nth), orders.slice(nth, nth + 2)];
    const falls = orderOf(row) < (before.at(-1) ?? 0) && Math.max(...after) < Math.max(...before);
    const title = between.findLast(isTitle);
    const early =
      found.length === 1 &&
      (nth <= STRAY_NUMBERS ||
        (!rows.slice(0, from + 1).some(({ cue }) => cue === 'leader') &&
          !rows.slice(0, from + 1).some(isTitle) &&
          row.column.page === rows[0]?.column.page));
    const mayStart = falls || title !== undefined || isAfterText({ row, previous, between });
    if (mayStart && weigh(STARTS_LIST, { row, previous, between, title, falls, early }) > 0)
      found.push(title ? rows.indexOf(title) : from + 1);
  }
  return paged.length ? found : [0, Math.max(0, rows.findIndex(isTitle))];
}

/** Cuts the rows of consecutive pages into lists. */
export function lists(allRows: readonly Row[]): List[] {
  const rows = withoutRanges(allRows);
  const cuts = starts(rows);
  return cuts.flatMap((cut, index): List[] => {
    const part = rows.slice(cut, cuts[index + 1]);
    const title = part[0] && isTitle(part[0]) ? part[0] : undefined;
    const paged = part.filter(({ label }) => label);
    const captions = count(paged, (row) => startsAsCaption(row.title)) > paged.length / 3;
    const kind =
      captions || (title && isOtherListTitle(title.title)) ? 'other' : title ? 'contents' : 'unknown';
    const own = part.filter((row) => row !== title);
    return own.length ? [{ kind, title, rows: own }] : [];
  });
}
