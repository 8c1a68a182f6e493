import { flatten, type Item, type Outline } from '../../shared/outline/model';
import { count } from '../../shared/statistics';
import { RIGHT_TO_LEFT } from '../../shared/text';
import { present, useContent } from '../document/store';
import { memoize } from '../ui/store';
import { useTree } from './store';

export const ROW_HEIGHT = 24;
export const INDENT = 16;

/** An item as the tree shows it. */
export interface Row {
  id: string;
  item: Item;
  depth: number;
  parent: Row | null;
  /** The children that show: none when the item is closed. */
  children: Row[];
  /** Among the siblings that show, from 1. */
  position: number;
  siblings: readonly Row[];
  /** False for an ancestor that the filter keeps only as context. */
  matches: boolean;
}

export interface Rows {
  top: readonly Row[];
  /** From the top of the tree down. */
  list: readonly Row[];
}

/** Without case and accents. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

/** A filter shows the matching items and their ancestors, whether open or closed. */
const rowsOf = memoize((outline: Outline, filter: string): Rows => {
  const wanted = fold(filter.trim());
  const list: Row[] = [];
  const visit = (items: Outline, parent: Row | null): Row[] => {
    const siblings: Row[] = [];
    for (const item of items) {
      const matches = !wanted || fold(item.title).includes(wanted);
      const row: Row = {
        id: item.id,
        item,
        parent,
        matches,
        siblings,
        children: [],
        depth: parent ? parent.depth + 1 : 0,
        position: siblings.length + 1,
      };
      list.push(row);
      if (wanted || item.open) row.children = visit(item.children, row);
      if (matches || row.children.length) siblings.push(row);
      else list.pop();
    }
    return siblings;
  };
  return { top: visit(outline, null), list };
});

export function currentRows(): readonly Row[] {
  return rowsOf(present().content.outline, useTree.getState().filter).list;
}

export function useRows(): Rows {
  const filter = useTree((state) => state.filter);
  return rowsOf(
    useContent((content) => content.outline),
    filter,
  );
}

/** Every item in reading order, shown or not. */
export const itemsIn = memoize((outline: Outline): readonly Item[] =>
  flatten(outline).map(({ item }) => item),
);

export function useItemCount(): number {
  return useContent((content) => itemsIn(content.outline).length);
}

/** The tree mirrors when most titles read from right to left. */
const readsRightToLeft = memoize(
  (outline: Outline): boolean =>
    count(outline, ({ title }) => RIGHT_TO_LEFT.test(title)) > outline.length / 2,
);

export const isMirrored = (): boolean => readsRightToLeft(present().content.outline);
