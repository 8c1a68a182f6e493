// Sets sections as running text, in one of many designs, among things that only look like headings.
import { type Text, WIDTH, widthOf } from '../book';
import type { Dice } from './dice';
import { phrase, type Section, sentence } from './sections';

export type Style = Pick<Text, 'size' | 'face' | 'ink'> & { capitals?: boolean; centred?: boolean };

export const BLUE = '0 0.2 0.7';
const BOLD: Style = { face: 'Bold' };

/** The styles of the three levels. */
export const DESIGNS: Record<string, Style[]> = {
  sizes: [{ ...BOLD, size: 18 }, { ...BOLD, size: 13 }, BOLD],
  light: [{ size: 20 }, { size: 14 }, { face: 'Italic' }],
  colours: [{ size: 16, ink: BLUE }, { ...BOLD, ink: BLUE }, BOLD],
  'body size': [{ ...BOLD, capitals: true }, BOLD, { face: 'Italic' }],
  centred: [{ ...BOLD, size: 12, capitals: true, centred: true }, BOLD, { face: 'Italic' }],
  'small capitals': [{ ...BOLD, size: 15 }, { ...BOLD, size: 9, capitals: true, ink: BLUE }, BOLD],
};

export const DISTRACTIONS = ['list', 'clauses', 'table', 'code', 'figure', 'note', 'references'] as const;

export interface BodyTraits {
  design: string;
  columns: 1 | 2;
  chaptersOpenPages: boolean;
  /** The file draws the headings of each page after its text. */
  headingsLast: boolean;
  runningHeads: boolean;
  titleBlock: boolean;
  distractions: (typeof DISTRACTIONS)[number][];
}

const [LEFT, TOP, BOTTOM, MEASURE, GUTTER, LEADING] = [60, 80, 640, 380, 16, 12];

export function wrap(text: string, width: number, size = 10): string[] {
  const lines = [''];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`.trim();
    if (widthOf(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

class Flow {
  readonly pages: { text: Text[]; headings: Text[] }[] = [];
  readonly width: number;
  private column = 0;
  private top = TOP;
  private y = TOP;

  constructor(private readonly columns: number) {
    this.width = (MEASURE - GUTTER * (columns - 1)) / columns;
    this.newPage();
  }

  get left() {
    return LEFT + this.column * (this.width + GUTTER);
  }

  newPage() {
    this.pages.push({ text: [], headings: [] });
    [this.column, this.top, this.y] = [0, TOP, TOP];
  }

  /** Leaves space, and moves on unless `needed` points remain. */
  space(points: number, needed = 0) {
    if (this.y > this.top) this.y += points;
    if (this.y + needed <= BOTTOM) return;
    if (++this.column < this.columns) this.y = this.top;
    else this.newPage();
  }

  row(cells: [text: string, inset: number][], style: Style = {}, layer: 'text' | 'headings' = 'text') {
    const height = (LEADING * (style.size ?? 10)) / 10;
    this.space(0, height);
    this.y += height;
    for (const [text, inset] of cells)
      this.pages.at(-1)[layer].push({ ...style, text, x: this.left + inset, y: this.y });
  }

  block(text: string, style: Style = {}, layer: 'text' | 'headings' = 'text', width = this.width) {
    for (const line of wrap(text, width, style.size))
      this.row([[line, style.centred ? (width - widthOf(line, style.size)) / 2 : 0]], style, layer);
  }

  /** The columns start below what was set so far. */
  closeHead() {
    this.top = this.y += 24;
  }
}

const prose = (dice: Dice, sentences: number) =>
  Array.from({ length: sentences }, () => sentence(dice)).join(' ');

const DISTRACT: Record<string, (flow: Flow, dice: Dice, nth: number) => void> = {
  list(flow, dice) {
    for (const item of [1, 2, 3]) flow.row([[`${item}. ${phrase(dice, 2)}`, 12]]);
  },
  clauses(flow, dice) {
    for (const item of 'abc') {
      flow.space(6);
      flow.block(`(${item}) ${prose(dice, dice.between(1, 2))}`);
    }
  },
  table(flow, dice) {
    const insets = [0, flow.width / 3, (2 * flow.width) / 3];
    flow.row(
      insets.map((inset) => [phrase(dice, 1), inset]),
      BOLD,
    );
    for (let row = 0; row < 3; row++)
      flow.row(insets.map((inset) => [inset ? `${dice.between(2, 900)}` : phrase(dice, 1), inset]));
  },
  code(flow, dice) {
    for (const line of [`# ${phrase(dice, 2)}`, 'depth = sound(line);', 'return depth;'])
      flow.row([[line, 12]], { face: 'Mono' });
  },
  figure(flow, dice, nth) {
    flow.row([[phrase(dice, 1), flow.width / 2 + dice.between(18, 40)]], BOLD);
    flow.space(30);
    flow.block(`Figure ${nth}: ${phrase(dice, 2)}`, BOLD);
  },
  note(flow, dice) {
    flow.block(`Never ${sentence(dice).toLowerCase()}`, BOLD);
  },
  references(flow, dice) {
    for (const item of [1, 2, 3]) {
      flow.space(4);
      flow.block(`[${item}] ${phrase(dice, 2)}, ${1990 + item}.`);
    }
  },
};

/** The pages, numbered from 1. Each section learns its page. */
export function setBody(dice: Dice, sections: Section[], traits: BodyTraits): Text[][] {
  const flow = new Flow(traits.columns);
  if (traits.titleBlock) {
    flow.block('Notes on the northern shore', { ...BOLD, size: 24, centred: true }, 'text', MEASURE);
    flow.space(10);
    flow.block('The Harbour Office', { size: 12, centred: true }, 'text', MEASURE);
    flow.closeHead();
  }
  let figures = 0;
  sections.forEach((section, index) => {
    const style = DESIGNS[traits.design][section.depth];
    if (index > 0 && section.depth === 0 && traits.chaptersOpenPages) flow.newPage();
    flow.space(section.depth ? 12 : 20, 130);
    if (style.capitals) section.title = section.title.toUpperCase();
    section.page = flow.pages.length;
    flow.block(section.title, style, traits.headingsLast ? 'headings' : 'text');
    flow.space(4);
    flow.block(prose(dice, dice.between(4, 9)));
    if (!traits.distractions.length || dice.chance(0.6)) return;
    flow.space(10, 80);
    DISTRACT[dice.pick(...traits.distractions)](flow, dice, ++figures);
    flow.space(10);
    flow.block(prose(dice, dice.between(3, 6)));
  });
  return flow.pages.map(({ text, headings }, index) => [
    ...(traits.runningHeads && index > 0
      ? [{ ...BOLD, text: 'Notes on the northern shore', x: LEFT, y: 45 }]
      : []),
    { text: `${index + 1}`, x: WIDTH / 2, y: 675 },
    ...text,
    ...headings,
  ]);
}
