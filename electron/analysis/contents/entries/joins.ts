// Whether a row goes on with the paragraph above it.
import { base, type Decision } from '../../../../shared/structure/signs';
import { isContentsTitle } from '../../../../shared/structure/vocabulary';
import { LETTER } from '../../../../shared/text';
import { sameLook } from '../../page/type';
import type { Row } from '../rows';
import type { Layout } from './layout';
import type { Testimony } from './witness';
import {
  isNumbered,
  isOnlyNumber,
  isUnfinished,
  looksLikeNames,
  readsAsSummary,
  startsMidSentence,
} from './wording';

export interface RowPair {
  layout: Layout;
  /** The first row of the paragraph, its last so far, and the row that may go on with it. */
  first: Row;
  above: Row;
  row: Row;
  /** Where the paragraph has its page number, if it has one. */
  number: 'above' | 'here' | 'later';
  body: Testimony | undefined;
}

/** A title may break in the middle of a phrase in another style, so the words at the break count too. */
function isAlike({ above, row }: RowPair): boolean {
  if (sameLook(above.type, row.type)) return above.type.ink === row.type.ink;
  const ending = above.line.spans.findLast(({ text }) => LETTER.test(text)) ?? above.type;
  const opening = row.line.spans.find(({ text }) => LETTER.test(text)) ?? row.type;
  return [above.type, ending].some((a) => [row.type, opening].some((b) => sameLook(a, b)));
}

function hangs({ layout, row, first }: RowPair): boolean {
  return layout.side(row, first, first.titleStart) >= 0 && layout.side(row, first) > 0;
}

/** The number at the start of a line may be the "404" of "Section 404". */
function mayBeWords(pair: RowPair): boolean {
  const { text = '', readings = [] } = pair.row.number ?? {};
  return (
    hangs(pair) &&
    isAlike(pair) &&
    !/\t|\d\.\d/.test(text) &&
    (!/[.)]/.test(text) || !readings.some(({ value }) => value === 1))
  );
}

const afterLabel = ({ first, above, row }: RowPair): boolean =>
  above === first && isOnlyNumber(first) && !isNumbered(row);
const hasWords = ({ above, row }: RowPair): boolean => above.title !== '' && row.title !== '';
const isClosed = ({ number, row }: RowPair): boolean => number === 'above' && row.column.side === 'after';
const isFull = ({ layout, above, row }: RowPair): boolean =>
  above.cue !== 'leader' && layout.isFull(above, row);
const textOf = ({ above, number }: RowPair): string => (number === 'above' ? above.title : above.line.text);

/** No indent is as deep. In units of the font size. */
const CENTRED_INSET = 8;

export const returnsToMargin = (pair: RowPair): boolean =>
  hasWords(pair) &&
  !afterLabel(pair) &&
  !isSummary(pair, pair.row) &&
  pair.row.cue === 'leader' &&
  pair.row.column === pair.above.column &&
  pair.above.start - pair.row.start > CENTRED_INSET * pair.row.type.size;

const isSummary = ({ layout }: RowPair, row: Row): boolean => readsAsSummary(row, layout.beside(row, 1));
export const opensSummary = (pair: RowPair): boolean =>
  isSummary(pair, pair.row) &&
  !isSummary(pair, pair.first) &&
  !isSummary(pair, pair.above) &&
  !afterLabel(pair);

