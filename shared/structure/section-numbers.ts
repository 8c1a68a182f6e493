import type { SpecialTerm } from '../generate/settings';
import { romanValue } from './page-numbers';
import { keyOf, plainDigits } from '../text';
import { isAppendixWord, isCountingWord, isPartWord, numberWordValue } from './vocabulary';

/** One way to read a section number. "I." has two: the first roman numeral, or the ninth letter. */
export interface Reading {
  /** Siblings share it: "1", "1.1", "A", "a)", "I", "chapter". */
  scheme: string;
  /** The position among its siblings, from 1; NaN when it is spelled in unknown words. */
  value: number;
}

export interface SectionNumber {
  /** The start of the title that it takes up, with any punctuation and space after it. */
  text: string;
  /** "A.2.1" is `['a', '2', '1']`; "Chapter Two" is `['2']`. */
  path: readonly string[];
  readings: readonly Reading[];
  /** What a word in it calls the section. */
  division: 'part' | 'chapter' | 'appendix' | null;
  /** A lone letter or roman numeral without punctuation, which may be a word: "A", "I". */
  doubtful: boolean;
}

const AFTER = String.raw`(?:\s*[.:：、)–—-](?=\s|$|\p{L}))?\s*`;
const DOTTED =
  /^(?:§\s*)?((?:\d{1,3}|[A-Z]{1,3}\d{1,2}(?=\.\d)|\p{Lu}|[IVX]{2,4})(?:\.\d{1,3}|\.[a-z](?![\p{L}])|-\d{1,2}(?=[\s.-]))+)(?!\d)[.:)]?\s*/u;
const SINGLE =
  /^(§+\s*|[(（[])?(\d{1,3}|[IVXLC]{2,7}|[ivxlc]{2,7}|[a-z]{2}(?=\))|\p{Lu}|\p{Ll}|[\u2160-\u217b])(\s?[.)）\]、:])?(\s+|$|(?<=\d\D|[)）、])(?=\p{L})|(?=[\u3040-\u9fff]))/u;
const CODED = /^([A-Z]{1,3})(\d{1,2})(?:[.:：](?!\d)\s*|\s[-–—]\s|\s+)/;
const WORDED = /^(\p{Lu}\p{L}+)\.?\s+(\d{1,3}|[A-Z]|[IVX]{2,5})((?<=\d)[A-Z])?(?:\s?[.:–—-](?:\s+|$)|\t|$)/u;
const CJK_NUMERAL = '[〇零一二三四五六七八九十百]+';
const CJK_DIVISION = new RegExp(
  String.raw`^[第제]\s*(\d+|[IVX]+|${CJK_NUMERAL})\s*(部分|单元|[部篇编編卷巻章节節回课課讲講条條款项項편부장절])${AFTER}`,
  'u',
);
const CJK_TOKEN = new RegExp(`^${CJK_NUMERAL}$`);
const CJK_SINGLE = new RegExp(String.raw`^([(（])?(${CJK_NUMERAL})(?:[)）、.]\s*|\s+)`);
const TRAILER = new RegExp(String.raw`^\s*(\d+(?:\.\d+)*|[\p{L}\p{Nl}]+)${AFTER}`, 'u');
const LEADING_TOKEN = /^([\p{L}\p{N}]+)\.?\s+/u;
const ALPHABETS = ['abcdefghijklmnopqrstuvwxyz', 'абвгдежзиклмнопрстуфхцчшщэюя', 'αβγδεζηθικλμνξοπρστυφχψω'];

function cjkValue(numeral: string): number {
  let total = 0;
  let digit = 0;
  for (const sign of numeral) {
    const unit = { 十: 10, 百: 100 }[sign];
    if (unit) total += (digit || 1) * unit;
    digit = '一二三四五六七八九'.indexOf(sign) + 1;
  }
  return total + digit;
}

function letterValue(letter: string): number | undefined {
  const lower = letter.toLowerCase();
  return ALPHABETS.map((alphabet) => alphabet.indexOf(lower) + 1).find((value) => value > 0);
}

