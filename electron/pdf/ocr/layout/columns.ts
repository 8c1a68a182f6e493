import { count, groupBy } from '../../../../shared/statistics';
import { enclose } from '../../../text/frame';
import { heightOf, widthOf } from '../picture';
import type { Fragment } from './fragments';
import type { Leaf } from './posture';

/** A column has at least this many lines that fill this share of the page's width. */
const COLUMN_LINES = 5;
const COLUMN_WIDTH = 0.2;
/** Headings in the margin are at least this many times as wide as high; section numbers are not. */
const SIDE_HEADING = 4;

/** A title in the margin has at most so many lines, which are so many times as tall as a common letter. */
const SIDE_TITLE = { lines: 3, size: 1.8 };

/** Where the text begins, if a large title stands wholly to the left of it. */
function besideTitle(fragments: readonly Fragment[], letterHeight: number): number[] {
  const words = groupBy(
    fragments.filter((fragment) => widthOf(fragment) > SIDE_HEADING * heightOf(fragment)),
    (fragment) => heightOf(fragment) > SIDE_TITLE.size * letterHeight,
  );
  const [large = [], small = []] = [words.get(true), words.get(false)];
  if (!large.length || large.length > SIDE_TITLE.lines || small.length < COLUMN_LINES) return [];
  const [title, text] = [enclose(large), enclose(small)];
  return title.right < text.left && title.bottom > text.top ? [(title.right + text.left) / 2] : [];
}

/** Where the columns of a page begin: at its edge, and where many long fragments start beside others. */
export function columnStarts(all: readonly Fragment[], leaf: Leaf, slack: number): number[] {
  const least = COLUMN_WIDTH * widthOf(leaf);
  const fragments = all.filter(({ left }) => left >= leaf.left && left < leaf.right);
  const long = fragments.filter((fragment) => widthOf(fragment) > least).sort((a, b) => a.left - b.left);
  const starts = [leaf.left, ...besideTitle(fragments, slack)];
  for (const { left } of long) {
    if (left < (starts.at(-1) ?? 0) + least / 2) continue;
    const aligned = long.filter((other) => Math.abs(other.left - left) < slack);
    const isBeside = (other: Fragment, own: Fragment): boolean =>
      other.right < own.left &&
      other.left > (starts.at(-1) ?? 0) &&
      Math.abs(other.top - own.top) < 2 * slack;
    const besideLong = count(aligned, (own) => long.some((other) => isBeside(other, own)));
    const crossing = count(fragments, (other) => other.left < left - 2 * slack && other.right > left);
    const sideHeadings = fragments.filter(
      (other) =>
        widthOf(other) > SIDE_HEADING * heightOf(other) && aligned.some((own) => isBeside(other, own)),
    );
    // In contents, "Chapter 1" stands in the margin too, but level with its title and in the same type.
    const standsApart = (heading: Fragment): boolean =>
      !fragments.some(
        (other) =>
          other.left > heading.right &&
          Math.abs(other.top - heading.top) + Math.abs(other.bottom - heading.bottom) < slack / 2,
      );
    const hasMargin =
      aligned.length >= 3 && crossing <= 2 && count(sideHeadings, standsApart) > sideHeadings.length / 2;
    if ((besideLong >= COLUMN_LINES && besideLong > crossing / 2) || hasMargin)
      starts.push(left - 1.5 * slack);
  }
  return starts;
}
