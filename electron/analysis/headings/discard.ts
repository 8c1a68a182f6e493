// What stands out on a page and yet is no heading.
import { splitLabel } from '../contents/leaders';
import type { Line } from '../lines';
import { keyOf, LETTER, UNSPACED } from '../text';
import { isContentsTitle, startsAsCaption } from '../vocabulary';
import { type Candidate, SET_OFF } from './candidates';
import { isLarge, isPlain } from './look';
import type { Norm } from './norm';

const LEAST_LISTED = 3;
const LONGEST_TITLE = 250;
const LONGEST_MINOR_TITLE = 100;

function isListed({ text }: Line): boolean {
  if (!/[\divx]$/.test(text)) return false;
  const { label, cue, title } = splitLabel(text, 'after');
  return label !== null && cue !== 'space' && LETTER.test(title);
}

/** Leaves out the entries of a table of contents, an index or a like list, and the headings between them. */
export function withoutListings(
  candidates: readonly Candidate[],
  lines: readonly Line[],
): readonly Candidate[] {
  if (candidates.length === 0) return candidates;
  const listed = lines.filter(isListed);
  const title = candidates.find((candidate) => isContentsTitle(candidate.title));
  const dense = listed.length >= LEAST_LISTED && listed.length > lines.length / 3;
  const from = title?.boxes[0]?.top ?? Math.min(...listed.map(({ top }) => top));
  const to = Math.max(...listed.map(({ bottom }) => bottom));
  return candidates.filter(({ boxes }) => {
    if (
      boxes === title?.boxes ||
      listed.some((line) => boxes.some(({ top, left }) => top === line.top && left === line.left))
    )
      return false;
    return !(dense || title) || boxes.some(({ top }) => top < from || top > to);
  });
}

export function readsAsHeading(candidate: Candidate, before: Candidate | undefined, norm: Norm): boolean {
  const { title, number, look, above } = candidate;
  const words = title.slice(number?.text.length ?? 0);
  if (startsAsCaption(title) || title.length > LONGEST_TITLE || /^[•●■▪◦*©]|\.{4}/.test(title)) return false;
  // The letters of an index, and formulas.
  const letters = keyOf(words).replace(/\d/g, '').length;
  if (
    letters < (UNSPACED.test(words) ? 1 : 2) &&
    !number?.division &&
    !(/^[^\d\s,.]/.test(words) && number && number.path.length > 1)
  )
    return false;
  if (!number && letters < words.replace(/[\s\d.]/g, '').length / 2) return false;
  if (/\p{Co}.*\p{Co}/u.test(words) && letters < words.length / 2) return false;
  if (isLarge(look, norm)) return !/[,;]$/.test(title);
  const stacked =
    before !== undefined &&
    before.position + before.boxes.length === candidate.position &&
    before.number !== null;
  if (above < SET_OFF && !stacked && !(number && number.path.length > 1 && look.bold)) return false;
  if (/[,;，；。]$/.test(title)) return false;
  if (number && !number.doubtful && (number.path.length > 1 || !isPlain(look, norm))) return true;
  return (
    !/[.:：]$|[={}]/.test(title) &&
    !/^\p{Ll}/u.test(words) &&
    (number !== null || title.length <= LONGEST_MINOR_TITLE)
  );
}
