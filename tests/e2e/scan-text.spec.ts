import { test } from './app';
import { expectAccessible } from './axe';
import { CHAPTERS, dragOnPage, expect, hold, languageButton, openScan, scanWith, word } from './scan-books';
import {
  button,
  drag,
  enter,
  expectTree,
  notice,
  openBook,
  pageField,
  pointOn,
  save,
  sheet,
  startDrag,
  statusBar,
  titles,
} from './window';

const HEADING = ['/XYZ', expect.closeTo(68, -1), expect.closeTo(699, -1), null];

test('recognised text is selected and copied, and one key makes an item of it', async ({ app }) => {
  const { page, path } = await openScan(app, scanWith(CHAPTERS.slice(0, 2), 'eng', { skew: 1, dirty: true }));
  await enter(pageField(page), '2');
  await expect(word(page, 2, 'Winter')).toBeVisible();
  await expect(languageButton(page)).toHaveText('Scan: English');
  // Zooming first stretches the page. Its words are hidden later, while it is drawn anew.
  const pixels = async () => Number(await sheet(page, 2).locator('canvas').last().getAttribute('width'));
  const before = await pixels();
  await page.keyboard.press('ControlOrMeta+=');
  await enter(pageField(page), '2');
  await expect.poll(pixels).toBeGreaterThan(before);
  await drag(
    page,
    await pointOn(word(page, 2, 'Winter'), 0.02),
    await pointOn(word(page, 2, 'Storms'), 0.98),
  );
  await page.keyboard.press('ControlOrMeta+c');
  await expect.poll(() => app.clipboard(page)).toBe('Winter Storms');
  await page.keyboard.press('ControlOrMeta+b');
  await expectTree(page, 'Winter Storms');
  const [{ page: target, view }] = await save(page, path);
  expect(target).toBe(2);
  expect(Math.abs(view[2] - 699)).toBeLessThan(10);
});

test('the words of a sideways page lie on their picture', async ({ app }) => {
  const { page } = await openScan(app, scanWith(['Spring Tides'], 'eng', { turn: 90 }));
  await expect(word(page, 1, 'Spring')).toBeVisible();
  const [box, paper] = [await word(page, 1, 'Spring').boundingBox(), await sheet(page, 1).boundingBox()];
  const inPoints = (length) => (length * 792) / paper.width;
  expect([box.x + box.width / 2 - paper.x, box.y - paper.y, box.height].map(inPoints)).toEqual(
    [792 - 105, 72, 52].map((points) => expect.closeTo(points, -1)),
  );
});

test('a box dragged over a heading makes an item, in its place among the others', async ({ app }) => {
  const { page, path } = await openScan(app, scanWith(CHAPTERS.slice(0, 2)));
  await enter(pageField(page), '2');
  await dragOnPage(page, 2, [50, 80, 300, 125]);
  await expect(titles(page)).toHaveText(['Winter Storms']);
  await enter(pageField(page), '1');
  await dragOnPage(page, 1, [300, 125, 50, 80]);
  await expect(titles(page)).toHaveText(['Spring Tides', 'Winter Storms']);

  await dragOnPage(page, 1, [50, 300, 300, 350]);
  await expect(notice(page)).toContainText('There is no text in that box.');
  await startDrag(page, await pointOn(sheet(page, 1), 0.08, 0.1), await pointOn(sheet(page, 1), 0.5, 0.16));
  await page.keyboard.press('Escape');
  await page.mouse.up();
  // Only the words in the box count.
  await dragOnPage(page, 1, [50, 80, 127, 125]);
  await expect(titles(page)).toHaveCount(3);
  await expect(titles(page).filter({ hasText: /^Spring$/ })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  expect([...(await save(page, path))]).toMatchObject([
    { page: 1, view: HEADING },
    { page: 2, view: HEADING },
  ]);
});

test('on a typeset page a drag makes no box', async ({ app }) => {
  const { page } = await openBook(app, { pages: 2 });
  await expect(word(page, 1, 'Page 1')).toBeVisible();
  // By the time that this has ended, the pages have been looked at.
  await button(page, 'Create outline').first().click();
  await expect(notice(page)).toContainText(/Created|No contents/);
  await startDrag(page, await pointOn(sheet(page, 1), 0.1, 0.1), await pointOn(sheet(page, 1), 0.6, 0.3));
  await expect(page.locator('.dragged-box')).toHaveCount(0);
  await expect(languageButton(page)).toBeHidden();
});

test('search recognises the rest of the book, and a hit makes an item', async ({ app }) => {
  const { page } = await openScan(app, scanWith(CHAPTERS));
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('safe pass');
  const search = page.getByRole('search');
  await expect(search.getByRole('status')).toHaveText('1 of 1');
  await expect(pageField(page)).toHaveValue('5');
  await expect(sheet(page, 5).locator('.highlight.selected').first()).toBeInViewport();
  await expect(search).not.toContainText('pages have been read');
  await page.keyboard.press('ControlOrMeta+b');
  await expectTree(page, 'Safe Passage');
});

test('a search says how far it has read, can be cancelled, and keeps its hit as more arrive', async ({
  app,
}) => {
  const { page } = await openScan(app, scanWith(CHAPTERS));
  const release = await hold(page, 'recognise', ({ page }) => page > 2);
  await expect(word(page, 2, 'Winter')).toBeAttached();
  await enter(pageField(page), '3');
  await expect(statusBar(page).getByText('Recognising this page…')).toBeVisible();
  await enter(pageField(page), '1');
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('passage');
  const search = page.getByRole('search');
  const result = search.getByRole('status');
  await expect(
    statusBar(page).getByRole('progressbar', { name: 'Recognising text: 2 of 5 pages' }),
  ).toBeVisible();
  await expect(result).toHaveText('Searching…');
  await button(statusBar(page), 'Cancel').click();
  await expect(result).toHaveText('Not found');
  await expect(search).toContainText('2 of 5 pages have been read.');
  await expectAccessible(page);

  await enter(search.getByRole('textbox'), 'boats');
  await expect(result).toHaveText(/^[12] of 4$/);
  if ((await result.textContent()) === '1 of 4') await page.keyboard.press('Enter');
  await expect(result).toHaveText('2 of 4');
  await enter(pageField(page), '2');
  await button(search, 'Read the Rest').click();
  await release();
  await expect(result).toHaveText('2 of 10');
  await expect(pageField(page)).toHaveValue('2');
  await expect(statusBar(page).getByRole('progressbar')).toBeHidden();
  await button(search, 'Next Search Result').click();
  await expect(result).toHaveText('3 of 10');
});
