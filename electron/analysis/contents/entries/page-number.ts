import { count } from '../../../../shared/statistics';
import { base, type Decision } from '../../../../shared/structure/signs';
import type { Row } from '../rows';
import type { Layout } from './layout';

interface Numbered {
  row: Row;
  layout: Layout;
}

/** More lines than this without a page number are running text. */
const LONGEST_ENTRY = 8;
const FEW_YEARS = 8;

function followsText({ row, layout }: Numbered): boolean {
  const index = layout.indexOf(row);
  const before = layout.rows.slice(Math.max(0, index - LONGEST_ENTRY), index);
  return (
    index - layout.firstPaged > LONGEST_ENTRY &&
    !before.some((other) => layout.paged.has(other)) &&
    !row.column.ocr
  );
}

function isLoneYear(row: Row, { rising }: Layout): boolean {
  const value = row.label?.value ?? 0;
  if (value <= 1500 || row.cue === 'leader') return false;
  const values = new Set([...rising].map(({ label }) => Number(label?.value)));
  return count([...values], (other) => Math.abs(other - value) < 300) <= Math.min(FEW_YEARS, values.size / 2);
}

export const IS_PAGE_NUMBER: Decision<Numbered> = {
  name: 'page number',
  describe: ({ row }) => row.line.text,
  signs: [
    base(-3),
    { name: 'a leader runs up to it', weight: 7, holds: ({ row }) => row.cue === 'leader' },
    { name: 'the leader ends in no number', weight: -3, holds: ({ row }) => !row.label && !row.column.ocr },
    {
      name: 'it is a year, far from the other numbers',
      weight: -9,
      holds: ({ row, layout }) => isLoneYear(row, layout),
    },
    { name: 'a gap sets it off', weight: 1.5, holds: ({ row }) => row.cue === 'gap' },
    { name: 'it touches the title', weight: -1, holds: ({ row }) => row.cue === 'touch' },
    {
      name: 'it lines up with the other page numbers',
      weight: 3,
      holds: ({ row, layout }) => layout.isAligned(row) && (row.cue === 'gap' || layout.rising.has(row)),
    },
    {
      name: 'it keeps the order of the pages',
      weight: 2.5,
      holds: ({ row, layout }) => layout.rising.has(row),
    },
    {
      name: 'it fits between the page numbers of like rows above and below',
      weight: 1.5,
      holds: ({ row, layout }) =>
        layout.rising.has(row) &&
        row.title.includes(' ') &&
        [layout.beside(row, -1), layout.beside(row, 1)].every(
          (other) => other && layout.paged.has(other) && layout.isLike(other, row),
        ),
    },
    {
      name: 'rows of its type have their numbers close to the title',
      weight: 3,
      holds: ({ row, layout }) => layout.isRagged(row),
    },
    {
      name: 'it breaks the order, and is not set off',
      weight: -2.5,
      holds: ({ row, layout }) => !layout.rising.has(row) && row.cue !== 'leader' && row.cue !== 'gap',
    },
    {
      name: 'it stands alone, far from any title',
      weight: -6,
      holds: ({ row, layout }) =>
        !row.title &&
        [layout.step(layout.beside(row, -1), row), layout.step(row, layout.beside(row, 1))].every(
          (step) => !(Number(step) < 2.5),
        ),
    },
    { name: 'it follows running text', weight: -3, holds: followsText },
    { name: 'the list has no page numbers', weight: -3, holds: ({ layout }) => layout.unpaged },
  ],
};