/** The values that a token may stand for. */
function valuesOf(token: string): number[] {
  if (/^\d/.test(token)) return [Number(token.split('.').at(-1))];
  if (CJK_TOKEN.test(token)) return [cjkValue(token)];
  const values = [romanValue(token), token.length === 1 ? letterValue(token) : numberWordValue(token)];
  return values.filter((value) => value !== undefined);
}

function named(text: string, word: string, token: string): SectionNumber {
  const values = valuesOf(token);
  const scheme = keyOf(word);
  return {
    text,
    path: token.length > 1 && numberWordValue(token) ? values.map(String) : token.toLowerCase().split('.'),
    readings: (values.length ? values : [NaN]).map((value) => ({ scheme, value })),
    division: isPartWord(word) ? 'part' : isAppendixWord(word) ? 'appendix' : 'chapter',
    doubtful: false,
  };
}

const CASED = /\p{LC}/u;

/** In lower case, and of the same length. */
function fold(text: string): string {
  return text.replaceAll('İ', 'I').toLowerCase().replaceAll('\t', ' ');
}

/** For each list of terms, their folded words and a pattern for any of them, which rules most texts out at once. */
interface FoldedTerms {
  spellings: string[];
  any: RegExp;
  longest: number;
}

const foldedTerms = new WeakMap<readonly SpecialTerm[], FoldedTerms>();

