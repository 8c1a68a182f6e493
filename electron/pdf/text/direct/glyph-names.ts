import glyphList from 'aglfn';

/** The list leaves out what new fonts should name otherwise. These are common in old ones. */
const LIGATURE = /^f(?:f|i|l|fi|fl)$/;
const BY_CODE = /^(?:uni([\dA-F]{4})|u([\dA-F]{4,5}))$/;
const CODES = new Map(glyphList.map(({ glyphName, unicodeValue }) => [glyphName, unicodeValue]));

/** What a glyph's name says it stands for, by the Adobe Glyph List. */
export function textOfName(name: string): string | undefined {
  const [base = ''] = name.split('.');
  if (LIGATURE.test(base)) return base;
  const [, short, long] = BY_CODE.exec(base) ?? [];
  const code = CODES.get(base) ?? short ?? long;
  return code === undefined ? undefined : String.fromCodePoint(parseInt(code, 16));
}
