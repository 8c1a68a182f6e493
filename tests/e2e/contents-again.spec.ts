// Running the contents dialogs a second time.
import { inspect } from '../builders/qpdf';
import { expect, test } from './app';
import { bookWith, COLUMNS, dragOn, entry, LINK, NAMES, OUTLINE, setPages } from './contents-books';
import { expectPreview, openDialog, openTool, previewed } from './dialogs';
import { button, field, notice, ready, save, sheet, statusBar } from './window';

/** The pages that the links on page 2 lead to. */
function linkedPages(path: string) {
  const { pages, object } = inspect(path);
  return object(object(pages[1].object)['/Annots']).map(
    (link) => pages.findIndex((page) => page.object === object(link)['/Dest'][0]) + 1,
  );
}

test('wrong links that were saved are replaced, shown, and deleted', async ({ app }) => {
  const first = await openTool(app, COLUMNS, LINK);
  await field(first.dialog, 'Fixed page offset').fill('2');
  await button(first.dialog, 'OK').click();
  await expect(notice(first.page)).toContainText('The page of 8 lines could not be confirmed.');
  await save(first.page, first.path);
  const { path } = first;
  expect(linkedPages(path)).toEqual([3, 4, 5, 6]);

  await app.kill();
  const page = await app.launch(path);
  await ready(page);
  const dialog = await openDialog(app, page, 'Tools', LINK);
  await field(dialog, 'Fixed page offset').fill('');
  await field(dialog, 'Replace existing links').check();
  await button(dialog, 'OK').click();
  await expect(notice(page)).toHaveText('Added 8 links in place of 8.');
  await expect(page.getByRole('group', { name: 'Content view' })).toBeFocused();
  const shown = sheet(page, 2).getByRole('button', { pressed: true });
  await expect(shown).toHaveCount(4);
  await save(page, path);
  expect(linkedPages(path)).toEqual([4, 5, 6, 7]);

  await shown.first().click({ modifiers: ['Shift'] });
  await page.keyboard.press('Delete');
  await save(page, path);
  expect(linkedPages(path)).toEqual([4]);
});

test('boxes, pages and offset are remembered for the document, by both dialogs', async ({ app }) => {
  const { page, path, dialog } = await openTool(app, COLUMNS, OUTLINE);
  await setPages(dialog, 3, 3);
  await previewed(dialog);
  await dragOn(dialog, 3, [60, 100], [300, 170]);
  await field(dialog, 'Fixed page offset').fill('2');
  const rows = ['Lights @7', 'Gulls @8'];
  await expectPreview(dialog).toEqual(rows);
  await button(dialog, 'OK').click();
  await save(page, path);
  await expectPreview(await openDialog(app, page, 'Tools', LINK)).toEqual(rows);

  await app.kill();
  const later = await app.launch(path);
  await ready(later);
  const again = await openDialog(app, later, 'Tools', OUTLINE);
  await expectPreview(again).toEqual(rows);
  await expect(again.getByRole('group', { name: 'Box 1' })).toBeInViewport();

  await app.kill();
  const other = await app.launch(app.file('other.pdf', COLUMNS));
  await ready(other);
  await expectPreview(await openDialog(app, other, 'Tools', OUTLINE)).toHaveLength(8);
});

test('changed special terms show wherever they apply, and can be reset', async ({ app }) => {
  const { page, dialog } = await openTool(app, COLUMNS, OUTLINE);
  const changed = '1 special term changed: Reset…';
  await button(dialog, 'Special Terms').click();
  await field(dialog, 'Find or add a term').fill('Canto');
  await button(dialog, 'Add Term').click();
  await expect(button(dialog, changed)).toBeVisible();
  await button(dialog, 'Cancel').click();
  await expect(
    button(await openDialog(app, page, 'Tools', 'Create Outline From Headings'), changed),
  ).toBeVisible();
  await button(dialog, 'Cancel').click();
  await page.keyboard.press('ControlOrMeta+e');
  await expect(notice(page)).toContainText('with your changes to the special terms');
  await button(statusBar(page), changed).click();
  await expect(dialog).toContainText('“Canto”');
  await button(dialog, 'Reset').click();
  await expect(button(page, changed)).toBeHidden();
});

test('OK is disabled with no items', async ({ app }) => {
  const { dialog } = await openTool(app, COLUMNS, OUTLINE);
  await setPages(dialog, 2, 2);
  await previewed(dialog);
  await dragOn(dialog, 2, [60, 200], [300, 280]);
  await expectPreview(dialog).toEqual([]);
  await expect(button(dialog, 'OK')).toBeDisabled();
});

test('the title of the contents becomes a sibling of the chapters, when asked for or boxed in', async ({
  app,
}) => {
  const book = bookWith(
    [
      [
        { text: 'Contents', size: 18, y: 60 },
        ...NAMES.map((name, at) => entry(name, at + 1, 120 + 30 * at, 90)),
      ],
    ],
    NAMES,
  );
  const chapters = NAMES.map((name, at) => `${name} @${at + 3}`);
  const { page, path, dialog } = await openTool(app, book, OUTLINE);
  await expectPreview(dialog).toEqual(chapters);
  await dragOn(dialog, 2, [50, 30], [400, 360]);
  await expectPreview(dialog).toEqual(['Contents @2', ...chapters]);
  await button(dialog, 'Remove All Boxes').click();
  await expectPreview(dialog).toEqual(chapters);
  await field(dialog, 'Add the title “Contents” as an item').check();
  await button(dialog, 'OK').click();
  const rows = await save(page, path);
  expect([rows.sketch, rows[0].page]).toEqual([['Contents', ...NAMES].join(' '), 2]);
});
