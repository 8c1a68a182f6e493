import { setTitles } from './fields';
import type { Outline } from './model';
import { type Ids, itemsOf } from './tree';

export type LetterCase = 'upper' | 'lower' | 'title' | 'sentence';

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu;
/** Up to 89: beyond that, numerals are rarer than words such as MIX and DI. */
const ROMAN_NUMERAL = /^(?:XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
/** Nothing yet, a section number, or the end of a clause. */
const BEFORE_A_START =
  /^\P{L}*$|^(?:[B-Z]|[IVXL]{2,}|[A-Z][.)])\P{L}*$|[:.?!–—]\s+\P{L}*$|^\p{L}+ (?:[\d.]+|[B-HJ-Z]|[IVXL]+)\s+$/u;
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
    const isLabel =
      ROMAN_NUMERAL.test(word) || (/^\p{Lu}$/u.test(word) && (word !== 'A' || /^\S+ $/.test(before)));
    const isAcronym = !allCapitals && /.\p{Lu}/u.test(word);
    if (isLabel || isAcronym) return word;
    if (BEFORE_A_START.test(before)) return capitalise(word);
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
