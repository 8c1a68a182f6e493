// Letters pass for figures, and roman and Chinese numerals easily lose or gain a stroke. Their neighbours tell.
import { toRoman } from '../../../../shared/labels';
import { count, groupBy } from '../../../../shared/statistics';
import { keyOf } from '../../../../shared/text';

interface Numerals {
  /** What stands before the numeral, the numeral as it may be misread, and what stands after it. */
  pattern: RegExp;
  write(value: number): string;
  /** The likeliest numeral that was printed. */
  mend(token: string): string;
}

const DIGITS = ' 一二三四五六七八九';
const HIGHEST = 99;
/** With fewer that are read right, they may be no numerals. */
const FEWEST = 2;

const NUMERALS: readonly Numerals[] = [
  {
    pattern: /^((?:Appendix\s+)?)([A-H0-8])(?=[.:]\s)()/,
    write: (value) => String.fromCharCode(64 + value),
    mend: (token) => ({ 8: 'B', 0: 'D', 6: 'G' })[token] ?? token,
  },
  {
    pattern: /^((?:\p{Lu}\p{L}{3,9}\.?\s+)?)([IVXL1lT|!HYUin]{1,7})(?=[.,:]?(?:\s|—|$))()/u,
    write: (value) => toRoman(value).toUpperCase(),
    mend: (token) =>
      token
        .replace(/[1lT|!i]|L$/g, 'I')
        .replace(/[HUn]/g, 'II')
        .replace('Y', 'V'),
  },
  {
    pattern:
      /^(第\s?(?=.{0,3}?(?:[章节篇讲课编]|部分|单元))|（|(?=.{1,3}、))([^\s\d]{0,3}?)(\s?(?:[章节篇讲课编、）]|部分|单元))/u,
    write: (value) =>
      `${value > 19 ? DIGITS.charAt(value / 10) : ''}${value > 9 ? '十' : ''}${DIGITS.charAt(value % 10)}`.trim(),
    mend: (token) =>
      token
        .replace(/[-—–_]/g, '一')
        .replace(/[+千干]/g, '十')
        .replace(/[人入]/g, '八'),
  },
];

function mendWith({ pattern, write, mend }: Numerals, titles: readonly string[]): string[] {
  const values = new Map(Array.from({ length: HIGHEST }, (_, index) => [write(index + 1), index + 1]));
  const found = titles.flatMap((title, index) => {
    const [all, before = '', token = '', after = ''] = pattern.exec(title) ?? [];
    return all ? { index, before, token, kind: `${keyOf(before)} ${after.trim()}` } : [];
  });
  const mended = [...titles];
  for (const kin of groupBy(found, ({ kind }) => kind).values()) {
    if (count(kin, ({ token }) => values.has(token)) < FEWEST) continue;
    let last = 0;
    for (const [nth, { index, before, token }] of kin.entries()) {
      const [read, likely] = [values.get(token), values.get(mend(token))];
      const next = values.get(mend(kin[nth + 1]?.token ?? ''));
      const isBetween = next === last + 2;
      // Only a word such as "Chapter" proves that figures, or what cannot be read, are a numeral at all.
      const isProven = before !== '' || (likely !== undefined && !/\d/.test(token));
      const countsOn =
        read === last + 1 || (isProven ? likely === last + 1 || isBetween : likely === last + 1 && isBetween);
      const value = countsOn ? last + 1 : (read ?? (before && likely === 1 && next === 2 ? 1 : undefined));
      if (!value) continue;
      last = value;
      const rest = titles[index]?.slice(before.length + token.length) ?? '';
      mended[index] =
        before + write(value) + (token.endsWith('L') && value !== read ? rest.replace(/^\.?/, '.') : rest);
    }
  }
  return mended;
}

/** Brackets round a Chinese numeral are read as any kind, and the comma after it as any other. */
function withPunctuation(title: string): string {
  return title
    .replace(
      /^(?:[【〔[{(（]\s?([一二三四五六七八九十]+)\s?[】〕\]})）]|([一二三四五六七八九十]+)[)）])/,
      '（$1$2）',
    )
    .replace(/^([一二三四五六七八九十]+)[，,]/, '$1、');
}

export function mendNumerals(titles: readonly string[]): string[] {
  return NUMERALS.reduce((mended, numerals) => mendWith(numerals, mended), titles.map(withPunctuation));
}
