import { count } from '../../../../shared/statistics';
import type { Row } from '../rows';

/** In units of the font size. */
const INDENT = 0.8;

/** A line that took more ink passes for bold. Where plain rows head indented ones, bold is not what marks the chapters. */
export function withoutChanceBold(rows: readonly Row[]): readonly Row[] {
  const heads = rows.filter((row, index) => {
    const below = rows[index + 1];
    return row.label && below?.column === row.column && below.start - row.start > INDENT * row.type.size;
  });
  const plain = count(heads, ({ type }) => !type.bold);
  const isChance = count(rows, ({ type }) => type.bold) < 2 || (plain >= 2 && plain > (2 * heads.length) / 3);
  return isChance ? rows.map((row) => ({ ...row, type: { ...row.type, bold: false } })) : rows;
}
