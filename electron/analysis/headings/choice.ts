// The user has the last word on which styles are headings, and after that the document's tags.
import type { HeadingStyle } from '../../../shared/generate/proposal';
import type { HeadingSettings } from '../../../shared/generate/settings';
import type { PageArea } from '../../../shared/geometry';
import { best, commonest, count, groupBy } from '../../../shared/statistics';
import type { Level } from '../../../shared/structure/nesting';
import { enclose, toFrame } from '../../text/frame';
import type { InCompany } from './company';
import { dividesDocument, judge } from './judge';
import { prominence } from './look';
import { keyOfStyle } from './styles';
import type { Survey } from './survey';
import { preferTagged, trustsTags } from './tagged';

export interface Choice {
  headings: readonly InCompany[];
  /** The candidates that were not taken. */
  others: readonly InCompany[];
  /** The keys of the styles that the user pointed at. */
  examples: ReadonlySet<string | undefined>;
}

const SAMPLES = 3;
/** How many of the styles that are off the user is offered. */
const OFFERED = 8;
/** In a style that the user turns on, lines that score this far under its best are still left out. */
const REACH_IN_STYLE = 6;

const styleOf = ({ own }: InCompany): string => keyOfStyle(own);

/** All candidates, and those that are headings unless the user says otherwise. */
function findHeadings(found: Survey): { all: readonly InCompany[]; taken: readonly InCompany[] } {
  const { candidates, tagged, lineCounts } = found;
  const byLook = judge(candidates, found);
  const passed = byLook.filter(({ score }) => score > 0);
  if (!trustsTags(tagged, passed.length))
    return { all: byLook, taken: dividesDocument(passed, lineCounts.size) ? passed : [] };
  const all = judge(preferTagged(tagged, candidates), found);
  return { all, taken: all.filter(({ own }) => own.tag) };
}

/** "Like this one": the candidate that the area covers most. */
function candidateAt({ page, rect }: PageArea, all: readonly InCompany[]): InCompany | undefined {
  const covered = ({ own: { frame, boxes } }: InCompany): number => {
    const [a, b] = [toFrame(frame, rect), enclose(boxes)];
    const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
    return Math.max(0, width) * (Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));
  };
  return best(
    all.filter((it) => it.own.page === page && covered(it) > 0),
    covered,
  );
}

export function chooseHeadings(found: Survey, { levels, examples: given }: HeadingSettings): Choice {
  const { all, taken } = findHeadings(found);
  const pointed = given.map((example) => (typeof example === 'string' ? example : candidateAt(example, all)));
  const examples = new Set(pointed.map((one) => (typeof one === 'object' ? styleOf(one) : one)));
  const chosen = new Set(taken);
  const overrules = examples.size > 0 || Object.keys(levels).length > 0;
  for (const [key, members] of groupBy(overrules ? all : [], styleOf)) {
    const level = levels[key];
    if (level === null) for (const member of members) chosen.delete(member);
    else if (examples.has(key) || (level && count(members, (member) => chosen.has(member)) === 0)) {
      const least = Number(best(members, ({ score }) => score)?.score) - REACH_IN_STYLE;
      for (const member of members) if (member.score > least || pointed.includes(member)) chosen.add(member);
    }
  }
  return {
    headings: all.filter((it) => chosen.has(it)),
    others: all.filter((it) => !chosen.has(it)),
    examples,
  };
}

export function listStyles(
  { headings, others, examples }: Choice,
  levels: readonly Level[],
  settings: HeadingSettings,
): HeadingStyle[] {
  const depths = new Map(headings.map((heading, index) => [heading, levels[index]?.depth ?? 0]));
  const describeStyles = (some: readonly InCompany[]): HeadingStyle[] =>
    [
      ...groupBy(
        some.toSorted((a, b) => prominence(b.own.look) - prominence(a.own.look)),
        styleOf,
      ),
    ].map(([key, members]) => {
      const depth = depths.get(commonest(members, (member) => depths.get(member)) as InCompany);
      return {
        key,
        description: key,
        level: depth === undefined ? null : depth + 1,
        isExample: examples.has(key),
        count: members.length,
        samples: members.slice(0, SAMPLES).map(({ own: { title, page } }) => ({ title, page })),
      };
    });
  const on = describeStyles(headings).sort((a, b) => Number(a.level) - Number(b.level));
  const off = describeStyles(others).filter(
    ({ key, count: members }) =>
      !on.some((style) => style.key === key) && (members > 1 || key in settings.levels),
  );
  return [...on, ...off.filter(({ key }, index) => index < OFFERED || key in settings.levels)];
}
