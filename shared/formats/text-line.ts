// One line of indented text or of a printed contents: a title, perhaps leaders, perhaps a page number.
import { plainDigits } from './values';

/** Stands where the page would, for an item that leads to none. */
export const NO_PAGE = '-';

export interface SplitLine {
  title: string;
  /** With ASCII digits. */
  page: string;
  /** Whether a tab, leaders or a wide gap set the number apart. Otherwise it may be the title's last word. */
  clear: boolean;
}

const ROMAN = '(?=[ivxlc])c{0,3}(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})';
const PRINTED_LABEL = new RegExp(
  String.raw`^(?:${ROMAN}|(?:[a-z]{1,3}|\d{1,2})[-–]\d{1,3}|[a-z]\d{1,3})$`,
  'i',
);
const NUMBER = /^-?\d{1,9}$/;

const LEADER = /[\s.·•…‥⋯．。・･_\-–—―─]/;
/** A page number stands within this many characters of the line's end. */
const TAIL_LENGTH = 24;
const LAST_TOKEN =
  /(?:(?<=\s)(?:pp?\.|page|S\.) ?)?[(（[]?((?:(?<=\t)-)?[\p{sc=Latin}\p{Nd}]+(?:[-–]\p{Nd}+)?)[)）\]]?$/u;

/** Words after which a number names a division and is no page. */
const DIVISION =
  /^(part|chapter|section|appendix|annex|volume|book|unit|lesson|teil|kapitel|anhang|partie|chapitre|annexe|parte|cap[ií]tulo|capitolo|часть|глава|附录|付録)$/i;

/** Whether a page is spelled as only printed pages are: "xiv", "A-3". */
export function isPrintedLabel(text: string): boolean {
  return PRINTED_LABEL.test(plainDigits(text));
}

/** Takes leaders off the end of a title, but leaves it a full stop or a hyphen of its own. */
function splitLeaders(text: string): { title: string; gap: string } {
  let end = text.length;
  while (end > 0 && LEADER.test(text.charAt(end - 1))) end--;
  if (/^[.。-]\s+$/.test(text.slice(end))) end++;
  return { title: text.slice(0, end), gap: text.slice(end) };
}

/** Null when the line does not end in anything like a page number. */
export function splitLine(line: string): SplitLine | null {
  const text = line.trim();
  if (/(\t|\s\s)-$/.test(text.slice(-3)))
    return { title: text.slice(0, -1).trimEnd(), page: NO_PAGE, clear: true };
  const [token, number = ''] = LAST_TOKEN.exec(text.slice(-TAIL_LENGTH)) ?? [];
  const page = plainDigits(number);
  if (!token || !(NUMBER.test(page) || isPrintedLabel(page))) return null;

  const { title: head, gap } = splitLeaders(text.slice(0, -token.length));
  const title = head.replace(/[,/／|@]$/, '').trimEnd();
  if (!title) return null;
  const clear = /\t|[…‥⋯]|../.test(gap) || title !== head;
  // Chinese and Japanese need no space before a number. Elsewhere "MP3" and "2.1" are one word.
  const apart =
    /\s/.test(gap) || (gap === '' && /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}ー）》」？]$/u.test(title));
  return clear || (apart && !DIVISION.test(title)) ? { title, page, clear } : null;
}
