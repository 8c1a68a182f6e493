import { COMMAND_IDS, type CommandId, keysOf } from '../../shared/commands';
import { isPressed } from '../../shared/keys';
import { host } from '../host';
import { isDialogOpen } from '../ui/dialogs';
import { commandOf, editsText, runCommand } from './registry';

function commandFor(event: KeyboardEvent, inTree: boolean): CommandId | undefined {
  return COMMAND_IDS.find((id) => {
    const command = commandOf(id);
    return (
      (inTree || !command.treeOnly) &&
      keysOf(command, host.platform).some((keys) => isPressed(keys, event, host.platform))
    );
  });
}

/** Runs the command table's shortcuts. It listens in the capture phase, ahead of every widget. */
export function onShortcut(event: KeyboardEvent): void {
  const { target } = event;
  if (event.isComposing || !(target instanceof Element) || isDialogOpen() || target.closest('[role=menu]'))
    return;
  const id = commandFor(event, target.matches('[role=tree]'));
  if (!id || editsText(id)) return;
  // With nothing to indent, Tab moves the focus as it does everywhere else.
  if (event.key === 'Tab' && !target.hasAttribute('data-has-selection')) return;
  // A browser hands over the clipboard unasked only in the paste event that these keys raise.
  if (id === 'paste' && !host.hasNativeMenu) return;
  event.preventDefault();
  event.stopPropagation();
  runCommand(id);
}
