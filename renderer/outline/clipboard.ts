import { fromJson, toJson } from '../../shared/formats/json';
import type { Outline } from '../../shared/outline/model';
import { destinationOf, pageTarget } from '../../shared/outline/target';
import { itemsOf, mapLists } from '../../shared/outline/tree';
import { allPages, openedDocument, present } from '../document/store';
import { host } from '../host';
import { notify } from '../ui/notices';
import { count } from '../ui/text';
import { insertItems } from './insert';

/** The clipboard holds outline JSON, which other windows and scripts can read, and the document it came from. */
export function copySelection(): Promise<void> {
  const { content, selection } = present();
  const json = toJson(itemsOf(content.outline, selection.keys, 'topmost'));
  return host.writeClipboard(JSON.stringify({ ...json, copiedFrom: openedDocument().id }));
}

/** What only the other document can resolve stays behind: its objects, its names and pages that this one lacks. */
function adopt(items: Outline): Outline {
  let lost = 0;
  const adopted = mapLists(items, (siblings) =>
    siblings.map(({ kept, target, ...item }) => {
      const destination = destinationOf(target);
      if (!destination) return { ...item, target: target?.kind === 'other' ? undefined : target };
      if (destination.page <= allPages().length)
        return { ...item, target: pageTarget(destination.page, destination) };
      lost++;
      return { ...item, doubt: `this document has no page ${destination.page}` };
    }),
  );
  if (lost)
    notify(
      `${count(lost, 'pasted item')} led beyond the last page and ${lost === 1 ? 'has' : 'have'} no target now.`,
    );
  return adopted;
}

/** Inserts the items of parsed outline JSON after the selection. */
export function pasteItems(json: object): void {
  const items = fromJson(json);
  insertItems(
    'Paste',
    'copiedFrom' in json && json.copiedFrom === openedDocument().id ? items : adopt(items),
  );
}
