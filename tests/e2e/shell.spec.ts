// The Electron shell with the real page in it: windows, menus and dialogs.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Page } from '@playwright/test';
import { buildPdf, encrypted } from '../builders/pdf';
import { outlineRows } from '../builders/qpdf';
import { type App, expect, test } from './app';
import { button, expectTree, field, openBook, outlineOf, pointOn, ready, select, sheet } from './window';

const bookOf = (sketch: string) => buildPdf({ outline: outlineOf(sketch) });
const LOCKED = encrypted(bookOf('Locked'), 'secret', 'owner');
const question = (page: Page) => page.getByRole('dialog', { name: /^Save the changes/ });

const titles = (app: App) =>
  expect.poll(() =>
    app.shell.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()
        .map((window) => window.getTitle().replace(' – Dogear', ''))
        .sort(),
    ),
  );

const menuItem = (app: App, id: string) =>
  expect.poll(() =>
    app.shell.evaluate(({ Menu }, id) => {
      const { enabled, checked, accelerator, registerAccelerator } =
        Menu.getApplicationMenu().getMenuItemById(id);
      return { enabled, checked, accelerator, registerAccelerator };
    }, id),
  );

async function indentB(page: Page) {
  await select(page, 'B');
  await page.keyboard.press('Tab');
  await expectTree(page, 'A(B)');
}

test.describe('no file is lost on its way to a window', () => {
  test('a second instance hands over its files, which fill the empty window first', async ({ app }) => {
    const page = await app.launch();
    await expect(button(page, 'Open…')).toBeVisible();
    const [a, b] = [app.file('a.pdf', bookOf('A')), app.file('b.pdf', bookOf('B'))];
    expect((await app.shell.run([a, b, a])).status).toBe(0);
    await expectTree(page, 'A');
    await titles(app).toEqual(['a.pdf', 'b.pdf']);
  });

  test('two files dropped together', async ({ app }) => {
    const page = await app.launch();
    const [x, y] = await pointOn(page.getByText('Drop a PDF here'));
    const files = [app.file('a.pdf', bookOf('A')), app.file('b.pdf', bookOf('B'))];
    const session = await page.context().newCDPSession(page);
    const second = await app.newWindow(async () => {
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
        await session.send('Input.dispatchDragEvent', {
          type,
          x,
          y,
          data: { items: [], files, dragOperationsMask: 1 },
        });
    });
    await expectTree(page, 'A');
    await expectTree(second, 'B');
  });

  test('a window that asks for a password is taken, until the user cancels', async ({ app }) => {
    const { page } = await app.open(LOCKED, 'locked.pdf');
    await expect(field(page, 'Password')).toBeVisible();
    await expectTree(await app.newWindow(() => app.shell.run([app.file('a.pdf', bookOf('A'))])), 'A');
    await titles(app).toEqual(['a.pdf', 'locked.pdf']);
    await button(page, 'Cancel').click();
    await titles(app).toEqual(['Dogear', 'a.pdf']);
    await app.shell.run([app.file('b.pdf', bookOf('B'))]);
    await expectTree(page, 'B');
  });
});

test.describe('closing', () => {
  test('a minimised window comes back to ask, and a quit goes on after the answer', async ({ app }) => {
    const { page, path } = await openBook(app, 'A B');
    await indentB(page);
    await app.shell.inWindow(page, (window) => window.minimize());
    await app.shell.evaluate(({ app }) => app.quit());
    await expect(question(page)).toBeVisible();
    await expect.poll(() => app.shell.inWindow(page, (window) => window.isMinimized())).toBe(false);
    await button(question(page), 'Save').click();
    expect(await app.shell.exited()).toBe(0);
    expect(outlineRows(path)[1].depth).toBe(1);
  });

  test('a title still being typed is an unsaved edit', async ({ app }) => {
    const { page } = await openBook(app, 'A B');
    await select(page, 'B');
    await page.keyboard.press('F2');
    await page.keyboard.type('Draft');
    await app.shell.inWindow(page, (window) => window.close());
    await button(question(page), 'Cancel').click();
    await expectTree(page, 'A Draft');
  });

  test('after its page crashes, a window reopens with the edits on offer', async ({ app }, info) => {
    const { page } = await openBook(app, 'A B');
    test.skip(info.project.name === 'electron', 'Playwright cannot follow a page past its crash.');
    await indentB(page);
    const recovery = () => readdirSync(info.outputPath('data'), { recursive: true }).join();
    await expect.poll(recovery).toMatch(/recovery.\w+\.json/);
    const next = await app.newWindow(() =>
      app.shell.inWindow(page, (window, { dialog }) => {
        dialog.showMessageBox = async () => ({ response: 0 });
        window.webContents.forcefullyCrashRenderer();
      }),
    );
    await button(next, 'Restore').click();
    await expectTree(next, 'A(B)');
  });
});

