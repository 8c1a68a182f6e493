import type { Level } from '../../../shared/structure/nesting';
import { chiefObjection } from '../../../shared/structure/signs';
import { type Doubt, levelDoubt, numberingDoubts } from '../doubts';
import { aimAt } from '../targets/locate';
import { IS_HEADING, type Judged } from './judge';
import { prominence } from './look';

/** A heading that passed by less, or a line that failed by less, is worth a look. One lesser than all headings matters less. */
const NARROW = { passed: 1.2, failed: 0.8, failedLesser: 0.3 };

function entryDoubt(heading: Judged): Doubt | undefined {
  if (heading.own.tag || heading.own.exemplary || heading.score <= 0 || heading.score >= NARROW.passed)
    return undefined;
  const objection = chiefObjection(IS_HEADING, heading);
  return { doubt: `it may be no heading${objection ? `: ${objection}` : ''}`, concern: { about: 'entry' } };
}

function spellingDoubt({ own }: Judged): Doubt | undefined {
  return own.illegible
    ? { doubt: 'its letters could not be read for sure', concern: { about: 'title' } }
    : undefined;
}

/** The weightiest doubt about each heading. `others` are the candidates that were not taken. */
export function doubtsOf(
  headings: readonly Judged[],
  levels: readonly Level[],
  others: readonly Judged[],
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
  const least = headings.reduce((lowest, { own }) => Math.min(lowest, prominence(own.look)), Infinity);
  const nearMisses = others.filter(
    ({ score, own }) =>
      score <= 0 && -score < (prominence(own.look) < least ? NARROW.failedLesser : NARROW.failed),
  );
  let passed = 0;
  return headings.map((heading, index) => {
    const end = headings[index + 1]?.own.position ?? Infinity;
    const from = passed;
    while (Number(nearMisses[passed]?.own.position) < end) passed++;
    const missed = nearMisses.slice(from, passed).find(({ own }) => own.position > heading.own.position)?.own;
    return (
      spellingDoubt(heading) ??
      entryDoubt(heading) ??
      levelDoubt(levels[index]) ??
      gaps[index] ??
      (missed && {
        doubt: `"${missed.title}" on page ${missed.page} may be a heading too`,
        concern: { about: 'missing', title: missed.title, target: aimAt(missed, missed.boxes) },
      })
    );
  });
}
