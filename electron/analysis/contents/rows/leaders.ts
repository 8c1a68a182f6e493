import { PAGE_NUMBER, type PageNumber, parsePageNumber } from '../../../../shared/structure/page-numbers';
import { plainDigits } from '../../../../shared/text';

/** What sets a page number off from its title. After a mere space, or none, it may be the end of the title. */
export type Cue = 'leader' | 'gap' | 'space' | 'touch';
export type Side = 'after' | 'before';

export interface Split {
  title: string;
  /** Where the title starts in the line. */
  offset: number;
  label: PageNumber | null;
  cue: Cue | null;
}

export function isSetOff({ cue }: Split): boolean {
  return cue === 'leader' || cue === 'gap';
}

const TOUCHING_NUMBER = /(?<=\p{Ll}{3}|\p{Lu}{5})[1-9]\d{0,3}$/u;
const MIXED_ROMAN = /(?<=\t|\.\s?\.\s?)(?![IVXL]+$)[IVXLivxl]{2,}$/;
const LAST_NUMBER = new RegExp(
  String.raw`(?<![\p{LC}\p{N}])[(（[]?(${PAGE_NUMBER})(?:\s?ff?\.?|[)）\]页頁])?$`,
  'u',
);
const FIRST_NUMBER = new RegExp(String.raw`^(${PAGE_NUMBER})(?![\p{LC}\p{N}%]|[.,]\d|[.):]\s\S\S)`, 'u');
const DOTS = '.·…‥⋯・･•∙⋅。．_\ufffd';
const LONG_LEADER = /(?:\s?[.·…]){8}/;
const PAGE_WORD = /(?<=\t|\.\s?\.\s?)(?:pp?|S|page|Seite|стр|pág|pag)\.?\s?$/i;
const SEPARATOR = /(?:,|\s[/|•·–—-]{1,2})?\s*$/;
/** Longer than any page number with what may stand around it. */
const NUMBER_REACH = 24;

/** How many marks make a leader. One dot does when it is set off, as no full stop is. */
function fewestMarks(sign: string, leader: string): number {
  if (DOTS.includes(sign)) return /^\s/.test(leader) ? 1 : 2;
  return /[\p{L}\p{N}]/u.test(sign) ? 6 : 3;
}

/** The text without the leader that it ends in: dots of any shape, or any one sign repeated. */
function withoutLeader(text: string): string {
  const sign = text.trimEnd().slice(-1);
  let start = text.length;
  let marks = 0;
  for (; start > 0; start--) {
    const character = text.charAt(start - 1);
    if (character === ' ') continue;
    if (character === '.') marks++;
    else if (character === sign || DOTS.includes(character) || character < '\t')
      marks += '…⋯'.includes(character) ? 3 : 1;
    else if (!/\s/.test(character)) break;
  }
  return sign && marks >= fewestMarks(sign, text.slice(start)) ? text.slice(0, start) : text;
}

/** A line may have a leader and yet no number, or an error message in its place. An index has several. */
function withoutNumber(text: string): Split {
  const leader = text.search(LONG_LEADER);
  if (leader < 0 && /[^.]\.{2}$|\.{4}$/u.test(text))
    return { title: text.replace(/\.+$/, ''), offset: 0, label: null, cue: 'leader' };
  return leader < 0 || /\d, \d/.test(text.slice(leader))
    ? { title: text, offset: 0, label: null, cue: null }
    : { title: text.slice(0, leader), offset: 0, label: null, cue: 'leader' };
}

function after(text: string): Split {
  const ending = plainDigits(text.slice(-NUMBER_REACH)).replace(MIXED_ROMAN, (roman) => roman.toLowerCase());
  const match = LAST_NUMBER.exec(ending);
  const label = match?.[1] ? parsePageNumber(match[1]) : null;
  if (!match || !label) {
    const [digits] = TOUCHING_NUMBER.exec(ending) ?? [];
    return digits && !LONG_LEADER.test(text)
      ? { title: text.slice(0, -digits.length), offset: 0, label: parsePageNumber(digits), cue: 'touch' }
      : withoutNumber(text);
  }
  const rest = text.slice(0, text.length - match[0].length).replace(PAGE_WORD, '');
  const title = withoutLeader(rest);
  if (title !== rest) return { title, offset: 0, label, cue: 'leader' };
  if (/[\d.,:/-]$/.test(rest) || LONG_LEADER.test(rest)) return withoutNumber(text);
  return { title: rest.replace(SEPARATOR, ''), offset: 0, label, cue: rest.endsWith('\t') ? 'gap' : 'space' };
}

function before(text: string): Split {
  const match = FIRST_NUMBER.exec(plainDigits(text));
  const label = match?.[1] ? parsePageNumber(match[1]) : null;
  if (!match || !label) return { title: text, offset: 0, label: null, cue: null };
  const between = new RegExp(`^[\\s|/–—${DOTS}-]*`).exec(text.slice(match[0].length))?.[0] ?? '';
  const offset = match[0].length + between.length;
  const cue = between.trim().length > 1 ? 'leader' : between.includes('\t') ? 'gap' : 'space';
  return { title: text.slice(offset), offset, label, cue };
}

