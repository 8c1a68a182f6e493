import { groupBy } from '../../../shared/statistics';
import type { Level } from '../../../shared/structure/nesting';
import { type Doubt, numberingDoubts, otherLevel } from '../doubts';
import { isIllegible } from '../page/lines';
import { misgivingsAbout } from './misgivings';
import type { Located } from './read';
import { otherReading } from './rivals';

/** A reading or a level that lost by less is worth a look, whatever else holds. */
const NARROW = { reading: 1, level: 1.2 };

function readingDoubt(entry: Located): Doubt | undefined {
  return Number(entry.rival?.margin) < NARROW.reading ? otherReading(entry) : undefined;
}

function spellingDoubt({ rows, sighting, recovered, spelling }: Located): Doubt | undefined {
  if (spelling?.rival)
    return {
      doubt: `the title may be "${spelling.rival}"`,
      concern: { about: 'title', title: spelling.rival },
    };
  const unsure = rows.some(({ line }) => isIllegible(line));
  const garbled = rows.some(({ line }) => line.spans.some(({ confidence }) => confidence === 0));
  return !recovered && (garbled || (unsure && !spelling && sighting?.likeness !== 1))
    ? { doubt: 'its letters could not be read for sure', concern: { about: 'title' } }
    : undefined;
}

/** Some files set the Latin words of a right-to-left line one by one, and so backwards. Their brackets then turn out. */
function orderDoubt({ rows, title }: Located): Doubt | undefined {
  return rows[0].column.rightToLeft && /\)\p{sc=Latin}|\p{sc=Latin}\( /u.test(title)
    ? { doubt: 'its Latin words may be out of order', concern: { about: 'title' } }
    : undefined;
}

function repeatDoubts(entries: readonly Located[]): (Doubt | undefined)[] {
  const keyOfEntry = ({ title, target }: Located): string => `${title} ${target?.page}`;
  const twins = groupBy(entries, keyOfEntry);
  return entries.map((entry) =>
    Number(entry.number?.path.length) > 1 && Number(twins.get(keyOfEntry(entry))?.length) > 1
      ? { doubt: 'it is listed twice', concern: { about: 'entry' } }
      : undefined,
  );
}

/** The weightiest doubt about each entry. */
export function doubtsOf(entries: readonly Located[], levels: readonly Level[]): (Doubt | undefined)[] {
  const gaps = numberingDoubts(entries, levels);
  const repeats = repeatDoubts(entries);
  const misgivings = misgivingsAbout(entries, levels);
  return entries.map(
    (entry, index) =>
      spellingDoubt(entry) ??
      (entry.doubt ? { doubt: entry.doubt, concern: entry.concern ?? { about: 'page' } } : undefined) ??
      orderDoubt(entry) ??
      repeats[index] ??
      readingDoubt(entry) ??
      otherLevel(levels[index], NARROW.level) ??
      gaps[index] ??
      misgivings[index],
  );
}
