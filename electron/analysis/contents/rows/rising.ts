import { longestRising } from '../../../../shared/statistics';
import { pageOrder } from '../../../../shared/structure/page-numbers';
import { LETTER } from '../../../../shared/text';
import type { Cue, Split } from './leaders';

const CERTAINTY: Record<Cue, number> = { leader: 1, gap: 0.9, space: 0.6, touch: 0.3 };

/** The lines whose page numbers keep the order of the pages. A number alone counts beside a line of words. */
export function risingAmong<Line extends Split>(lines: readonly Line[]): Line[] {
  const isWords = (line: Split | undefined): boolean =>
    line !== undefined && !line.label && LETTER.test(line.title);
  return longestRising(
    lines.filter(
      ({ label, title }, index) =>
        label && (LETTER.test(title) || (!title && (isWords(lines[index - 1]) || isWords(lines[index + 1])))),
    ),
    ({ label }) => (label ? pageOrder(label) : 0),
  );
}

/** How many entries the lines seem to hold. One whose number is not clearly set off counts for less. */
export function entryWeight(lines: readonly Split[]): number {
  // A number that follows the same word every time counts chapters.
  const distinct = new Map(
    risingAmong(lines).map((line, index) => [line.cue === 'space' ? line.title : index, line]),
  );
  return [...distinct.values()].reduce((total, { cue }) => total + (cue ? CERTAINTY[cue] : 0), 0);
}
