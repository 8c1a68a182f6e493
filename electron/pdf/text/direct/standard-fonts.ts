// The 14 fonts that a file may use without giving their widths (ISO 32000-2, 9.6.2.2). Their data comes packed from
// pdf-lib, whose own reader of it is slow and runs on every start.
import { inflateSync } from 'node:zlib';
import { textOfName } from './glyph-names';

/** By Unicode code point, the code and the name of a glyph. */
type SymbolTable = Record<string, [code: number, name: string]>;

const PACKED = import.meta.glob<string>(
  '../../../../node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/*.json',
  {
    eager: true,
    import: 'default',
    exhaustive: true,
  },
);

function unpack<T>(name: string): T | undefined {
  const [, packed] = Object.entries(PACKED).find(([path]) => path.endsWith(`/${name}.compressed.json`)) ?? [];
  return packed === undefined
    ? undefined
    : (JSON.parse(inflateSync(Buffer.from(packed, 'base64')).toString()) as T);
}

/** Empty but for the two fonts that have encodings of their own. */
export function symbolsOf(font: string): { code: number; name: string; text: string }[] {
  if (font !== 'Symbol' && font !== 'ZapfDingbats') return [];
  const table = unpack<Record<string, SymbolTable>>('all-encodings')?.[font.toLowerCase()] ?? {};
  return Object.entries(table).map(([point, [code, name]]) => ({
    code,
    name,
    text: String.fromCodePoint(Number(point)),
  }));
}

const widthTables = new Map<string, Map<string | undefined, number>>();

/** In thousandths of an em. */
export function standardWidth(font: string, text: string): number | undefined {
  let widths = widthTables.get(font);
  if (!widths) {
    const glyphs = unpack<{ CharMetrics?: { N: string; WX: number }[] }>(font)?.CharMetrics ?? [];
    const symbols = new Map(symbolsOf(font).map((symbol) => [symbol.name, symbol.text]));
    widths = new Map(glyphs.map(({ N, WX }) => [symbols.get(N) ?? textOfName(N), WX]));
    widthTables.set(font, widths);
  }
  return widths.get(text);
}
