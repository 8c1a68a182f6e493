// Joins fragments to lines, and measures these without reading them, so that only some need be read.
import { best, count, median } from '../../../../shared/statistics';
import { type Box, enclose } from '../../../text/frame';
import { heightOf, widthOf } from '../picture';
import { type Fragment, toFragment } from './fragments';
import { type Glyph, splitLeaders, toGlyphs } from './leaders';
import { lettersOf, type Mark } from './marks';

export type Stretch = Pick<Box, 'left' | 'right'>;

/** In pixels of the straightened page. */
export interface InkLine extends Box {
  /** The stretches of text between leaders and wide gaps, from the left. */
  cells: Stretch[];
  leaders: Stretch[];
  column: number;
  baseline: number;
  /** The height of its tall letters. */
  ascent: number;
  /** The width of its strokes. */
  stroke: number;
}

export interface MeasuredLine {
  line: InkLine;
  glyphs: Glyph[];
}

// In heights of a line.
const WIDE_GAP = 1.4;
const TALLEST_DIGIT = 1.8;
const THICKEST_STROKE = 3;
/** Narrower fragments are numbers and signs, which may stand higher or lower than their row. */
const SHORTEST_WORDS = 3;
const OTHER_TYPE = 1.7;
const ACCENT_REACH = 0.3;
const LINE_END_REACH = 1.5;
/** A leader may open a line, and lead to its only words. */
const LEADER_REACH = 40;

/** With more letter-sized marks outside the lines, the page has a drawing or much dirt. */
const FEW_LONE = 6;
const MOST_LONE = 150;

function overlap(a: Box, b: Box): number {
  return (Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)) / Math.min(heightOf(a), heightOf(b));
}

/** The row whose nearest fragment is most level with `box`. Lines bend, so their far ends tell little. */
function rowFor(box: Box, rows: readonly Fragment[][], least: number): Fragment[] | undefined {
  const levels = rows.flatMap((row) => {
    const nearest = best(row, ({ left, right }) => -Math.max(left - box.right, box.left - right)) as Fragment;
    const level = Math.max(overlap(nearest, box), overlap(row[0] as Fragment, box));
    return level > least ? [{ row, level }] : [];
  });
  return best(levels, ({ level }) => level)?.row;
}

function toRows(fragments: readonly Fragment[]): Fragment[][] {
  const rows: Fragment[][] = [];
  for (const fragment of fragments.toSorted((a, b) => widthOf(b) - widthOf(a))) {
    const isWords = widthOf(fragment) > SHORTEST_WORDS * heightOf(fragment);
    const fits = ([main]: Fragment[]): boolean =>
      !isWords || Math.abs(Math.log(heightOf(main as Fragment) / heightOf(fragment))) < Math.log(OTHER_TYPE);
    const row = rowFor(fragment, rows.filter(fits), isWords ? 0.45 : 0.25);
    if (row) row.push(fragment);
    else rows.push([fragment]);
  }
  return rows;
}

function cellsOf(glyphs: readonly Glyph[], leaders: readonly Box[], ascent: number): Stretch[] {
  const cells: Stretch[] = [];
  for (const { left, right } of glyphs) {
    const cell = cells.at(-1);
    const isParted = (end: number): boolean =>
      left - end > WIDE_GAP * ascent || leaders.some((leader) => leader.right > end && leader.left < left);
    if (cell && !isParted(cell.right)) cell.right = Math.max(cell.right, right);
    else cells.push({ left, right });
  }
  return cells;
}

