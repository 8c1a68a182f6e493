import type { SpecialTerm } from '../../../shared/generate/settings';
import { SCORE, type Sighting } from '../sighting';
import { parseSectionNumber } from '../numbering';
import { joinWrapped } from '../text';
import type { Entry } from './entries';

export function respell(entry: Entry, sighting: Sighting | undefined, terms: readonly SpecialTerm[]): Entry {
  if (!sighting || sighting.score < SCORE.heading - 0.15) return entry;
  const title = joinWrapped(sighting.lines.map(({ text }) => text));
  return { ...entry, title, number: parseSectionNumber(title, terms) ?? entry.number };
}
