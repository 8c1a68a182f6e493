import type { Page } from '@playwright/test';
import { type App, test } from './app';
import { CHAPTERS, expect, hold, openScan, scannedBook } from './scan-books';
import { button, enter, expectTree, field, notice, save, select, statusBar, titles } from './window';

const confirming = (page: Page) =>
  statusBar(page).getByRole('progressbar', { name: 'Confirming the targets' });
/** The heading's top is at 495, and a draft knows only the page. */
const isAtHeading = ({ view }) => Math.abs(view[2] - 500) < 15;

async function draft(app: App) {
  const { page, path } = await openScan(app, scannedBook());
  const release = await hold(page, 'generate', (params) => !params.draft);
  await button(page, 'Create outline').first().click();
  await expect(titles(page)).toHaveText(CHAPTERS);
  await expect(confirming(page)).toBeVisible();
  await expect(page.getByRole('note')).toContainText('is a draft');
  return { page, path, release };
}

test('the outline of a scan ends up aimed at its headings, as one undo step', async ({ app }) => {
  const { page, path } = await openScan(app, scannedBook());
  await button(page, 'Create outline').first().click();
  await button(statusBar(page), 'Cancel').click();
  await expect(page.getByText('This PDF has no outline')).toBeVisible();
  await button(page, 'Create outline').first().click();
  await expect(notice(page)).toContainText('Created 5 items from the contents on page 1');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(titles(page)).toHaveCount(0);
  await app.menu(page, 'Edit', 'Redo');
  const rows = await save(page, path);
  expect(rows.map((row) => [row.title, row.page, isAtHeading(row)])).toEqual(
    CHAPTERS.map((title, index) => [title, index + 2, true]),
  );
});

test('edits to the draft outlast its confirmation, and undoing them brings no guess back', async ({
  app,
}) => {
  const { page, path, release } = await draft(app);
  expect((await save(page, path)).some(isAtHeading)).toBe(false);
  await select(page, 'Winter Storms');
  await page.keyboard.press('Tab');
  await select(page, 'Harbour Lights');
  await enter(field(page, 'Page'), '6');
  await select(page, 'Mending Nets');
  await page.keyboard.press('Delete');
  await select(page, 'Spring Tides');
  await page.keyboard.press('F2');
  await page.keyboard.type('Neap');
  await release();
  await page.keyboard.type(' Tides\n');
  await expect(confirming(page)).toBeHidden();

  await expectTree(page, 'Neap Tides(Winter Storms) Harbour Lights Safe Passage');
  const rows = await save(page, path);
  expect(rows.map((row) => [row.page, isAtHeading(row)])).toEqual([
    [2, true],
    [3, true],
    [6, false],
    [6, true],
  ]);

  for (let step = 0; step < 4; step++) await page.keyboard.press('ControlOrMeta+z');
  await expect(titles(page)).toHaveText(CHAPTERS);
  expect((await save(page, path)).every(isAtHeading)).toBe(true);
});

test('a draft whose confirmation is cancelled stays, and says so', async ({ app }) => {
  const { page } = await draft(app);
  await button(statusBar(page), 'Cancel').click();
  await expect(page.getByRole('note')).toContainText('were not confirmed');
  await expect(titles(page)).toHaveText(CHAPTERS);
  await expect(statusBar(page).getByRole('progressbar')).toBeHidden();
});

test('a draft that was undone does not come back by itself', async ({ app }) => {
  const { page, path, release } = await draft(app);
  await page.keyboard.press('ControlOrMeta+z');
  await release();
  await expect(confirming(page)).toBeHidden();
  await expect(titles(page)).toHaveCount(0);
  await app.menu(page, 'Edit', 'Redo');
  expect((await save(page, path)).map(isAtHeading)).toEqual(CHAPTERS.map(() => true));
});
