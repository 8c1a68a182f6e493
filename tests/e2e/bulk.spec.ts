import { buildPdf, pageRef } from '../builders/pdf';
import { inspect } from '../builders/qpdf';
import { expect, test } from './app';
import { button, expectTree, field, notice, openBook, ready, row, save, select, titles } from './window';

test('cut, copy and paste work in one window and between two', async ({ app }) => {
  const { page, path } = await openBook(app, 'A(A1) B C');
  await select(page, 'A');
  await page.keyboard.press('ControlOrMeta+x');
  await expectTree(page, 'B C');
  await page.keyboard.press('ControlOrMeta+v');
  await expectTree(page, 'B A(A1) C');
  expect((await save(page, path)).map((item) => item.page)).toEqual([3, 1, 2, 4]);

  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  const short = app.file('short.pdf', buildPdf({ pages: 3 }));
  const other = await app.newWindow(() => app.choose(page, short, () => button(page, 'Open').click()));
  await ready(other);
  await app.menu(other, 'Edit', 'Paste');
  await expectTree(other, 'B A(A1) C');
  await expect(other.locator('.row-target')).toHaveText(['3', '1', '2']);
  await expect(notice(other)).toContainText('1 pasted item led beyond the last page');
});

test('in a text field the Edit commands edit the text', async ({ app }) => {
  const { page } = await openBook(app, 'Alpha Beta');
  await row(page, 'Alpha').dblclick();
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('End');
  await page.keyboard.press('ControlOrMeta+v');
  await page.keyboard.press('Enter');
  await expectTree(page, 'AlphaAlpha Beta');

  const filter = field(page, 'Filter the outline');
  await filter.click();
  await app.menu(page, 'Edit', 'Paste');
  await expect(filter).toHaveValue('Alpha');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+v');
  await expectTree(page, 'AlphaAlpha Alpha Beta');
});

test('target pages shift for the selection or from here down, never out of the document', async ({ app }) => {
  const { page, path } = await openBook(app, 'A B[B1] C');
  const shift = async (by: string, scope: string) => {
    await app.menu(page, 'Outline', 'Target', 'Shift Target Pages…');
    await field(page.getByRole('dialog'), 'Pages').fill(by);
    await field(page, 'Apply to').selectOption(scope);
  };
  await select(page, 'B');
  await shift('20', 'Everything from here down');
  await expect(page.getByRole('dialog')).toContainText('Page 3 would become 23');
  await expect(button(page, 'Shift')).toBeDisabled();
  await field(page.getByRole('dialog'), 'Pages').fill('5');
  await page.keyboard.press('Enter');
  await expect(page.locator('.row-target')).toHaveText(['1', '7', '9']);
  await shift('-2', 'The selected items');
  await button(page, 'Shift').click();
  await expect(page.locator('.row-target')).toHaveText(['1', '5', '9']);
  expect((await save(page, path)).map((item) => item.page)).toEqual([1, 5, 6, 9]);
});

test('one fit, or the reader’s zoom, is set on many items', async ({ app }) => {
  const outline = [
    { title: 'A', entries: `/Dest [${pageRef(1)} /XYZ 50 400 2]` },
    { title: 'B', page: 2 },
  ];
  const { page, path } = await openBook(app, { outline });
  await select(page, 'A', 'B');
  await app.menu(page, 'Outline', 'Target', 'Keep the Reader’s Zoom');
  expect((await save(page, path)).map((item) => item.view)).toEqual([
    ['/XYZ', 50, 400, null],
    ['/XYZ', 0, 792, null],
  ]);
  await field(page, 'Fit').selectOption('FitH');
  expect((await save(page, path)).map((item) => item.view)).toEqual([
    ['/FitH', 400],
    ['/FitH', 792],
  ]);
});

test('the palette sorts by position and changes letter case', async ({ app }) => {
  const { page } = await openBook(app, {
    outline: [
      { title: 'THE END OF IT', page: 3 },
      { title: 'a start', page: 1 },
    ],
  });
  const run = async (name: string) => {
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('dialog').getByRole('combobox').pressSequentially(name);
    await expect(page.getByRole('dialog').getByRole('option', { selected: true })).toContainText(name);
    await page.keyboard.press('Enter');
  };
  await run('Sort');
  await expect(titles(page)).toHaveText(['a start', 'THE END OF IT']);
  await select(page, 'a start', 'THE END OF IT');
  for (const [name, ...expected] of [
    ['Title Case', 'A Start', 'The End of It'],
    ['UPPER CASE', 'A START', 'THE END OF IT'],
    ['Sentence case', 'A start', 'The end of it'],
    ['lower case', 'a start', 'the end of it'],
  ]) {
    await run(name);
    await expect(titles(page)).toHaveText(expected);
  }
});

test('the shortcut list shows the command table’s keys', async ({ app }) => {
  const { page } = await openBook(app, 'A');
  await page.keyboard.press('ControlOrMeta+/');
  await expect(page.getByRole('dialog', { name: 'Keyboard Shortcuts' })).toContainText(
    /Next Item to Check\s*F8/,
  );
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('the document can be set to show its outline when it opens', async ({ app }) => {
  const { page, path } = await openBook(app, 'A');
  await app.menu(page, 'File', 'Show the Outline When This PDF Opens');
  await save(page, path);
  expect(inspect(path).catalog['/PageMode']).toBe('/UseOutlines');
});
