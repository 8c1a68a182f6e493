import { flatten, type Item, type Outline } from './model';
import { sameOr, withChildren } from './tree';

/**
 * Takes the new items from `grown`, a copy of the outline with more of them. The old items stay the very objects that
 * they were, so that they do not count as edited.
 */
export function graft(outline: Outline, grown: Outline): { outline: Outline; added: Item[] } {
  const olds = new Map(flatten(outline).map(({ item }) => [item.id, item]));
  const visit = (item: Item): Item => {
    const old = olds.get(item.id);
    return old ? withChildren(old, sameOr(old.children, item.children.map(visit))) : item;
  };
  return {
    outline: sameOr(outline, grown.map(visit)),
    added: flatten(grown).flatMap(({ item }) => (olds.has(item.id) ? [] : item)),
  };
}
