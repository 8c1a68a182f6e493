import { COMMAND_IDS } from '../../shared/commands';
import type { HostEvent, WindowState } from '../../shared/contract/host';
import { onShortcut } from '../commands/keyboard';
import { attempt, installActions, menuStateOf, runFromMenu } from '../commands/registry';
import { openFile } from '../document/open';
import { useContact, watchContact } from '../document/rescue';
import { closeWindow } from '../document/save';
import { refreshPreferences, useStartup } from '../document/startup';
import { isEdited } from '../document/store';
import { host } from '../host';
import { recognisePages } from '../recognition/pages';
import { keepMarksTrue } from '../review/look-up';
import { commitDraft, hasDraft, watchDrafts } from '../ui/focus';
import { report } from '../ui/notices';
import { announceChange, onAnyChange } from '../ui/store';
import { watchCapsLock } from '../viewer/click-mode';
import { keepPlace } from '../viewer/keep-place';
import { ACTIONS } from './actions';
import { onPaste } from './paste';

const MENU_DELAY_MS = 150;

/** Tells the host of an edit at once. Trying every command takes longer, so that waits until after the paint. */
function reportWindowState(): void {
  let sent: WindowState = { edited: false, commands: {} };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const send = (state: WindowState): void => {
    if (JSON.stringify(state) !== JSON.stringify(sent)) host.setWindowState((sent = state));
  };
  const sendCommands = (): void => {
    timer = undefined;
    send({ ...sent, commands: Object.fromEntries(COMMAND_IDS.map((id) => [id, menuStateOf(id)])) });
  };
  onAnyChange(() => {
    const edited = isEdited() || hasDraft();
    if (edited !== sent.edited) send({ ...sent, edited });
    if (host.hasNativeMenu) timer ??= setTimeout(sendCommands, MENU_DELAY_MS);
  });
}

function onHostEvent(event: HostEvent): void {
  if (event.type === 'command') runFromMenu(event.id);
  else if (event.type === 'open') attempt(() => openFile(event.file));
  else if (event.type === 'close-requested') attempt(closeWindow);
  else useContact.setState({ isLost: event.type === 'lost' });
}

export function start(): void {
  installActions(ACTIONS);
  reportWindowState();
  keepMarksTrue();
  keepPlace();
  recognisePages();
  watchContact();
  watchCapsLock();
  watchDrafts(announceChange);
  host.onEvent(onHostEvent);
  addEventListener('keydown', onShortcut, { capture: true });
  // Ahead of the click's own effect, which may be to select something else.
  addEventListener('pointerdown', ({ target }) => target === document.activeElement || commitDraft(), {
    capture: true,
  });
  addEventListener('paste', onPaste);
  addEventListener('focus', () => attempt(refreshPreferences));
  addEventListener('error', (event) => event.error && report(event.error));
  // The Edit commands follow the focus and the selected text. React may be drawing when those change.
  for (const type of ['focusin', 'focusout', 'selectionchange'])
    document.addEventListener(type, () => queueMicrotask(announceChange));

  attempt(async () => {
    const startup = await host.request('start', {});
    useStartup.setState(startup, true);
    if (startup.file) await openFile(startup.file);
  });
}