test('windows cascade, and the next launch has the size of the last', async ({ app }) => {
  const { page } = await openBook(app, 'A');
  const boundsOf = (window: Page) => app.shell.inWindow(window, (native) => native.getNormalBounds());
  const size = { width: 800, height: 560 };
  await app.shell.inWindow(page, (window, _, size) => window.setBounds({ x: 40, y: 60, ...size }), size);
  const second = await app.newWindow(() => app.shell.run([app.file('b.pdf', bookOf('B'))]));
  await ready(second);
  expect(await boundsOf(second)).toEqual({ x: 68, y: 88, ...size });
  await app.shell.evaluate(({ app }) => app.quit());
  await app.shell.exited();
  // Under Electron, the driver resizes the window to its viewport.
  const stored = JSON.parse(readFileSync(test.info().outputPath('data/window.json'), 'utf8'));
  expect(stored).toMatchObject(size);
  if (test.info().project.name === 'stand-in') expect(await boundsOf(await app.launch())).toMatchObject(size);
});

test('the menu follows the page, and leaves it the keys', async ({ app }) => {
  const { page } = await openBook(app, 'A B');
  await expect(page.getByRole('menubar')).toBeHidden();
  await menuItem(app, 'save').toMatchObject({ accelerator: 'CmdOrCtrl+S', registerAccelerator: false });
  await menuItem(app, 'indent').toMatchObject({ enabled: false });
  await select(page, 'B');
  await app.menu(page, 'Outline', 'Indent');
  await expectTree(page, 'A(B)');
  await page.keyboard.press('ControlOrMeta+Shift+f');
  await page.keyboard.type('A');
  await app.menu(page, 'Edit', 'Undo');
  await expect(field(page, 'Filter the outline')).toHaveValue('');
  await expectTree(page, 'A(B)');
  await app.menu(page, 'File', 'Show the Outline When This PDF Opens');
  await menuItem(app, 'showOutlineOnOpen').toMatchObject({ checked: true });
});

test('the entries of each menu have mnemonics of their own', async ({ app }) => {
  test.skip(process.platform === 'darwin', 'macOS has none.');
  await app.launch();
  const menus = await app.shell.evaluate(({ Menu }) => {
    const { items } = Menu.getApplicationMenu();
    return [items, items[0].submenu.items].map((menu) => menu.map(({ label }) => label).filter(Boolean));
  });
  expect(menus[0].slice(0, 3)).toEqual(['&File', '&Edit', '&View']);
  for (const labels of menus) {
    const letters = labels.map((label) => /&(\w)/.exec(label)?.[1].toLowerCase()).filter(Boolean);
    expect(new Set(letters).size).toBe(labels.length);
  }
});

test('Save As renames the window, and the old file opens again from Open Recent', async ({ app }) => {
  const { page } = await app.open(bookOf('A B'), 'a & b.pdf');
  await indentB(page);
  await app.saved(page, () => app.menu(page, 'File', 'Save As…'));
  await titles(app).toEqual(['output-1.pdf']);
  await expectTree(await app.newWindow(() => app.menu(page, 'File', 'Open Recent', 'a & b.pdf')), 'A B');
});

