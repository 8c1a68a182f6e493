// What the switches of the special terms do. Their part in section numbers is in `numbering.ts`.
import type { SpecialTerm } from '../../../shared/generate/settings';
import { findTerms, readTrailer } from '../../../shared/structure/section-numbers';
import { PAGE_NUMBER, parsePageNumber } from '../../../shared/structure/page-numbers';
import { plainDigits, tidy } from '../../../shared/text';
import type { Split } from './rows/leaders';

const INNER_NUMBER = new RegExp(
  String.raw`(?:\s*\.){0,200}[\s(,]*(?<![\p{L}\p{N}])(?:pp?\.\s?|page\s)?(${PAGE_NUMBER})(?![\p{L}\p{N}])\)?`,
  'gu',
);

function trailerLength(text: string, end: number, term: SpecialTerm): number {
  return term.hasTrailer ? (readTrailer(text.slice(end))?.length ?? 0) : 0;
}

/** Reads a line whose term has a trailer where a page number would be, or its page number in an unusual place. */
export function splitAtTerm(text: string, usual: Split, terms: readonly SpecialTerm[]): Split {
  for (const { term, ...found } of findTerms(text, terms)) {
    const end = found.end + trailerLength(text, found.end, term);
    if (!term.hasPageLabel) {
      if (end === text.length && end > found.end && usual.cue === 'space')
        return { title: text, offset: 0, label: null, cue: null };
      continue;
    }
    const numbers = [...plainDigits(text).matchAll(INNER_NUMBER)].filter((match) =>
      parsePageNumber(match[1] ?? ''),
    );
    const match =
      numbers.find((one) => one.index + one[0].length > end) ??
      numbers.findLast(({ index }) => index < found.start);
    if (!match) continue;
    const title = `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`.trim();
    return { title, offset: 0, label: parsePageNumber(match[1] ?? ''), cue: 'leader' };
  }
  return usual;
}

/** Whether the title is, or starts with, a term that leads to the page it stands on. */
export function linksToOwnPage(title: string, hasLabel: boolean, terms: readonly SpecialTerm[]): boolean {
  // "Contents of the package ... 12" is an ordinary entry.
  return findTerms(title, terms).some(
    ({ term, start, end }) =>
      term.linkToOwnPage && start === 0 && (end === title.length || (!hasLabel && title.length < 3 * end)),
  );
}

/** The title without the terms and trailers that are to be hidden. A title that would be empty stays whole. */
export function hideTerms(title: string, terms: readonly SpecialTerm[]): string {
  return terms.reduce((text, term) => {
    const found =
      (term.hideTerm || term.hideTrailer) && findTerms(text, terms).find((own) => own.term === term);
    if (!found) return text;
    const trailerEnd = found.end + trailerLength(text, found.end, term);
    const word = term.hideTerm ? '' : text.slice(found.start, found.end);
    const trailer = term.hideTrailer ? ' ' : text.slice(found.end, trailerEnd);
    return (
      tidy(text.slice(0, found.start) + word + trailer + text.slice(trailerEnd)).replace(/^[:.–—-]\s+/, '') ||
      text
    );
  }, title);
}
