// How a page lay on the glass: sideways, askew, or beside another.
import { best, count, range } from '../../../../shared/statistics';
import { blank, heightOf, paste, type Picture, widthOf } from '../picture';
import { lettersOf, type Mark, type Marks } from './marks';

/** A page of the book within the picture, from side to side in pixels. */
export interface Leaf {
  left: number;
  right: number;
  slope: number;
}

/** About five degrees. */
const STEEPEST_SLOPE = 0.09;
const SLOPE_STEP = 0.001;
const NEGLIGIBLE_SLOPE = 0.0015;
/** The fold of two pages lies between these shares of the width, and is at least this many letters wide. */
const FOLD = { from: 0.4, to: 0.6, width: 2 };
/** Letters in a line are closer than this share of their size, and lines are further apart. */
const CLOSE = 0.35;
const FEWEST_NEIGHBOURS = 12;

/** How many boxes have another close behind them. Each reaches `from` and `to` along a line, and `low` and `high` across it. */
function neighbours(boxes: { from: number; to: number; low: number; high: number }[]): number {
  boxes.sort((a, b) => a.from - b.from);
  const hasNeighbour = ({ to, low, high }: (typeof boxes)[number], index: number): boolean => {
    for (
      let next = index + 1, other;
      (other = boxes[next]) && other.from < to + CLOSE * (high - low);
      next++
    ) {
      const shared = Math.min(high, other.high) - Math.max(low, other.low);
      if (other.from >= to - 2 && shared >= 0.6 * Math.max(high - low, other.high - other.low)) return true;
    }
    return false;
  };
  return boxes.filter(hasNeighbour).length;
}

/** Letters stand closer to each other along a line than across. */
export function liesSideways(found: Marks): boolean {
  const letters = found.marks.filter(
    (mark) => Math.max(widthOf(mark), heightOf(mark)) > 0.7 * found.letterHeight,
  );
  const across = neighbours(
    letters.map(({ left, right, top, bottom }) => ({ from: left, to: right, low: top, high: bottom })),
  );
  const down = neighbours(
    letters.map(({ left, right, top, bottom }) => ({ from: top, to: bottom, low: left, high: right })),
  );
  return down > FEWEST_NEIGHBOURS && down > 1.5 * across;
}

/** The slope at which the feet of the marks line up best. */
function slopeOf(marks: readonly Mark[], { width, height }: Picture): number {
  // From level outwards, so that a page with little on it stays as it is.
  const slopes = range(0, 2 * Math.round(STEEPEST_SLOPE / SLOPE_STEP)).map(
    (index) => Math.ceil(index / 2) * (index % 2 ? SLOPE_STEP : -SLOPE_STEP),
  );
  const feet = new Uint32Array(height + 2 * width);
  const sharpness = (slope: number): number => {
    feet.fill(0);
    let pairs = 0;
    for (const { left, bottom } of marks) {
      const row = Math.round(bottom - slope * left) + width;
      pairs += (feet[row - 1] ?? 0) + 2 * (feet[row] ?? 0) + (feet[row + 1] ?? 0);
      feet[row] = (feet[row] ?? 0) + 1;
    }
    return pairs;
  };
  const slope = best(slopes, sharpness) ?? 0;
  return Math.abs(slope) < NEGLIGIBLE_SLOPE ? 0 : slope;
}

/** The middle of the widest empty band near the centre of a wide sheet. */
function foldOf(found: Marks, { width, height }: Picture): number | undefined {
  if (width < height) return undefined;
  const letters = lettersOf(found);
  const half = (FOLD.width * found.letterHeight) / 2;
  const places = range(Math.round((FOLD.from * width) / 8), Math.round((FOLD.to * width) / 8)).map((step) => {
    const x = 8 * step;
    return { x, crossed: count(letters, ({ left, right }) => left < x + half && right > x - half) };
  });
  const fold = best(places, ({ x, crossed }) => -crossed - Math.abs(x - width / 2) / width);
  if (!fold || fold.crossed > 2) return undefined;
  // Contents on a wide page have an empty band too, with nothing but numbers beyond it.
  const beyond = letters.filter(({ left }) => left > fold.x);
  const [first, last] = [beyond[Math.floor(beyond.length / 10)], beyond.at(-1)];
  return first && last && last.right - first.left > width / 8 ? fold.x : undefined;
}

export function leavesOf(found: Marks, picture: Picture): Leaf[] {
  const fold = foldOf(found, picture);
  const edges = fold ? [0, fold, picture.width] : [0, picture.width];
  // Leaders count too: on a page of contents they are the longest lines.
  const marks = found.marks.filter((mark) => heightOf(mark) > found.letterHeight / 8);
  return edges.slice(1).map((right, index) => {
    const left = edges[index] ?? 0;
    const own = marks.filter((mark) => mark.left >= left && mark.left < right);
    return { left, right, slope: slopeOf(own, picture) };
  });
}

/** How far a point of the straightened leaf is from where it was. It turns about a point on its left, where headings start. */
export function drift({ left, right, slope }: Leaf, height: number, x: number, y: number): [number, number] {
  return [Math.round(slope * (height / 2 - y)), Math.round(slope * (x - (3 * left + right) / 4))];
}

export function straightened(picture: Picture, leaves: readonly Leaf[]): Picture {
  const { width, height } = picture;
  const [sheared, result] = [blank(width, height), blank(width, height)];
  for (const leaf of leaves) {
    const lift = (x: number): number => drift(leaf, height, x, 0)[1];
    for (let left = leaf.left, right = left; left < leaf.right; left = right) {
      while (right < leaf.right && lift(right) === lift(left)) right++;
      paste(picture, { left, right, top: 0, bottom: height }, sheared, left, -lift(left));
    }
    for (let top = 0; top < height; top++)
      paste(
        sheared,
        { ...leaf, top, bottom: top + 1 },
        result,
        leaf.left - drift(leaf, height, 0, top)[0],
        top,
      );
  }
  return result;
}
