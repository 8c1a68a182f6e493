import type { Line } from '../../page/lines';
import type { BodyPage } from '../../page/reader';
import { range } from '../../../../shared/statistics';
import { beginsLike, keyOf } from '../../../../shared/text';

// In units of the font size.
const LINE_STEP = 1.75;
const HANGING_INDENT = 1.5;
const RAGGED = 12;

const MOST_LINES = 5;
const LEAST_LIKENESS = 0.7;
/** Two readings of one title differ in length by up to this many letters. */
const DRIFT = 4;

/** Whether `listed` has the line after about `length` letters. */
function isListed(line: Line, listed: string, length: number): boolean {
  const key = keyOf(line.text);
  if (!key || length >= listed.length - 2) return false;
  return range(Math.max(0, length - DRIFT), length + DRIFT).some(
    (at) => beginsLike(listed.slice(at), key, LEAST_LIKENESS).likeness > 0,
  );
}

/** The lines of the heading that starts at `index`: those that the key of its entry has too, or that hang from its first. */
export function headingLines({ lines }: BodyPage, index: number, listed = ''): Line[] {
  const [first, ...rest] = lines.slice(index, index + MOST_LINES);
  if (!first) return [];
  const right = Math.max(...lines.map((line) => line.right));
  const own = [first];
  for (const next of rest) {
    const last = own.at(-1) ?? first;
    const { size } = last.style;
    const runsOn =
      last.right > right - RAGGED * size && !/[?.]$/.test(last.text) && /^\p{L}/u.test(next.text);
    const hangs =
      next.baseline - last.baseline < LINE_STEP * size && next.left > first.left + HANGING_INDENT * size;
    if (!(runsOn && hangs) && !isListed(next, listed, keyOf(own.map(({ text }) => text).join('')).length))
      break;
    own.push(next);
  }
  return own;
}
