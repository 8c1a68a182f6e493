import type { PageTarget } from './target';

export type Fix =
  | { kind: 'delete' }
  | { kind: 'retarget'; target: PageTarget }
  | { kind: 'retitle'; title: string }
  | { kind: 'sort' }
  /** Indents by so many levels, or outdents when negative. */
  | { kind: 'level'; by: number }
  /** Adds the entry that is missing after the item. */
  | { kind: 'insert'; title: string; target?: PageTarget };

/** Something wrong with an item, as found by Check Outline. */
export interface Fault {
  kind: 'dead-target' | 'empty-title' | 'duplicate' | 'out-of-order' | 'title-not-found';
  itemId: string;
  title: string;
  page: number | null;
  /** For instance "the title is not on page 88". */
  message: string;
  /** `delete` keeps the item's children; `sort` orders it and its siblings by position. */
  fix: Fix | null;
  /** The pages bear the fix out, so it may be applied unseen. */
  confirmed: boolean;
}
