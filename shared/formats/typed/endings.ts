// The ways in which one line may end in a page number. Only the whole text can say which of them holds.
import { plainDigits } from '../../text';

/** Stands where the page would, for an item that leads to none. */
export const NO_PAGE = '-';

/** Tabs, leaders and wide gaps, which no title has before its last word. */
export const WIDE = 'wide';
export const SPACE = ' ';
export const GLUED = '';

export interface Ending {
  title: string;
  /** With ASCII digits. Of a range, its first page. */
  page: string;
  /** One of the three above, or a mark such as a comma. */
  separator: string;
  /** The second number of "3-8", which is a range or else page 8 of chapter 3. */
  second?: number;
  /** Why an item that is read this way is worth checking. */
  doubt?: string;
}

const ROMAN = '(?=[ivxlc])c{0,3}(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})';
/** I, L and O before a digit are misread digits, and P means "page". */
const LETTERED = String.raw`${ROMAN}|[a-z]{1,3}[-–]\d{1,3}|(?![ilop])[a-z]\d{1,3}`;
const PRINTED_LABEL = new RegExp(String.raw`^(?:${LETTERED}|\d{1,2}[-–]\d{1,3})$`, 'i');

const TOKENS = {
  label: new RegExp(String.raw`(?<![\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d])(?:${LETTERED})$`, 'iu'),
  pair: /(?<![\d.])(\d{1,4})( ?[-–—~～] ?)(\d{1,4})$/,
  split: /(?<!\d)(?<!\d[.-])\d{1,2}(?: \d{1,2}){1,2}$/,
  number: /(?<!\d)(?:(?<![-–—\d])-|(?<=\s)–)?\d{1,9}$/,
};

/** A page number stands within this many characters of the line's end. */
const TAIL_LENGTH = 32;
const CLOSING = /(?: ?[页頁])?([)）\]】])?$/;
const PAGE_WORD = /(?:(?<=[\s,.(（[])(?:[Pp]p?\.?|[Pp]ages?|[Pp]g\.?|S\.)|第) ?$/;
const LEADER = /[\s.·•…‥⋯．。・･_\-–—―─]/;
const MARK = /(?:::|[-=]>|[,，/／|｜@→:：;；])$/;
const ALWAYS_APART = /::|[|@→>]/;

/** Whether a page is spelled as only printed pages are: "xiv", "A-3". */
export function isPrintedLabel(text: string): boolean {
  return PRINTED_LABEL.test(plainDigits(text));
}

/** Takes leaders off the end of a title, but leaves it a full stop or a hyphen of its own. */
export function splitLeaders(text: string): { title: string; gap: string } {
  let end = text.length;
  while (end > 0 && LEADER.test(text.charAt(end - 1))) end--;
  if (/^[.。-]\s+$/.test(text.slice(end, end + 4))) end++;
  return { title: text.slice(0, end), gap: text.slice(end) };
}

function splitSeparator(head: string): { title: string; separator: string } {
  const { title, gap } = splitLeaders(head);
  const isWide = /[\t…‥⋯]|../.test(gap);
  const [mark] = MARK.exec(title.slice(-2)) ?? [];
  // A title may end in a colon before its leaders.
  if (!mark || (/^[:：;；]$/.test(mark) && /[^ ]/.test(gap)))
    return { title, separator: isWide ? WIDE : gap.replace(/\s/, SPACE) };
  const bare = title.slice(0, -mark.length).trimEnd();
  const leaders = splitLeaders(bare);
  const afterLeaders = /[/／]/.test(mark) && leaders.gap.length > 1;
  return {
    title: afterLeaders ? leaders.title : bare,
    separator: isWide || afterLeaders || ALWAYS_APART.test(mark) ? WIDE : mark.normalize('NFKC'),
  };
}

/** The ending whose number starts at `start`, if a title is left before it. */
function endingAt(text: string, start: number, page: string, inBrackets: boolean): Ending[] {
  const [word = ''] = PAGE_WORD.exec(text.slice(Math.max(0, start - 8), start)) ?? [];
  const head = text.slice(0, start - word.length);
  if (inBrackets && !/[(（[【]/.test(head.slice(-1))) return [];
  const { title, separator } = splitSeparator(inBrackets ? head.slice(0, -1) : head);
  if (!title) return [];
  const marked = /[.第]|page/i.test(word) ? WIDE : inBrackets && separator !== WIDE ? '(' : separator;
  return [{ title, page, separator: marked }];
}

/** The likeliest first. Empty when the line does not end in anything like a page number. */
export function endingsOf(line: string): Ending[] {
  const whole = line.trim();
  if (/(\t|\s\s|[,|] ?)-$/.test(whole.slice(-3)))
    return endingAt(whole, whole.length - 1, NO_PAGE, false).map((one) => ({ ...one, separator: WIDE }));
  const [closing = '', bracket] = CLOSING.exec(whole.slice(-3)) ?? [];
  const text = whole.slice(0, whole.length - closing.length);
  const tail = plainDigits(text.slice(-TAIL_LENGTH));
  const ending = (token: string | undefined, page = token): Ending[] =>
    token && page ? endingAt(text, text.length - token.length, page, Boolean(bracket)) : [];
  const match = (kind: keyof typeof TOKENS): string[] => TOKENS[kind].exec(tail) ?? [];

  const [pair, first, dash = '', second] = match('pair');
  const pairs = ending(pair, first)
    .filter(({ separator }) => dash.length === 1 || separator === WIDE)
    .map((one) => ({ ...one, second: Number(second) }));
  const [split = ''] = match('split');
  const joined = split.replaceAll(' ', '');
  const splits = ending(split, joined)
    .filter(({ separator }) => separator !== GLUED)
    .map((one) =>
      one.separator === SPACE ? { ...one, doubt: `"${split}" was read as page ${joined}` } : one,
    );
  const apart = [...pairs, ...splits].filter(({ separator }) => separator !== SPACE && separator !== GLUED);
  // All that follows a tab or leaders is the number.
  if (apart.some(({ title }) => /[\t…]|\. ?\./.test(text.slice(title.length)))) return apart;

  const [number] = match('number');
  // The 1 of "2.1" is no page, and neither is the 8 of "3-8".
  const isPart = number && /\d[.\-–]$/.test(tail.slice(0, -number.length));
  const numbers = isPart ? [] : ending(number, number?.replace('–', '-'));
  return [...new Set([...ending(match('label')[0]), ...apart, ...pairs, ...numbers, ...splits])];
}

/** Where a number is glued to a title that itself ends in digits: "Python312" is "Python3" on page 12. */
export function gluedEndings(line: string): Ending[] {
  const text = line.trim();
  const [digits = ''] = /\d+$/.exec(plainDigits(text.slice(-8))) ?? [];
  return Array.from(digits.slice(1), (_, index) => digits.slice(index + 1))
    .filter((page) => !page.startsWith('0'))
    .map((page) => ({
      title: text.slice(0, -page.length),
      page,
      separator: GLUED,
      doubt: `of the digits "${digits}", only ${page} was read as its page`,
    }));
}
