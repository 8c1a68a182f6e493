// Sets entries as pages. Places are in points from the top left corner, and mirrored for a right-to-left book.
import { DEFAULT_SETTINGS } from '../../../shared/generate/settings';
import type { Target } from '../../../shared/outline/target';
import { count, groupBy } from '../../../shared/statistics';
import { parseSectionNumber } from '../../../shared/structure/section-numbers';
import { RIGHT_TO_LEFT } from '../../../shared/text';
import type { Box } from '../../text/frame';
import type { Family } from './fonts';
import { shape, type Shaped, wrap } from './shaping';

export interface Entry {
  title: string;
  /** Empty for an entry without a page. */
  label: string;
  depth: number;
  /** The same for siblings. */
  parent: unknown;
  target: Target | undefined;
}

export interface Mark extends Shaped {
  x: number;
  baseline: number;
  size: number;
  /** Added to the width of every glyph. */
  spacing?: number;
}

export interface SetPage {
  marks: Mark[];
  links: { box: Box; target: Target }[];
}

export interface Paper {
  width: number;
  height: number;
}

/** In ems of the entries' type. */
const EMS = {
  leading: 1.4,
  indent: 1.5,
  turnover: 2.5,
  afterNumber: 0.7,
  pastWords: 0.8,
  leader: 0.55,
  beforeChapter: 0.75,
  labelGap: 1.6,
  title: 1.9,
  afterTitle: 2.2,
};
/** As shares of the page. */
const MARGINS = { side: 0.135, top: 0.1, bottom: 0.11, sinkage: 0.04 };
/** Deep levels and long numbers stop taking room at these shares of the line. */
const MOST = { indent: 0.4, number: 0.2, label: 0.3 };
/** Among so many different numbers that start with a letter, a leading "A" or "I" is one too. */
const LEAST_SERIES = 3;
/** On US Letter. Smaller pages get type that is not quite as much smaller. */
const STANDARD = { side: 612, size: 11 };

function typeSize({ width, height }: Paper): number {
  const scale = Math.min(width, height) / STANDARD.side;
  return STANDARD.size * (scale > 1 ? scale : Math.min(Math.sqrt(scale), 2 * scale));
}

/** A number such as "2.1" or "第三章" that can hang in a column of its own. */
function splitNumber(title: string, takesDoubtful: boolean): [number: string, words: string] {
  const number = parseSectionNumber(title, DEFAULT_SETTINGS.contents.terms);
  const text = number && (takesDoubtful || !number.doubtful) && /^\S+ $/.test(number.text) ? number.text : '';
  return text && text !== title ? [text.trim(), title.slice(text.length)] : ['', title];
}

/** The marks of one entry, with baselines from its top. */
interface Block {
  entry: Entry;
  marks: Mark[];
  start: number;
  height: number;
  spaceAbove: number;
}

class Setter {
  readonly size: number;
  readonly left: number;
  readonly right: number;
  readonly rightToLeft: boolean;
  private readonly isNested: boolean;
  private readonly labelWidth: number;
  /** The numbers of each group of siblings. */
  private readonly columns = new Map<unknown, { isSeries: boolean; width: number }>();
  /** Where the children of the last entry of each depth start. */
  private readonly tabs: number[] = [];
  private readonly dot: Shaped;
  private readonly known = new Map<string, Shaped>();

  constructor(
    entries: readonly Entry[],
    private readonly family: Family,
    paper: Paper,
  ) {
    this.size = typeSize(paper);
    [this.left, this.right] = [paper.width * MARGINS.side, paper.width * (1 - MARGINS.side)];
    this.rightToLeft = count(entries, ({ title }) => RIGHT_TO_LEFT.test(title)) * 2 > entries.length;
    this.isNested = entries.some(({ depth }) => depth > 0);
    const widest = (all: readonly Entry[], part: (entry: Entry) => string): number =>
      all.reduce((most, entry) => Math.max(most, this.widthOf(part(entry), entry)), 0);
    this.labelWidth = Math.min(
      widest(entries, ({ label }) => label),
      this.share(MOST.label),
    );
    for (const [parent, siblings] of groupBy(entries, (entry) => entry.parent)) {
      const numbers = new Set(
        siblings.map(({ title }) => splitNumber(title, true)[0]).filter((text) => /^\p{L}/u.test(text)),
      );
      const isSeries = numbers.size >= LEAST_SERIES;
      const width = widest(siblings, ({ title }) => splitNumber(title, isSeries)[0]);
      this.columns.set(parent, { isSeries, width: Math.min(width, this.share(MOST.number)) });
    }
    this.dot = shape('.', family.regular, false);
  }

  heading(title: string): Mark[] {
    const size = this.size * EMS.title;
    const shaped = (line: string): Shaped => shape(line, this.family.bold, this.rightToLeft);
    return wrap(title, (line) => shaped(line).width * size <= this.share(1)).map((line, index) => ({
      ...shaped(line),
      x: this.left,
      baseline: size * (1 + 1.2 * index),
      size,
    }));
  }

