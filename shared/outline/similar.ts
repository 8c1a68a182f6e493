import { DEFAULT_SETTINGS } from '../generate/settings';
import { parseSectionNumber } from '../structure/section-numbers';
import { flatten, type Outline, type Visit } from './model';
import type { Ids } from './tree';

/** "1.1" for "2.3 Tides", "chapter" for "Chapter 2"; empty without a number. */
function numbering({ item }: Visit): string {
  const number = parseSectionNumber(item.title.trim(), DEFAULT_SETTINGS.contents.terms);
  if (!number || number.doubtful) return '';
  // "A.2" ranks with "3.2", and "I." may be a letter or a numeral.
  if (number.path.length > 1) return number.path.map(() => '1').join('.');
  return number.division
    ? (number.readings[0]?.scheme ?? '')
    : number.text
        .trim()
        .replace(/\p{N}+/u, '1')
        .replace(/\p{Lu}+/u, 'A')
        .replace(/\p{Ll}+/u, 'a');
}

/** All that is known: the printed style, or else the level of an item without a number. */
function look(visit: Visit): string {
  // A lone letter may be an author's initial.
  const number = numbering(visit).replace(/^A\.$/, '');
  return `${number} ${visit.item.origin?.style ?? (number ? '' : visit.depth)}`;
}

const LIKENESSES = {
  look,
  style: ({ item }: Visit) => item.origin?.style,
  numbering,
  level: ({ depth }: Visit) => depth,
};

export type Likeness = keyof typeof LIKENESSES;

/** The items, and all that are like one of them. */
export function similarTo(outline: Outline, ids: Ids, likeness: Likeness): Ids {
  const visits = flatten(outline).map((visit) => ({ id: visit.item.id, key: LIKENESSES[likeness](visit) }));
  const wanted = new Set(visits.filter(({ id }) => ids.has(id)).map(({ key }) => key));
  return new Set([
    ...ids,
    ...visits.filter(({ key }) => key !== undefined && wanted.has(key)).map(({ id }) => id),
  ]);
}
