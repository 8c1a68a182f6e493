import { flatten, type Item, type ItemFields, type Outline } from '../outline/model';
import { destinationOf, FIT_OPERANDS, type Target } from '../outline/target';
import { quoted, writeColor } from './values';

/** In points. Some formats round positions, and nobody sees a shift this small. */
const TOLERANCE = 1;

function sameView(one: Target | undefined, other: Target | undefined): boolean {
  const [a, b] = [destinationOf(one), destinationOf(other)];
  if (!a || !b) return !a;
  return (
    a.fit === b.fit &&
    FIT_OPERANDS[a.fit].every((name) => {
      const [x = null, y = null] = [a[name], b[name]];
      if (name === 'zoom') return Math.abs((x ?? 0) - (y ?? 0)) < 0.001;
      return x === null || y === null ? x === y : Math.abs(x - y) <= TOLERANCE;
    })
  );
}

function spelled(target: Target | undefined): string {
  return JSON.stringify(Object.entries(target ?? {}).sort());
}

function shade({ color }: ItemFields): string {
  return writeColor(color ?? [0, 0, 0]);
}

/** What can be lost, and how to see that it was. */
const LOSSES: Record<string, (item: Item, copy: ItemFields) => boolean> = {
  'Line breaks, outer spaces or an empty title are changed': (item, copy) => item.title !== copy.title,
  'The exact view (fit, position or zoom) is not kept': (item, copy) => !sameView(item.target, copy.target),
  'The name of the destination is not kept': ({ target }, copy) =>
    target?.kind === 'named' && copy.target?.kind !== 'named',
  'A target other than a page of this document is not kept': ({ target }, copy) =>
    target !== undefined &&
    target.kind !== 'page' &&
    target.kind !== 'named' &&
    spelled(target) !== spelled(copy.target),
  'A nearby page stands in for a missing one': (item, copy) =>
    !destinationOf(item.target) && copy.target?.kind === 'page',
  'Bold or italic is not kept': (item, copy) => !item.bold !== !copy.bold || !item.italic !== !copy.italic,
  'Colour is not kept': (item, copy) => shade(item) !== shade(copy),
  'The open state is not kept': (item, copy) => item.children.length > 0 && !item.open !== !copy.open,
  'Further actions or ties to the structure are not kept': (item, copy) => item.kept !== copy.kept,
};

/** One sentence for each way in which the items differ from their copies, as read back from an export. */
export function lossesBetween(outline: Outline, copies: readonly ItemFields[]): string[] {
  const items = flatten(outline).map(({ item }) => item);
  return Object.entries(LOSSES).flatMap(([loss, isLost]) => {
    const [first, ...others] = items.filter((item, index) => isLost(item, copies[index] ?? { title: '' }));
    if (!first) return [];
    const more =
      others.length === 1 ? ' and 1 other item' : ` and ${others.length.toLocaleString('en')} other items`;
    return [`${loss} for ${quoted(first.title)}${others.length > 0 ? more : ''}.`];
  });
}
