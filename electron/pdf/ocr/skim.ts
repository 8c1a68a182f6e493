// Chooses the lines of a scanned page that may be page numbers, headings or contents.
import { count, groupBy, longestRising, median } from '../../../shared/statistics';
import { isContentsTitle } from '../../../shared/structure/vocabulary';
import { plainDigits } from '../../../shared/text';
import type { Layout } from './layout';
import type { InkLine } from './layout/lines';
import { widthOf } from './picture';

/** Gives the text of each line. Reading a line again is free. */
export type Read = (lines: readonly InkLine[]) => Promise<string[]>;

/** How the running text of a page is set. */
export interface BodyText {
  ascent: number;
  stroke: number;
}

const LARGER = 1.15;
const BOLDER = 1.22;
/** A line that stands this much further from the one before it opens a block. */
const SPACED = 1.25;
const FULL_LINE = 0.88;
const LONGEST_HEADING = 3;

// In heights of tall letters.
/** Typescripts are double-spaced. */
const WIDEST_LEADING = { typeset: 2.4, typed: 4.5 };
const LONGEST_NUMBER = 7;
const INDENT = 0.8;
const LONG_LEADER = 6;
const SHORT_TITLE = 14;

const RUN_IN = 0.5;

const CONTENTS_LINES = 3;
const PROBES = 5;
const FOLIO = /^(?:\d+|[ivxl]+)\.?\s|\s(?:\d+|[ivxl]+)\.?$/i;

export function bodyTextOf(lines: readonly InkLine[]): BodyText {
  const inked = ({ cells }: InkLine): number => cells.reduce((sum, cell) => sum + widthOf(cell), 0);
  const long = lines.toSorted((a, b) => inked(b) - inked(a)).slice(0, Math.ceil(lines.length * 0.7));
  return {
    ascent: median(long.map(({ ascent }) => ascent)) ?? 1,
    stroke: median(long.map(({ stroke }) => stroke)) ?? 1,
  };
}

/** Strokes grow more slowly than the size, as a scanner thickens them all alike. */
export function isBold(line: InkLine, bodyText: BodyText): boolean {
  return (
    widthOf(line) > 2 * line.ascent &&
    line.stroke > BOLDER * bodyText.stroke * Math.max(1, line.ascent / bodyText.ascent) ** 0.7
  );
}

function isShort(line: InkLine, lines: readonly InkLine[]): boolean {
  const widths = lines
    .filter(({ column }) => column === line.column)
    .map(widthOf)
    .sort((a, b) => b - a);
  return widthOf(line) < FULL_LINE * (widths[Math.floor(widths.length / 8)] ?? 0);
}

/** The two highest and lowest lines of each page of the sheet, unless they are running text. */
export function marginLines({ lines, leaves }: Layout): InkLine[] {
  return leaves.flatMap((leaf) => {
    const own = lines
      .filter(({ left }) => left >= leaf.left && left < leaf.right)
      .sort((a, b) => a.baseline - b.baseline);
    const leading =
      median(own.slice(1).map((line, index) => line.baseline - (own[index]?.baseline ?? 0))) ?? 0;
    return own.filter((line, index) => {
      const depth = Math.min(index, own.length - 1 - index);
      const gap = Math.max(
        WIDEST_LEADING.typeset * line.ascent,
        Math.min(SPACED * leading, WIDEST_LEADING.typed * line.ascent),
      );
      const isApart = own.every((other) => other === line || Math.abs(other.baseline - line.baseline) > gap);
      const isNumber = line.cells.some((cell) => widthOf(cell) < LONGEST_NUMBER * line.ascent);
      return depth === 0 ? isNumber || isApart || isShort(line, own) : depth === 1 && isNumber;
    });
  });
}

