import { buildPdf, encrypted, pageRef } from '../builders/pdf';
import { expect, test } from './app';
import { expectAccessible } from './axe';
import { expectPreview, openDialog, openTool, previewed, sample } from './dialogs';
import { button, expectTree, field, notice, openBook, pointOn, ready, save, tree } from './window';

test('export says what a format loses, and the file imports again', async ({ app }) => {
  const { page } = await openBook(app, { outline: [{ title: 'Bold', page: 2, entries: '/F 2' }] });
  const dialog = await openDialog(app, page, 'File', 'Export Outline');
  await expect(dialog.getByRole('status')).toContainText('holds everything');
  await dialog.getByRole('combobox').selectOption('pdftk');
  await expect(dialog.getByRole('status')).toContainText('"Bold"');
  const file = await app.saved(page, () => button(dialog, 'Export…').click());
  expect(file.toString()).toContain('BookmarkPageNumber: 2');

  await app.choose(page, app.file('dump.txt', file), () => app.menu(page, 'File', 'Import Outline…'));
  await expectPreview(dialog).toEqual(['Bold @2']);
  await expect(dialog.getByRole('combobox', { name: 'Format' })).toContainText('pdftk (detected)');
  await field(dialog, 'Where the items go').selectOption('append');
  await button(dialog, 'Import').click();
  await expectTree(page, 'Bold Bold');
});

