// What stands out on a page and yet is no heading.
import { splitLabel } from '../contents/rows/leaders';
import type { Line } from '../page/lines';
import type { SectionNumber } from '../../../shared/structure/section-numbers';
import { keyOf, LETTER, UNSPACED } from '../../../shared/text';
import { isContentsTitle, startsAsCaption } from '../../../shared/structure/vocabulary';
import { type Candidate, SET_OFF } from './candidates';
import { isLarge, isPlain } from './look';
import type { Norm } from './norm';

const LEAST_LISTED = 3;
const LONGEST_TITLE = 250;
const LONGEST_MINOR_TITLE = 100;
const LONGEST_LABEL = 40;
/** A bullet, leaders, or a sentence that goes on. */
const NO_TITLE = /^[•●■▪◦*©]|\.{4}|[,;，；]$/;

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

/** Unlike the letters of an index, and formulas. */
function hasWords(words: string, number: SectionNumber | null): boolean {
  const letters = keyOf(words).replace(/\d/g, '').length;
  const mostlySigns = letters < words.replace(/[\s\d.]/g, '').length / 2;
  if (mostlySigns && (!number || /\p{Co}/u.test(words))) return false;
  // A numbered section may be named after an operator.
  const isNamed =
    number !== null && (number.division !== null || (number.path.length > 1 && /^[^\d\s,.]/.test(words)));
  return isNamed || letters >= (UNSPACED.test(words) ? 1 : 2);
}

/** `before` is the candidate before it. */
export function readsAsHeading(candidate: Candidate, before: Candidate | undefined, norm: Norm): boolean {
  const { title, number, look, above, position } = candidate;
  const words = title.slice(number?.text.length ?? 0);
  if (
    title.length > LONGEST_TITLE ||
    NO_TITLE.test(title) ||
    startsAsCaption(title) ||
    !hasWords(words, number)
  )
    return false;
  if (isLarge(look, norm)) return true;

  const isDotted = number !== null && number.path.length > 1;
  const isStacked =
    Boolean(before?.number) && position === Number(before?.position) + Number(before?.boxes.length);
  if (above < SET_OFF && !isStacked && !(isDotted && look.bold)) return false;
  if (isDotted || (number && !number.doubtful && !isPlain(look, norm))) return !title.endsWith('。');
  const isSentence =
    /[.。]$|[={}]|^\p{Ll}/u.test(words) ||
    (/[:：]$/.test(words) && (!look.bold || words.length > LONGEST_LABEL));
  return !isSentence && (number !== null || title.length <= LONGEST_MINOR_TITLE);
}
