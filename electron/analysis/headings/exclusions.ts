// What is no heading, however it is set.
import {
  isBlankPageNotice,
  isContentsTitle,
  isOtherListTitle,
  startsAsCaption,
  withoutContinuation,
} from '../../../shared/structure/vocabulary';
import { keyOf, UNSPACED } from '../../../shared/text';
import type { Candidate } from './candidates';

const LEADER = /(?:\. ?){5}|_{5}/;

/** Unlike the letters of an index, and formulas. */
function hasWords({ title, number }: Candidate): boolean {
  const words = title.slice(number?.text.length ?? 0);
  const letters = keyOf(words).replace(/\d/g, '').length;
  const mostlySigns = letters < words.replace(/[\s\d.\p{M}]/gu, '').length / 2;
  if (mostlySigns && (!number || /\p{Co}/u.test(words))) return false;
  // "Phase 1" is named by its number, and a numbered section may be named after an operator.
  const isNamed =
    number !== null &&
    (/\p{L}{3}|\p{Lo}/u.test(number.text) || (number.path.length > 1 && /^[^\d\s,.]/.test(words)));
  return isNamed || letters >= (UNSPACED.test(words) ? 1 : 2);
}

/** A chapter may open above its own contents. */
function isListed({ listed, number, opensPage, under }: Candidate): boolean {
  return listed && !(number?.division && opensPage && under !== 'table');
}

export function isExcluded(candidate: Candidate): boolean {
  const { title, onListPage } = candidate;
  return (
    !hasWords(candidate) ||
    isListed(candidate) ||
    startsAsCaption(title) ||
    LEADER.test(title) ||
    isContentsTitle(title) ||
    (onListPage && isOtherListTitle(title)) ||
    isBlankPageNotice(title) ||
    (/\)$|[,–—] ?\S+$/.test(title) && title !== withoutContinuation(title))
  );
}
