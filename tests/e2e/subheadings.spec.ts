import { buildBook, chapterPage, folio, list, title } from '../builders/book';
import { expect, test } from './app';
import { expectAccessible } from './axe';
import { button, enter, expectTree, field, notice, ready, row, save, select } from './window';

const CHAPTERS = {
  Shores: ['Pebbles', 'Driftwood'],
  Dunes: ['Marram', 'Foxes'],
  Cliffs: ['Ledges', 'Puffins'],
};
const OFFER = 'Add 6 subheadings found in the text';
const COMMAND = ['Tools', 'Add Subheadings From the Text'] as const;
const DEEP = 'Shores(Pebbles Driftwood) Dunes(Marram Foxes) Cliffs(Ledges Puffins)';

/** Its contents list only the chapters, which take three pages each. */
function book() {
  const chapters = Object.entries(CHAPTERS);
  const body = chapters.flatMap(([name, sections]) => [
    [title(name, 55), ...chapterPage()],
    ...sections.map((section) => chapterPage([section])),
  ]);
  return buildBook([
    [title('Contents'), ...list(chapters.map(([name], at) => `${name}|${3 * at + 1}`).join('\n'))],
    ...body.map((page, at) => [...page, folio(at + 1)]),
  ]);
}

async function created(app) {
  const opened = await app.open(book());
  await ready(opened.page);
  await opened.page.keyboard.press('ControlOrMeta+e');
  await expect(button(opened.page, OFFER)).toBeVisible();
  return opened;
}

test('Create outline offers the subheadings, which are one undo step', async ({ app }) => {
  const { page, path } = await created(app);
  await expectTree(page, 'Shores Dunes Cliffs');
  await expectAccessible(page);
  await button(page, OFFER).click();
  await expectTree(page, DEEP);
  await expect(button(page, 'Add Page Labels')).toBeVisible();
  const rows = await save(page, path);
  expect([rows.sketch, rows.map((item) => item.page)]).toEqual([DEEP, [2, 3, 4, 5, 6, 7, 8, 9, 10]]);
  await page.keyboard.press('ControlOrMeta+z');
  await expectTree(page, 'Shores Dunes Cliffs');
});

test('the offer keeps the edits made since, and goes with the outline', async ({ app }) => {
  const { page } = await created(app);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(button(page, OFFER)).toBeHidden();
  await page.keyboard.press('ControlOrMeta+e');
  await row(page, 'Dunes').dblclick();
  await enter(field(page, 'Title'), 'Sand');
  await button(page, OFFER).click();
  await expectTree(page, DEEP.replace('Dunes', 'Sand'));
});

test('the command adds them under the selection of any outline, once', async ({ app }) => {
  const { page, path } = await app.open(book());
  await ready(page);
  const items = Object.keys(CHAPTERS).map((name, at) => ({
    title: name,
    target: { kind: 'page', page: 3 * at + 2 },
    ...(at === 0 && { doubt: 'it may be misplaced' }),
  }));
  await app.copy(page, JSON.stringify({ items }));
  await page.keyboard.press('ControlOrMeta+v');
  await select(page, 'Dunes');
  await app.menu(page, ...COMMAND);
  await expectTree(page, 'Shores Dunes(Marram Foxes) Cliffs');
  await app.menu(page, ...COMMAND);
  await expect(notice(page)).toHaveText('No further headings were found under the selection.');
  await expect(row(page, 'Shores').getByRole('img', { name: 'To check: it may be misplaced' })).toBeVisible();
  expect((await save(page, path)).sketch).toBe('Shores Dunes(Marram Foxes) Cliffs');
});
