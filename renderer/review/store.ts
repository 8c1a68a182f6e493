import type { Mark } from '../../shared/outline/marks';
import { currentMarks } from '../document/findings';
import { present } from '../document/store';
import { createStore } from '../ui/store';

export const REVIEW_ID = 'review';

export const useReview = createStore({ isOpen: false });

/** The mark of the item at the cursor. */
export function currentMark(): Mark | undefined {
  const { cursor, keys } = present().selection;
  return cursor !== null && keys.has(cursor) ? currentMarks().get(cursor) : undefined;
}