test('dialogs start beside the document, or beside the last one', async ({ app }) => {
  const startOf = async (page: Page, ...labels: string[]) => {
    await app.shell.evaluate(({ dialog }) => {
      globalThis.asked = undefined;
      dialog.showOpenDialog = dialog.showSaveDialog = async (_window, { defaultPath }) => {
        globalThis.asked = defaultPath;
        return { canceled: true, filePaths: [], filePath: '' };
      };
    });
    await app.menu(page, ...labels);
    return expect.poll(() => app.shell.evaluate(() => globalThis.asked));
  };
  const { page, path } = await openBook(app, 'A');
  await (await startOf(page, 'File', 'Open…')).toBe(dirname(path));
  await (await startOf(page, 'File', 'Save As…')).toBe(path);
  await (await startOf(await app.launch(), 'File', 'Open…')).toBe(dirname(path));
});

test('text fields and selected page text have a context menu', async ({ app }) => {
  const { page } = await openBook(app, 'A');
  await app.shell.evaluate(({ Menu }) => {
    Menu.prototype.popup = function () {
      globalThis.offered = this.items.filter(({ role, enabled }) => role && enabled).map(({ role }) => role);
    };
  });
  const offered = () => expect.poll(() => app.shell.evaluate(() => globalThis.offered));
  const text = sheet(page, 1).getByText('Page 1');
  await text.selectText();
  await text.click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Copy' }).click();
  await expect.poll(() => app.clipboard(page)).toBe('Page 1');

  await select(page, 'A');
  await page.keyboard.press('F2');
  await page.locator('input:focus').click({ button: 'right' });
  await offered().toContain('paste');
});

test('the shell refuses malformed calls, and serves nothing outside the window’s folder', async ({ app }) => {
  const page = await app.launch();
  const code = (...message) =>
    page.evaluate(async (message) => (await globalThis.dogear.call(...message)).failure?.code, message);
  expect(await code('readClipboard', {})).toBeUndefined();
  for (const message of [
    [],
    ['constructor', {}],
    ['editText', { edit: 'openDevTools' }],
    ['save', { document: 1 }],
    ['request', { id: 1, name: 'open', params: null }],
    ['openAddress', { address: 'file:///nowhere' }],
  ])
    expect(await code(...message)).toBe('invalid');
  expect(await code('openWindow', { file: app.file('a.pdf', bookOf('A')) })).toBe('permission');
  const madeUp = await page.evaluate(() => globalThis.dogear.dropped(new File([], 'a.pdf')));
  expect(madeUp.failure.message).toContain('not a file on disk');
  expect(await page.evaluate(async () => (await fetch('..%2fcli.js')).status)).toBe(404);
});

test.describe('what only the stand-in can arrange', () => {
  test.beforeEach(() => test.skip(test.info().project.name !== 'stand-in'));

  test('a window can neither navigate nor be granted anything, and no other frame is answered', async ({
    app,
  }) => {
    const page = await app.launch();
    const guards = await app.shell.inWindow(page, ({ webContents }, { session }) => {
      let navigates = true;
      webContents.emit('will-frame-navigate', { preventDefault: () => (navigates = false) });
      return [
        navigates,
        webContents.windowOpenHandler().action,
        session.defaultSession.permissionCheckHandler(),
      ];
    });
    expect(guards).toEqual([false, 'deny', false]);
    const call = () => globalThis.dogear.call('readClipboard', {});
    await page.evaluate(() => void document.body.append(document.createElement('iframe')));
    expect((await page.frames()[1].evaluate(call)).failure.code).toBe('permission');
    await page.goto('data:text/html,Elsewhere');
    expect((await page.evaluate(call)).failure.code).toBe('permission');
  });

  test('on macOS a file opened before the app is ready gets the only window', async ({ app }) => {
    const path = app.file('early.pdf', bookOf('A B'));
    const openFile = ({ app }, path) => app.emit('open-file', { preventDefault: () => undefined }, path);
    Object.assign(app.shell.options, { platform: 'darwin', beforeReady: [openFile, path] });
    const page = await app.launch();
    await indentB(page);
    await titles(app).toEqual(['early.pdf']);
    await expect.poll(() => app.shell.inWindow(page, (window) => window.isDocumentEdited())).toBe(true);
    await menuItem(app, 'indent').toMatchObject({ accelerator: undefined });
    await app.menu(page, 'File', 'Close');
    await button(question(page), 'Don’t Save').click();
    await titles(app).toEqual([]);
    await app.newWindow(() => app.shell.evaluate(({ app }) => app.emit('activate')));
  });
});
