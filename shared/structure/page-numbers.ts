import { toRoman } from '../labels';
import { plainDigits } from '../text';

/** A page number as a book prints it: "12", "xiv", "A-3". */
export interface PageNumber {
  style: 'decimal' | 'roman' | 'Roman';
  /** With its dash or dot. */
  prefix: string;
  value: number;
}

/** Roman numerals go up to 399: beyond that they are words, such as "mix" or "di". */
const ROMAN_VALUES = new Map(Array.from({ length: 399 }, (_, index) => [toRoman(index + 1), index + 1]));

/** The source of a pattern for what may be a page number, in text with plain digits. */
export const PAGE_NUMBER = String.raw`(?:(?:[A-Z][A-Za-z]{0,7}|\d{1,2})[-–]|[A-Z]\.?)?\d{1,5}|[ivxlc]{1,9}|[IVXLC]{1,9}|[\u2160-\u217b]{1,3}`;
const WHOLE_NUMBER = new RegExp(`^(?:${PAGE_NUMBER})$`);

export function romanValue(text: string): number | undefined {
  return ROMAN_VALUES.get(text.normalize('NFKC').toLowerCase());
}

export function parsePageNumber(printed: string): PageNumber | null {
  const text = plainDigits(printed);
  if (!WHOLE_NUMBER.test(text)) return null;
  const [, prefix = '', digits] = /^(.*?)(\d+)$/.exec(text) ?? [];
  if (digits) return { style: 'decimal', prefix: prefix.replace('–', '-'), value: Number(digits) };
  const value = romanValue(text);
  return value ? { style: text === text.toLowerCase() ? 'roman' : 'Roman', prefix: '', value } : null;
}

/** Numbers of one series count up together. Contents and pages often differ in the case of roman numerals. */
export function seriesOf({ style, prefix }: PageNumber): string {
  return style === 'decimal' ? prefix : 'roman';
}

export function samePageNumber(a: PageNumber, b: PageNumber): boolean {
  return a.value === b.value && seriesOf(a) === seriesOf(b);
}

/** Rises through a book: roman pages first, then plain or chapter-prefixed ones, then lettered appendices. */
export function pageOrder({ style, prefix, value }: PageNumber): number {
  if (style !== 'decimal') return value / 1000;
  const chapter = /^[A-Z]\W?$/.test(prefix)
    ? 100 + prefix.charCodeAt(0)
    : parseInt(prefix) || (prefix ? 300 : 0);
  return chapter * 100_000 + value;
}