/** The lines that may be headings, the likeliest first. */
export function headingLines({ lines }: Layout): InkLine[] {
  const bodyText = bodyTextOf(lines);
  const rated = [...groupBy(lines, ({ column }) => column).values()].flatMap((column) => {
    const steps = column.map((line, index) => line.baseline - (column[index - 1]?.baseline ?? -Infinity));
    const leading = median(steps.slice(1)) ?? 0;
    const edge = median(column.map(({ left }) => left)) ?? 0;
    let [inBlock, above] = [0, 0];
    return column.map((line, index) => {
      const [step, before] = [steps[index] ?? 0, column[index - 1]];
      const spaced = step > SPACED * leading;
      const short = isShort(line, column);
      const larger = line.ascent > LARGER * bodyText.ascent;
      const standsOut = larger || isBold(line, bodyText);
      inBlock = spaced ? 0 : inBlock + 1;
      // The last line of a paragraph is short too, but starts at the edge under a full one.
      const opens =
        spaced ||
        (before && isShort(before, column)) ||
        Math.abs(line.left - edge) > INDENT * bodyText.ascent;
      const isCandidate = standsOut
        ? short || inBlock < LONGEST_HEADING
        : (short && opens) || (spaced && (steps[index + 1] ?? 0) > SPACED * leading);
      const own =
        1 +
        Number(larger) +
        Number(standsOut) +
        1.5 * Number(spaced) +
        Number(index < 3) -
        (line.cells.length > 2 ? 2 : 0) -
        Number(widthOf(line) < 2 * bodyText.ascent);
      // The second line of a heading goes with its first.
      above = isCandidate ? Math.max(own, inBlock === 1 ? above - 1 : 0) : 0;
      // A heading may also run into its paragraph.
      return { line, rating: above || (opens ? RUN_IN : 0) };
    });
  });
  return rated
    .filter(({ rating }) => rating > 0)
    .sort((a, b) => b.rating - a.rating)
    .map(({ line }) => line);
}

/** Of the lines that may be headings, those that may be the title of contents, which is shorter than the entries. */
export function mayBeTitle(line: InkLine, { lines }: Layout): boolean {
  return isShort(line, lines) || line.cells.length > 1 || widthOf(line) < SHORT_TITLE * line.ascent;
}

/** A few lines that tell whether a page is contents. None of a page of prose. */
function probeLines({ lines }: Layout): InkLine[] {
  const endsInNumber = ({ cells, leaders, ascent }: InkLine): boolean =>
    cells.length + leaders.length > 1 &&
    (leaders.length > 0 || widthOf(cells.at(-1) ?? { left: 0, right: 0 }) < LONGEST_NUMBER * ascent);
  const [numbered, short] = [lines.filter(endsInNumber), lines.filter((line) => isShort(line, lines))];
  const listed =
    numbered.length >= CONTENTS_LINES
      ? numbered
      : short.length > Math.max(PROBES, 0.6 * lines.length)
        ? short
        : [];
  const step = Math.ceil(listed.length / PROBES);
  return listed.filter((_, index) => index % step === 0);
}

/** One is enough: the other lines may be summaries, or the contents may end here. */
function hasLeaderToNumber({ cells, leaders, ascent }: InkLine): boolean {
  const [leader, last] = [leaders.at(-1), cells.at(-1)];
  if (!leader || !last || cells.length < 2) return false;
  return (
    widthOf(leader) > LONG_LEADER * ascent &&
    last.left >= leader.right &&
    widthOf(last) < LONGEST_NUMBER * ascent
  );
}

/** Unlike a line of a table or a program, it has no number among its words. */
function isWordy(text: string): boolean {
  const title = text.replace(/^[\d\W]+|[\d\W]+$/g, (end) => end.replace(/[ -~]/g, ''));
  return /\p{L}{3}|\p{Lo}/u.test(title) && (title.match(/\d/g)?.length ?? 0) <= title.length / 10;
}

const fewestNumbered = (probes: number): number => Math.max(CONTENTS_LINES, probes - 2);

/** The texts of `probeLines`, or only of the first, once too many of these have no number. */
export async function readProbes(layout: Layout, read: Read): Promise<string[]> {
  const lines = probeLines(layout);
  const decisive = lines.length - fewestNumbered(lines.length) + 1;
  if (decisive < 1) return [];
  const first = await read(lines.slice(0, decisive));
  return first.some((text) => /\d/.test(plainDigits(text))) ? read(lines) : first;
}

/** `probes` are the texts of `probeLines`, and `others` those of the other lines that were read. */
export function looksLikeContents(
  layout: Layout,
  probes: readonly string[],
  others: readonly string[],
): boolean {
  const { lines } = layout;
  if (count(lines, ({ leaders }) => leaders.length) >= Math.max(CONTENTS_LINES, lines.length / 4))
    return true;
  // The rule of a running head leads to a number too.
  const margins = lines.length > PROBES ? marginLines(layout) : [];
  if (lines.some((line) => hasLeaderToNumber(line) && !margins.includes(line))) return true;
  if (others.some((text) => isContentsTitle(text.replace(FOLIO, '')) || text === '目')) return true;
  return [/(\d+)\W?$/, /^\W?(\d+)(?![\d.])/].some((end) => {
    const numbers = probes.filter(isWordy).flatMap((text) => end.exec(plainDigits(text))?.[1] ?? []);
    return (
      new Set(longestRising(numbers.map(Number), (value) => value)).size >= fewestNumbered(probes.length)
    );
  });
}