  block(entry: Entry): Block {
    const { size, left, right, tabs } = this;
    const { depth, label } = entry;
    const { isSeries = false, width = 0 } = this.columns.get(entry.parent) ?? {};
    const [number, words] = splitNumber(entry.title, isSeries);
    const outer = tabs[depth - 1];
    const start = Math.min(outer ?? left, left + this.share(MOST.indent));
    const column = Math.max(width, this.widthOf(number, entry));
    const wordsAt = number ? start + column + size * EMS.afterNumber : start;
    // Children that lined up with the words of their parent could be taken for its unnumbered siblings.
    tabs[depth] =
      start + Math.max(size * EMS.indent, column && column + size * (EMS.afterNumber + EMS.pastWords));
    const startOf = (index: number): number => wordsAt + (index > 0 && !number ? size * EMS.turnover : 0);
    const end = right - Math.max(this.labelWidth, this.widthOf(label, entry)) - size * EMS.labelGap;
    const lines = wrap(words, (line, index) => startOf(index) + this.widthOf(line, entry) <= end);
    const mark = (text: string, x: number, line: number): Mark => ({
      ...this.shaped(text, entry),
      x,
      baseline: size * (1 + EMS.leading * line),
      size,
    });
    const titles = lines.map((line, index) => mark(line, startOf(index), index));
    const folio = mark(label, right - this.widthOf(label, entry), lines.length - 1);
    return {
      entry,
      start,
      marks: [
        mark(number, start, 0),
        ...titles,
        ...(label ? [this.leader(titles.at(-1) ?? folio, folio), folio] : []),
      ],
      height: size * EMS.leading * lines.length,
      spaceAbove: this.isNested && depth === 0 ? size * EMS.beforeChapter : 0,
    };
  }

  /** The dots of all lines stand in the same columns. */
  private leader(title: Mark, folio: Mark): Mark {
    const { size, dot } = this;
    const pitch = size * EMS.leader;
    const end = Math.min(this.right - this.labelWidth, folio.x) - pitch / 2;
    const dots = Math.max(0, Math.floor((end - title.x - title.width * size - pitch / 2) / pitch));
    const runs = dot.runs.map((run) => ({
      ...run,
      text: '.'.repeat(dots),
      glyphs: run.glyphs.flatMap((one) =>
        Array.from({ length: dots }, (_, index) => ({ ...one, x: index * EMS.leader })),
      ),
    }));
    return {
      runs,
      width: (dots - 1) * EMS.leader + dot.width,
      x: end - dots * pitch,
      baseline: folio.baseline,
      size,
      spacing: EMS.leader - dot.width,
    };
  }

  private share(part: number): number {
    return (this.right - this.left) * part;
  }

  private shaped(text: string, { depth }: Entry): Shaped {
    const weight = this.isNested && depth === 0 ? 'bold' : 'regular';
    const shaped = this.known.get(weight + text) ?? shape(text, this.family[weight], this.rightToLeft);
    this.known.set(weight + text, shaped);
    return shaped;
  }

  private widthOf(text: string, entry: Entry): number {
    return text ? this.shaped(text, entry).width * this.size : 0;
  }
}

/** An entry is never parted from its first child by the end of a page. */
function heightsWithFirstChildren(blocks: readonly Block[]): number[] {
  const heights = blocks.map(({ height }) => height);
  for (let index = blocks.length - 2; index >= 0; index--)
    if (Number(blocks[index + 1]?.entry.depth) > Number(blocks[index]?.entry.depth))
      heights[index] = (heights[index] ?? 0) + (heights[index + 1] ?? 0);
  return heights;
}

export async function setPages(
  title: string,
  entries: readonly Entry[],
  family: Family,
  paper: Paper,
  pause: () => Promise<void>,
): Promise<SetPage[]> {
  const setter = new Setter(entries, family, paper);
  const [top, bottom] = [paper.height * MARGINS.top, paper.height * (1 - MARGINS.bottom)];
  const across = (x: number, width: number): number => (setter.rightToLeft ? paper.width - x - width : x);
  const placed = (marks: readonly Mark[], y: number): Mark[] =>
    marks
      .filter(({ runs }) => runs.some(({ glyphs }) => glyphs.length > 0))
      .map((mark) => ({ ...mark, x: across(mark.x, mark.width * mark.size), baseline: y + mark.baseline }));

  const blocks: Block[] = [];
  for (const entry of entries) {
    await pause();
    blocks.push(setter.block(entry));
  }
  const needs = heightsWithFirstChildren(blocks);
  let page: SetPage = {
    marks: placed(setter.heading(title), top + paper.height * MARGINS.sinkage),
    links: [],
  };
  let y = page.marks.length > 0 ? (page.marks.at(-1)?.baseline ?? 0) + setter.size * EMS.afterTitle : top;
  const pages = [page];
  blocks.forEach(({ entry: { target }, marks, start, height, spaceAbove }, index) => {
    const need = Math.min(needs[index] ?? 0, Math.max(height, (bottom - top) / 3));
    if (index > 0) y += spaceAbove;
    if (index > 0 && y + need > bottom) {
      pages.push((page = { marks: [], links: [] }));
      y = top;
    }
    page.marks.push(...placed(marks, y));
    const left = across(start, setter.right - start);
    if (target)
      page.links.push({
        target,
        box: { left, right: left + setter.right - start, top: y, bottom: y + height },
      });
    y += height;
  });
  return pages;
}
