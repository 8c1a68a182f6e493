// The doubts that contents and headings have in common.
import type { Concern } from '../../shared/outline/model';
import type { Level } from '../../shared/structure/nesting';
import type { SectionNumber } from '../../shared/structure/section-numbers';

export interface Doubt {
  doubt: string;
  concern: Concern;
}

/** `by` is the step to the other level, inwards. */
export function levelDoubt(by: number, reason: string | undefined): Doubt {
  return {
    doubt: `it may belong ${by > 0 ? 'further in' : 'further out'}${reason ? `: ${reason}` : ''}`,
    concern: { about: 'level', by },
  };
}

/** Words the level that came second, if it lost by less than `margin`. */
export function otherLevel(level: Level | undefined, margin = Infinity): Doubt | undefined {
  if (!level?.runnerUp || level.runnerUp.margin >= margin) return undefined;
  return levelDoubt(level.runnerUp.depth - level.depth, level.objection);
}

/** Where the numbers of siblings leap, the item before the leap may be followed by one that was lost. */
export function numberingDoubts(
  items: readonly { number: SectionNumber | null }[],
  levels: readonly Level[],
): (Doubt | undefined)[] {
  const doubts = new Array<Doubt | undefined>(items.length).fill(undefined);
  const last: (SectionNumber | undefined)[] = [];
  const seen = new Set<string>();
  const paths = new Set<string>();
  const stems = new Set<string>();
  items.forEach(({ number }, index) => {
    const depth = levels[index]?.depth ?? 0;
    last.length = Math.min(last.length, depth + 1);
    if (!number || number.doubtful) return;
    const before = last[depth];
    last[depth] = number;
    const stem = number.path.slice(0, -1).join('.');
    const isFirst = stem ? !stems.has(stem) && paths.has(stem) : !seen.has(`${number.readings[0]?.scheme}`);
    const startsLate = isFirst && number.readings.every(({ value }) => value === 2);
    stems.add(stem);
    for (const { scheme } of number.readings) seen.add(scheme);
    if (startsLate && index > 0)
      doubts[index - 1] = {
        doubt: `an entry may be missing before "${number.text.trim()}"`,
        concern: { about: 'missing' },
      };
    const beforeStem = stem.replace(/\d+$/, (last) => `${Number(last) - 1}`).replace(/\.0$/, '');
    const isOrphan = paths.has(beforeStem) && !paths.has(stem);
    if (isOrphan && number.readings[0]?.value === 1)
      doubts[index - 1] = {
        doubt: `an entry may be missing after this: "${number.text.trim()}" has no "${stem}" above it`,
        concern: { about: 'missing' },
      };
    paths.add(number.path.join('.'));
    if (before?.path.slice(0, -1).join('.') !== stem) return;
    const steps = number.readings.flatMap(({ scheme, value }) =>
      before.readings.flatMap((other) => (other.scheme === scheme ? value - other.value : [])),
    );
    if (!steps.includes(1) && steps.some((step) => step >= 2 && step < 5))
      doubts[index - 1] = {
        doubt: `an entry may be missing after this: "${number.text.trim()}" follows "${before.text.trim()}"`,
        concern: { about: 'missing' },
      };
  });
  return doubts;
}
