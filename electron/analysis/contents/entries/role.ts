// Whether a paragraph of the contents is an entry, or else an author, a summary or stray text.
import { count } from '../../../../shared/statistics';
import { base, type Decision } from '../../../../shared/structure/signs';
import {
  isAppendixGroup,
  isBackMatter,
  isColumnWord,
  isContentsTitle,
  isFrontMatter,
  isOtherListTitle,
  startsAsCaption,
} from '../../../../shared/structure/vocabulary';
import type { Row, Rows } from '../rows';
import type { Layout } from './layout';
import type { Testimony } from './witness';
import { isNumbered, isOnlyNumber, looksLikeNames, startsMidSentence } from './wording';

export interface Paragraph {
  layout: Layout;
  rows: Rows;
  first: Row;
  last: Row;
  before: Row | undefined;
  next: Row | undefined;
  body: Testimony | undefined;
  /** The user's terms make it an entry that leads to its own page. */
  linksToItself: boolean;
}

const hasNoWords = ({ rows }: Paragraph): boolean =>
  !rows.some(({ title }) => /\p{L}[\p{L}\d]|\p{Lo}/u.test(title));
const isListed = ({ layout }: Paragraph): boolean => !layout.unpaged;

export const PAGED_IS_ENTRY: Decision<Paragraph> = {
  name: 'entry',
  describe: ({ rows }) => rows.map(({ line }) => line.text).join(' / '),
  signs: [
    base(1),
    { name: 'it has no title', weight: -20, holds: ({ rows }) => rows.every(({ title }) => !title) },
    { name: 'it has no words', weight: -1.5, holds: hasNoWords },
    {
      name: 'it starts in the middle of a sentence',
      weight: -3.5,
      holds: ({ first, layout }) => startsMidSentence(first) && !layout.lowerCase,
    },
  ],
};

function isStronger({ first: { type }, next }: Paragraph): boolean {
  return (
    next !== undefined &&
    (type.size > next.type.size + 0.3 || (type.size > next.type.size - 0.3 && type.bold && !next.type.bold))
  );
}

/** A heading is nearer to what it heads than to what went before; an author is not. */
function leansUp({ layout, before, first, last, next }: Paragraph): boolean {
  return Number(layout.step(before, first)) < Number(layout.step(last, next)) - 0.1;
}

function isLikeEntries({ layout, first }: Paragraph): boolean {
  const index = layout.indexOf(first);
  return layout.rows
    .slice(Math.max(0, index - 12), index + 12)
    .some((row) => layout.paged.has(row) && layout.isLike(row, first));
}

const leadsEntries = ({ layout, last, next }: Paragraph): boolean =>
  next !== undefined && layout.indexOf(last) < layout.lastPaged;
const comesFirst = ({ layout, last }: Paragraph): boolean => layout.indexOf(last) < layout.firstPaged;
const rowsToNextPaged = ({ layout, last }: Paragraph): number =>
  layout.rows
    .slice(layout.indexOf(last) + 1, layout.indexOf(last) + 12)
    .findIndex((row) => layout.paged.has(row));

