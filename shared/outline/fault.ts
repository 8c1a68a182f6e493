import type { PageTarget } from './target';

export type Fix =
  | { kind: 'delete' }
  | { kind: 'retarget'; target: PageTarget }
  | { kind: 'retitle'; title: string }
  | { kind: 'sort' };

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
}