function foldTerms(terms: readonly SpecialTerm[]): FoldedTerms {
  let folded = foldedTerms.get(terms);
  if (!folded) {
    const spellings = terms.map(({ term }) => fold(term.trim().replace(/\s+/g, ' ')));
    const any = new RegExp(spellings.map((words) => words.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'));
    foldedTerms.set(
      terms,
      (folded = { spellings, any, longest: Math.max(0, ...spellings.map(({ length }) => length)) }),
    );
  }
  return folded;
}

interface FoundTerm {
  term: SpecialTerm;
  start: number;
  end: number;
}

/** The special terms in a text, each at its first occurrence, as whole words and in any case. */
export function findTerms(text: string, terms: readonly SpecialTerm[]): FoundTerm[] {
  const folded = fold(text);
  const { spellings, any } = foldTerms(terms);
  if (!any.test(folded)) return [];
  // Only cased scripts part their words with spaces.
  const joins = (at: number): boolean => CASED.test(folded.charAt(at - 1)) && CASED.test(folded.charAt(at));
  const found: FoundTerm[] = [];
  for (const [index, term] of terms.entries()) {
    const words = spellings[index] ?? '';
    let start = words ? folded.indexOf(words) : -1;
    while (start >= 0 && (joins(start) || joins(start + words.length)))
      start = folded.indexOf(words, start + 1);
    if (start >= 0) found.push({ term, start, end: start + words.length });
  }
  return found;
}

/** The token that qualifies a term, at the start of the text after it, and the length it takes up there. */
export function readTrailer(afterTerm: string): { token: string; length: number } | null {
  const [whole, token] = TRAILER.exec(plainDigits(afterTerm)) ?? [];
  if (!whole || !token) return null;
  // An unknown word qualifies the term only when it is set off from the title, unlike in "Part of speech".
  const setOff = whole.length === afterTerm.length || /[.:：–—]\s+$/.test(whole);
  const number = valuesOf(token).length > 0 && !/^(?![ivx])\p{Ll}$/u.test(token);
  return number || (setOff && /^\p{Ll}/u.test(token)) ? { token, length: whole.length } : null;
}

function byTerm(title: string, terms: readonly SpecialTerm[]): SectionNumber | null {
  const leading = LEADING_TOKEN.exec(title);
  // A term that numbers a title is its first or second word.
  const opening = title.slice(0, (leading?.[0].length ?? 0) + foldTerms(terms).longest + 1);
  for (const { term, ...found } of findTerms(opening, terms)) {
    const rest = title.slice(found.end);
    const trailer = term.hasTrailer && found.start === 0 && readTrailer(rest);
    if (trailer) return named(title.slice(0, found.end + trailer.length), term.term, trailer.token);
    if (term.hasTextNumbering && leading?.[1] && found.start === leading[0].length) {
      const closing = /^[\s.:–—-]*/.exec(rest)?.[0] ?? '';
      return named(title.slice(0, found.end) + closing, term.term, leading[1]);
    }
  }
  return null;
}

function dotted(title: string): SectionNumber | null {
  const [text, number] = DOTTED.exec(title) ?? [];
  if (!text || !number) return null;
  const path = number.toLowerCase().split(/[.-]/);
  const reading = { scheme: path.map(() => '1').join('.'), value: valuesOf(path.at(-1) ?? '').at(-1) ?? NaN };
  return { text, path, readings: [reading], division: null, doubtful: false };
}

function single(title: string): SectionNumber | null {
  const [text, opening = '', token, closing = ''] = SINGLE.exec(title) ?? [];
  if (!text || !token) return null;
  const digits = /^\d/.test(token);
  const upper = token !== token.toLowerCase();
  if ((!digits && !upper && !closing) || (/[(（[]/.test(opening) && !closing)) return null;
  const frame = (sign: string): string => opening.trim() + sign + (/[)）\]]/.test(closing) ? ')' : '');
  const values: [string, number | undefined][] = [
    ['1', digits ? Number(token) : undefined],
    [upper ? 'I' : 'i', romanValue(token)],
    [upper ? 'A' : 'a', token.length === 1 ? letterValue(token) : undefined],
    ['aa', /^(.)\1$/.test(token) && !upper ? letterValue(token.charAt(0)) : undefined],
  ];
  const readings = values.flatMap(([sign, value]) =>
    value === undefined ? [] : [{ scheme: frame(sign), value }],
  );
  if (!readings.length) return null;
  const doubtful = !digits && !closing && !text.includes('\t');
  return { text, path: [token.toLowerCase()], readings, division: null, doubtful };
}

/** A code such as "R2" may be a name too. */
function coded(title: string): SectionNumber | null {
  const [text, letters, digits] = CODED.exec(title) ?? [];
  if (!text || !letters || !digits) return null;
  const readings = [{ scheme: `${letters}1`, value: Number(digits) }];
  return { text, path: [letters.toLowerCase() + digits], readings, division: null, doubtful: true };
}

/** "Item 1A." comes between the first and the second. */
function worded(title: string): SectionNumber | null {
  const [text, word = '', token = '', letter = ''] = WORDED.exec(title) ?? [];
  if (!text || !isCountingWord(word)) return null;
  const readings = valuesOf(token).map((value) => ({
    scheme: keyOf(word),
    value: value + (letterValue(letter) ?? 0) / 100,
  }));
  return { text, path: [(token + letter).toLowerCase()], readings, division: null, doubtful: false };
}

function cjk(title: string): SectionNumber | null {
  const [divisionText, token, word] = CJK_DIVISION.exec(title) ?? [];
  if (divisionText && token && word)
    return { ...named(divisionText, word, token), path: valuesOf(token).slice(0, 1).map(String) };
  const [text, opening, numeral] = CJK_SINGLE.exec(title) ?? [];
  if (!text || !numeral) return null;
  const value = cjkValue(numeral);
  const readings = [{ scheme: opening ? '(一)' : '一', value }];
  return { text, path: [String(value)], readings, division: null, doubtful: false };
}

/** The number at the start of a title: "1.2.3", "IV.", "a)", "Chapter 2", "Zweiter Teil", "第3章". */
export function parseSectionNumber(title: string, terms: readonly SpecialTerm[]): SectionNumber | null {
  const plain = plainDigits(title);
  const number =
    byTerm(plain, terms) ?? cjk(plain) ?? dotted(plain) ?? single(plain) ?? coded(plain) ?? worded(plain);
  return number && { ...number, text: title.slice(0, number.text.length) };
}
