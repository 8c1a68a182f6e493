import { base, type Decision } from '../../../../shared/structure/signs';
import { CONTINUES_TITLE, opensSummary, returnsToMargin, type RowPair } from './joins';
import { isNumbered, isOnlyNumber, isUnfinished, looksLikeNames } from './wording';

/** Whether a row is no part of the title above it, and yet carries its page number. */
export const CARRIES_NUMBER: Decision<RowPair> = {
  name: 'author with the page number',
  describe: CONTINUES_TITLE.describe,
  signs: [
    base(-2.5),
    { name: 'it opens a summary of the chapter', weight: 7, holds: opensSummary },
    { name: 'it reads like the names of authors', weight: 2, holds: ({ row }) => looksLikeNames(row.title) },
    {
      name: 'most rows of its type are names',
      weight: 2.5,
      holds: ({ row, layout }) => layout.habitOf(row).names >= Math.max(2, layout.habitOf(row).rows / 2),
    },
    {
      name: 'it is plainer than the title',
      weight: 1.5,
      holds: ({ row, above }) =>
        (row.type.italic && !above.type.italic) ||
        row.type.size < above.type.size ||
        (above.type.bold && !row.type.bold),
    },
    { name: 'it starts at the margin, under a centred title', weight: -3, holds: returnsToMargin },
    {
      name: 'it is stronger than the title',
      weight: -3,
      holds: ({ row, above }) =>
        (above.type.italic && !row.type.italic) ||
        row.type.size > above.type.size ||
        (row.type.bold && !above.type.bold && !row.type.italic),
    },
    {
      name: 'the row above reads like names too',
      weight: -1,
      holds: ({ first, layout }) => layout.habitOf(first).names > 0.7 * layout.habitOf(first).rows,
    },
    {
      name: 'the title has a section number',
      weight: 1,
      holds: ({ first }) => isNumbered(first) && first.number?.division !== 'part',
    },
    {
      name: 'it starts with a section number',
      weight: -6,
      holds: ({ row }) => isNumbered(row) && !looksLikeNames(row.title),
    },
    {
      name: 'the title is unfinished',
      weight: -3,
      holds: (pair) => isUnfinished(pair.above.title) || isOnlyNumber(pair.above),
    },
    {
      name: 'extra space parts the two',
      weight: -2.5,
      holds: ({ layout, above, row }) => layout.isSpaced(above, row),
    },
    {
      name: 'it is the first of several entries under a heading',
      weight: -5,
      holds: ({ layout, first, row }) => layout.headsSeveral(first, row),
    },
    {
      name: 'the heading in the body runs on into it',
      weight: -3,
      holds: ({ body }) => body?.joined === 'runs on',
    },
    {
      name: 'the heading in the body ends above it',
      weight: 1.5,
      holds: ({ body }) => body?.joined === 'apart' || body?.joined === 'in other type',
    },
  ],
};
