import { host } from '../host';
import { ask } from '../ui/dialogs';
import { report } from '../ui/notices';
import { edit } from './edit';
import { isEdited, openedDocument, present, useDocument } from './store';

const DELAY_MS = 1000;
let timer: ReturnType<typeof setTimeout> | undefined;

function keepNow(): Promise<null> {
  timer = undefined;
  return host.request('keepRecovery', {
    document: openedDocument().id,
    content: isEdited() ? present().content : null,
  });
}

/** The user has given up the edits, so the next launch must not offer them. */
export async function dropRecovery(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  await host.request('keepRecovery', { document: openedDocument().id, content: null });
}

/** Keeps unsaved edits safe from now on, and offers those that a crash left behind. */
export async function protectEdits(): Promise<void> {
  const { id, file } = openedDocument();
  useDocument.subscribe((state, before) => {
    if (state.history.present.content === before.history.present.content && state.saved === before.saved)
      return;
    // Further edits do not put the timer back, or steady work would never be kept.
    timer ??= setTimeout(() => void keepNow().catch(report), DELAY_MS);
  });

  const recovered = await host.request('recovered', { document: id });
  if (!recovered) return;
  const choice = await ask({
    title: 'Restore unsaved edits?',
    message: `Dogear stopped before your last edits to “${file.name}” were saved.`,
    choices: ['Restore', 'Discard'],
    cancelLabel: null,
  });
  // Escape restores too: Undo takes that back, while nothing brings discarded edits back.
  if (choice === 'Discard') await dropRecovery();
  else edit('Restore Edits', recovered);
}
