import type { PageText, Span } from '../../../text/book';
import { foliosIn, marginLines } from '../../page/folios';
import { type Line, linesByPosition } from '../../page/lines';
import type { Reader } from '../../page/reader';
import { echoes, keyWithoutNumbers, type Margin, marginOf, NEARBY_PAGES } from '../../page/running-heads';
import { isContentsTitle, isOtherListTitle } from '../../../../shared/structure/vocabulary';
import { beginsLike } from '../../../../shared/text';
import { splitLabel } from './leaders';

/** Recognition never reads a logo or small print the same way twice, and scanned pages shift. */
const ROUGHLY = { letters: 8, likeness: 0.7, shift: 1.5 };

function roughlyEchoes(own: Margin, other: Margin): boolean {
  const [[words = ''], [theirs = '']] = [own.marks, other.marks];
  return (
    words.length >= ROUGHLY.letters &&
    Math.abs(words.length - theirs.length) < (1 - ROUGHLY.likeness) * words.length &&
    Math.abs(other.baseline - own.baseline) < ROUGHLY.shift * own.size &&
    beginsLike(theirs, words, ROUGHLY.likeness).likeness >= ROUGHLY.likeness
  );
}

function isFurniture(
  line: Line,
  { page, ocr }: PageText,
  outermost: boolean,
  neighbours: readonly Margin[],
): boolean {
  const { cue, label } = splitLabel(line.text, 'after');
  const [words, folios] = [keyWithoutNumbers(line.text), foliosIn(line)];
  if (cue === 'leader' && !(ocr && outermost && !label)) return false;
  if (!words) return true;
  if (isContentsTitle(words) || isOtherListTitle(words)) return folios.length > 0 && outermost;
  // An entry has a number at both ends, and its section number may be in step by chance.
  const own = marginOf(line, page, label && folios.length > 1 ? [label] : folios);
  return neighbours.some((other) => echoes(own, other) || (ocr && outermost && roughlyEchoes(own, other)));
}

/** The running heads and feet of a contents page, and its folio. */
export async function furniture(reader: Reader, text: PageText, spans: readonly Span[]): Promise<Line[]> {
  const neighbours: Margin[] = [];
  const steps = (await reader.isScan()) ? [-1, 1] : NEARBY_PAGES;
  for (const step of steps.filter((one) => reader.has(text.page + one))) {
    const { margins } = await reader.margins(text.page + step);
    for (const line of linesByPosition(margins.flatMap((margin) => margin.spans)))
      neighbours.push(marginOf(line, text.page + step));
  }
  const lines = linesByPosition(spans);
  return marginLines(text, lines).filter((line) =>
    isFurniture(line, text, line === lines[0] || line === lines.at(-1), neighbours),
  );
}
