import type { Platform } from './contract/host';

export interface Command {
  label: string;
  /** In Electron's accelerator syntax. Menus show the first that suits the platform. */
  keys?: readonly string[];
  /** Replaces `keys` on macOS. */
  macKeys?: readonly string[];
  /** The keys work only in the outline tree, so a native menu must not claim them. */
  treeOnly?: boolean;
  toggle?: boolean;
}

export interface CommandState {
  enabled: boolean;
  checked?: boolean;
}

export const COMMANDS = {
  open: { label: 'Open…', keys: ['CmdOrCtrl+O'] },
  save: { label: 'Save', keys: ['CmdOrCtrl+S'] },
  saveAs: { label: 'Save As…', keys: ['CmdOrCtrl+Shift+S'] },
  close: { label: 'Close', keys: ['CmdOrCtrl+W'] },
  undo: { label: 'Undo', keys: ['CmdOrCtrl+Z'] },
} as const satisfies Record<string, Command>;

export type CommandId = keyof typeof COMMANDS;

export interface Menu {
  label: string;
  /** `recent` stands for the Open Recent submenu. */
  entries: readonly (CommandId | Menu | 'separator' | 'recent')[];
}

export const MENUS: readonly Menu[] = [
  { label: 'File', entries: ['open', 'recent', 'separator', 'save', 'saveAs', 'separator', 'close'] },
  { label: 'Edit', entries: ['undo'] },
];

export function keysOf(command: Command, platform: Platform): readonly string[] {
  return (platform === 'mac' ? command.macKeys : undefined) ?? command.keys ?? [];
}
