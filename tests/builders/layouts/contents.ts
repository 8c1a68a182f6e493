// Sets the contents of a body, in one of many designs.
import { type Text, widthOf } from '../book';
import { BLUE, type Style, wrap } from './body';
import type { Section } from './sections';

const BOLD: Style = { face: 'Bold' };

/** What shows the rank of the entries, besides any numbers. */
export const RANKINGS: Record<string, (Style & { indent?: number })[]> = {
  indents: [{}, { indent: 14 }, { indent: 28 }],
  'indents and weight': [BOLD, { indent: 14 }, { indent: 28, face: 'Italic' }],
  weight: [BOLD, {}, { face: 'Italic' }],
  sizes: [{ size: 12 }, {}, { size: 8.5 }],
  colour: [{ ink: BLUE }, {}, { face: 'Italic' }],
};

export interface ContentsTraits {
  ranking: string;
  /** Null sets the number right after the title. */
  leader: string | null;
  numbers: 'after' | 'before' | 'none';
  columns: 1 | 2;
  titled: boolean;
  columnHead: boolean;
  /** A line in italics under each chapter. */
  bylines: boolean;
  foot: boolean;
}

const [LEFT, TOP, BOTTOM, MEASURE, GUTTER] = [50, 120, 620, 400, 24];
const OFFICES = ['Harbour Office', 'Pilot Station', 'Survey Branch', 'Lighthouse Board'];

/** The pages of the contents. */
export function setContents(sections: readonly Section[], traits: ContentsTraits): Text[][] {
  const { leader, numbers, columns } = traits;
  const width = (MEASURE - GUTTER * (columns - 1)) / columns;
  const pages: Text[][] = [traits.titled ? [{ ...BOLD, text: 'Contents', x: LEFT, y: 80, size: 18 }] : []];
  if (traits.columnHead && numbers === 'after' && leader !== null)
    pages[0].push({ ...BOLD, text: 'Page', x: LEFT + width - widthOf('Page'), y: TOP - 6 });
  const bottom = columns > 1 ? Math.min(BOTTOM, TOP + 10 * sections.length + 40) : BOTTOM;
  let [column, y] = [0, TOP];
  sections.forEach(({ title, depth, page }, index) => {
    const { indent = 0, ...style } = RANKINGS[traits.ranking][depth];
    const inset = indent + (numbers === 'before' ? 26 : 0);
    const lines = wrap(title, width - inset - 40, style.size);
    if (y + 13 * (lines.length + 1) > bottom) [column, y] = [(column + 1) % columns, TOP];
    if (y === TOP && index > 0 && column === 0) pages.push([]);
    const left = LEFT + column * (width + GUTTER);
    const put = (text: string, x: number, own = style) => pages.at(-1).push({ ...own, text, x, y });
    const label = `${page}`;
    y += depth ? 0 : 5;
    lines.forEach((line, nth) => {
      y += 13;
      const start = left + inset + (nth ? 18 : 0);
      if (numbers === 'before' && nth === 0) put(label, left + 14 - widthOf(label, style.size));
      put(line, start);
      if (numbers !== 'after' || nth < lines.length - 1) return;
      const [end, edge] = [start + widthOf(line, style.size), left + width - widthOf(label, style.size)];
      if (leader) put(leader.repeat(Math.max(0, edge - end - 3) / widthOf(leader, style.size)), end);
      put(label, leader === null ? end + 8 : edge);
    });
    if (!traits.bylines || depth > 0) return;
    y += 11;
    put(OFFICES[index % OFFICES.length], left + inset + 8, { face: 'Italic', size: 9 });
  });
  return pages.map((page, index) => [
    ...page,
    ...(traits.foot ? [{ text: ['ii', 'iii', 'iv', 'v', 'vi'][index], x: 250, y: 675 }] : []),
  ]);
}
