import type { Box } from '../../text/frame';
import { best, median } from '../../../shared/statistics';
import type { Picture } from './picture';

/** A connected patch of ink: a letter, a dot, a stroke of an ideograph. Its box is on the straightened page. */
export interface Mark extends Box {
  /** Where its top left corner is in the picture. */
  x: number;
  y: number;
  /** In pixels. */
  ink: number;
  /** How many horizontal runs its ink makes up. */
  runs: number;
}

export interface Marks {
  marks: Mark[];
  /** The height of a common letter, in pixels. */
  letterHeight: number;
}

/** Larger patches are pictures, frames and the scanner's shadow. As a share of the page's height. */
const TALLEST_LETTER = 0.08;
/** How many times as tall as thick a letter can be. */
const SLIMMEST_LETTER = 22;
// In pixels.
const SMALLEST_LETTER = 10;
const RULE_THICKNESS = 5;
const SMALLEST_INK = 4;
/** A page with more is a halftone. */
const MOST_MARKS = 40_000;
/** About five degrees. */
const STEEPEST_SLOPE = 0.09;
const SLOPE_STEP = 0.001;

/** The gray level that parts ink from paper best (Otsu's method). */
function inkThreshold(pixels: Uint8Array): number {
  const histogram = new Array<number>(256).fill(0);
  for (let index = 0; index < pixels.length; index += 7)
    histogram[pixels[index] ?? 0] = (histogram[pixels[index] ?? 0] ?? 0) + 1;
  const total = histogram.reduce((sum, count) => sum + count);
  const totalLevel = histogram.reduce((sum, count, level) => sum + count * level, 0);
  let [dark, darkLevel] = [0, 0];
  const separations = histogram.map((count, level) => {
    dark += count;
    darkLevel += count * level;
    return dark * (total - dark) * (darkLevel / dark - (totalLevel - darkLevel) / (total - dark)) ** 2 || 0;
  });
  return separations.indexOf(Math.max(...separations));
}

interface Patch extends Mark {
  /** The patch that this one turned out to be a part of. */
  owner: Patch | null;
}

function rootOf(patch: Patch): Patch {
  let root = patch;
  while (root.owner) root = root.owner;
  if (patch.owner) patch.owner = root;
  return root;
}

function absorb(owner: Patch, part: Patch): void {
  owner.left = Math.min(owner.left, part.left);
  owner.right = Math.max(owner.right, part.right);
  owner.top = Math.min(owner.top, part.top);
  owner.bottom = Math.max(owner.bottom, part.bottom);
  owner.ink += part.ink;
  owner.runs += part.runs;
  part.owner = owner;
}

function connectedPatches({ width, height, pixels }: Picture): Patch[] {
  const threshold = inkThreshold(pixels);
  const patches: Patch[] = [];
  let above: { from: number; to: number; patch: Patch }[] = [];
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    const runs: typeof above = [];
    for (let x = 0, first = 0; x < width; x++) {
      if ((row[x] ?? 255) > threshold) continue;
      const from = x;
      while ((row[x] ?? 256) <= threshold) x++;
      const own: Patch = {
        left: from,
        right: x,
        top: y,
        bottom: y + 1,
        x: 0,
        y: 0,
        ink: x - from,
        runs: 1,
        owner: null,
      };
      let patch = own;
      while ((above[first]?.to ?? Infinity) < from) first++;
      for (let next = first, run = above[next]; run && run.from <= x; run = above[++next]) {
        const owner = rootOf(run.patch);
        if (owner !== patch) absorb(owner, patch);
        patch = owner;
      }
      if (patch === own) patches.push(own);
      runs.push({ from, to: x, patch });
    }
    above = runs;
  }
  return patches.filter(({ owner }) => !owner);
}

/** The slope at which the feet of the letters line up best. */
function slopeOf(letters: readonly Mark[], { width, height }: Picture): number {
  const steps = Math.round(STEEPEST_SLOPE / SLOPE_STEP);
  // From level outwards, so that a page with little on it stays as it is.
  const slopes = Array.from(
    { length: 2 * steps + 1 },
    (_, index) => Math.ceil(index / 2) * (index % 2 ? SLOPE_STEP : -SLOPE_STEP),
  );
  const sharpness = (slope: number): number => {
    const feet = new Uint32Array(height + 2 * width);
    let pairs = 0;
    for (const { left, bottom } of letters) {
      const row = Math.round(bottom - slope * left) + width;
      pairs += (feet[row - 1] ?? 0) + 2 * (feet[row] ?? 0) + (feet[row + 1] ?? 0);
      feet[row] = (feet[row] ?? 0) + 1;
    }
    return pairs;
  };
  return best(slopes, sharpness) ?? 0;
}

/** The ink that may be text, with the skew of the scan taken out. */
export function findMarks(picture: Picture): Marks {
  const tallest = TALLEST_LETTER * picture.height;
  const patches = connectedPatches(picture).filter(({ left, top, right, bottom, ink }) => {
    const [width, height] = [right - left, bottom - top];
    const isRule =
      (width > tallest && ink < RULE_THICKNESS * width) || height > SLIMMEST_LETTER * (ink / height);
    const atEdge = left === 0 || top === 0 || right === picture.width || bottom === picture.height;
    return ink >= SMALLEST_INK && height <= tallest && !isRule && !atEdge;
  });
  const kept =
    patches.length > MOST_MARKS ? patches.sort((a, b) => b.ink - a.ink).slice(0, MOST_MARKS / 4) : patches;
  const letters = kept.filter(({ top, bottom }) => bottom - top >= SMALLEST_LETTER);
  const slope = slopeOf(letters, picture);
  // The page is turned about a point on its left side, so that headings there stay where they are.
  const pivot = { x: picture.width / 4, y: picture.height / 2 };
  const marks = kept.map(({ left, top, right, bottom, ink, runs }): Mark => {
    const dx = Math.round(slope * ((top + bottom) / 2 - pivot.y));
    const dy = Math.round(slope * (pivot.x - (left + right) / 2));
    return {
      left: left + dx,
      right: right + dx,
      top: top + dy,
      bottom: bottom + dy,
      x: left,
      y: top,
      ink,
      runs,
    };
  });
  return { marks, letterHeight: median(letters.map(({ top, bottom }) => bottom - top)) ?? Infinity };
}
