// Whether the words of a candidate read like a heading.
import type { Sign } from '../../../shared/structure/signs';
import { startsAsLabel } from '../../../shared/structure/vocabulary';
import { looksLikeNames } from '../contents/entries/wording';
import type { Own } from './own-signs';
import { SET_OFF } from './surroundings';

const AMOUNT =
  /^[+~<>≈-]?(?:\p{Lu}{0,2}\p{Sc} ?\d|\d[\d.,]*\+? ?(?:%|(?:[mb]n?|k|[kMG]?t|[kMGT]Wh?|million|billion)\b))/u;

function isInTitleCase(words: string): boolean {
  return /^\p{Lu}\p{Ll}.* \p{Lu}\p{Ll}/u.test(words) && !/ \p{Ll}{5}/u.test(words);
}

export const BY_WORDING: readonly Sign<Own>[] = [
  { name: 'it is a usual title', weight: 2, holds: ({ usual }) => usual },
  { name: 'it labels a paragraph', weight: -2, holds: ({ own }) => startsAsLabel(own.title) },
  {
    name: 'it is only the word over a note or a warning',
    weight: -1.5,
    holds: ({ own, usual }) => !usual && !/\s/.test(own.title) && startsAsLabel(own.title),
  },
  { name: 'it is an amount', weight: -4, holds: ({ own }) => AMOUNT.test(own.title) && !own.inSequence },
  {
    name: 'its words start with capitals',
    weight: 0.5,
    holds: ({ words, large }) => !large && isInTitleCase(words),
  },
  {
    name: 'it ends in a full stop',
    weight: -2,
    holds: ({ words }) => /[^.](?<!\betc)\.["”)]?$|。$/.test(words),
  },
  {
    name: 'it is a numbered sentence in the type of the text',
    weight: -3,
    holds: ({ own, plain, words, length }) =>
      plain &&
      own.number &&
      !own.runIn &&
      (own.boxes.length > 1 || length > 45) &&
      /[.:;,。；：]["”)]?$|\b(?:and|or)$/.test(words),
  },
  {
    name: 'it runs into its text, and is numbered in turn',
    weight: 4,
    holds: ({ own, length }) => own.runIn && own.inSequence && length < 70,
  },
  {
    name: 'it is a whole sentence, without a number',
    weight: -1.5,
    holds: ({ own, words, length, large }) =>
      !large && !own.number && length > 40 && /\p{Ll}{3}\.$|。$/u.test(words) && !/\betc\.$/.test(words),
  },
  { name: 'it ends in a comma', weight: -3, holds: ({ words }) => /[,;，；]$/.test(words) },
  {
    name: 'it is short and bold, and its colon leads to a paragraph',
    weight: 1,
    holds: ({ own, words, length }) =>
      own.look.bold &&
      own.under === 'prose' &&
      own.above >= 2 * SET_OFF &&
      length < 60 &&
      !own.runIn &&
      /[:：]$/.test(words) &&
      !startsAsLabel(own.title),
  },
  { name: 'it ends in a colon', weight: -1, holds: ({ words }) => /[:：]$/.test(words) },
  {
    name: 'it holds several sentences',
    weight: -1.2,
    holds: ({ words }) => /\p{Ll}{3}\. \p{Lu}|。./u.test(words),
  },
  {
    name: 'it starts in lower case',
    weight: -1.8,
    holds: (it) => /^\p{Ll}/u.test(it.words) && !/^\w+[_.(]/.test(it.words),
  },
  {
    name: 'it starts with a bullet or a sign',
    weight: -4,
    holds: ({ own }) => /^[•●■▪◦*©#/%$–—\p{Co}-]/u.test(own.title),
  },
  { name: 'it is a quotation', weight: -2, holds: ({ own }) => /^[“"«„‘].{30,}/.test(own.title) },
  { name: 'it is in brackets', weight: -2.5, holds: ({ own }) => /^[(（][^)）]{5,}[)）]$/.test(own.title) },
  { name: 'it is long', weight: -0.7, holds: ({ length }) => length > 75 },
  {
    name: 'it is very long',
    weight: -1.5,
    holds: ({ length, own }) => length > 140 && !(own.inSequence && own.look.bold),
  },
  {
    name: 'it is long and not bold',
    weight: -1.5,
    holds: ({ length, own, large }) => length > 60 && !large && !own.look.bold && !own.inSequence,
  },
  {
    name: 'it reads like code or a formula',
    weight: -2.5,
    holds: ({ words }) => /[={}]|\);|[<>]{2}/.test(words),
  },
  { name: 'it holds an address', weight: -3, holds: ({ words }) => /https?:|www\.|\w@\w/.test(words) },
  {
    name: 'it holds a date or an amount',
    weight: -1.5,
    holds: ({ words }) =>
      /\d[.,/-]\d+[.,/-]\d|\d{5}|\d ?[%€$]|[€$£]\d|\d,? \d{4}/.test(words.replace(/\(.*/, '')),
  },
  {
    name: 'it reads like a field and its value',
    weight: -0.5,
    holds: ({ own, words }) =>
      /[:：] ?\S/.test(words) && !(own.under === 'prose' && own.above >= 2 * SET_OFF),
  },
  {
    name: 'it reads like the names of authors',
    weight: -1.2,
    holds: ({ own, length }) =>
      !own.number &&
      length < 90 &&
      own.over === 'greater' &&
      !(own.look.capitals && own.under === 'prose' && own.page > 2) &&
      (own.page < 3 || !own.look.bold) &&
      looksLikeNames(own.title),
  },
];