function measure(row: readonly Fragment[], loose: readonly Mark[], column: number): MeasuredLine {
  const height = Math.max(...row.slice(0, 2).map(heightOf));
  const all = [...row.flatMap((fragment) => fragment.marks), ...loose].sort((a, b) => a.left - b.left);
  const isUnderline = (mark: Mark): boolean =>
    widthOf(mark) > 2 * height &&
    count(
      all,
      ({ left, right, bottom }) =>
        left >= mark.left && right <= mark.right && bottom <= mark.top + height / 4,
    ) > 2;
  const marks = all.filter((mark) => !isUnderline(mark));
  const stacks = toGlyphs(marks, height);
  const letters = stacks.filter(({ isDot }) => !isDot);
  const baseline = median(letters.map(({ bottom }) => bottom)) ?? enclose(row).bottom;
  const ascents = letters.map(({ top }) => baseline - top).sort((a, b) => b - a);
  const ascent = Math.max(height / 2, ascents[Math.floor(ascents.length / 7)] ?? height);
  const { glyphs, leaders } = splitLeaders(stacks, ascent);
  const { top, bottom } = enclose(glyphs);
  const line = {
    ...enclose([...glyphs, ...leaders]),
    top,
    bottom,
    cells: cellsOf(glyphs, leaders, ascent),
    leaders: leaders.map(({ left, right }) => ({ left, right })),
    column,
    baseline,
    ascent,
    stroke: median(letters.map(({ ink, runs }) => Math.round((10 * ink) / runs) / 10)) ?? 0,
  };
  return { line, glyphs };
}

/** The lines of each column in turn, from the top. `starts` are the left edges of the columns. */
export function findLines(
  fragments: readonly Fragment[],
  loose: Mark[],
  starts: readonly number[],
  letterHeight: number,
): MeasuredLine[] {
  const columnOf = ({ left }: Box): number => count(starts, (start) => start <= left) - 1;
  return starts.flatMap((_, column) => {
    const own = fragments.filter((fragment) => columnOf(fragment) === column);
    const rows = toRows(own);
    const strays = new Set(loose.filter((mark) => columnOf(mark) === column));

    // The detector overlooks some lone digits. They stand level with a row and under other text, or as a folio.
    const text = enclose(own);
    const lone = lettersOf({ marks: [...strays], letterHeight }).filter(
      (mark) => heightOf(mark) < TALLEST_DIGIT * letterHeight && widthOf(mark) < 2 * heightOf(mark),
    );
    const isUnderAnother = (mark: Mark): boolean =>
      lone.some(
        (other) =>
          Math.abs(other.right - mark.right) < letterHeight &&
          overlap(other, mark) < 0 &&
          rowFor(other, rows, 0.7),
      );
    for (const mark of lone.length < MOST_LONE ? lone : []) {
      const isWithin = mark.right > text.left && mark.left < text.right;
      const row = (isWithin || (mark.left > text.left && isUnderAnother(mark))) && rowFor(mark, rows, 0.7);
      const isFolio =
        isWithin && lone.length < FEW_LONE && (mark.top > text.bottom || mark.bottom < text.top);
      if (row) row.push(toFragment([mark]));
      else if (isFolio) rows.push([toFragment([mark])]);
      else continue;
      strays.delete(mark);
    }

    // Dots, accents and dashes go to the nearest line. Those near none are dirt.
    const lines = rows.map((row) => ({ row, box: enclose(row), small: [] as Mark[] }));
    for (const mark of strays) {
      const middle = (mark.top + mark.bottom) / 2;
      const reach = ({ box }: { box: Box }): number =>
        Math.max(box.top - middle, middle - box.bottom) / heightOf(box);
      const near = lines.filter((line) => {
        const [{ box }, height] = [line, heightOf(line.box)];
        const before =
          (heightOf(mark) < height / 3 && reach(line) < 0 ? LEADER_REACH : LINE_END_REACH) * height;
        const isBeside =
          mark.right > Math.max(text.left - 2 * height, box.left - before) &&
          mark.left < box.right + LINE_END_REACH * height;

        return reach(line) < ACCENT_REACH && isBeside && heightOf(mark) < LINE_END_REACH * height;
      });
      best(near, (line) => -reach(line))?.small.push(mark);
    }
    return lines
      .map(({ row, small }) => measure(row, small, column))
      .filter(({ glyphs, line }) => glyphs.length > 0 && line.stroke < THICKEST_STROKE * line.ascent)
      .sort((a, b) => a.line.baseline - b.line.baseline);
  });
}
