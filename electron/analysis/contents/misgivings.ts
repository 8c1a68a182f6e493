import type { Level } from '../../../shared/structure/nesting';
import { base } from '../../../shared/structure/signs';
import { joinWrapped } from '../../../shared/text';
import { type Doubt, otherLevel } from '../doubts';
import { doubtsFrom, type Misgivings } from '../misgivings';
import { typeKey } from '../page/type';
import type { Located } from './read';
import { isConfirmed, otherReading } from './rivals';

interface Listed {
  entry: Located;
  level: Level | undefined;
  /** A line under it that was left out, though it is set as entries are. */
  lostLine: string | undefined;
}

const LEFTOVER = /\s(?:\d{1,3}|[ivx]+)$|[-._·]{4}/i;

/** Of a scan, not every page is looked up. Nor is a line that leads to itself. */
const wasSought = ({ entry: { placement, rows, recovered } }: Listed): boolean =>
  !recovered && !placement?.inferred && placement?.page !== rows[0].column.page;
const isUnconfirmed = (it: Listed): boolean => wasSought(it) && !isConfirmed(it.entry);
const isUnpaged = ({ entry }: Listed): boolean => !entry.label;
const hasCloseReading = ({ entry }: Listed): boolean => Number(entry.rival?.margin) < 2;
const losesLine = ({ lostLine }: Listed): boolean => lostLine !== undefined;
const hasCloseLevel = ({ level }: Listed): boolean => Number(level?.runnerUp?.margin) < 3;

function otherHeading({ entry: { sighting, target, title: own } }: Listed): Doubt | undefined {
  if (!sighting)
    return target && { doubt: `heading not found on page ${target.page}`, concern: { about: 'page' } };
  const { over = [], under = [] } = sighting.adjoining ?? {};
  const title = joinWrapped([over, sighting.lines, under].flat().map(({ text }) => text));
  if (title === own) return undefined;
  return {
    doubt: `the heading on page ${sighting.page} reads "${title}"`,
    concern: { about: 'title', title },
  };
}

const ABOUT_ENTRY: Misgivings<Listed> = {
  name: 'doubt about an entry',
  describe: ({ entry }) => entry.title,
  signs: [
    base(-4),
    {
      name: 'its title holds a page number or a leader, unlike its heading',
      weight: 2.2,
      holds: (it) => wasSought(it) && LEFTOVER.test(it.entry.title) && it.entry.sighting?.likeness !== 1,
      doubt: () => ({ doubt: 'a page number may be left in its title', concern: { about: 'title' } }),
    },
    {
      name: 'it has no page number, and its heading is the end of a longer one',
      weight: 2.5,
      holds: ({ entry }) => !entry.label && entry.sighting?.adjoining?.over,
      doubt: otherHeading,
    },
    {
      name: 'another reading came close',
      weight: 1,
      holds: hasCloseReading,
      doubt: ({ entry }) => otherReading(entry),
    },
    { name: 'that is so for few others', weight: 1.7, holds: (it) => it.standsOut(hasCloseReading) },
    {
      name: 'a line like the entries was left out under it, as under few others',
      weight: 1.8,
      holds: (it) => it.standsOut(losesLine),
      doubt: ({ lostLine: title }) => ({
        doubt: `the line "${title}" after it was left out`,
        concern: { about: 'missing', title },
      }),
    },
    {
      name: 'another level came close, as for few others',
      weight: 2.6,
      holds: (it) => it.standsOut(hasCloseLevel),
      doubt: ({ level }) => otherLevel(level),
    },
    {
      name: 'another reading is possible',
      weight: 1.4,
      holds: ({ entry }) => Number(entry.rival?.margin) < 3.5,
      doubt: ({ entry }) => otherReading(entry),
    },
    {
      name: 'its heading does not bear it out, as those of most others do',
      weight: 1.9,
      holds: (it) => it.standsOut(isUnconfirmed),
      doubt: otherHeading,
    },
    { name: 'its heading was not found', weight: 1.9, holds: (it) => wasSought(it) && !it.entry.sighting },
    {
      name: 'its heading has other words',
      weight: 1.2,
      holds: ({ entry }) => Number(entry.sighting?.likeness) < 1,
      doubt: otherHeading,
    },
    { name: 'much speaks against its level', weight: 1.6, holds: ({ level }) => Number(level?.strain) >= 3 },
    { name: 'it has no page number, unlike most', weight: 0.8, holds: (it) => it.standsOut(isUnpaged) },
    {
      name: 'its heading bears it out, and its level is clear',
      weight: -1,
      holds: (it) => isConfirmed(it.entry) && !hasCloseLevel(it),
    },
    {
      name: 'it names a part, which needs no page number',
      weight: -1.5,
      holds: ({ entry }) => !entry.label && entry.number?.division === 'part',
    },
  ],
};

export function misgivingsAbout(
  entries: readonly Located[],
  levels: readonly Level[],
): (Doubt | undefined)[] {
  const types = new Set(entries.map(({ rows }) => typeKey(rows[0].type)));
  return doubtsFrom(
    ABOUT_ENTRY,
    entries.map((entry, index) => ({
      entry,
      level: levels[index],
      lostLine: entry.leftOut?.find(({ title, type }) => title && types.has(typeKey(type)))?.title,
    })),
  );
}
