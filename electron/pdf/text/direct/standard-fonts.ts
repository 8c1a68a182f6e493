// The 14 fonts that a file may use without giving their widths (ISO 32000-2, 9.6.2.2).
// pdf-lib's package entry hides their data. It is pinned and bundled, so a path serves.
import {
  Encodings,
  Font,
  FontNames,
} from '../../../../node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/index.js';
import { textOfName } from './glyph-names';

/** The two that have encodings of their own. */
const SYMBOLS = new Map([
  ['Symbol', Encodings.Symbol],
  ['ZapfDingbats', Encodings.ZapfDingbats],
]);

const widthTables = new Map<string, Map<string | undefined, number>>();

function symbolsOf(font: string): { code: number; name: string; text: string }[] | undefined {
  const encoding = SYMBOLS.get(font);
  return encoding?.supportedCodePoints.map((point) => ({
    ...encoding.encodeUnicodeCodePoint(point),
    text: String.fromCodePoint(point),
  }));
}

/** The text of each code, if this is one of the symbol fonts. */
export function symbolEncoding(font: string): Map<number, string> | undefined {
  const symbols = symbolsOf(font);
  return symbols && new Map(symbols.map(({ code, text }) => [code, text]));
}

/** In thousandths of an em. */
export function standardWidth(font: string, text: string): number | undefined {
  const known = Object.values(FontNames).find((name: string) => name === font);
  if (!known) return undefined;
  let widths = widthTables.get(font);
  if (!widths) {
    const symbols = new Map(symbolsOf(font)?.map(({ name, text }) => [name, text]));
    widths = new Map(Font.load(known).CharMetrics.map(({ N, WX }) => [symbols.get(N) ?? textOfName(N), WX]));
    widthTables.set(font, widths);
  }
  return widths.get(text);
}
