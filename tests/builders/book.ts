import { assemble, type Objects, pageRef, streamObject } from './pdf';

export const [WIDTH, HEIGHT] = [500, 700];

/** A run of text. `y` is its baseline, from the top of the upright page. */
export interface Text {
  text: string;
  x: number;
  y: number;
  size?: number;
  face?: 'Regular' | 'Bold' | 'Italic' | 'Mono';
  /** Operands of `rg`. */
  ink?: string;
  /** Makes the run a link to this page. */
  link?: number;
}

export interface BookOptions {
  /** Stores the pages turned, so that this /Rotate sets them upright. */
  rotate?: 0 | 90 | 180 | 270;
  /** Stores the pages turned, but leaves /Rotate out. */
  sideways?: boolean;
  /** The width of a margin that the crop box cuts off. */
  crop?: number;
  /** The /Nums of the page labels. */
  labels?: string;
  /** Invisible text on a slope, as OCR leaves it over a scan. */
  ocr?: boolean;
  /** Fonts without names, drawn a hundred times too large and set a hundred times too small. */
  bitmapFonts?: boolean;
}

const FACES = ['Regular', 'Bold', 'Italic', 'Mono'];
const SKEW = 0.012;
const advance = (character: string) =>
  /[\u2e80-\ud7af\uff00-\uff60…]/.test(character) ? 1 : /[ .,]/.test(character) ? 0.3 : 0.5;
const hex = (character: string) => Buffer.from(character, 'utf16le').swap16().toString('hex');

export const widthOf = (text: string, size = 10) =>
  [...text].reduce((sum, character) => sum + advance(character) * size, 0);

/** Type 3 fonts of plain boxes: they set any script without a font file. */
function addFonts(objects: Objects, characters: string[], bitmap?: boolean) {
  const widths = characters.map((character) => advance(character) * 1000);
  const mappings = characters.map(
    (character, code) =>
      `1 beginbfchar <${code.toString(16).padStart(2, '0')}> <${hex(character)}> endbfchar`,
  );
  objects[20] = streamObject(
    `begincmap 1 begincodespacerange <00> <ff> endcodespacerange ${mappings.join('\n')} endcmap`,
  );
  for (const width of new Set(widths))
    objects[30 + width / 100] = streamObject(`${width} 0 0 0 ${width} 700 d1 50 0 ${width - 100} 700 re f`);
  FACES.forEach((face, index) => {
    objects[10 + index] =
      `<< /Type /Font /Subtype /Type3 ${bitmap ? '' : `/BaseFont /Boxes-${face}`} /FontBBox [0 -200 1000 800]
      /FontMatrix [${bitmap ? '0.1 0 0 0.1' : '0.001 0 0 0.001'} 0 0] /FirstChar 0 /LastChar ${widths.length - 1} /Widths [${widths.join(' ')}]
      /CharProcs << ${[...new Set(widths)].map((width) => `/w${width} ${30 + width / 100} 0 R`).join(' ')} >>
      /Encoding << /Differences [0 ${widths.map((width) => `/w${width}`).join(' ')}] >> /ToUnicode 20 0 R >>`;
  });
}

