import { format } from 'prettier';
import { expect, test } from 'vitest';
import { type Command, COMMAND_IDS, COMMANDS, keysOf } from '../../shared/commands';
import { commandsIn, MENUS } from '../../shared/menus';
import { describeKeys, isPressed } from '../../shared/keys';

test('every command is in the menu bar once', () => {
  expect(MENUS.flatMap(commandsIn).sort()).toEqual(COMMAND_IDS.toSorted());
});

test.each(['mac', 'windows', 'linux'] as const)('no two commands share a shortcut on %s', (platform) => {
  const keys = Object.values(COMMANDS).flatMap((command) =>
    keysOf(command, platform).map((key) => describeKeys(key, platform)),
  );
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test.each([
  ['CmdOrCtrl+S', 'linux', { key: 's', ctrlKey: true }, true],
  ['CmdOrCtrl+S', 'mac', { key: 's', ctrlKey: true }, false],
  ['CmdOrCtrl+S', 'linux', { key: 'S', ctrlKey: true, shiftKey: true }, false],
  // Caps Lock, a Russian layout, Dvorak, Option on a Mac, and a French layout's digits.
  ['CmdOrCtrl+S', 'linux', { key: 'S', ctrlKey: true }, true],
  ['CmdOrCtrl+S', 'linux', { key: 'ы', code: 'KeyS', ctrlKey: true }, true],
  ['CmdOrCtrl+S', 'linux', { key: 'o', code: 'KeyS', ctrlKey: true }, false],
  ['Cmd+Alt+F', 'mac', { key: 'ƒ', code: 'KeyF', metaKey: true, altKey: true }, true],
  ['CmdOrCtrl+1', 'windows', { key: '1', code: 'Digit1', ctrlKey: true, shiftKey: true }, true],
  ['Space', 'linux', { key: ' ' }, true],
  ['Tab', 'linux', { key: 'Tab', shiftKey: true }, false],
] as const)('%s on %s against %j is %s', (accelerator, platform, press, expected) => {
  const plain = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
  expect(isPressed(accelerator, { ...plain, ...press }, platform)).toBe(expected);
});

const INTRODUCTION = `# Keyboard shortcuts

Help > Keyboard Shortcuts shows this list in the app, and the command palette finds every command by name.
Keys marked ¹ work while the outline has the focus. [Editing](editing.md) covers moving about with the arrow
keys. A browser keeps a few keys for itself, such as Ctrl+W.

This page is written from \`shared/commands.ts\` by \`npx vitest run commands -u\`.
`;

test('docs/shortcuts.md lists the shortcuts of the command table', async () => {
  const cell = (command: Command, platform) =>
    keysOf(command, platform)
      .map((keys) => `\`${describeKeys(keys, platform)}\``)
      .join(' or ');
  const sections = MENUS.map((menu) => {
    const commands = commandsIn(menu).map((id): Command => COMMANDS[id]);
    const rows = commands
      .filter((command) => command.keys)
      .map(
        (command) =>
          `| ${command.label.replace('…', '')}${command.treeOnly ? ' ¹' : ''} | ${cell(command, 'windows')} | ${cell(command, 'mac')} |`,
      );
    return [`## ${menu.label}\n`, '| Command | Windows and Linux | macOS |', '|-|-|-|', ...rows, ''].join(
      '\n',
    );
  });
  const page = await format([INTRODUCTION, ...sections].join('\n'), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot('../../docs/shortcuts.md');
});
