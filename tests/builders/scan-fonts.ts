// Fonts for pages that will be drawn, so that the picture never depends on what the system would substitute.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { deflateSync } from 'node:zlib';
import { assemble, buildPdf, type Objects, pageRef, streamObject } from './pdf';

const shipped = (name: string) => createRequire(import.meta.url).resolve(`pdfjs-dist/standard_fonts/${name}`);

export const FONTS = {
  /** Latin, Cyrillic and Greek. */
  sans: shipped('LiberationSans-Regular.ttf'),
  /** From Debian's fonts-wqy-microhei. */
  chinese: '/usr/share/fonts/truetype/wqy/wqy-microhei.ttc',
};

const STANDARD = {
  'Times-Roman': 'FoxitSerif.pfb',
  'Times-Bold': 'FoxitSerifBold.pfb',
  'Times-Italic': 'FoxitSerifItalic.pfb',
  Courier: 'FoxitFixed.pfb',
  'Courier-Bold': 'FoxitFixedBold.pfb',
  Helvetica: 'LiberationSans-Regular.ttf',
  'Helvetica-Bold': 'LiberationSans-Bold.ttf',
  'Helvetica-Oblique': 'LiberationSans-Italic.ttf',
};
const FIRST_FONT_OBJECT = 900_000;

const fontFile = (data: Buffer, entries = '') =>
  streamObject(deflateSync(data, { level: 1 }).toString('latin1'), `/Filter /FlateDecode ${entries}`);
const descriptor = (name: string, file: string) =>
  `<< /Type /FontDescriptor /FontName /${name} /Flags 32 /FontBBox [0 -200 1000 900] /Ascent 900 /Descent -200 /ItalicAngle 0 /StemV 80 ${file} >>`;

/** A PDF of the builders with its standard fonts embedded. Any other PDF is returned as it is. */
export function withFontsEmbedded(pdf: Uint8Array): Uint8Array {
  const source = Buffer.from(pdf).toString('latin1');
  if (!source.startsWith('%PDF-1.7\n1 0 obj\n<< /Type /Catalog')) return pdf;
  const objects: Objects = {};
  for (const [, number, body] of source.matchAll(/^(\d+) 0 obj\n([^]*?)\nendobj$/gm))
    objects[Number(number)] = body.replace(/\/Subtype \/Type1 \/BaseFont \/([\w-]+)/g, (_, name) => {
      const [file, own] = [STANDARD[name], FIRST_FONT_OBJECT + 2 * Object.keys(STANDARD).indexOf(name)];
      const isTrueType = file.endsWith('.ttf');
      objects[own] = descriptor(name, `/FontFile${isTrueType ? 2 : 3} ${own + 1} 0 R`);
      objects[own + 1] ??= fontFile(readFileSync(shipped(file)), isTrueType ? '' : '/Subtype /Type1C');
      return `/Subtype /${isTrueType ? 'TrueType' : 'Type1'} /BaseFont /${name} /FontDescriptor ${own} 0 R`;
    });
  return assemble(objects);
}

/** The glyph of each character and the width of each glyph, from the tables of a TrueType font. */
function metricsOf(font: Buffer) {
  const start = font.toString('latin1', 0, 4) === 'ttcf' ? font.readUInt32BE(12) : 0;
  const table = (tag: string) => font.readUInt32BE(font.indexOf(tag, start + 12) + 8);
  const u16 = (at: number) => font.readUInt16BE(at);
  const cmap = table('cmap');
  const map = Array.from(
    { length: u16(cmap + 2) },
    (_, index) => cmap + font.readUInt32BE(cmap + 8 + 8 * index),
  ).find((at) => u16(at) === 4);
  const stride = u16(map + 6);
  function glyphOf(code: number) {
    let end = map + 14;
    while (u16(end) < code) end += 2;
    const [first, delta, offset] = [1, 2, 3].map((array) => u16(end + 2 + array * stride));
    return ((offset ? u16(end + 2 + 3 * stride + offset + 2 * (code - first)) : code) + delta) & 0xffff;
  }
  const widthOf = (glyph: number) =>
    Math.round(
      (1000 * u16(table('hmtx') + 4 * Math.min(glyph, u16(table('hhea') + 34) - 1))) /
        u16(table('head') + 18),
    );
  return { glyphOf, widthOf };
}

export interface SetLine {
  text: string;
  /** From the top left corner. `y` is the baseline. */
  x: number;
  y: number;
  size?: number;
}

/** Pages in any script. The font has no map to Unicode, so their stored text is garbled. */
export function typeset(pages: SetLine[][], path = FONTS.sans): Buffer {
  const font = readFileSync(path);
  const { glyphOf, widthOf } = metricsOf(font);
  const used = new Set<number>();
  const objects: Objects = {};
  pages.forEach((lines, index) => {
    const content = lines.map(({ text, x, y, size = 11 }) => {
      const glyphs = [...text].map((character) => glyphOf(character.charCodeAt(0)));
      for (const glyph of glyphs) used.add(glyph);
      return `BT /F1 ${size} Tf ${x} ${792 - y} Td <${glyphs.map((glyph) => glyph.toString(16).padStart(4, '0')).join('')}> Tj ET`;
    });
    objects[parseInt(pageRef(index + 1)) + 1] = streamObject(content.join('\n'));
  });
  objects[3] =
    '<< /Type /Font /Subtype /Type0 /BaseFont /Own /Encoding /Identity-H /DescendantFonts [10 0 R] >>';
  objects[10] = `<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Own /FontDescriptor 11 0 R /CIDToGIDMap /Identity
    /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> /W [${[...used].map((glyph) => `${glyph} [${widthOf(glyph)}]`).join(' ')}] >>`;
  objects[11] = descriptor('Own', '/FontFile2 12 0 R');
  objects[12] = fontFile(font);
  return buildPdf({ pages: pages.length, objects });
}
