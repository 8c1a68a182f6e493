import { buildPdf, pageRef, streamObject, type Objects } from './pdf';

const FONTS = { text: 'Times-Roman', bold: 'Times-Bold', italic: 'Times-Italic', code: 'Courier-Bold' };

export interface Run {
  text: string;
  size?: number;
  font?: keyof typeof FONTS;
  x?: number;
  /** Extra space, in points. */
  above?: number;
  below?: number;
  /** Stays on the baseline of the run before it. */
  beside?: boolean;
  /** Stands on this baseline, counted from the top, and leaves the flow alone. */
  y?: number;
  /** A structure type such as "H1". */
  tag?: string;
  /** Operators that draw behind it, with its baseline at the height 0. */
  behind?: string;
}

const SENTENCES = [
  'the boats that lie along the northern quay are hauled out before the first storms of the autumn come',
  'and their owners spend the short days mending nets, tarring planks and talking over the last season',
  'while the harbour master walks the length of the wall each morning to see what the sea has done to it',
  'so that by the time the spring tides return there is little in the town that has not been looked over',
];

/** Running text. */
export const paragraph = (lines = 6): Run[] =>
  Array.from({ length: lines }, (_, index) => ({ text: SENTENCES[index % SENTENCES.length] }));

/** A heading and its text. */
export const section = (text: string, style: Omit<Run, 'text'>): Run[] => [
  { text, above: 16, below: 5, ...style },
  ...paragraph(),
];

/** Sets each page's runs one under the other. Any `tag` makes it a tagged PDF. */
export function buildReport(pages: (Run | Run[])[][]): Buffer {
  const objects: Objects = {};
  const elements: string[][] = pages.map(() => []);
  let nextObject = 20;
  const entries = pages.map((runs, index) => {
    let [baseline, gap] = [70, 0];
    const content = runs
      .flat()
      .map(({ text, size = 11, font = 'text', x = 72, above = 0, below = 0, beside, y, tag, behind }) => {
        if (y === undefined && !beside) [baseline, gap] = [baseline + gap + above + 1.25 * size, below];
        const drawn = behind ? `q 1 0 0 1 0 ${792 - (y ?? baseline)} cm ${behind} Q ` : '';
        const shown = `${drawn}BT /${font} ${size} Tf ${x} ${792 - (y ?? baseline)} Td <${Buffer.from(text, 'latin1').toString('hex')}> Tj ET`;
        if (!tag) return shown;
        const id = elements[index].push(`${nextObject} 0 R`) - 1;
        objects[nextObject++] = `<< /S /${tag} /P 10 0 R /Pg ${pageRef(index + 1)} /K ${id} >>`;
        return `/${tag} << /MCID ${id} >> BDC ${shown} EMC`;
      });
    objects[parseInt(pageRef(index + 1)) + 1] = streamObject(content.join('\n'));
    return `/Resources << /Font 11 0 R >> /StructParents ${index}`;
  });
  const fonts = Object.entries(FONTS).map(
    ([name, base]) =>
      `/${name} << /Type /Font /Subtype /Type1 /BaseFont /${base} /Encoding /WinAnsiEncoding >>`,
  );
  const parents = elements.map((own, index) => `${index} [${own.join(' ')}]`);
  objects[10] = `<< /Type /StructTreeRoot /K [${elements.flat().join(' ')}] /RoleMap << /Rubric /H2 >> /ParentTree << /Nums [${parents.join(' ')}] >> >>`;
  objects[11] = `<< ${fonts.join(' ')} >>`;
  const catalog = elements.flat().length > 0 ? '/MarkInfo << /Marked true >> /StructTreeRoot 10 0 R' : '';
  return buildPdf({ pages: entries, objects, catalog });
}
