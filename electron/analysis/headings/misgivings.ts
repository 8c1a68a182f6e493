// Checks of each heading that was taken, in the light of the others.
import { best, count, groupBy } from '../../../shared/statistics';
import type { Level } from '../../../shared/structure/nesting';
import { base, chiefObjection } from '../../../shared/structure/signs';
import { type Doubt, levelDoubt, otherLevel } from '../doubts';
import type { Misgivings } from '../misgivings';
import { aimAt } from '../targets/locate';
import type { InCompany } from './company';
import { IS_HEADING } from './judge';

interface Taken {
  heading: InCompany;
  /** Infinite where the tags or the user made it a heading. */
  score: number;
  level: Level;
  isFirst: boolean;
  /** How many headings are of its kind. */
  peers: number;
  /** The level of most of them, where few share its own. */
  usualDepth: number | undefined;
  lacksNumber: boolean;
  /** The line that failed by least before the next heading, and the same among the kinds that headings have. */
  missed: InCompany | undefined;
  missedPeer: InCompany | undefined;
}

/** A line that scored less is never worth a look. */
const CLEARLY_FAILED = -3;
/** Shares of the headings. */
const MOST_NUMBERED = 0.6;
const ODD_LEVEL = 0.3;

const UNNUMBERED = 'it has no number, unlike most';

const passesWeakly = ({ score }: Taken): boolean => score < 3;
const hasNearMiss = ({ missed }: Taken): boolean => Number(missed?.score) > -1.5;

function noHeading({ heading, lacksNumber }: Taken): Doubt {
  const objection = lacksNumber ? UNNUMBERED : chiefObjection(IS_HEADING, heading);
  return { doubt: `it may be no heading${objection ? `: ${objection}` : ''}`, concern: { about: 'entry' } };
}

export function otherHeading(missed: InCompany | undefined): Doubt | undefined {
  const own = missed?.own;
  return (
    own && {
      doubt: `"${own.title}" on page ${own.page} may be a heading too`,
      concern: { about: 'missing', title: own.title, target: aimAt(own, own.boxes) },
    }
  );
}

function oddLevel({ level, usualDepth = level.depth }: Taken): Doubt {
  return levelDoubt(usualDepth - level.depth, 'others like it do');
}

export const ABOUT_HEADING: Misgivings<Taken> = {
  name: 'doubt about a heading',
  describe: ({ heading }) => heading.own.title,
  signs: [
    base(-2.75),
    { name: 'it only just passed', weight: 0.6, holds: ({ score }) => score < 1.2, doubt: noHeading },
    {
      name: 'another level came close',
      weight: 2,
      holds: ({ level }) => Number(level.runnerUp?.margin) < 2,
      doubt: ({ level }) => otherLevel(level),
    },
    {
      name: 'most of its kind stand at another level',
      weight: 1.8,
      holds: ({ usualDepth }) => usualDepth !== undefined,
      doubt: oddLevel,
    },
    {
      name: 'a line like the headings failed after it',
      weight: 1.3,
      holds: ({ missedPeer }) => missedPeer,
      doubt: ({ missedPeer }) => otherHeading(missedPeer),
    },
    {
      name: 'a line nearly passed after it, as after few others',
      weight: 0.9,
      holds: (it) => it.standsOut(hasNearMiss),
      doubt: ({ missed }) => otherHeading(missed),
    },
    { name: 'it passed by little', weight: 0.7, holds: ({ score }) => score < 2 },
    { name: 'it is not beyond doubt', weight: 1.5, holds: ({ score }) => score < 4, doubt: noHeading },
    { name: 'most others are surer', weight: 0.7, holds: (it) => it.standsOut(passesWeakly) },
    { name: 'it comes first, as a title does', weight: 1.2, holds: ({ isFirst }) => isFirst },
    { name: UNNUMBERED, weight: 1.3, holds: (it) => it.lacksNumber, doubt: noHeading },
    { name: 'hardly another is of its kind', weight: 0.5, holds: ({ peers }) => peers <= 2 },
    { name: 'much speaks against its level', weight: 0.7, holds: ({ level }) => Number(level.strain) >= 2 },
    {
      name: 'many of its kind failed',
      weight: 0.7,
      holds: ({ heading, peers }) => peers < 0.6 * heading.kind.size,
    },
    { name: 'it is a usual title', weight: -1.5, holds: ({ heading }) => heading.usual },
  ],
};

export function takenAmong(
  headings: readonly InCompany[],
  levels: readonly Level[],
  others: readonly InCompany[],
): Taken[] {
  const all = headings.map((heading, index) => ({
    heading,
    level: levels[index] ?? { depth: 0 },
    kind: heading.kindKey,
  }));
  const kinds = new Map(
    [...groupBy(all, ({ kind }) => kind)].map(([kind, own]) => [
      kind,
      { size: own.length, depths: groupBy(own, ({ level }) => level.depth) },
    ]),
  );
  const areNumbered = count(headings, ({ own }) => own.number) > MOST_NUMBERED * headings.length;
  const failed = others.filter(({ score }) => score <= 0 && score > CLEARLY_FAILED);
  let passed = 0;
  return all.map(({ heading, level, kind }, index) => {
    const { own, score } = heading;
    const from = passed;
    while (Number(failed[passed]?.own.position) < (headings[index + 1]?.own.position ?? Infinity)) passed++;
    const after = failed.slice(from, passed).filter((it) => it.own.position > own.position);
    const { size = 0, depths = [] } = kinds.get(kind) ?? {};
    const tallies = [...depths];
    const isOdd = tallies.some(([depth, { length }]) => depth === level.depth && length < ODD_LEVEL * size);
    const isGiven = own.tag !== undefined || own.exemplary || score <= 0;
    const usualDepth = best(tallies, ([, { length }]) => length)?.[0];
    return {
      heading,
      score: isGiven ? Infinity : score,
      level,
      isFirst: index === 0 && own.page === 1 && !isGiven,
      peers: size,
      usualDepth: isOdd && !isGiven && usualDepth !== level.depth ? usualDepth : undefined,
      lacksNumber: areNumbered && !own.number && !isGiven,
      missed: best(after, (it) => it.score),
      missedPeer: best(
        after.filter((it) => kinds.has(it.kindKey)),
        (it) => it.score,
      ),
    };
  });
}
