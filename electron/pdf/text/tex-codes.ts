// TeX's bitmap fonts name no glyphs. Their letters have the codes of ASCII, and their ligatures those of controls.
import { best, count } from '../../../shared/statistics';

interface Encoding {
  /** The code of the first ligature. */
  first: number;
  /** Other codes that differ from Unicode. */
  signs: Record<string, string>;
  /** Where those are meant as text. */
  signsInText: RegExp;
}

const LIGATURES = ['ff', 'fi', 'fl', 'ffi', 'ffl'];
const OT1: Encoding = {
  first: 0x0b,
  signs: { '\x19': 'ß', '{': '–', '|': '—' },
  signsInText: new RegExp(String.raw`(?<=[a-z])\x19|(?<=\d)\{(?=\d)|(?<=[a-z]{2})\|`, 'g'),
};
const T1: Encoding = {
  first: 0x1b,
  signs: { '\x10': '“', '\x11': '”', '\x15': '–', '\x16': '—', ÿ: 'ß' },
  signsInText: new RegExp(String.raw`[\x10\x11\x15\x16ÿ]`, 'g'),
};
/** In a formula these codes stand for Greek letters, so only those within words count. */
const LIGATURE = new RegExp(
  String.raw`(?:[\x0b\x0c\x0e\x0f\x1b-\x1f]|\r(?!\n))(?:(?=[a-z]{2})|(?<=(?:[A-Za-z][a-z]|\b[Oo])[^])|(?<=[A-Za-z][^])(?=[a-z]))`,
  'g',
);

/** The text that such codes stand for, by their index. The ligatures of a page tell its encoding. */
export function texCodesIn(text: string, isBitmap: (index: number) => boolean): Map<number, string> {
  const find = (pattern: RegExp): number[] =>
    Array.from(text.matchAll(pattern), ({ index }) => index).filter(isBitmap);
  const ligatures = find(LIGATURE);
  if (!ligatures.length) return new Map();
  const ligatureAt = (index: number, { first }: Encoding): string | undefined =>
    LIGATURES[text.charCodeAt(index) - first];
  const encoding = best([OT1, T1], (one) => count(ligatures, (index) => ligatureAt(index, one))) ?? OT1;
  return new Map(
    [...ligatures, ...find(encoding.signsInText)].flatMap((index) => {
      const meant = ligatureAt(index, encoding) ?? encoding.signs[text.charAt(index)];
      return meant ? [[index, meant]] : [];
    }),
  );
}
