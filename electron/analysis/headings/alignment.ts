// How a candidate lines up with the text.
import { RIGHT_TO_LEFT } from '../../../shared/text';
import type { Box } from '../../text/frame';
import type { Line } from '../page/lines';
import type { BodyText } from './body-text';

export type Place = 'flush' | 'centred' | 'far' | 'astray';

export interface PageSetting {
  bodyText: BodyText;
  /** Of the page. */
  width: number;
}

// In sizes of the running text.
const IN_LINE = 2.2;
const INDENTED = 4.5;
const HAIR = 0.3;

/** Its lines share their middle, and start apart. */
function isCentredBlock([first, ...rest]: readonly Line[], { size }: BodyText): boolean {
  return (
    first !== undefined &&
    rest.every(({ left, right }) => Math.abs(left + right - first.left - first.right) < size / 2) &&
    rest.some(({ left }) => Math.abs(left - first.left) > size)
  );
}

/** `box` encloses `block`, and `text` is a line of the running text under it. */
export function placeOf(
  block: readonly Line[],
  box: Box,
  text: Line | undefined,
  { bodyText, width }: PageSetting,
): Place {
  if (isCentredBlock(block, bodyText)) return 'centred';
  const last = block.at(-1) as Line;
  const { measures, size } = bodyText;
  const near = (a: number, b: number, reach = IN_LINE): boolean => Math.abs(a - b) < reach * size;
  const columns = text ? [text, ...measures] : measures;
  if (columns.some(({ left }) => near(box.left, left))) return 'flush';
  const middle = (last.left + last.right) / 2;
  if (near(2 * middle, width) || columns.some(({ left, right }) => near(2 * middle, left + right)))
    return 'centred';
  if (columns.some(({ left }) => near(box.left, left, INDENTED))) return 'flush';
  if (columns.every(({ left }) => box.left < left)) return 'flush';
  if (!columns.some(({ right }) => near(box.right, right))) return 'astray';
  return RIGHT_TO_LEFT.test(last.text + (text?.text ?? '')) ? 'flush' : 'far';
}

export function isExact(
  { left, right }: Box,
  text: Line | undefined,
  { bodyText, width }: PageSetting,
): boolean {
  const { measures, size } = bodyText;
  const near = (a: number, b: number): boolean => Math.abs(a - b) < HAIR * size;
  const isOn = (column: Pick<Box, 'left' | 'right'>): boolean =>
    near(left, column.left) ||
    near(right, column.right) ||
    near((left + right) / 2, (column.left + column.right) / 2);
  return measures.some(isOn) || (text !== undefined && isOn(text)) || near((left + right) / 2, width / 2);
}
