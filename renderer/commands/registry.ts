// Each feature says what its commands do; app/actions.ts gathers them. Menus, keys and buttons come here.
import { type Command, type CommandId, COMMANDS, type CommandState, keysOf } from '../../shared/commands';
import type { TextEdit } from '../../shared/contract/host';
import { describeKeys } from '../../shared/keys';
import { host } from '../host';
import { isDialogOpen } from '../ui/dialogs';
import { commitDraft, isTyping } from '../ui/focus';
import { report } from '../ui/notices';
import { useDerived } from '../ui/store';

export interface Action {
  run: () => unknown;
  /** Always, if absent. May read any store made by `createStore`. */
  enabled?: () => boolean;
  checked?: () => boolean;
}

export type Actions = Partial<Record<CommandId, Action>>;

const TEXT_EDITS: readonly CommandId[] = [
  'undo',
  'redo',
  'cut',
  'copy',
  'paste',
  'selectAll',
] satisfies TextEdit[];

let actions: Actions = {};

export function installActions(all: Record<CommandId, Action>): void {
  actions = all;
}

export function commandOf(id: CommandId): Command {
  return COMMANDS[id];
}

/** Whether the command means the focused text field rather than the outline. */
export function editsText(id: CommandId): boolean {
  return isTyping() && TEXT_EDITS.includes(id);
}

/** What the command's own feature says, wherever the focus is. */
export function stateOf(id: CommandId): CommandState {
  const action = actions[id];
  return { enabled: action?.enabled?.() ?? true, checked: action?.checked?.() };
}

/** The state for the menu bar and the keys, which follow the focus and yield to a dialog. */
export function menuStateOf(id: CommandId): CommandState {
  if (editsText(id)) return { enabled: true };
  return isDialogOpen() ? { ...stateOf(id), enabled: false } : stateOf(id);
}

/** Runs work that nobody waits for, and shows its failure. */
export function attempt(work: () => unknown): void {
  (async () => work())().catch(report);
}

export function runCommand(id: CommandId): void {
  commitDraft();
  if (stateOf(id).enabled) attempt(() => actions[id]?.run());
}

export function runFromMenu(id: CommandId): void {
  if (editsText(id)) attempt(() => host.editText(id as TextEdit));
  else if (!isDialogOpen()) runCommand(id);
}

export function useCommandState(id: CommandId): CommandState {
  const enabled = useDerived(() => stateOf(id).enabled);
  const checked = useDerived(() => stateOf(id).checked);
  return { enabled, checked };
}

export function shortcutOf(id: CommandId): string | undefined {
  const [first] = keysOf(commandOf(id), host.platform);
  return first && describeKeys(first, host.platform);
}
