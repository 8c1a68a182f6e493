import { Menu, type BaseWindow, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, keysOf, type Command, type CommandId } from '../../shared/commands';
import { commandsIn, type Menu as MenuTable, MENUS } from '../../shared/menus';
import { PLATFORM } from '../installation';
import { TEXT_EDITS } from './calls';
import { askToOpen } from './dialogs';
import { withMnemonics } from './mnemonics';
import type { Windows } from './windows';

const IS_MAC = PLATFORM === 'mac';
const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

/** The menu bar must leave these to the page. */
const ALT_LETTERS = Object.values<Command>(COMMANDS)
  .flatMap((command) => keysOf(command, PLATFORM))
  .flatMap((keys) => /^Alt\+(\w)$/.exec(keys)?.[1] ?? []);

/** Every platform reads a lone ampersand as a mnemonic. */
const literal = (label: string): string => label.replaceAll('&', '&&');
const isTextEdit = (id: CommandId): boolean => TEXT_EDITS.some((edit) => edit === id);

/** The native menu bar, built from the command table. It follows the window in front. */
export function installMenu(windows: Windows): void {
  const { workspace } = windows;

  async function run(id: CommandId, clicked: BaseWindow | undefined): Promise<void> {
    const window = windows.of(clicked) ?? windows.front;
    // On macOS the text fields of a file dialog get their Edit commands only through this menu.
    if (IS_MAC && isTextEdit(id) && (window?.inDialog ?? true))
      return Menu.sendActionToFirstResponder(`${id}:`);
    if (window) window.send({ event: { type: 'command', id } });
    const path = !window && id === 'open' && (await askToOpen(workspace, undefined, 'pdf'));
    if (path) windows.open(workspace.grants.grant(path).ref);
    // Electron ticks a checkbox by itself, whatever the page then decides.
    refresh();
  }

  function commandItem(id: CommandId): MenuItemConstructorOptions {
    const command: Command = COMMANDS[id];
    return {
      id,
      label: literal(command.label),
      type: command.toggle ? 'checkbox' : 'normal',
      // The page handles the keys and the menu only shows them. macOS claims what it shows, so tree keys stay off.
      accelerator: IS_MAC && command.treeOnly ? undefined : keysOf(command, PLATFORM)[0],
      registerAccelerator: false,
      click: (_item, clicked) => void run(id, clicked),
    };
  }

  function recentItem(): MenuItemConstructorOptions {
    const files = workspace.recentFiles().map((file) => ({
      label: literal(file.name),
      toolTip: file.folder ?? '',
      click: () => windows.open(file),
    }));
    const clear = {
      label: 'Clear Menu',
      enabled: files.length > 0,
      click: () => void workspace.changeRecent(() => []),
    };
    return { label: 'Open Recent', submenu: [...files, SEPARATOR, clear] };
  }

  function submenu({ label, entries }: MenuTable): MenuItemConstructorOptions {
    const items = entries.map((entry) => {
      if (entry === 'separator') return SEPARATOR;
      if (entry === 'recent') return recentItem();
      return typeof entry === 'string' ? commandItem(entry) : submenu(entry);
    });
    if (!IS_MAC && entries.includes('close'))
      items.push({ role: 'quit', label: PLATFORM === 'windows' ? 'Exit' : 'Quit' });
    return { label: literal(label), submenu: items };
  }

  function refresh(): void {
    const menu = Menu.getApplicationMenu();
    const window = windows.front;
    for (const id of MENUS.flatMap(commandsIn)) {
      const item = menu?.getMenuItemById(id);
      if (!item) continue;
      const state = window?.state.commands[id];
      item.enabled = (IS_MAC && isTextEdit(id)) || (state?.enabled ?? id === 'open');
      if (item.type === 'checkbox') item.checked = state?.checked ?? false;
    }
  }

  function build(): void {
    const menus = MENUS.map(submenu);
    const template: MenuItemConstructorOptions[] = IS_MAC
      ? [{ role: 'appMenu' }, ...menus.toSpliced(-1, 0, { role: 'windowMenu' })]
      : withMnemonics(menus, ALT_LETTERS);
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    refresh();
  }

  build();
  workspace.on('recent', build);
  windows.on('change', refresh);
}
