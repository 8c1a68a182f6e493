import { median } from '../../../../shared/statistics';
import { pageOrder } from '../../../../shared/structure/page-numbers';
import type { Row } from '.';
import { risingAmong } from './rising';

/** From baseline to baseline, in units of the font size. */
const BLOCK_STEP = 2.4;
const WIDEST_BLOCK = 0.7;

/** Blocks set in a grid may be read across or down. Their page numbers tell which. */
export function inOrderOfPages(rows: readonly Row[]): readonly Row[] {
  if (rows.every(({ column }) => column === rows[0]?.column)) return rows;
  const blocks: Row[][] = [];
  rows.forEach((row, index) => {
    const [above, block] = [rows[index - 1], blocks.at(-1)];
    const apart =
      above?.column !== row.column || row.line.baseline - above.line.baseline > BLOCK_STEP * above.type.size;
    if (block && !(apart && block.some(({ label }) => label))) block.push(row);
    else blocks.push([row]);
  });
  const orderOf = (block: readonly Row[]): number =>
    median(block.flatMap(({ label }) => (label ? pageOrder(label) : []))) ?? Number.MAX_VALUE;
  const widthOf = (some: readonly Row[]): number =>
    Math.max(...some.map(({ end }) => end)) - Math.min(...some.map(({ start }) => start));
  // A block across the whole page stands in no grid.
  const inGrid = blocks.filter((block) => widthOf(block) < WIDEST_BLOCK * widthOf(rows));
  const inOrder = inGrid.toSorted((a, b) => orderOf(a) - orderOf(b));
  const sorted = blocks.flatMap((block) => inOrder[inGrid.indexOf(block)] ?? block);
  const labelled = rows.filter(({ label }) => label).length;
  const rising = risingAmong(sorted).length;
  return rising > risingAmong(rows).length && rising >= 0.9 * labelled ? sorted : rows;
}
