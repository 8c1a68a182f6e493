// Two rounds: each candidate by itself, then in the light of how the others fared.
import { count } from '../../../shared/statistics';
import { adjusted, base, type Decision, weigh } from '../../../shared/structure/signs';
import { inCompany, type InCompany } from './company';
import { COMPANY_SIGNS } from './company-signs';
import fitted from './fitted.json';
import { isExcluded } from './exclusions';
import { factsOf, type Own, OWN_SIGNS } from './own-signs';
import { readSequences } from './sequence';
import { deckOf, roleIn } from './slides';
import { unifyLooks } from './styles';
import type { Survey } from './survey';

const describe = ({ own }: Own): string => `${own.title} @${own.page}`;

/** The decisions whose weights are fitted, as they are before that. */
export const UNFITTED = {
  alone: { name: 'heading by itself', describe, signs: OWN_SIGNS } satisfies Decision<Own>,
  inCompany: {
    name: 'heading',
    describe,
    signs: [...OWN_SIGNS, ...COMPANY_SIGNS],
  } satisfies Decision<InCompany>,
};

const LOOKS_LIKE_HEADING = adjusted<Own>(UNFITTED.alone, fitted);
export const IS_HEADING = adjusted<InCompany>(UNFITTED.inCompany, fitted);

/** No company makes a heading of a candidate that scored less by itself. */
const BEYOND_HELP = -7;

/** Every candidate that could be a heading, with its score. It is one where that is above 0. */
export function judge(
  candidates: Survey['candidates'],
  { bodyText, prosePages, lineCounts }: Survey,
): InCompany[] {
  const deck = deckOf(candidates, lineCounts, bodyText);
  const possible = candidates.filter((candidate) => candidate.tag ?? !isExcluded(candidate));
  const numbered = readSequences(possible, bodyText);
  unifyLooks(numbered, bodyText);
  const tried = numbered.map((own, index) => {
    const facts = factsOf(own, bodyText, deck && roleIn(deck, possible[index] ?? own));
    facts.score = weigh(LOOKS_LIKE_HEADING, facts);
    return facts;
  });
  const textPages = deck ? new Set([...lineCounts.keys()].slice(1)) : prosePages;
  const judged = inCompany(tried, textPages, lineCounts.size);
  for (const it of judged) if (it.score >= BEYOND_HELP) it.score = weigh(IS_HEADING, it);
  return judged;
}

interface Whole {
  headings: readonly InCompany[];
  pageCount: number;
}

const IS_DIVIDED: Decision<Whole> = {
  name: 'headings as the source',
  describe: ({ headings }) => `${headings.length} headings`,
  signs: [
    base(1),
    { name: 'there is only one', weight: -2, holds: ({ headings }) => headings.length < 2 },
    {
      name: 'the document is short, and they are not numbered',
      weight: -0.6,
      holds: ({ headings, pageCount }) => pageCount < 4 && !headings.some(({ own }) => own.inSequence),
    },
    {
      name: 'few have a paragraph or a list under them',
      weight: -0.6,
      holds: ({ headings }) =>
        count(headings, ({ own }) => ['prose', 'list', 'lesser'].includes(own.under) && own.leadsToText) <
        Math.max(2, 0.4 * headings.length),
    },
    {
      name: 'few are beyond doubt',
      weight: -0.6,
      holds: ({ headings }) => count(headings, ({ score }) => score > 1.2) < 2,
    },
  ],
};

/** Letters, invoices and posters have lines that stand out, and no sections. */
export function dividesDocument(headings: readonly InCompany[], pageCount: number): boolean {
  return weigh(IS_DIVIDED, { headings, pageCount }) > 0;
}