export const UNPAGED_IS_ENTRY: Decision<Paragraph> = {
  name: 'entry without a page',
  describe: PAGED_IS_ENTRY.describe,
  signs: [
    base(-3),
    {
      name: 'the list has no page numbers, or OCR lost many',
      weight: 4.5,
      holds: ({ layout }) => layout.unpaged || layout.lossy,
    },
    { name: 'it has a section number', weight: 3.3, holds: ({ first }) => isNumbered(first) },
    {
      name: 'it names a part, a chapter or an appendix',
      weight: 1.5,
      holds: ({ first }) => first.number?.division ?? isAppendixGroup(first.title),
    },
    {
      name: 'it is nothing but a number',
      weight: -1.5,
      holds: ({ rows, first }) =>
        rows.length === 1 && isOnlyNumber(first) && first.number?.division !== 'part',
    },
    {
      name: 'it is a usual title of front or back matter',
      weight: 1.5,
      holds: ({ first }) => isBackMatter(first.title) || isFrontMatter(first.title),
    },
    {
      name: 'it is stronger than the row below',
      weight: 2,
      holds: (it) => leadsEntries(it) && isStronger(it),
    },
    {
      name: 'it is in capitals or in colour, unlike the row below',
      weight: 1.5,
      holds: (it) =>
        leadsEntries(it) &&
        ((it.first.type.capitals && !it.next?.type.capitals) || it.first.type.ink !== it.next?.type.ink),
    },
    {
      name: 'it is centred, or the row below is indented from it',
      weight: 1.5,
      holds: (it) =>
        leadsEntries(it) &&
        it.next &&
        (it.layout.isCentred(it.first) || it.layout.side(it.next, it.first) > 0),
    },
    {
      name: 'extra space stands above it',
      weight: 1,
      holds: (it) =>
        isListed(it) && (it.before?.column !== it.first.column || it.layout.isSpaced(it.before, it.first)),
    },
    {
      name: 'several entries follow it',
      weight: 1.3,
      holds: ({ layout, first, next }) => next && layout.headsSeveral(first, next),
    },
    { name: 'it is set like the entries', weight: 1, holds: isLikeEntries },
    {
      name: 'it is nearer to the row above than to the row below',
      weight: -1.7,
      holds: (it) => isListed(it) && leansUp(it) && !isNumbered(it.first),
    },
    {
      name: 'it is in italics',
      weight: -1,
      holds: ({ first, next }) => first.type.italic && !next?.type.italic,
    },
    {
      name: 'it is smaller than the row below',
      weight: -1.5,
      holds: (it) =>
        isListed(it) && it.first.type.size < Number(it.next?.type.size) - 0.3 && !isNumbered(it.first),
    },
    {
      name: 'it reads like names, as most rows of its type do',
      weight: -2.5,
      holds: ({ first, layout }) =>
        looksLikeNames(first.title) &&
        layout.habitOf(first).names >= Math.max(2, 0.45 * layout.habitOf(first).rows) &&
        !layout.unpaged,
    },
    { name: 'it is long', weight: -2, holds: ({ rows, first }) => rows.length > (isNumbered(first) ? 4 : 2) },
    {
      name: 'it reads like a sentence',
      weight: -2.5,
      holds: ({ first, last, layout }) =>
        (startsMidSentence(first) && !layout.lowerCase) ||
        (/[.。]$/.test(last.title) && count([...first.title], (sign) => sign === ' ') > 6),
    },
    { name: 'it has no words', weight: -8, holds: hasNoWords },
    {
      name: 'it is the head of a column',
      weight: -8,
      holds: ({ rows, first }) => rows.length === 1 && isColumnWord(first.title),
    },
    { name: 'it is a caption', weight: -3, holds: ({ first }) => startsAsCaption(first.title) },
    {
      name: 'running text follows it',
      weight: -3,
      holds: (it) =>
        isListed(it) &&
        !it.layout.lossy &&
        leadsEntries(it) &&
        !(rowsToNextPaged(it) >= 0 && rowsToNextPaged(it) < 7),
    },
    {
      name: 'no entry follows it',
      weight: -2.5,
      holds: (it) => isListed(it) && !it.layout.lossy && !leadsEntries(it),
    },
    {
      name: 'it stands well below the last entry',
      weight: -4,
      holds: (it) =>
        isListed(it) &&
        !it.layout.lossy &&
        !leadsEntries(it) &&
        (it.layout.indexOf(it.first) > it.layout.lastPaged + 6 ||
          !(Number(it.layout.step(it.before, it.first)) < 4) ||
          (it.first.type.size > 1.15 * Number(it.layout.rows[it.layout.lastPaged]?.type.size) &&
            !isLikeEntries(it))),
    },
    {
      name: 'it ends its column',
      weight: -2,
      holds: (it) => leadsEntries(it) && it.next?.column !== it.last.column && !isNumbered(it.first),
    },
    {
      name: 'it stands above the list, in a type that never returns',
      weight: -3,
      holds: (it) =>
        comesFirst(it) && !isNumbered(it.first) && it.layout.habitOf(it.first).rows <= it.rows.length,
    },
    {
      name: 'it may be the title of the list',
      weight: -1.5,
      holds: (it) => comesFirst(it) && !it.layout.titled && !isNumbered(it.first),
    },
    {
      name: 'it returns at the same place on another page',
      weight: -6,
      holds: ({ layout, first }) =>
        !isNumbered(first) &&
        layout
          .twinsOf(first)
          .some(
            ({ column, line }) =>
              column.page !== first.column.page && Math.abs(line.top - first.line.top) < 3,
          ),
    },
    {
      name: 'it repeats an entry, as the first heading of the text does',
      weight: -9,
      holds: ({ layout, first }) =>
        isNumbered(first) &&
        layout
          .twinsOf(first)
          .some((twin) => layout.paged.has(twin) && twin.number?.path.join() === first.number?.path.join()),
    },
    {
      name: 'it is the title of a list',
      weight: -12,
      holds: ({ first }) => isContentsTitle(first.title) || isOtherListTitle(first.title),
    },
    {
      name: 'a special term links it to its own page',
      weight: 9,
      holds: ({ linksToItself, first }) => linksToItself && !isContentsTitle(first.title),
    },
    {
      name: 'its heading is in the body, between those of its neighbours',
      weight: 3,
      holds: ({ body }) => body?.alone === 'heading',
    },
    {
      name: 'in the body, it stands by another heading as an author does',
      weight: -2,
      holds: ({ body }) => body?.alone === 'byline',
    },
    { name: 'it is not in the body', weight: -0.3, holds: ({ body }) => body?.alone === 'absent' },
  ],
};
