import { expect, test } from './app';
import {
  button,
  emulateCapsLock,
  expectTree,
  field,
  menuItem,
  openBook,
  pageField,
  row,
  save,
  select,
  selected,
  statusBar,
  titles,
  tree,
} from './window';

test('triangles open and close items, and the PDF keeps the state', async ({ app }) => {
  const { page, path } = await openBook(app, 'A(A1) B[B1[B2]]');
  await row(page, 'B').locator('.twisty').click();
  await expect(statusBar(page)).toContainText('Edited');
  await row(page, 'B').locator('.twisty').click();
  await expect(statusBar(page)).not.toContainText('Edited');

  await row(page, 'A').locator('.twisty').click();
  await row(page, 'B').locator('.twisty').click();
  await expectTree(page, 'A B(B1)');
  await expect(selected(page)).toHaveCount(0);
  const rows = await save(page, path);
  expect(rows.map(({ raw }) => raw['/Count'])).toEqual([-1, undefined, 1, -1, undefined]);

  await row(page, 'B1').click();
  await row(page, 'B').locator('.twisty').click();
  await expect(selected(page)).toHaveText(['B']);
  await row(page, 'B')
    .locator('.twisty')
    .click({ modifiers: ['Alt'] });
  await expectTree(page, 'A B(B1(B2))');
});

test('a click goes to the target, unless Caps Lock or the menu toggle is on', async ({ app }) => {
  const { page } = await openBook(app, 'A B C D E');
  await emulateCapsLock(page);
  await row(page, 'B').click();
  await expect(pageField(page)).toHaveValue('2');
  await expect(statusBar(page)).toContainText('Links on');

  await page.keyboard.press('CapsLock');
  await expect(statusBar(page)).toContainText('Caps Lock is on');
  await row(page, 'C').click();
  await expect(selected(page)).toHaveText(['C']);
  await expect(pageField(page)).toHaveValue('2');
  await page.keyboard.press('CapsLock');
  await row(page, 'D').click();
  await expect(pageField(page)).toHaveValue('4');

  await app.menu(page, 'View', 'Clicks Only Select');
  await expect(statusBar(page)).toContainText('Links off');
  await row(page, 'E').click();
  await expect(selected(page)).toHaveText(['E']);
  await expect(pageField(page)).toHaveValue('4');
  await page.keyboard.press('Space');
  await expect(pageField(page)).toHaveValue('5');
});

test('the keyboard moves about the tree, selects and folds', async ({ app }) => {
  const { page } = await openBook(app, 'Alpha[One Two] Beta Gamma');
  await row(page, 'Alpha').click();
  for (const [key, ...expected] of [
    ['ArrowRight', 'Alpha'],
    ['ArrowRight', 'One'],
    ['Shift+ArrowDown', 'One', 'Two'],
    ['Shift+ArrowDown', 'One', 'Two', 'Beta'],
    ['Shift+ArrowUp', 'One', 'Two'],
    ['ArrowLeft', 'Alpha'],
    ['ArrowLeft', 'Alpha'],
    ['ArrowDown', 'Beta'],
    ['Home', 'Alpha'],
    ['g', 'Gamma'],
  ]) {
    await page.keyboard.press(key);
    await expect(selected(page), key).toHaveText(expected);
  }
  await expect(pageField(page)).toHaveValue('5');
  await row(page, 'Beta').click({ modifiers: ['Shift'] });
  await expect(selected(page)).toHaveText(['Beta', 'Gamma']);
  await page.keyboard.press('ControlOrMeta+a');
  await expect(statusBar(page)).toContainText('5 of 5 items selected');
});

test('Tab indents, Alt+Tab indents as first child, Shift+Tab outdents', async ({ app }) => {
  const { page, path } = await openBook(app, 'A(A1) B C D E');
  await select(page, 'A');
  await page.keyboard.press('Tab');
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect(tree(page)).toBeFocused();

  await select(page, 'C', 'B');
  await page.keyboard.press('Tab');
  await expectTree(page, 'A(A1 B C) D E');
  await select(page, 'D');
  await page.keyboard.press('Alt+Tab');
  await expectTree(page, 'A(D A1 B C) E');
  await select(page, 'E');
  await page.keyboard.press(process.platform === 'darwin' ? 'Alt+Tab' : 'Control+Shift+ArrowRight');
  await expectTree(page, 'A(E D A1 B C)');
  await select(page, 'D', 'C');
  await page.keyboard.press('Shift+Tab');
  expect((await save(page, path)).sketch).toBe('A(E A1 B) D C');
});

test('Escape leaves the tree, and F6 goes from pane to pane', async ({ app }) => {
  const { page } = await openBook(app, 'A B');
  await select(page, 'B');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(button(page, 'New Item')).toBeFocused();
  await expectTree(page, 'A B');
  await page.keyboard.press('Shift+F6');
  await expect(field(page, 'Content view')).toBeFocused();
  await page.keyboard.press('F6');
  await expect(tree(page)).toBeFocused();
});

test('double-click, Enter and F2 rename; Escape cancels; undo restores the selection', async ({ app }) => {
  const { page, path } = await openBook(app, 'A B C');
  await row(page, 'A').dblclick();
  await page.keyboard.type('a b\n');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.keyboard.type('lost');
  await page.keyboard.press('Escape');
  await expectTree(page, 'a b B C');
  await page.keyboard.press('F2');
  await page.keyboard.type('Twoo');
  await page.keyboard.press('Backspace');
  await row(page, 'C').click();
  await expectTree(page, 'a b Two C');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(selected(page)).toHaveText(['B']);
  await button(page, 'Undo').click();
  await expect(selected(page)).toHaveText(['A']);
  await expect(statusBar(page)).not.toContainText('Edited');
  await page.keyboard.press('ControlOrMeta+Shift+z');

  // A title that is still being typed is saved too.
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('F2');
  await page.keyboard.type('Typed');
  expect((await save(page, path)).sketch).toBe('a b Typed C');
  await button(page, 'Undo').click();
  expect((await save(page, path)).sketch).toBe('a b B C');
});

