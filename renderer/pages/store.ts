import { labelOf } from '../../shared/labels';
import { createItem, type Outline } from '../../shared/outline/model';
import { targetAt } from '../../shared/outline/position';
import { allPages, present } from '../document/store';
import { selectionOf } from '../ui/selection';
import { createStore, followMedia } from '../ui/store';

/** The drag type of pages, which the outline takes. */
export const PAGES = 'PAGES';

export interface DraggedPages {
  pages: ReadonlySet<number>;
}

export const usePageList = createStore({
  isShown: true,
  selection: selectionOf<number>([]),
});

// In a narrow window the document needs the room.
followMedia('(width < 800px)', (isNarrow) => usePageList.setState({ isShown: !isNarrow }));

export function isInPageList(): boolean {
  return document.activeElement?.matches('.page-list') ?? false;
}

export function selectAllPages(): void {
  usePageList.setState({ selection: selectionOf(allPages().map((_, index) => index + 1)) });
}

/** One item for each page, in page order, titled with its label. */
export function itemsForPages(pages: ReadonlySet<number>): Outline {
  const { labels } = present().content;
  return allPages().flatMap((geometry, index) =>
    pages.has(index + 1)
      ? createItem({ title: labelOf(labels, index + 1), target: targetAt(index + 1, geometry) })
      : [],
  );
}
