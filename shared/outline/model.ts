import type { PageArea } from '../geometry';
import type { PageTarget, Target } from './target';

/** Red, green and blue, each from 0 to 1. */
export type Color = readonly [number, number, number];

/** What a doubt is about, with the reading that came second where there is one. */
export type Concern =
  | { readonly about: 'page'; readonly target?: PageTarget }
  | { readonly about: 'title'; readonly title?: string }
  /** `by` is the number of levels to indent, or to outdent when negative. */
  | { readonly about: 'level'; readonly by?: number }
  /** It may be no entry at all. */
  | { readonly about: 'entry' }
  /** An entry may be missing after this one. */
  | { readonly about: 'missing'; readonly title?: string; readonly target?: PageTarget };

/** The printed text that an item was made from. */
export interface Origin extends PageArea {
  /** The same for all items that are printed alike. */
  readonly style: string;
}

/** What an item says about itself, apart from its identity and its children. */
export interface ItemFields {
  readonly title: string;
  readonly target?: Target;
  /** Whether the children show. Absent means closed. */
  readonly open?: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly color?: Color;
  /** Why a generated item is worth checking. Never written to the PDF. */
  readonly doubt?: string;
  /** Means nothing without `doubt`. */
  readonly concern?: Concern;
  /** Never written to the PDF. */
  readonly origin?: Origin;
  /** An opaque handle on what the PDF holds for this item beyond these fields, such as /SE or chained actions. */
  readonly kept?: string;
}

export interface Item extends ItemFields {
  /** Unique in its outline. A save reuses the PDF object of an item that still has the id it was read with. */
  readonly id: string;
  readonly children: Outline;
}

export type Outline = readonly Item[];

// Items are made in several threads and meet in one outline, so each thread has its own prefix.
const idPrefix = Math.random().toString(36).slice(2, 10);
let idCount = 0;

export function createItem(fields: ItemFields, children: Outline = []): Item {
  return { ...fields, id: `${idPrefix}-${++idCount}`, children };
}

/** The visible fields, without those that are unset or off. Black is no colour. */
export function fieldsOf({ title, target, open, bold, italic, color }: ItemFields): ItemFields {
  return {
    title,
    ...(target && { target }),
    ...(open && { open }),
    ...(bold && { bold }),
    ...(italic && { italic }),
    ...(color && [...color].some(Boolean) && { color }),
  };
}

export interface Visit {
  item: Item;
  /** 0 at the top level. */
  depth: number;
  parent: Item | null;
}

/** Every item in reading order. */
export function flatten(outline: Outline): Visit[] {
  const visits: Visit[] = [];
  const visit = (items: Outline, depth: number, parent: Item | null): void => {
    for (const item of items) {
      visits.push({ item, depth, parent });
      visit(item.children, depth + 1, item);
    }
  };
  visit(outline, 0, null);
  return visits;
}

export interface Row extends ItemFields {
  readonly depth: number;
}

/** Builds a tree from rows in reading order: each goes under the nearest shallower row before it. */
export function nest(rows: Iterable<Row>): Outline {
  const top: Item[] = [];
  const ancestors: { depth: number; children: Item[] }[] = [];
  for (const { depth, ...fields } of rows) {
    while ((ancestors.at(-1)?.depth ?? -Infinity) >= depth) ancestors.pop();
    const children: Item[] = [];
    (ancestors.at(-1)?.children ?? top).push(createItem(fields, children));
    ancestors.push({ depth, children });
  }
  return top;
}