/** Parts a line of the contents into its title and what may be its page number. */
export function splitLabel(text: string, side: Side): Split {
  return side === 'after' ? after(text) : before(text);
}

/** Where a leader may start in recognised text: at dots, at the zeros and round letters they are read as, or at a gap. */
const MISREAD_LEADER =
  /\s?\.\s?[.,]|[.\s](?=[ceo0.]{4}|(?:[cenos]{2,3}\s+){2})|(?=[ces]{7})|\t(?!\p{Lu}\p{L})/gu;
const DEBRIS = /^(?:[^\p{L}\p{N})?!>”"]*|[ceo0.]{2,}|[\d©][.,]?)$/u;
/** Misread leaders have few of these letters; words have more than this share of them. */
const WORDY = { letters: /[^\P{L}acenostuv]/giu, share: 0.15, next: 12 };

function isWordy(text: string): boolean {
  return (text.match(WORDY.letters)?.length ?? 0) > Math.max(2, WORDY.share * text.length);
}

/** Dogear's own recognition gives leaders as dots. Dirt may break them, and an author may stand after them. */
const CLEAN_LEADER = { dots: /\.{4,}/, dirt: 3, ending: 24 };
const CLOSING_NUMBER = /(?<=^|[\s(（/\p{sc=Han}])([^\s(（/\p{sc=Han}]{1,8}?)\s?[)）\]]?[\s.,;:'’`°·"-]*$/u;
const AFTER_SLASH = /^(.*\p{sc=Han}.*?[^\s/／|]|\p{sc=Han})(?:(?<!\d)|\s)\s*[/／|]+\s*(\d{1,4})$/u;
const DIRT_AFTER_NUMBER =
  /(?<=\t[(（]?\d{1,4}[)）]?)(?:[.,]|\s[^\p{L}\p{N}]{1,2})$|(?<=\s\d{1,4})[°·'’`:;-]$/u;

function recognisedNumber(ending: string): PageNumber | null {
  const joined = ending
    .replace(/(?<=[\dA-Z])\s?([-–—])\s?(?=[\dIl])/, '-')
    .replace(/(?<=\b\d) (?=\d{1,2}\b)/, '');
  const token = CLOSING_NUMBER.exec(joined)?.[1]?.replace(/^[.,„]+/, '') ?? '';
  const inFigures = token.replace(/[IlТГ|](?![-–])/g, '1').replace(/[OoОо]/g, '0');
  const number = /\d|^l+$|^[ТГОо]+$/.test(token) ? parsePageNumber(inFigures) : parsePageNumber(token);
  // An old layer has zeros for dots.
  return number?.value && !/\d{5}|^000/.test(inFigures) ? number : null;
}

/** Like `splitLabel`, for recognised text, where leaders may come out as garbage and the number may be lost. */
export function splitRecognised(printed: string): Split {
  const [words = '', ...rest] = printed.split(CLEAN_LEADER.dots);
  const ending = rest.pop() ?? '';
  const isClean =
    ending.length <= CLEAN_LEADER.ending && rest.every((dirt) => dirt.trim().length <= CLEAN_LEADER.dirt);
  if (words !== printed && isClean) {
    const label = recognisedNumber(plainDigits(ending));
    if (words || label)
      return { title: withoutLeader(`${words} .`).trimEnd(), offset: 0, label, cue: 'leader' };
  }
  const text = printed.replace(DIRT_AFTER_NUMBER, '');
  const [, slashed, folio = ''] = AFTER_SLASH.exec(text) ?? [];
  if (slashed) return { title: slashed, offset: 0, label: parsePageNumber(folio), cue: 'leader' };
  // A long title leaves room for one dot of its leader.
  const plain = after(text.replace(/(?<=\p{L}{4})\.(?=\d{1,4}$)/u, ' '));
  if (plain.cue === 'gap' && !/\.\s?[.,]/.test(text)) return plain;
  const firstWord = text.search(/\p{L}[\p{L}\d]/u);
  const cut = [...text.matchAll(MISREAD_LEADER)].find(
    ({ index }) =>
      index > firstWord && !isWordy(text.slice(index)) && !isWordy(text.slice(index, index + WORDY.next)),
  );
  if (!cut || firstWord < 0) return plain;
  const number = /(?<![\p{L}\d])(?:[1-9]\d{0,3}|[ivx]{2,6})$/u.exec(text.slice(cut.index))?.[0];
  const parts = text.slice(0, cut.index).split(/(?=\s)/);
  const title = parts.slice(0, parts.findLastIndex((word) => !DEBRIS.test(word.trim())) + 1).join('');
  return { title, offset: 0, label: number ? parsePageNumber(number) : null, cue: 'leader' };
}
