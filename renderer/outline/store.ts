import { focusById } from '../ui/focus';
import { createStore } from '../ui/store';

export const TREE_ID = 'outline-tree';
/** Holds the tree, and is there before it. */
export const TREE_AREA_ID = 'outline-area';

interface TreeState {
  filter: string;
  /** The item whose title is being edited. */
  renaming: string | null;
}

export const useTree = createStore<TreeState>({ filter: '', renaming: null });

export function focusTree(): void {
  // The tree may be about to appear, with its first item.
  if (document.getElementById(TREE_ID)) focusById(TREE_ID);
  else requestAnimationFrame(() => useTree.getState().renaming ?? focusById(TREE_ID));
}
