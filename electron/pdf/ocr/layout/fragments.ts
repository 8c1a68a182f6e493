// Sorts the marks of a page into pieces of lines, by where the trained detector sees text.
import { best, count, groupBy, median, range } from '../../../../shared/statistics';
import { type Box, enclose } from '../../../text/frame';
import { textMap } from '../engines/paddle';
import { heightOf, type Picture, resized, widthOf } from '../picture';
import { connectedPatches, lettersOf, type Mark, type Marks } from './marks';
import { clearRows, unstacked } from './rows';

/** Marks that stand close together in a line. Its top and bottom are those of most of its letters. */
export interface Fragment extends Box {
  marks: Mark[];
}

/** The detector sees a common letter this many pixels high and wide. Narrow letters serve it as well, and cost less. */
const SEEN_LETTER = { height: 5.6, width: 2.8 };
const LARGEST_MAP = { height: 896, width: 480 };
/** The detector takes multiples of this. */
const GRAIN = 32;
// In heights of a fragment.
const WORD_GAP = 1.3;
const OVERSIZE = 2.8;
const DOT = 0.3;
const SIDE_TITLE = { gap: 0.7, size: 1.5, step: 0.4 };
/** Fragments of fewer letters may be dirt, or a part of a table or a drawing. A clean page has so many at most. */
const SHORT = { letters: 3, most: 3, share: 0.2 };
/** A page number is known by so many dots before it, within so many of its heights. */
const LEADER = { dots: 3, reach: 6 };

/** `loose` are the marks in no fragment: dots, accents, dirt, and now and then a lone digit. */
interface Fragments {
  fragments: Fragment[];
  loose: Mark[];
}

export function toFragment(marks: Mark[]): Fragment {
  const heights = marks.map(heightOf).sort((a, b) => b - a);
  // The dots of a leader may far outnumber the letters of a short title.
  const undotted = count(heights, (height) => height > DOT * (heights[1] ?? 0));
  const tall = heights[Math.floor(undotted / 12)] ?? 0;
  const letters = marks.filter((mark) => heightOf(mark) > tall / 2);
  const outer = Math.floor(letters.length / 5);
  return {
    ...enclose(marks),
    top: letters.map(({ top }) => top).sort((a, b) => a - b)[outer] ?? 0,
    bottom: letters.map(({ bottom }) => bottom).sort((a, b) => b - a)[outer] ?? 0,
    marks,
  };
}

/** A title in the margin may nearly touch the text. It is larger, and stands on another baseline. */
function splitAtSideTitle(fragment: Fragment): Fragment[] {
  const { marks } = fragment;
  const gapBefore = (index: number): number => Number(marks[index]?.left) - Number(marks[index - 1]?.right);
  const cut = best(range(SHORT.letters, marks.length - SHORT.letters), gapBefore);
  if (!cut) return [fragment];
  const [title, text] = [toFragment(marks.slice(0, cut)), toFragment(marks.slice(cut))];
  const baselineOf = (part: Fragment): number => median(part.marks.map(({ bottom }) => bottom)) ?? 0;
  const isApart =
    gapBefore(cut) > SIDE_TITLE.gap * heightOf(text) &&
    heightOf(title) > SIDE_TITLE.size * heightOf(text) &&
    Math.abs(baselineOf(title) - baselineOf(text)) > SIDE_TITLE.step * heightOf(text);
  return isApart ? [title, text] : [fragment];
}

function splitAtGaps(marks: readonly Mark[]): Fragment[] {
  const gap = WORD_GAP * heightOf(toFragment([...marks]));
  const runs: Mark[][] = [];
  let end = -Infinity;
  for (const mark of marks) {
    if (mark.left - end > gap) runs.push([]);
    runs.at(-1)?.push(mark);
    end = Math.max(end, mark.right);
  }
  return runs.map(toFragment).flatMap(splitAtSideTitle);
}

