import type { Level } from '../../../shared/structure/nesting';
import { type Doubt, numberingDoubts, otherLevel } from '../doubts';
import { doubtsFrom } from '../misgivings';
import type { InCompany } from './company';
import { ABOUT_HEADING, otherHeading, takenAmong } from './misgivings';

/** A line that failed, or a level that lost, by less is worth a look, whatever else holds. */
const NARROW = { line: 0.3, level: 0.6 };

/** The weightiest doubt about each heading. `others` are the candidates that were not taken. */
export function doubtsOf(
  headings: readonly InCompany[],
  levels: readonly Level[],
  others: readonly InCompany[],
  extent: 'all' | 'some',
): (Doubt | undefined)[] {
  // Among only some of the headings, a gap in the numbers means nothing.
  const gaps =
    extent === 'all'
      ? numberingDoubts(
          headings.map(({ own }) => own),
          levels,
        )
      : [];
  const taken = takenAmong(headings, levels, others);
  const misgivings = doubtsFrom(ABOUT_HEADING, taken);
  return taken.map(({ heading, level, missed }, index) =>
    heading.own.illegible
      ? { doubt: 'its letters could not be read for sure', concern: { about: 'title' } }
      : (misgivings[index] ??
        otherLevel(level, NARROW.level) ??
        gaps[index] ??
        (Number(missed?.score) > -NARROW.line ? otherHeading(missed) : undefined)),
  );
}
