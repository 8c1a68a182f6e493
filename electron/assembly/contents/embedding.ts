// A subset of a font as a composite PDF font (ISO 32000-2, 9.7), whose codes are the subset's glyph numbers.
import { createHash } from 'node:crypto';
import type { PDFContext, PDFRef } from '@cantoo/pdf-lib';
import type { Font, Glyph, Subset } from 'fontkit';
import { textString } from '../../pdf/file/values';

const SYMBOLIC_FLAG = 4;
/** A CMap may hold no more in one block. */
const MAPPINGS_PER_BLOCK = 100;

export const hex = (code: number): string => code.toString(16).padStart(4, '0');

export const utf16Hex = (text: string): string => Buffer.from(text, 'utf16le').swap16().toString('hex');

function toUnicode(glyphs: ReadonlyMap<number, Glyph>): string {
  const lines = [...glyphs]
    .filter(([, { codePoints }]) => codePoints.length > 0)
    .map(([code, { codePoints }]) => `<${hex(code)}> <${utf16Hex(String.fromCodePoint(...codePoints))}>`);
  const blocks: string[] = [];
  for (let at = 0; at < lines.length; at += MAPPINGS_PER_BLOCK) {
    const block = lines.slice(at, at + MAPPINGS_PER_BLOCK);
    blocks.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
  }
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ...blocks,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

export class EmbeddedFont {
  readonly ref: PDFRef;
  private readonly subset: Subset;
  private readonly glyphs = new Map<number, Glyph>();

  constructor(
    private readonly font: Font,
    private readonly context: PDFContext,
  ) {
    this.ref = context.nextRef();
    this.subset = font.createSubset();
  }

  codeOf(glyph: Glyph): number {
    const code = this.subset.includeGlyph(glyph);
    if (!this.glyphs.get(code)?.codePoints.length) this.glyphs.set(code, glyph);
    return code;
  }

  /** Once all text has been set. */
  write(): void {
    const { font, context, glyphs } = this;
    const scaled = (length: number): number => Math.round((length * 100_000) / font.unitsPerEm) / 100;
    const program = this.subset.encode();
    const isCompact = font.getGlyph(0).type === 'CFF';
    const digest = createHash('md5').update(program).digest().subarray(0, 6);
    const tag = String.fromCharCode(...digest.map((byte) => 65 + (byte % 26)));
    const BaseFont = `${tag}+${(font.postscriptName ?? '').replace(/[^\w.-]/g, '') || 'Font'}`;
    const weight = font['OS/2']?.usWeightClass ?? 400;
    const stream = context.flateStream(
      program,
      isCompact ? { Subtype: 'CIDFontType0C' } : { Length1: program.length },
    );
    const descriptor = context.obj({
      Type: 'FontDescriptor',
      FontName: BaseFont,
      Flags: SYMBOLIC_FLAG,
      FontBBox: [font.bbox.minX, font.bbox.minY, font.bbox.maxX, font.bbox.maxY].map(scaled),
      ItalicAngle: font.italicAngle,
      Ascent: scaled(font.ascent),
      Descent: scaled(font.descent),
      CapHeight: scaled(font.capHeight || font.ascent),
      StemV: Math.round(weight / 5),
      [isCompact ? 'FontFile3' : 'FontFile2']: context.register(stream),
    });
    const descendant = context.obj({
      Type: 'Font',
      Subtype: isCompact ? 'CIDFontType0' : 'CIDFontType2',
      BaseFont,
      CIDSystemInfo: { Registry: textString('Adobe'), Ordering: textString('Identity'), Supplement: 0 },
      FontDescriptor: context.register(descriptor),
      W: [...glyphs].flatMap(([code, { advanceWidth }]) => [code, [scaled(advanceWidth)]]),
      CIDToGIDMap: isCompact ? undefined : 'Identity',
    });
    context.assign(
      this.ref,
      context.obj({
        Type: 'Font',
        Subtype: 'Type0',
        BaseFont,
        Encoding: 'Identity-H',
        DescendantFonts: [context.register(descendant)],
        ToUnicode: context.register(context.flateStream(toUnicode(glyphs))),
      }),
    );
  }
}
