import { setOpen } from '../../shared/outline/disclosure';
import { flatten, type Item, type Outline } from '../../shared/outline/model';
import { destinationOf } from '../../shared/outline/target';
import { idsOf, pathTo } from '../../shared/outline/tree';
import { amend, selectItems, setSelection } from '../document/edit';
import { present } from '../document/store';
import { choose, type Gesture, selectionOf } from '../ui/selection';
import { linksAreOn } from '../viewer/click-mode';
import { jumpTo } from '../viewer/store';
import { currentRows, itemsIn } from './rows';
import { useTree } from './store';

export function selectRow(id: string, gesture: Gesture): void {
  const order = gesture === 'range' ? currentRows().map((row) => row.id) : [];
  setSelection(choose(present().selection, order, id, gesture));
}

/** Dragging or right-clicking a row outside the selection means that row alone. */
export function includeRow(id: string): void {
  if (!present().selection.keys.has(id)) selectRow(id, 'only');
}

/** Shows the item's place in the document, if it has one and links are on. */
export function preview(item: Item): void {
  const destination = destinationOf(item.target);
  if (destination && linksAreOn()) jumpTo(destination);
}

/** Selects an item wherever it is, and shows its place in the document. */
export function goToItem(item: Item): void {
  if (!currentRows().some((row) => row.id === item.id)) useTree.setState({ filter: '' });
  selectItems(idsOf([item]));
  preview(item);
}

/** With a filter, only the matching items. Otherwise those inside closed items too. */
export function selectAll(): void {
  const { content, selection } = present();
  const items = useTree.getState().filter
    ? currentRows()
        .filter((row) => row.matches)
        .map((row) => row.item)
    : itemsIn(content.outline);
  setSelection({ ...selection, keys: idsOf(items), cursor: selection.cursor ?? items[0]?.id ?? null });
}

/** Opens or closes items. If that hides the cursor, the closed item around it is selected instead. */
export function fold(change: (outline: Outline) => Outline): void {
  amend(change);
  const { content, selection } = present();
  const ancestors = selection.cursor === null ? [] : pathTo(content.outline, selection.cursor).slice(0, -1);
  const closed = ancestors.find((item) => !item.open);
  if (closed) selectRow(closed.id, 'only');
}

/** `deep` includes everything under the item. A filtered tree is always open. */
export function setItemOpen(item: Item, open: boolean, deep = false): void {
  if (useTree.getState().filter) return;
  const ids = idsOf(deep ? flatten([item]).map((visit) => visit.item) : [item]);
  fold((outline) => setOpen(outline, ids, open));
}

/** No edit should reach an item that the filter hides, and clearing it should not lose what was found. */
export function setFilter(filter: string): void {
  useTree.setState({ filter });
  const { keys } = present().selection;
  if (filter) setSelection(selectionOf(currentRows().flatMap((row) => (keys.has(row.id) ? row.id : []))));
  else if (keys.size) selectItems(keys);
}
