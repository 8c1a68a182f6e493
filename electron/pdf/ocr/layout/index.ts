// From the picture of a page to its lines, each with a picture of its own.
import { engineOf, type Model } from '../engines';
import { confidenceOf } from '../engines/engine';
import { upsideDown } from '../engines/paddle';
import { type Picture, slice, type Turn, turned } from '../picture';
import { columnStarts } from './columns';
import { findFragments } from './fragments';
import { findLines, type InkLine } from './lines';
import { findMarks, lettersOf } from './marks';
import { bleach } from './paper';
import { type Leaf, leavesOf, liesSideways, straightened } from './posture';
import { cutOut, type Strip } from './strip';

export interface Layout {
  /** What sets the picture upright. All else is measured after it. */
  turn: Turn;
  height: number;
  leaves: Leaf[];
  lines: InkLine[];
}

export interface CutPage {
  layout: Layout;
  /** One for each line. */
  strips: Strip[];
}

/** So many samples of the longest lines, each so many times as wide as high, vote on which way is up. */
const VOTE = { samples: 8, shape: 4, fewest: 3, majority: 0.7, suspicion: 0.3 };
/** The language's engine must be this much surer of the lines when they are turned round. */
const CLEARER = 0.15;

async function cutUp(picture: Picture, turn: Turn, marks = findMarks(picture)): Promise<CutPage> {
  const { height } = picture;

  const leaves = leavesOf(marks, picture);
  const page = leaves.some(({ slope }) => slope) ? straightened(picture, leaves) : picture;
  const found = page === picture ? marks : findMarks(page);
  if (!lettersOf(found).length) return { layout: { turn, height, leaves, lines: [] }, strips: [] };
  const { fragments, loose } = await findFragments(page, found);
  const starts = leaves.flatMap((leaf) => columnStarts(fragments, leaf, found.letterHeight));
  const lines = findLines(fragments, loose, starts, found.letterHeight);
  return {
    layout: { turn, height, leaves, lines: lines.map(({ line }) => line) },
    strips: lines.map((line) => cutOut(page, line)),
  };
}

async function standsOnItsHead(strips: readonly Strip[], model: Model | undefined): Promise<boolean> {
  const longest = strips.toSorted((a, b) => b.glyphs.length - a.glyphs.length).slice(0, VOTE.samples);
  const samples = [0, 1, 2]
    .flatMap((nth) =>
      longest.flatMap(({ picture }) => {
        const width = VOTE.shape * picture.height;
        return (nth + 1) * width <= picture.width ? [slice(picture, nth * width, (nth + 1) * width)] : [];
      }),
    )
    .slice(0, VOTE.samples);
  let votes = 0;
  for (const [index, sample] of samples.entries()) {
    if (index === VOTE.fewest && votes < VOTE.suspicion) return false;
    votes += await upsideDown(sample);
  }
  if (samples.length < VOTE.fewest || votes < VOTE.suspicion * samples.length) return false;
  if (!model) return votes > VOTE.majority * samples.length;
  // The classifier knows only Chinese and Latin letters.
  let gain = 0;
  for (const sample of samples.slice(0, VOTE.fewest))
    gain +=
      confidenceOf(await engineOf(model)(turned(sample, 180))) - confidenceOf(await engineOf(model)(sample));
  return gain > CLEARER * VOTE.fewest;
}

/** Uses the picture up. */
export async function layOut(picture: Picture, model?: Model): Promise<CutPage> {
  bleach(picture);
  const marks = findMarks(picture);
  const page = await (liesSideways(marks) ? cutUp(turned(picture, 90), 90) : cutUp(picture, 0, marks));
  if (!(await standsOnItsHead(page.strips, model))) return page;
  const turn = page.layout.turn ? 270 : 180;
  return cutUp(turned(picture, turn), turn);
}
