import type { Box } from '../../../text/frame';
import { heightOf, nextShade, type Picture, viewOf, widthOf } from '../picture';
import { INK } from './paper';

/** A connected patch of ink: a letter, a dot, a stroke of an ideograph. */
export interface Mark extends Box {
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

/** Larger patches are pictures, frames and the scanner's shadow. As a share of the page's longer side. */
const TALLEST_LETTER = 0.07;
/** How many times as tall as thick a letter can be. */
const SLIMMEST_LETTER = 26;
// In pixels.
const SMALLEST_LETTER = 10;
const SMALLEST_INK = 4;
/** A page with more is a halftone. */
const MOST_MARKS = 40_000;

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

/** Makes `owner` take in `part`. */
export function absorb(owner: Mark, part: Mark): void {
  owner.left = Math.min(owner.left, part.left);
  owner.right = Math.max(owner.right, part.right);
  owner.top = Math.min(owner.top, part.top);
  owner.bottom = Math.max(owner.bottom, part.bottom);
  owner.ink += part.ink;
  owner.runs += part.runs;
}

/** A stretch of dark pixels in one row. */
interface Run {
  from: number;
  to: number;
  patch: Patch;
}

/** Joins each run of a row to the patches that it touches `above`, or else adds a new one to `patches`. */
function runsIn(pixels: DataView, width: number, y: number, above: readonly Run[], patches: Patch[]): Run[] {
  const runs: Run[] = [];
  const start = y * width;
  const end = start + width;
  for (let at = nextShade(pixels, start, end), first = 0; at < end; at = nextShade(pixels, at + 1, end)) {
    if (pixels.getUint8(at) > INK) continue;
    const from = at - start;
    while (at < end && pixels.getUint8(at) <= INK) at++;
    const to = at - start;
    const own: Patch = { left: from, right: to, top: y, bottom: y + 1, ink: to - from, runs: 1, owner: null };
    let patch = own;
    while ((above[first]?.to ?? Infinity) < from) first++;
    for (let next = first, run = above[next]; run && run.from <= to; run = above[++next]) {
      const owner = rootOf(run.patch);
      if (owner === patch) continue;
      absorb(owner, patch);
      patch = patch.owner = owner;
    }
    if (patch === own) patches.push(own);
    runs.push({ from, to, patch });
  }
  return runs;
}

/** The patches of dark pixels. `labels`, if given, gets for each such pixel its patch. */
export function connectedPatches({ width, height, pixels }: Picture, labels?: (Mark | undefined)[]): Mark[] {
  const view = viewOf(pixels);
  const patches: Patch[] = [];
  let runs: Run[] = [];
  for (let y = 0; y < height; y++) {
    runs = runsIn(view, width, y, runs, patches);
    if (labels) for (const { from, to, patch } of runs) labels.fill(patch, y * width + from, y * width + to);
  }
  labels?.forEach((patch, at) => patch && (labels[at] = rootOf(patch as Patch)));
  return patches.filter(({ owner }) => !owner);
}

/** The height that parts the ink of the letters in halves. Dots and specks are many, but have little. */
function commonHeight(letters: readonly Mark[]): number {
  const weight = (mark: Mark): number => Math.min(widthOf(mark), heightOf(mark));
  let rest = letters.reduce((sum, mark) => sum + weight(mark), 0) / 2;
  const middle = letters
    .toSorted((a, b) => heightOf(a) - heightOf(b))
    .find((mark) => (rest -= weight(mark)) < 0);
  return middle ? heightOf(middle) : Infinity;
}

/** The ink that may be text. */
export function findMarks(picture: Picture): Marks {
  const tallest = TALLEST_LETTER * Math.max(picture.width, picture.height);
  const patches = connectedPatches(picture).filter((mark) => {
    const { left, top, right, bottom, ink } = mark;
    const height = heightOf(mark);
    const atEdge = left === 0 || top === 0 || right === picture.width || bottom === picture.height;
    const isRule = height > tallest / 4 && height > SLIMMEST_LETTER * (ink / height);
    return ink >= SMALLEST_INK && height <= tallest && !isRule && !atEdge;
  });
  const marks =
    patches.length > MOST_MARKS ? patches.sort((a, b) => b.ink - a.ink).slice(0, MOST_MARKS / 4) : patches;
  return {
    marks: marks.sort((a, b) => a.left - b.left),
    letterHeight: commonHeight(marks.filter((mark) => heightOf(mark) >= SMALLEST_LETTER)),
  };
}

export function lettersOf({ marks, letterHeight }: Marks): Mark[] {
  return marks.filter((mark) => heightOf(mark) > 0.6 * letterHeight && heightOf(mark) < 3 * letterHeight);
}
