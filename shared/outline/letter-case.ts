import { setTitles } from './fields';
import type { Outline } from './model';
import { type Ids, itemsOf } from './tree';

export type LetterCase = 'upper' | 'lower' | 'title' | 'sentence';

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu;
/** Up to 89: beyond that, numerals are rarer than words such as MIX and DI. */
const ROMAN_NUMERAL = /^(?:XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
/** What may stand before a word that starts a sentence. */
const BEFORE_A_START = [
  // Nothing, or a number: "2.1", "IV.", "A.3".
  /^(?:[IVXL]{2,}|[A-Z][.)])?\P{L}*$/u,
  // "Chapter 3", "Part II", "Appendix B".
  /^\p{L}+ (?:[\d.]+|[IVXL]+)\s+$|^(?:appendix|annex|part) [A-Z]\s+$/iu,
  // The end of a clause.
  /[:.?!–—]\s+\P{L}*$/u,
];
const MINOR_WORDS = new Set('a an and as at but by for from in nor of on or the to vs with'.split(' '));

function capitalise(word: string): string {
  return word.toLowerCase().replace(/^./u, (first) => first.toUpperCase());
}

function recase(title: string, letterCase: LetterCase): string {
  if (letterCase === 'upper') return title.toUpperCase();
  if (letterCase === 'lower') return title.toLowerCase();
  const allCapitals = !/\p{Ll}/u.test(title);
  return title.replace(WORD, (word, offset: number) => {
    const [before, after] = [title.slice(0, offset), title.slice(offset + word.length)];
    const isLetter = /^[B-Z]$/.test(word) || (word === 'A' && /^(?:appendix|annex|part) $/i.test(before));
    const isAcronym = !allCapitals && /.\p{Lu}/u.test(word);
    if (ROMAN_NUMERAL.test(word) || isLetter || isAcronym) return word;
    if (BEFORE_A_START.some((pattern) => pattern.test(before))) return capitalise(word);
    const isMinor = MINOR_WORDS.has(word.toLowerCase()) && /\p{L}/u.test(after);
    return letterCase === 'sentence' || isMinor ? word.toLowerCase() : capitalise(word);
  });
}

/** Title and sentence case leave roman numerals alone, and words such as PDF and LaTeX in mixed-case titles. */
export function changeCase(outline: Outline, ids: Ids, letterCase: LetterCase): Outline {
  return setTitles(
    outline,
    new Map(itemsOf(outline, ids).map((item) => [item.id, recase(item.title, letterCase)])),
  );
}
