// Checks of a finished outline. None is a doubt by itself, but a wrong item seldom fails just one.
import { extended } from '../../shared/objects';
import { count } from '../../shared/statistics';
import { type Decision, type Sign, weigh } from '../../shared/structure/signs';
import type { Doubt } from './doubts';

type Trait<Item> = (item: Item) => boolean;

export type Checked<Item> = Item & {
  /** Whether it has a trait that few others have. What many have is a habit of the book. */
  standsOut: (trait: Trait<Item>) => boolean;
};

interface Misgiving<Item> extends Sign<Checked<Item>> {
  doubt?(item: Item): Doubt | undefined;
}

/** Where the score is above 0, the first sign that holds and has a doubt gives it. */
export interface Misgivings<Item> extends Decision<Checked<Item>> {
  signs: readonly Misgiving<Item>[];
}

/** Few are a small share, or else two, unless that is much of a short list. */
const fewOf = (all: number): number => Math.max(0.12 * all, Math.min(2, all / 4));

export function doubtsFrom<Item extends object>(
  misgivings: Misgivings<Item>,
  items: readonly Item[],
): (Doubt | undefined)[] {
  const counts = new Map<Trait<Item>, number>();
  const isRare = (trait: Trait<Item>): boolean => {
    if (!counts.has(trait)) counts.set(trait, count(items, trait));
    return Number(counts.get(trait)) <= fewOf(items.length);
  };
  return items.map((item) => {
    const checked = extended(item, { standsOut: (trait: Trait<Item>) => trait(item) && isRare(trait) });
    if (weigh(misgivings, checked) <= 0) return undefined;
    return misgivings.signs.flatMap((sign) => (sign.holds(checked) ? (sign.doubt?.(item) ?? []) : []))[0];
  });
}
