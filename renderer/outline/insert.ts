import { labelOf } from '../../shared/labels';
import { insert, type Place } from '../../shared/outline/arrange';
import { createItem, type Item, type Outline } from '../../shared/outline/model';
import { placeByPosition } from '../../shared/outline/sort';
import type { PageTarget } from '../../shared/outline/target';
import { idsOf, itemsOf } from '../../shared/outline/tree';
import { editOutline } from '../document/edit';
import { allPages, present } from '../document/store';
import { searchHitLine, selectedText } from '../viewer/selected-text';
import { currentView } from '../viewer/store';
import { useTree } from './store';

/** After the selection, or inside it; with nothing selected, at the end. */
export function placeBySelection(at: 'after' | 'last' = 'after'): Place {
  const { content, selection } = present();
  const last = itemsOf(content.outline, selection.keys, 'topmost').at(-1);
  return last ? { at, id: last.id } : null;
}

/** Inserts new items as one undo step, and selects them. */
export function insertItems(label: string, items: Outline, place: Place = placeBySelection()): void {
  useTree.setState({ filter: '' });
  editOutline(label, (outline) => insert(outline, items, place), { select: idsOf(items) });
}

/** Among the items that lead to the same part of the document; after the selection, if that is one of them. */
export function insertByPosition(item: Item, target: PageTarget): void {
  insertItems(
    'New Item',
    [item],
    placeByPosition(present().content.outline, target, placeBySelection(), allPages()),
  );
}

/** An item from the text selected on the page or the line of a search hit, or else from the current view, with its title ready to type. */
export function addItem(at: 'after' | 'last'): void {
  const found = selectedText() ?? searchHitLine();
  const target = found?.target ?? currentView();
  const item = createItem({
    title: found?.text ?? `Page ${labelOf(present().content.labels, target.page)}`,
    target,
  });
  if (at === 'after') insertByPosition(item, target);
  else insertItems('New Item', [item], placeBySelection(at));
  if (found) document.getSelection()?.removeAllRanges();
  else if (present().selection.cursor === item.id) useTree.setState({ renaming: item.id });
}
