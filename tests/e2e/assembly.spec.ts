import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { buildPdf, encrypted } from '../builders/pdf';
import { inspect } from '../builders/qpdf';
import { FONT, items, richBook } from '../unit/assembly/books';
import { expect, test } from './app';
import { expectAccessible } from './axe';
import { openDialog } from './dialogs';
import { button, field, notice, pointOn, ready, tree } from './window';

/** The files of a split by their names: from a folder in the desktop app, and from one download in a browser. */
async function savedParts(app, page, action) {
  if (test.info().project.name === 'browser') return unzipSync(await app.saved(page, action));
  const folder = test.info().outputPath('parts');
  mkdirSync(folder);
  await app.choose(page, folder, action);
  await expect(notice(page)).toContainText('Saved');
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

test('a split shows its files and what is lost, and takes unsaved edits along', async ({ app }) => {
  const { page, path } = await app.open(richBook());
  await ready(page);
  await tree(page).getByText('Flow').click();
  await page.keyboard.press('F2');
  await page.keyboard.type('In/Out\n');
  const dialog = await openDialog(app, page, 'File', 'Split by Outline');
  const rows = dialog.getByRole('listbox').getByRole('option');
  await dialog.getByRole('combobox').selectOption('2');
  await expect(rows).toHaveCount(4);
  await dialog.getByRole('combobox').selectOption('1');
  await expect(rows).toHaveText(['00 Front matter.pdf1', '01 Ebb.pdf2–3', '02 In Out.pdf4–6']);
  await expect(dialog).toContainText('form fields');
  await expectAccessible(page);
  const parts = await savedParts(app, page, () => button(dialog, 'Save…').click());
  expect(Object.keys(parts)).toHaveLength(3);
  expect(items(parts['02 In Out.pdf'])).toEqual(['In/Out@1', '-High@2', '-End@3']);
  expect(readFileSync(path)).toEqual(richBook());
});

test('selected chapters of a restricted file need the owner password, and stay encrypted unless asked', async ({
  app,
}) => {
  const { page } = await app.open(encrypted(richBook(), '', 'owner', ['256', '--assemble=n']));
  await ready(page);
  await tree(page).getByText('High').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Save Selected Chapters As PDFs…' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText('forbid assembling');
  await button(dialog, 'Enter Owner Password…').click();
  await page.getByLabel('Password', { exact: true }).fill('owner');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('option')).toHaveText(['01 High.pdf5']);
  await expect(dialog.getByLabel('Remove the encryption')).not.toBeChecked();
  const parts = await savedParts(app, page, () => button(dialog, 'Save…').click());
  expect(inspect(parts['01 High.pdf']).encrypt.encrypted).toBe(true);
});

test('dropped files are joined in the order that they are put in, and a bad one is named', async ({
  app,
}) => {
  const page = await app.launch();
  const dialog = await openDialog(app, page, 'File', 'Join PDFs');
  await expect(button(dialog, 'Join…')).toBeDisabled();
  const files = Object.entries({
    'ch10.pdf': buildPdf({ pages: 1 }),
    'bad.pdf': 'not one',
    'ch2.pdf': buildPdf({ pages: 2 }),
  });
  const session = await page.context().newCDPSession(page);
  const [x, y] = await pointOn(dialog.getByText('Drop PDFs here'));
  const data = {
    items: [],
    files: files.map(([name, bytes]) => app.file(name, bytes)),
    dragOperationsMask: 1,
  };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x, y, data });
  const rows = dialog.getByRole('listitem');
  await expect(rows).toHaveText([/ch2.*1–2/, /ch10.*3/]);
  await expect(dialog.getByRole('alert')).toContainText('bad.pdf is not a PDF');

  await app.choose(page, app.file('locked.pdf', encrypted(buildPdf(), 'word', 'owner')), () =>
    button(dialog, 'Add Files…').click(),
  );
  await page.getByLabel('Password', { exact: true }).fill('word');
  await page.keyboard.press('Enter');
  await expect(rows).toHaveCount(3);
  await rows.last().dragTo(rows.first());
  await expect(rows.first()).toContainText('locked');
  await button(dialog, 'Move ch10.pdf up').click();
  await dialog.getByLabel('Remove the encryption').check();
  await expect(dialog.getByRole('status')).toHaveText('6 pages from 3 files.');
  await expectAccessible(page);
  const joined = await app.saved(page, async () => {
    await button(dialog, 'Join…').click();
    await expect(notice(page)).toContainText(/Saved|Downloaded/);
  });
  expect(items(joined)).toEqual(['locked@1', 'ch10@4', 'ch2@5']);
});

test('the contents page is previewed as it will be printed, and goes into a copy', async ({ app }) => {
  const { page } = await app.open(richBook());
  await ready(page);
  const dialog = await openDialog(app, page, 'File', 'Add Contents Page');
  await app.choose(page, FONT, () => button(dialog, 'Choose…').click());
  await field(dialog, 'Title').fill('港');
  await expect(dialog.getByRole('alert')).toContainText(
    'LiberationSans-Regular.ttf lacks the character "港"',
  );
  await field(dialog, 'Title').fill('Inside');
  const ink = () => dialog.getByRole('img', { name: 'Contents page 1' }).locator('path').getAttribute('d');
  const whole = await ink();
  await field(dialog, 'Levels').selectOption('1');
  await expect.poll(async () => (await ink()).length).toBeLessThan(whole.length);
  await field(dialog, 'Before page').fill('3');
  await expect(button(dialog, 'Save Copy…')).toBeEnabled();
  await expectAccessible(page);
  const copy = await app.saved(page, async () => {
    await button(dialog, 'Save Copy…').click();
    await expect(notice(page)).toContainText(/Saved|Downloaded/);
  });
  expect(items(copy)).toEqual(['Ebb@2', '-Low@4', 'Flow@5', '-High@6', '-End@7']);
});
