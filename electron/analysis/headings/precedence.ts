// Size does not always tell rank: capitals may be smaller than what they head, and colours are all one size.
import { count, groupBy } from '../../../shared/statistics';
import { describe, prominence } from './look';
import type { Numbered } from './sequence';

/** The headings of one look. */
interface Tier {
  size: number;
  indexes: number[];
  rank: number;
}

/** Sizes within this ratio are one rank, and within that one their order in the document may overrule them. */
const RATIO = { same: 1.045, near: 1.15 };
/** How many sections must show an order, and what share of them. */
const VOTES = { least: 2, share: 0.85 };
/** A heading opens the document if it is among the first few, and many follow. */
const OPENING = { within: 3, before: 6 };
/** Only the commonest looks are compared. */
const MOST_TIERS = 12;

/** Whether, under the headings greater than both, `a` comes before `b` time and again. */
function precedes(a: Tier, b: Tier, headings: readonly Numbered[]): boolean {
  const greater = RATIO.near * Math.max(a.size, b.size);
  const members = new Map([a, b].flatMap((tier) => tier.indexes.map((index) => [index, tier] as const)));
  const votes = new Map([a, b].map((tier) => [tier, 0]));
  const vote = (tier: Tier): void => void votes.set(tier, Number(votes.get(tier)) + 1);
  let first: Tier | null | undefined;
  let stacked = 0;
  headings.forEach(({ look, position, page }, index) => {
    const [tier, last, before] = [members.get(index), members.get(index - 1), headings[index - 1]];
    if (look.size > greater) first = undefined;
    if (!tier) return;
    // One heading right on top of another heads it.
    if (
      last &&
      last !== tier &&
      before?.page === page &&
      position === before.position + before.boxes.length
    ) {
      vote(last);
      stacked += Number(last === a);
    }
    if (first && first !== tier) {
      vote(first);
      first = null;
    }
    if (first === undefined) first = tier;
  });
  const [own = 0, other = 0] = votes.values();
  // Notes come last in every chapter too, but they are few, and nothing stands right on top of them.
  const isPlausible =
    stacked >= VOTES.least || (b.size <= RATIO.same * a.size && b.indexes.length >= a.indexes.length / 2);
  return isPlausible && own >= VOTES.least && own >= VOTES.share * (own + other);
}

/** For each heading, a size that stands for its rank. */
export function sizesByRank(headings: readonly Numbered[]): number[] {
  const styleOf = ({ look, reading }: Numbered): string => `${describe(look)} ${reading?.scheme}`;
  // Some clauses of a rank may run into their text, while others have a line to themselves.
  const displayed = new Set(headings.filter(({ runIn }) => !runIn).map(styleOf));
  const runsIn = (own: Numbered | undefined): boolean => own?.runIn === true && !displayed.has(styleOf(own));
  const looks = headings.map((own) =>
    [
      describe(own.look),
      own.look.ink,
      own.look.underlined,
      own.look.face === 'other' && own.font,
      runsIn(own),
    ].join(),
  );
  const tiers = [...groupBy([...looks.keys()], (index) => looks[index]).values()]
    .map((indexes): Tier => ({ indexes, size: headings[indexes[0] ?? 0]?.look.size ?? 0, rank: 0 }))
    .sort((a, b) => a.size - b.size);
  let least: Tier | undefined;
  for (const tier of tiers) {
    tier.rank = !least ? 0 : least.rank + Number(tier.size > RATIO.same * least.size);
    if (tier.rank !== least?.rank) least = tier;
  }
  // Titles that run into their text are the least, if others come between them.
  for (const tier of tiers) {
    const [first = 0, last = 0] = [tier.indexes[0], tier.indexes.at(-1)];
    if (runsIn(headings[first]) && count(headings.slice(first, last), (own) => !runsIn(own)) > 1)
      tier.rank = -1;
  }
  // An opening heading that is larger than all others holds no more than they do.
  const [second, greatest] = tiers.slice(-2) as (Tier | undefined)[];
  const [only = NaN, ...others] = greatest?.indexes ?? [];
  const opens = only < OPENING.within && headings.length - only > OPENING.before && !headings[only]?.number;
  if (greatest && second && second.indexes.length > 1 && opens && !others.length) greatest.rank = second.rank;
  const common = tiers.toSorted((a, b) => b.indexes.length - a.indexes.length).slice(0, MOST_TIERS);
  const orders = common.flatMap((a) =>
    common
      .filter(
        (b) =>
          a !== b &&
          !runsIn(headings[a.indexes[0] ?? 0]) &&
          a.rank <= b.rank &&
          b.size < RATIO.near * a.size &&
          precedes(a, b, headings),
      )
      .map((b) => [a, b] as const),
  );
  // What stands out more than a look that has risen rises with it, unless the document shows otherwise.
  const emphasisOf = ({ indexes: [first = 0] }: Tier): number =>
    prominence((headings[first] as Numbered).look);
  for (const risen of new Set(orders.map(([a]) => a)))
    for (const tier of common)
      if (
        tier.rank === risen.rank &&
        emphasisOf(tier) > emphasisOf(risen) &&
        !orders.some(([, b]) => b === tier)
      )
        orders.push([tier, risen]);
  for (const step of [1 / 4, 1 / 8, 1 / 16])
    for (const [a, b] of orders) if (a.rank <= b.rank) a.rank = b.rank + step;
  const ranks = [...new Set(tiers.map(({ rank }) => rank))].sort((a, b) => a - b);
  const sizes = new Array<number>(headings.length);
  for (const { indexes, rank } of tiers)
    for (const index of indexes) sizes[index] = 10 * RATIO.near ** ranks.indexOf(rank);
  return sizes;
}
