export const LABEL_STYLES = ['decimal', 'roman', 'Roman', 'letters', 'Letters', 'none'] as const;
export type LabelStyle = (typeof LABEL_STYLES)[number];

/** Numbers the pages from `page` up to the next range (ISO 32000-2, 12.4.2). */
export interface LabelRange {
  page: number;
  style: LabelStyle;
  prefix: string;
  first: number;
}

const ROMAN_DIGITS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
/** Roman numerals and letters grow with their value, so absurd ones fall back to digits. */
const LARGEST_SPELLED = 100_000;

export function toRoman(value: number): string {
  let text = '';
  for (const [digits, worth] of ROMAN_DIGITS) {
    text += digits.repeat(Math.floor(value / worth));
    value %= worth;
  }
  return text;
}

function toLetters(value: number): string {
  return String.fromCharCode(97 + ((value - 1) % 26)).repeat(Math.ceil(value / 26));
}

function spell(value: number, style: LabelStyle): string {
  if (style === 'none') return '';
  if (style === 'decimal' || value > LARGEST_SPELLED) return String(value);
  const lower = style === 'roman' || style === 'Roman' ? toRoman(value) : toLetters(value);
  return style === 'Roman' || style === 'Letters' ? lower.toUpperCase() : lower;
}

/** The label of a physical page, or its number where no range labels it. Ranges are in page order. */
export function labelOf(ranges: readonly LabelRange[], page: number): string {
  const range = ranges.findLast((candidate) => candidate.page <= page);
  return (range && range.prefix + spell(range.first + page - range.page, range.style)) || String(page);
}