export function buildBook(
  pages: Text[][],
  { rotate = 0, sideways, crop = 0, labels, ocr, bitmapFonts }: BookOptions = {},
): Buffer {
  const characters = [...new Set([' ', ...pages.flat().flatMap(({ text }) => [...text])])];
  const [width, height] = rotate % 180 ? [HEIGHT, WIDTH] : [WIDTH, HEIGHT];
  const turn = {
    0: [1, 0, 0, 1, 0, 0],
    90: [0, 1, -1, 0, width, 0],
    180: [-1, 0, 0, -1, width, height],
    270: [0, -1, 1, 0, 0, height],
  }[rotate];
  const objects: Objects = {
    1: `<< /Type /Catalog /Pages 2 0 R ${labels ? `/PageLabels << /Nums [${labels}] >>` : ''} >>`,
    2: `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, index) => pageRef(index + 1)).join(' ')}]
      /Resources << /Font << ${FACES.map((face, index) => `/${face} ${10 + index} 0 R`).join(' ')} >> >> >>`,
  };
  addFonts(objects, characters, bitmapFonts);
  pages.forEach((texts, index) => {
    const runs = texts.map(({ text, x, y, size = 10, face = 'Regular', ink = '0 0 0' }) => {
      const codes = Buffer.from([...text].map((character) => characters.indexOf(character))).toString('hex');
      return `${ink} rg BT /${face} ${bitmapFonts ? size / 100 : size} Tf ${ocr ? 3 : 0} Tr ${x} ${HEIGHT - y} Td <${codes}> Tj ET`;
    });
    const links = texts
      .filter(({ link }) => link)
      .map(({ text, x, y, size = 10, link = 1 }) => {
        const rect = [x, HEIGHT - y - 2, x + widthOf(text, size), HEIGHT - y + size - 1];
        return `<< /Subtype /Link /Rect [${rect.join(' ')}] /Dest [${pageRef(link)} /XYZ 0 600 null] >>`;
      });
    const number = parseInt(pageRef(index + 1));
    objects[number] =
      `<< /Type /Page /Parent 2 0 R /Contents ${number + 1} 0 R /Rotate ${sideways ? 0 : rotate}
      /MediaBox [0 0 ${width + 2 * crop} ${height + 2 * crop}] /CropBox [${crop} ${crop} ${width + crop} ${height + crop}]
      /Annots [${links.join(' ')}] >>`;
    const skew = ocr ? `1 ${SKEW} ${-SKEW} 1 0 0 cm` : '';
    objects[number + 1] = streamObject(
      `1 0 0 1 ${crop} ${crop} cm ${turn.join(' ')} cm ${skew}\n${runs.join('\n')}`,
    );
  });
  return assemble(objects);
}

export interface ListOptions {
  x?: number;
  y?: number;
  width?: number;
  /** What fills the space before the page number. Null sets the number right after the title. */
  leader?: string | null;
  numbersFirst?: boolean;
}

/**
 * Sets lines such as `  *1.1 Scope|12>14`. Each leading space indents by 6 points; `*` is bold, `_` italic and
 * `^` large; the page number follows `|`, and the page that the line links to follows `>`.
 */
export function list(
  lines: string,
  { x = 60, y = 130, width = 380, leader = ' .', numbersFirst }: ListOptions = {},
): Text[] {
  return outdent(lines).flatMap((line, index): Text[] => {
    const [, indent = '', mark, title = '', label, link] =
      /^( *)([*_^]?)(.*?)(?:\|(.*?))?(?:>(\d+))?$/.exec(line) ?? [];
    const face = mark === '_' ? 'Italic' : mark ? 'Bold' : 'Regular';
    const size = mark === '^' ? 13 : 10;
    const run = (text: string, left: number): Text => ({ text, x: left, y: y + 13 * index, size, face });
    const left = x + 6 * indent.length + (numbersFirst ? 30 : 0);
    const own = { ...run(title, left), link: Number(link) || undefined };
    if (!label) return title ? [own] : [];
    if (numbersFirst) return [run(label, x + 18 - widthOf(label, size)), own];
    const end = left + widthOf(title, size);
    if (leader === null) return [own, run(label, end + 4)];
    const start = x + width - widthOf(label, size);
    const filler = leader.repeat(leader ? Math.max(0, (start - end - 3) / widthOf(leader, size)) : 0);
    return [own, ...(filler ? [run(filler, end)] : []), run(label, start)];
  });
}

/** The lines of a template literal, without the indent of the code around it. */
export function outdent(text: string): string[] {
  const lines = text.replace(/^\n|\s+$/g, '').split('\n');
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(margin));
}

export const title = (text: string, y = 90): Text => ({ text, x: 60, y, size: 18, face: 'Bold' });
export const folio = (text: string | number): Text => ({ text: String(text), x: 245, y: 670 });

const WORDS = 'the tide went out over wide flats and left small pools where birds came to feed at dusk'.split(
  ' ',
);

export function paragraph(y: number, lines = 4): Text[] {
  const words = (from: number) =>
    Array.from({ length: 14 }, (_, index) => WORDS[(from + 5 * index) % WORDS.length]).join(' ');
  return Array.from({ length: lines }, (_, index) => ({ text: words(y + index), x: 60, y: y + 12 * index }));
}

/** The baseline of the nth heading on a page of `chapterPage`. */
export const headingBaseline = (nth: number) => 160 + 100 * nth;

/** Running text under each of these headings. */
export function chapterPage(headings: string[] = []): Text[] {
  return [
    ...paragraph(80),
    ...headings.flatMap((text, nth): Text[] => [
      { text, x: 60, y: headingBaseline(nth), size: text.length > 55 ? 8.5 : 13, face: 'Bold' },
      ...paragraph(headingBaseline(nth) + 24),
    ]),
  ];
}
