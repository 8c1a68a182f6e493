// Which phrases of a page name headings of the body, and how the numbers beside them lead there.
import type { SpecialTerm } from '../../../shared/generate/settings';
import { best, groupBy, range } from '../../../shared/statistics';
import { parseSectionNumber } from '../../../shared/structure/section-numbers';
import { joinWrapped, keyOf } from '../../../shared/text';
import type { InCompany } from '../headings/company';
import type { Phrase } from './phrases';
import type { Side } from './rows/leaders';

/** Phrases that follow each other, and the headings that have their words. */
interface Mention {
  phrases: readonly Phrase[];
  headings: readonly InCompany[];
}

/** How the numbers of a page lead to physical pages. */
export interface Paging {
  side: Side;
  offset: number;
}

export interface Match {
  phrases: readonly Phrase[];
  heading: InCompany;
  /** Its number leads to the heading. */
  isPaged: boolean;
}

export type HeadingIndex = ReadonlyMap<string, readonly InCompany[]>;

const LONGEST_TITLE = 6;
/** A line that scored less is no heading, even if the contents have its words. */
const LEAST_SCORE = -4;

const lettersOf = (text: string): string => keyOf(text).replace(/\d/g, '');

export const textOf = (phrases: readonly Phrase[]): string =>
  joinWrapped(phrases.map(({ line }) => line.text));

/** NaN where the phrases have no number on that side. */
export const numberOf = (phrases: readonly Phrase[], side: Side): number =>
  phrases.find((phrase) => phrase[side])?.[side] ?? NaN;

export function indexHeadings(candidates: readonly InCompany[]): HeadingIndex {
  const possible = candidates.filter(({ score }) => score > LEAST_SCORE);
  return groupBy(possible, ({ words, own }) => lettersOf(words) || lettersOf(own.title));
}

function mentionsOn(
  page: number,
  phrases: readonly Phrase[],
  index: HeadingIndex,
  terms: readonly SpecialTerm[],
): Mention[] {
  const mentions: Mention[] = [];
  for (let from = 0; from < phrases.length;) {
    const longest = range(1, Math.min(LONGEST_TITLE, phrases.length - from))
      .map((length): Mention => {
        const own = phrases.slice(from, from + length);
        const text = textOf(own);
        const words = text.slice(parseSectionNumber(text, terms)?.text.length ?? 0);
        const headings = index.get(lettersOf(words)) ?? index.get(lettersOf(text)) ?? [];
        return { phrases: own, headings: headings.filter((heading) => heading.own.page > page) };
      })
      .findLast(({ headings }) => headings.length > 0);
    if (longest) mentions.push(longest);
    from += longest?.phrases.length ?? 1;
  }
  return mentions;
}

function pagingOf(mentions: readonly Mention[]): Paging | undefined {
  const tallies = (['after', 'before'] as const).flatMap((side) => {
    const offsets = mentions.flatMap(({ phrases, headings }) =>
      [...new Set(headings.map(({ own }) => own.page - numberOf(phrases, side)))].filter(Number.isFinite),
    );
    return [...groupBy(offsets, (offset) => offset)].map(([offset, { length }]) => ({
      side,
      offset,
      length,
    }));
  });
  return best(tallies, ({ length }) => length);
}

/** Each heading serves one mention, and those that a number leads to are given out first. */
export function matchHeadings(
  page: number,
  phrases: readonly Phrase[],
  index: HeadingIndex,
  terms: readonly SpecialTerm[],
): { matches: Match[]; paging: Paging | undefined } {
  const mentions = mentionsOn(page, phrases, index, terms);
  const paging = pagingOf(mentions);
  const taken = new Set<InCompany>();
  const matches = new Map<Mention, Match>();
  for (const isPaged of [true, false])
    for (const mention of mentions.filter((one) => !matches.has(one))) {
      const led = paging && numberOf(mention.phrases, paging.side) + paging.offset;
      const heading = best(
        mention.headings.filter((it) => !taken.has(it) && (isPaged ? it.own.page === led : it.score > 0)),
        ({ score, own }) => Math.min(score, 1) + own.look.size / 10,
      );
      if (!heading) continue;
      taken.add(heading);
      matches.set(mention, { phrases: mention.phrases, heading, isPaged });
    }
  return { matches: [...matches.values()], paging };
}
