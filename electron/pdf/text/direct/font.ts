import { type PDFDict, PDFRawStream } from '@cantoo/pdf-lib';
import { LETTER, RIGHT_TO_LEFT } from '../../../../shared/text';
import type { PdfFile } from '../../file/file';
import { decodeStream } from '../../file/streams';
import { asArray, asDict, asName, asNumber } from '../../file/values';
import { type Face, faceOf, FONT_FLAG, LETTER_WIDTH } from '../characters';
import { withOwnStyle } from '../font-program';
import { CodeRanges } from './code-ranges';
import { type Encoding, readEncoding } from './encoding';
import { standardWidth } from './standard-fonts';
import { readToUnicode } from './to-unicode';
import { unusual } from './unusual';

export interface Glyph {
  text: string;
  /** In steps. */
  width: number;
  /** `unnamed` where nothing tells its text, and its code stands for it, as with most mathematical signs. */
  kind: 'letter' | 'space' | 'unnamed' | 'other';
}

/** Places along a run are counted in whole steps, because fractions cost the engine an allocation each. */
export const STEPS_PER_EM = 10_000;

const LIGATURES = /[\ufb00-\ufb06]/g;
const PER_EM = 1000;

/** ISO 32000-2, 9.7.4.3. */
function compositeWidths(file: PdfFile, font: PDFDict): (code: number) => number {
  const widths = new CodeRanges<number>();
  const elements = file.list(font, 'W').map(file.resolve);
  for (let at = 0; at < elements.length;) {
    const first = asNumber(elements[at++]) ?? 0;
    const next = elements[at++];
    const list = asArray(next);
    const width = list ? undefined : asNumber(elements[at++]);
    const last = list ? first + list.length - 1 : (asNumber(next) ?? 0);
    widths.add(first, last, (offset) => width ?? asNumber(file.resolve(list?.[offset])));
  }
  const usual = asNumber(file.get(font, 'DW')) ?? PER_EM;
  return (code) => (widths.get(code) ?? usual) / PER_EM;
}

function simpleWidths(file: PdfFile, font: PDFDict, name: string): (code: number, text: string) => number {
  const widths = file.list(font, 'Widths');
  const first = asNumber(file.get(font, 'FirstChar')) ?? 0;
  const unit = asNumber(file.resolve(file.list(font, 'FontMatrix')[0])) ?? 1 / PER_EM;
  return (code, text) => {
    const width = widths.length ? asNumber(file.resolve(widths[code - first])) : standardWidth(name, text);
    return unit * (width ?? unusual('a glyph without a width'));
  };
}

/** The text and the width of each code, from the font's dictionary. */
export class Font {
  readonly face: Face;
  readonly bytesPerCode: 1 | 2;
  private readonly glyphs: (Glyph | undefined)[] = [];
  private readonly texts: CodeRanges<string>;
  private readonly widthOf: (code: number, text: string) => number;
  private encoding: Encoding | undefined;

  constructor(
    private readonly file: PdfFile,
    private readonly dict: PDFDict,
  ) {
    const descendant = asDict(file.resolve(file.list(dict, 'DescendantFonts')[0]));
    if (descendant && asName(file.get(dict, 'Encoding')) !== 'Identity-H') unusual('a font with a CMap');
    const name = asName(file.get(descendant ?? dict, 'BaseFont')) ?? '';
    const descriptor = file.dict(descendant ?? dict, 'FontDescriptor');
    const slanted = (asNumber(file.get(descriptor, 'ItalicAngle')) ?? 0) <= -1;
    const flags = (asNumber(file.get(descriptor, 'Flags')) ?? 0) | (slanted ? FONT_FLAG.italic : 0);
    this.face = withOwnStyle(faceOf(name, flags), () => {
      const program = file.get(descriptor, 'FontFile2');
      return program instanceof PDFRawStream ? decodeStream(program) : undefined;
    });
    this.bytesPerCode = descendant ? 2 : 1;
    this.texts = readToUnicode(file.get(dict, 'ToUnicode'));
    this.widthOf = descendant ? compositeWidths(file, descendant) : simpleWidths(file, dict, name);
  }

  glyph(code: number): Glyph {
    return (this.glyphs[code] ??= this.read(code));
  }

  private read(code: number): Glyph {
    const named = this.texts.get(code) ?? this.encoded(code);
    const text = named?.replace(LIGATURES, (joined) => joined.normalize('NFKC')) ?? String.fromCharCode(code);
    if (RIGHT_TO_LEFT.test(text)) unusual('right-to-left text');
    if (!named && this.face.font.includes('Dingbats'))
      unusual('dingbats, which have a list of names of their own');
    const width = this.widthOf(code, text);
    if (width < 0 || (!this.face.font && width > LETTER_WIDTH.mean * LETTER_WIDTH.factor))
      unusual('a font that is not drawn to its size');
    const kind = !named ? 'unnamed' : text === ' ' ? 'space' : LETTER.test(text) ? 'letter' : 'other';
    return { text, width: Math.round(width * STEPS_PER_EM), kind };
  }

  private encoded(code: number): string | null {
    if (this.bytesPerCode > 1) unusual('a glyph without a text');
    return (this.encoding ??= readEncoding(this.file, this.dict))(code);
  }
}
