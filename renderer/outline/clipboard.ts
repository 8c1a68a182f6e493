import { DogearError } from '../../shared/errors';
import { fromJson, toJson } from '../../shared/formats/json';
import { createItem, type Outline } from '../../shared/outline/model';
import { destinationOf, pageTarget } from '../../shared/outline/target';
import { itemsOf, mapLists } from '../../shared/outline/tree';
import { attempt } from '../commands/registry';
import { allPages, isReady, openedDocument, present } from '../document/store';
import { showImport } from '../exchange/ImportDialog';
import { host } from '../host';
import { isDialogOpen } from '../ui/dialogs';
import { isTyping } from '../ui/focus';
import { notify } from '../ui/notices';
import { count } from '../ui/text';
import { currentView } from '../viewer/store';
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

function parseObject(text: string): object | null {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' ? value : null;
  } catch {
    return null;
  }
}

/** Copied items go after the selection, as does one line of text. More text is taken for contents to import. */
export async function pasteText(text: string): Promise<void> {
  const json = parseObject(text);
  const title = text.trim();
  if (!title) throw new DogearError('invalid', 'The clipboard holds no items or text to paste.');
  if (json && 'items' in json) {
    const items = fromJson(json);
    insertItems(
      'Paste',
      'copiedFrom' in json && json.copiedFrom === openedDocument().id ? items : adopt(items),
    );
  } else if (json || /[\r\n]/.test(title)) await showImport(text);
  else insertItems('Paste', [createItem({ title, target: currentView() })]);
}

export function onPaste(event: ClipboardEvent): void {
  if (isTyping() || isDialogOpen() || !isReady()) return;
  event.preventDefault();
  const text = event.clipboardData?.getData('text/plain') ?? '';
  attempt(() => pasteText(text));
}
