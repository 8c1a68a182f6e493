// What the words of a row say about it.
import { longestRising } from '../../../../shared/statistics';
import { keyOf } from '../../../../shared/text';
import type { Row } from '../rows';

const UNFINISHED =
  /[-‐\u00ad,:;&/–—(、，]$|\s(?:of|the|and|or|in|for|to|an?|on|with|from|by|as|at|und|der|des|die|im|von|de|la|el|et|du|y|e|van|и|в|по|OF|THE|AND|FOR|TO|IN)$/;
const STARTS_MID_SENTENCE = /^(?!(?:by|von|par|van)\s)\p{Ll}/u;
const NAME =
  /^(?:(?:\p{Lu}\.-?\s?|\p{Lu}[\p{L}'’-]+\s|(?:v[ao]n|d[aeiu]|de[lnr]|della)\s){1,4})\p{Lu}[\p{L}'’-]+$/u;

/** "Ana da Silva and J. R. Smith". Short titles in title case look the same. */
export function looksLikeNames(text: string): boolean {
  return text
    .trim()
    .replace(/^(?:by|von|par) /i, '')
    .split(/,? (?:and|AND|und|et|y|&) |\s?[,/;]\s?/)
    .every((part) => NAME.test(part));
}

/** As those of an index are. */
export function isAlphabetical(titles: readonly string[]): boolean {
  const initials = longestRising(
    titles.map((title) => keyOf(title).charCodeAt(0) || 0),
    (code) => code,
  );
  return new Set(initials).size > 5 && initials.length > 0.8 * titles.length;
}

export function isUnfinished(text: string): boolean {
  return UNFINISHED.test(text.trimEnd()) || /\([^)]*$/.test(text);
}

export function startsMidSentence({ title, number }: Row): boolean {
  return STARTS_MID_SENTENCE.test(title) && !number;
}

export function isNumbered({ number, title, type, label }: Row): boolean {
  const initial = /^\p{Lu}\. $/u.test(number?.text ?? '') && !label && !type.bold && looksLikeNames(title);
  return number !== null && !number.doubtful && !initial;
}

/** "PART I" or "3", on a line of its own. */
export function isOnlyNumber({ number, title }: Row): boolean {
  return number?.text.trim().length === title.trim().length;
}

const dashesIn = (row: Row | undefined): number =>
  row?.title.match(/[\p{L}.]\s?(?:—|--|–)\s?\p{Lu}/gu)?.length ?? 0;

/** "The storm—We lose a mast—Land", as old books sum up a chapter. */
export function readsAsSummary(row: Row, next: Row | undefined): boolean {
  return (
    !row.number?.division &&
    dashesIn(row) > 0 &&
    dashesIn(row) + Math.min(1, row.label ? 0 : dashesIn(next)) > 1
  );
}