/** Gives the cores of lines that a mark touches, from the top, each with the height at which it does. */
async function detect(
  picture: Picture,
  found: Marks,
): Promise<(mark: Mark) => { core: Mark; y: number; hits: number }[]> {
  // A title may be many times the size of the text, and far from it.
  const display = found.marks.filter(
    (mark) => heightOf(mark) >= 2 * found.letterHeight && widthOf(mark) < 3 * heightOf(mark),
  );
  const [inked, margin] = [enclose([...lettersOf(found), ...display]), 3 * found.letterHeight];
  const area = {
    left: Math.max(0, inked.left - margin),
    top: Math.max(0, inked.top - 3 * margin),
    right: Math.min(picture.width, inked.right + margin),
    bottom: Math.min(picture.height, inked.bottom + margin),
  };
  const side = (length: number, axis: 'width' | 'height'): number =>
    Math.min(LARGEST_MAP[axis], GRAIN * Math.ceil((length * SEEN_LETTER[axis]) / found.letterHeight / GRAIN));
  const [width, height] = [side(widthOf(area), 'width'), side(heightOf(area), 'height')];
  const cores = new Array<Mark | undefined>(width * height);
  connectedPatches(await textMap(resized(picture, width, height, area)), cores);

  const [across, down] = [width / widthOf(area), height / heightOf(area)];
  return (mark) => {
    const touched: { core: Mark; y: number; hits: number }[] = [];
    const [left, right] = [
      (mark.left - area.left) * across,
      Math.min(width, (mark.right - area.left) * across),
    ];
    for (let y = Math.floor((mark.top - area.top) * down); y < (mark.bottom - area.top) * down; y++)
      for (let x = Math.max(0, Math.floor(left)); x < right; x++) {
        const core = cores[y * width + x];
        if (!core) continue;
        let own = touched.find((other) => other.core === core);
        if (!own) touched.push((own = { core, y: 0, hits: 0 }));
        own.y += (area.top + (y + 0.5) / down - own.y) / ++own.hits;
      }
    return touched;
  };
}

function byClearRows(found: Marks): Fragments | null {
  const fragments = clearRows(found)?.flatMap(splitAtGaps);
  if (!fragments) return null;
  const taken = new Set(fragments.flatMap(({ marks }) => marks));
  const loose = found.marks.filter((mark) => !taken.has(mark));
  const isLed = ({ left, top, bottom }: Box): boolean =>
    count(
      loose,
      (dot) =>
        dot.top > top &&
        dot.top < bottom &&
        dot.left < left &&
        dot.left > left - LEADER.reach * (bottom - top),
    ) >= LEADER.dots;
  const short = count(fragments, (fragment) => fragment.marks.length < SHORT.letters && !isLed(fragment));
  return short > Math.max(SHORT.most, SHORT.share * fragments.length) ? null : { fragments, loose };
}

async function byDetector(picture: Picture, found: Marks): Promise<Fragments> {
  const { marks, letterHeight } = found;
  const coresOf = await detect(picture, found);
  const parts = marks.flatMap((mark): { mark: Mark; core?: Mark }[] => {
    const touched = coresOf(mark);
    const [upper, lower] = touched;
    if (!upper || !lower || touched.length > 2 || lower.y - upper.y < letterHeight)
      return [{ mark, core: best(touched, ({ hits }) => hits)?.core }];
    // Two letters touch across lines.
    const [cut, half] = [
      Math.round((upper.y + lower.y) / 2),
      { ...mark, ink: mark.ink / 2, runs: mark.runs / 2 },
    ];
    return [
      { mark: { ...half, bottom: cut }, core: upper.core },
      { mark: { ...half, top: cut }, core: lower.core },
    ];
  });
  const [fragments, loose]: [Fragment[], Mark[]] = [[], []];
  for (const [core, own] of groupBy(parts, (part) => part.core)) {
    const all = own.map(({ mark }) => mark);
    if (!core) {
      for (const mark of all) loose.push(mark);
      continue;
    }
    // A drop capital or a piece of a picture would stretch the line over its neighbours.
    const usual = median(all.map(heightOf).filter((height) => height > letterHeight / 2)) ?? Infinity;
    const fitting = all.length > 8 ? all.filter((mark) => heightOf(mark) < OVERSIZE * usual) : all;
    for (const fragment of unstacked({ marks: fitting, letterHeight }).flatMap(splitAtGaps))
      if (heightOf(fragment) > letterHeight / 2) fragments.push(fragment);
      else loose.push(...fragment.marks);
  }
  return { fragments, loose };
}

/** The detector takes longer than all else on a page, so it is asked only where the lines are not plain to see. */
export async function findFragments(picture: Picture, found: Marks): Promise<Fragments> {
  return byClearRows(found) ?? byDetector(picture, found);
}