export const CONTINUES_TITLE: Decision<RowPair> = {
  name: 'continuation',
  describe: ({ above, row, number }) => `${above.line.text} + ${row.line.text}, page ${number}`,
  signs: [
    base(-0.5),
    {
      name: 'it is only the page number',
      weight: 5,
      holds: ({ row, number }) => !row.title && number === 'here' && row.column.side === 'after',
    },
    {
      name: 'the row above is only the page number',
      weight: 5,
      holds: ({ above, first, number, row }) =>
        !above.title && number === 'above' && above === first && row.column.side === 'before',
    },
    { name: 'it opens a summary of the chapter', weight: -5, holds: opensSummary },
    {
      name: 'it goes on with a summary',
      weight: 3,
      holds: (pair) => isSummary(pair, pair.first) && pair.number !== 'above' && !isNumbered(pair.row),
    },
    { name: 'the row above is only a section number', weight: 6, holds: afterLabel },
    { name: 'the title has already reached its page number', weight: -3, holds: isClosed },
    {
      name: 'the row above has a number in line with the other page numbers',
      weight: -3,
      holds: ({ layout, above, number }) =>
        number !== 'above' && above.cue === 'gap' && layout.rising.has(above) && layout.isAligned(above),
    },
    {
      name: 'it reads like names, under a title that has its page number',
      weight: -1.5,
      holds: (pair) => isClosed(pair) && looksLikeNames(pair.row.title) && !isUnfinished(textOf(pair)),
    },
    {
      name: 'a leader closes the row above',
      weight: -2,
      holds: (pair) => isClosed(pair) && pair.above.cue === 'leader' && !afterLabel(pair),
    },
    { name: 'it starts with a section number', weight: -6, holds: ({ row }) => isNumbered(row) },
    {
      name: 'that number may be a word of the title',
      weight: 5,
      holds: (pair) => isNumbered(pair.row) && mayBeWords(pair),
    },
    {
      name: 'that number counts with no other',
      weight: 3,
      holds: (pair) =>
        isNumbered(pair.row) &&
        !pair.row.number?.division &&
        !mayBeWords(pair) &&
        !pair.layout.countsWithOthers(pair.row) &&
        !pair.row.column.ocr,
    },
    {
      name: 'the two are closer than entries are',
      weight: 1.5,
      holds: ({ layout, above, row }) => layout.isTight(above, row) && sameLook(above.type, row.type),
    },
    {
      name: 'the row above ends in the middle of a phrase',
      weight: 2.5,
      holds: (pair) => isUnfinished(textOf(pair)),
    },
    {
      name: 'it starts in lower case',
      weight: 2.5,
      holds: ({ row, layout }) => startsMidSentence(row) && !layout.lowerCase,
    },
    { name: 'the row above is full', weight: 1.7, holds: (pair) => hasWords(pair) && isFull(pair) },
    {
      name: 'the row above is short',
      weight: -1,
      holds: (pair) => hasWords(pair) && !isFull(pair) && !afterLabel(pair),
    },
    { name: 'it hangs under the title above', weight: 1.3, holds: hangs },
    {
      name: 'it starts further out than the title',
      weight: -3,
      holds: ({ layout, row, first }) =>
        row.title && first.title && layout.side(row, first) < 0 && !layout.isCentred(first),
    },
    {
      name: 'it starts under the number, not under the words',
      weight: -0.8,
      holds: ({ layout, row, first }) =>
        isNumbered(first) && layout.side(row, first, first.titleStart) < 0 && !layout.isCentred(first),
    },
    { name: 'it is in the same type', weight: 1, holds: (pair) => hasWords(pair) && isAlike(pair) },
    {
      name: 'it is in another type',
      weight: -2.2,
      holds: (pair) => hasWords(pair) && !isAlike(pair) && !afterLabel(pair),
    },
    {
      name: 'it is recognised, and not in capitals as the title above is',
      weight: -3,
      holds: (pair) =>
        pair.row.column.ocr &&
        !afterLabel(pair) &&
        /\p{Lu}{3} \p{Lu}{2}/u.test(pair.above.title) &&
        pair.above.type.capitals &&
        /^\p{Lu}\p{Ll}{2}/u.test(pair.row.title),
    },
    {
      name: 'it is far smaller or larger',
      weight: -2,
      holds: (pair) =>
        hasWords(pair) &&
        !afterLabel(pair) &&
        Math.abs(Math.log(pair.row.type.size / pair.above.type.size)) > 0.25,
    },
    {
      name: 'extra space parts the two',
      weight: -3,
      holds: ({ layout, above, row }) => layout.isSpaced(above, row),
    },
    {
      name: 'a blank stretch parts the two',
      weight: -4,
      holds: ({ layout, above, row }) => Number(layout.step(above, row)) > 3.5,
    },
    {
      name: 'it is in the next column',
      weight: -1.2,
      holds: ({ above, row }) => above.column !== row.column,
    },
    {
      name: 'both are centred',
      weight: 2,
      holds: ({ layout, above, row, number }) =>
        number !== 'here' && layout.isCentred(above) && layout.isCentred(row),
    },
    { name: 'it starts at the margin, under a centred title', weight: -3, holds: returnsToMargin },
    {
      name: 'it reads like the names of authors',
      weight: -1.2,
      holds: (pair) => looksLikeNames(pair.row.title) && !afterLabel(pair) && !isUnfinished(textOf(pair)),
    },
    {
      name: 'the row above reads like the names of authors',
      weight: -1.2,
      holds: (pair) => looksLikeNames(pair.above.title) && !isFull(pair),
    },
    {
      name: 'it is the first of several entries under a heading',
      weight: -3,
      holds: (pair) =>
        pair.number === 'here' &&
        pair.row.title &&
        !pair.layout.isLike(pair.row, pair.first) &&
        !(isAlike(pair) && isFull(pair)) &&
        pair.layout.headsSeveral(pair.first, pair.row),
    },
    {
      name: 'a part has no name, and its first chapter follows',
      weight: -4,
      holds: (pair) =>
        afterLabel(pair) &&
        pair.first.number?.division === 'part' &&
        pair.number === 'here' &&
        pair.layout.headsSeveral(pair.first, pair.row),
    },
    {
      name: 'it brings a numbered title its page number',
      weight: 2,
      holds: ({ first, number, row }) =>
        number === 'here' && isNumbered(first) && first.number?.division !== 'part' && !isNumbered(row),
    },
    {
      name: 'it is a subtitle that tells like titles apart',
      weight: 7,
      holds: (pair) =>
        pair.above === pair.first &&
        pair.number === 'above' &&
        !pair.layout.paged.has(pair.row) &&
        !isNumbered(pair.row) &&
        !looksLikeNames(pair.row.title) &&
        isSubtitled(pair),
    },
    {
      name: 'the list has no page numbers to close its entries',
      weight: -1.2,
      holds: ({ layout }) => layout.unpaged || layout.lossy,
    },
    {
      name: 'the row above is the title of the contents',
      weight: -8,
      holds: ({ above }) => isContentsTitle(above.title),
    },
    {
      name: 'the heading in the body runs on in the same way',
      weight: 3,
      holds: ({ body }) => body?.joined === 'runs on',
    },
    {
      name: 'in the body, it follows the heading in other type',
      weight: -0.5,
      holds: ({ body }) => body?.joined === 'in other type',
    },
    {
      name: 'the heading in the body ends above it',
      weight: -2.5,
      holds: ({ body }) => body?.joined === 'apart',
    },
  ],
};

/** The title returns elsewhere in the list, each time with a line like this one under it. */
function isSubtitled({ layout, above, row }: RowPair): boolean {
  const twins = layout.twinsOf(above);
  return (
    twins.length > 0 &&
    twins.length < 4 &&
    !layout.isSpaced(above, row) &&
    twins.every((twin) => {
      const under = layout.beside(twin, 1);
      return under && !layout.paged.has(under) && !isNumbered(under) && layout.isLike(under, row);
    })
  );
}