test('the Enter that ends an input method’s composition does not end the renaming', async ({ app }) => {
  const { page, path } = await openBook(app, 'A');
  await row(page, 'A').dblclick();
  await expect(field(page, 'Title')).toBeFocused();
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'もくじ', selectionStart: 3, selectionEnd: 3 });
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await session.send('Input.insertText', { text: '目次' });
  await expect(field(page, 'Title')).toHaveValue('目次');
  await page.keyboard.press('Enter');
  expect((await save(page, path)).sketch).toBe('目次');
});

test('items are added, moved by key, duplicated and deleted', async ({ app }) => {
  const { page, path } = await openBook(app, 'A(A1) B C');
  await select(page, 'B');
  await button(page, 'New Item').click();
  await page.keyboard.type('New\n');
  await page.keyboard.press('ControlOrMeta+Shift+b');
  await page.keyboard.type('Child\n');
  await expectTree(page, 'A(A1) B New(Child) C');

  await select(page, 'A');
  await page.keyboard.press('Alt+ArrowDown');
  await page.keyboard.press('ControlOrMeta+d');
  await page.keyboard.press('Alt+ArrowDown');
  await expectTree(page, 'B A(A1) New(Child) A(A1) C');
  await select(page, 'C');
  await page.keyboard.press('Alt+ArrowUp');
  await select(page, 'B', 'New');
  await page.keyboard.press('Delete');
  await expect(selected(page)).toHaveText(['A']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(selected(page)).toHaveText(['B', 'New']);
  await row(page, 'C').click({ button: 'right' });
  await menuItem(page, 'Delete').click();
  await expectTree(page, 'B A(A1) New(Child) A(A1)');
  expect((await save(page, path)).map((item) => item.page)).toEqual([3, 1, 2, 3, 3, 1, 2]);
});

test('the outline expands and collapses to a level', async ({ app }) => {
  const { page } = await openBook(app, 'A[B[C[D]]] E');
  await select(page, 'E');
  await page.keyboard.press('ControlOrMeta+ArrowDown');
  await expectTree(page, 'A(B(C(D))) E');
  await page.keyboard.press('Alt+3');
  await expectTree(page, 'A(B(C)) E');
  await app.menu(page, 'View', 'Outline Levels', 'Show Two Levels');
  await expectTree(page, 'A(B) E');
  await page.keyboard.press('ControlOrMeta+ArrowUp');
  await expectTree(page, 'A E');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('the filter shows matches with their ancestors, and edits reach only those', async ({ app }) => {
  const outline = [
    { title: 'Drinks', closed: true, children: [{ title: 'Café' }, { title: 'Tea' }] },
    { title: 'Cafeteria' },
    { title: 'Other' },
  ];
  const { page } = await openBook(app, { outline });
  await select(page, 'Other');
  await page.keyboard.press('ControlOrMeta+Shift+f');
  await page.keyboard.type('cafe');
  await expectTree(page, 'Drinks(Café) Cafeteria');
  await expect(button(page, 'Delete')).toBeDisabled();
  await page.keyboard.press('Enter');
  await expect(selected(page)).toHaveText(['Café']);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await expect(page.getByText('No title matches the filter.')).toBeVisible();
  await field(page, 'Filter the outline').press('Escape');
  await expectTree(page, 'Drinks(Tea) Other');
});

test('rows show page labels, and the item for the visible page is marked', async ({ app }) => {
  const outline = [
    { title: 'Front', page: 2 },
    { title: 'Body', page: 3, closed: true, children: [{ title: 'Inner', page: 6 }] },
  ];
  const { page } = await openBook(app, {
    pages: 8,
    outline,
    catalog: '/PageLabels << /Nums [0 << /S /r >> 2 << /S /D >>] >>',
  });
  await expect(page.locator('.row-target')).toHaveText(['ii', '1']);
  const marked = page.locator('[aria-current=location] .row-title');
  await select(page, 'Front');
  await expect(marked).toHaveText('Front');
  await field(page, 'Content view').hover();
  await page.mouse.wheel(0, 50_000);
  await expect(marked).toHaveText('Body');
  await row(page, 'Body').locator('.twisty').click();
  await expect(marked).toHaveText('Inner');
});

test('a title is always text, in its own direction', async ({ app }) => {
  const written = ['<img src=x onerror=alert(1)><b>bold</b>', 'פרק 1: מבוא', '第一章　はじめに'];
  const { page } = await openBook(app, { outline: written.map((title) => ({ title })) });
  await expect(titles(page)).toHaveText(written);
  await expect(tree(page).locator('img, b')).toHaveCount(0);
  await expect(titles(page).nth(1)).toHaveCSS('direction', 'rtl');
  await expect(titles(page).nth(2)).toHaveCSS('direction', 'ltr');
});

test('only the rows in view exist, however many there are', async ({ app }) => {
  const { page } = await openBook(app, {
    outline: Array.from({ length: 5000 }, (_, index) => ({ title: `Item ${index}` })),
  });
  await select(page, 'Item 0');
  await page.keyboard.press('End');
  await page.keyboard.press('Tab');
  await expect(row(page, 'Item 4999')).toHaveAttribute('aria-level', '2');
  await expect(row(page, 'Item 4999')).toBeInViewport();
  expect(await page.getByRole('treeitem').count()).toBeLessThan(60);
});
