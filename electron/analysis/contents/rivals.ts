import type { Doubt } from '../doubts';
import { SCORE } from '../targets/sighting';
import type { Located } from './read';

/** Its heading has its words, and no others. */
export function isConfirmed({ sighting }: Located): boolean {
  if (!sighting?.whole || sighting.adjoining?.over || sighting.adjoining?.under) return false;
  return sighting.likeness === 1 && sighting.score >= SCORE.heading;
}

/** Words the reading of an entry's rows that came second, unless its heading rules that out. */
export function otherReading(entry: Located): Doubt | undefined {
  const { rival } = entry;
  if (!rival) return undefined;
  if (rival.kind === 'entry after it')
    return {
      doubt: `the line "${rival.title}" after it may be an entry too`,
      concern: { about: 'missing', title: rival.title },
    };
  if (rival.kind === 'no entry') return { doubt: 'it may be no entry', concern: { about: 'entry' } };
  if (isConfirmed(entry)) return undefined;
  return rival.title
    ? { doubt: `the title may be "${rival.title}"`, concern: { about: 'title', title: rival.title } }
    : { doubt: 'not all of its lines may belong to the title', concern: { about: 'title' } };
}
