import { DogearError } from '../../shared/errors';
import { createItem } from '../../shared/outline/model';
import { type Actions, attempt } from '../commands/registry';
import { isReady } from '../document/store';
import { showImport } from '../exchange/ImportDialog';
import { host } from '../host';
import { pasteItems } from '../outline/clipboard';
import { insertItems } from '../outline/insert';
import { isDialogOpen } from '../ui/dialogs';
import { isTyping } from '../ui/focus';
import { currentView } from '../viewer/store';

function parseObject(text: string): object | null {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' ? value : null;
  } catch {
    return null;
  }
}

/** Copied items go after the selection, as does one line of text. More text is taken for contents to import. */
async function pasteText(text: string): Promise<void> {
  const json = parseObject(text);
  const title = text.trim();
  if (!title) throw new DogearError('invalid', 'The clipboard holds no items or text to paste.');
  if (json && 'items' in json) pasteItems(json);
  else if (json || /[\r\n]/.test(title)) await showImport(text);
  else insertItems('Paste', [createItem({ title, target: currentView() })]);
}

export function onPaste(event: ClipboardEvent): void {
  if (isTyping() || isDialogOpen() || !isReady()) return;
  event.preventDefault();
  const text = event.clipboardData?.getData('text/plain') ?? '';
  attempt(() => pasteText(text));
}

export const pasteActions = {
  paste: { enabled: isReady, run: async () => pasteText(await host.readClipboard()) },
} satisfies Actions;