test('a file dropped on the tree is imported, and a wrong one names its line and changes nothing', async ({
  app,
}) => {
  const { page } = await openBook(app, 'A B');
  const dialog = page.getByRole('dialog');
  const session = await page.context().newCDPSession(page);
  async function drop(name, content) {
    const [x, y] = await pointOn(tree(page));
    const data = { items: [], files: [app.file(name, content)], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await session.send('Input.dispatchDragEvent', { type, x, y, data });
  }
  await drop('far.txt', 'One\t1\nTwo\t99\n');
  await expect(dialog.getByRole('alert')).toContainText(/Line 2.*99/);
  await expect(button(dialog, 'Import')).toBeDisabled();
  await button(dialog, 'Cancel').click();
  await expectTree(page, 'A B');

  await drop('cyrillic.csv', Buffer.from('Title;Level;Page\r\n\xc4\xee\xec;1;3\r\n', 'latin1'));
  await dialog.getByRole('combobox', { name: 'Encoding' }).selectOption('windows-1251');
  await expectPreview(dialog).toEqual(['Дом @3']);
  await button(dialog, 'Import').click();
  await expectTree(page, 'Дом');
});

test('contents text finds its pages, by printed numbers or by headings alone', async ({ app }) => {
  const { page, dialog } = await openTool(app, sample(), 'Create Outline From Text');
  const text = field(dialog, 'Contents text');
  const expected = ['1 The Folded Corner @6', '-1.2 Ribbons and slips @6', '4 The Outline @12'];
  await text.fill('1 The Folded Corner\n1.2 Ribbons and slips\n4 The Outline');
  await expectPreview(dialog).toEqual(expected);
  await text.fill('1 The Folded Corner .... 2\n1.2 Ribbons and slips .... 2\n4 The Outline .... 7');
  await dialog.getByRole('combobox', { name: 'Page numbers' }).selectOption('physical');
  await expectPreview(dialog).toContain('4 The Outline @7');
  await dialog.getByRole('combobox', { name: 'Page numbers' }).selectOption('printed');
  await expectPreview(dialog).toEqual(expected);
  await button(dialog, 'Create').click();
  await expect(notice(page)).toContainText('3 items');
});

test('one pasted line is an item, and several are read as contents', async ({ app }) => {
  const { page } = await app.open(sample());
  await ready(page);
  const paste = async (text) => {
    await app.copy(page, text);
    await page.keyboard.press('ControlOrMeta+v');
  };
  await paste('Cover\n');
  await expectTree(page, 'Cover');
  await paste('Preface iv\nGlossary 10');
  await expectPreview(page.getByRole('dialog')).toEqual(['Preface @4', 'Glossary @15']);
  await button(page, 'Create').click();
  await expectTree(page, 'Cover Preface Glossary');
});

test('Edit as Text is one undo step, and keeps the targets and styles of unchanged lines', async ({
  app,
}) => {
  const outline = [
    { title: 'A', entries: `/F 2 /Dest [${pageRef(1)} /FitH 444]` },
    { title: 'B', page: 2 },
  ];
  const { page, path } = await openBook(app, { outline });
  const dialog = await openDialog(app, page, 'Edit', 'Edit as Text');
  await expect(field(dialog, 'Outline text')).toHaveValue('A\t1\nB\t2\n');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('C');
  await page.keyboard.press('Tab');
  await page.keyboard.type('30');
  await page.keyboard.press('Escape');
  await button(dialog, 'Apply').click();
  await expect(dialog.getByRole('alert')).toContainText('Line 3');
  await field(dialog, 'Outline text').fill('A\t1\nB\t2\nC\t3');
  await page.keyboard.press('Shift+ArrowUp');
  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press('Tab');
  await expect(field(dialog, 'Outline text')).toHaveValue('A\t1\n\tB\t2\n\tC\t3');
  await button(dialog, 'Apply').click();
  const rows = await save(page, path);
  expect([rows.sketch, rows[0].view, rows[0].raw['/F']]).toEqual(['A(B C)', ['/FitH', 444], 2]);
  await button(page, 'Undo').click();
  await expectTree(page, 'A B');
});

test('an offset places the numbers of a book that prints none', async ({ app }) => {
  const { page } = await app.open(buildPdf({ pages: 9 }));
  await ready(page);
  const dialog = page.getByRole('dialog');
  await app.choose(page, app.file('toc.md', '# Ebb 1\n\nA note.\n\n## Flow 3\n'), () =>
    app.menu(page, 'File', 'Import Outline…'),
  );
  await expectPreview(dialog).toEqual(['Ebb @1', '-Flow @3']);
  await expect(dialog).toContainText('line 3 was passed over');
  await field(dialog, 'Offset').fill('4');
  await expectPreview(dialog).toEqual(['Ebb @5', '-Flow @7']);
});

test('another PDF gives its outline, once its password is known', async ({ app }) => {
  const { page } = await app.open(buildPdf());
  await ready(page);
  const dialog = page.getByRole('dialog');
  const other = encrypted(buildPdf({ outline: [{ title: 'Ebb', page: 2 }] }), 'user', 'owner');
  await app.choose(page, app.file('other.pdf', other), () => app.menu(page, 'File', 'Import Outline…'));
  await expect(dialog.getByRole('alert')).toContainText('needs a password');
  await field(dialog, 'Password').fill('user');
  await expectPreview(dialog).toEqual(['Ebb @2']);
  await button(dialog, 'Import').click();
  await expectTree(page, 'Ebb');
});

for (const colorScheme of ['light', 'dark'] as const)
  test.describe(`in ${colorScheme}`, () => {
    test.use({ colorScheme });

    test('axe finds nothing in the dialogs that create and exchange outlines', async ({ app }) => {
      const { page } = await app.open(sample());
      await ready(page);
      const dialog = page.getByRole('dialog');
      const inspect = async (menu, title, prepare = async () => undefined) => {
        await expect(await openDialog(app, page, menu, title)).toBeVisible();
        await prepare();
        await expectAccessible(page);
        await dialog.getByRole('button', { name: /^(Cancel|Done)$/ }).click();
      };
      await inspect('Tools', 'Create Outline From Text', () => previewed(dialog));
      await app.choose(page, app.file('wrong.txt', 'Glossary\t14\nPreface\t4\n'), () =>
        app.menu(page, 'File', 'Import Outline…'),
      );
      await previewed(dialog);
      await expectAccessible(page);
      await button(dialog, 'Import').click();
      await inspect('Tools', 'Create Outline From TOC', async () => {
        await previewed(dialog);
        await button(dialog, 'Special Terms').click();
        await field(dialog, 'Fixed page offset').fill('1');
        await previewed(dialog);
        await dialog.getByRole('listbox').getByRole('option').first().click();
      });
      await inspect('Tools', 'Link TOC Lines To Target Pages', () => previewed(dialog));
      await inspect('Tools', 'Create Outline From Headings', () => previewed(dialog));
      await inspect('Tools', 'Page Labels', () => button(dialog, 'Add Range').click());
      await inspect('Tools', 'OCR Language');
      await inspect('Edit', 'Edit as Text');
      await inspect('File', 'Export Outline');
    });
  });
