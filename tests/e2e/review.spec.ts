import type { Page } from '@playwright/test';
import { buildBook, chapterPage, list, title } from '../builders/book';
import { expect, test } from './app';
import { expectAccessible } from './axe';
import { openTool, previewed } from './dialogs';
import {
  button,
  enter,
  expectTree,
  field,
  notice,
  openBook,
  pageField,
  ready,
  row,
  save,
  select,
  selected,
  sheet,
  statusBar,
  titles,
} from './window';

/** Each title with its printed and its true page. Plates were bound in before chapters 2 and 3. */
const ENTRIES = [
  ['1 Tides', 1, 2],
  ['1.1 Spring tides', 2, 3],
  ['2 Dunes', 3, 6],
  ['2.1 Marram grass', 4, 7],
  ['3 Cliffs', 5, 9],
  ['3.1 Nesting birds', 6, 10],
] as const;
const RIGHT_PAGES = ENTRIES.map(([, , page]) => page);

function plated() {
  const lines = ENTRIES.map(([text, printed]) => `${text.includes('.') ? '  ' : '*'}${text}|${printed}`);
  const body = Array.from({ length: 13 }, (_, index) =>
    chapterPage(ENTRIES.filter(([, , page]) => page === index + 2).map(([text]) => text)),
  );
  return buildBook([[title('Contents'), ...list(lines.join('\n'))], ...body]);
}

const review = (page: Page) => page.getByRole('region', { name: 'Review' });
const marked = (page: Page) =>
  page
    .getByRole('treeitem')
    .filter({ has: page.locator('.row-doubt') })
    .locator('.row-title');
const pagesIn = (rows) => rows.map((item) => item.page);

/** The outline as the offset of the first chapter makes it. */
async function withFixedOffset(app, indentation = 'auto') {
  const { page, path, dialog } = await openTool(app, plated(), 'Create Outline From TOC');
  await field(dialog, 'Fixed page offset').fill('1');
  await field(dialog, 'Indentation').selectOption(indentation);
  await expect.poll(() => previewed(dialog)).toContain('3 Cliffs @6');
  await button(dialog, 'OK').click();
  await expect(marked(page)).toHaveCount(4);
  return { page, path };
}

async function paste(app, page: Page, items) {
  await app.copy(page, JSON.stringify({ items }));
  await page.keyboard.press('ControlOrMeta+v');
}

test('an offset that breaks twice is repaired in three actions', async ({ app }) => {
  const { page, path } = await withFixedOffset(app);
  await row(page, '2 Dunes').click();
  await page.keyboard.press('ControlOrMeta+Shift+h');
  // Leafing to the page.
  await page.getByRole('group', { name: 'Content view' }).hover();
  await page.mouse.wheel(0, 2 * (await sheet(page, 4).boundingBox()).height);
  await sheet(page, 6).click({ position: { x: 150, y: 250 } });
  await expect(notice(page)).toContainText('The offset was wrong by 2 pages. Moved 4 items.');
  await expect(marked(page)).toHaveCount(0);
  const rows = await save(page, path);
  expect(pagesIn(rows)).toEqual(RIGHT_PAGES);
  expect(rows[2].view).toEqual(rows[0].view);
});

test('a shift clears only the marks that it puts right, and Fix All does the rest', async ({ app }) => {
  const { page, path } = await withFixedOffset(app);
  await select(page, '2 Dunes');
  await app.menu(page, 'Outline', 'Target', 'Shift Target Pages…');
  await field(page, 'Apply to').selectOption('down');
  await enter(field(page.getByRole('dialog'), 'Pages'), '2');
  await expect(marked(page)).toHaveText(['3 Cliffs', '3.1 Nesting birds']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(marked(page)).toHaveCount(4);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await button(page, '2 to check').click();
  await button(page, 'Fix All (2)').click();
  await expect(review(page)).toContainText('Nothing is left to check.');
  expect(pagesIn(await save(page, path))).toEqual(RIGHT_PAGES);
});

for (const colorScheme of ['light', 'dark'] as const)
  test.describe(`in ${colorScheme}`, () => {
    test.use({ colorScheme });

    test('the review shows clippings, and one key fixes, skips or accepts', async ({ app }) => {
      const { page, path } = await withFixedOffset(app);
      await page.keyboard.press('F8');
      await expect(review(page)).toContainText('Fix: Aim at page 6.');
      await expect(review(page).getByRole('figure')).toHaveText([
        'Printed on page 1',
        'Leads to page 4',
        'Suggested: page 6',
      ]);
      const inked = () =>
        review(page)
          .locator('canvas:visible')
          .evaluateAll((canvases) =>
            canvases.map((canvas) =>
              canvas
                .getContext('2d')
                .getImageData(0, 0, canvas.width, canvas.height)
                .data.some((value, index, all) => index % 4 === 0 && value < 80 && all[index + 3] > 0),
            ),
          );
      await expect.poll(inked).toEqual([true, true, true]);
      await expectAccessible(page);

      await page.keyboard.press('f');
      await expect(selected(page)).toHaveText('2.1 Marram grass');
      await page.keyboard.press('s');
      await expect(selected(page)).toHaveText('3 Cliffs');
      await page.keyboard.press('a');
      await expect(marked(page)).toHaveText(['2.1 Marram grass', '3.1 Nesting birds']);
      await page.keyboard.press('ControlOrMeta+z');
      await expect(marked(page)).toHaveCount(3);
      await page.keyboard.press('Escape');
      await expect(review(page)).toBeHidden();
      expect(pagesIn(await save(page, path))).toEqual([2, 3, 6, 5, 6, 7]);
    });
  });

test('an imported outline is looked up, and its lines are found in the contents', async ({ app }) => {
  const { page, path } = await app.open(plated());
  await ready(page);
  await paste(
    app,
    page,
    ENTRIES.map(([title, printed]) => ({ title, target: { kind: 'page', page: printed + 1 } })),
  );
  await expect(marked(page)).toHaveCount(4);
  await select(page, '3 Cliffs');
  await page.keyboard.press('F8');
  await expect(review(page).getByRole('figure').first()).toHaveText('Printed on page 1');

  await select(page, '2 Dunes');
  await page.keyboard.press('Alt+Shift+ArrowDown');
  await expect(review(page)).toContainText('not on page 5');
  await page.keyboard.press('Alt+Shift+ArrowDown');
  await expect(pageField(page)).toHaveValue('6');
  await expect(marked(page)).toHaveCount(3);
  await select(page, '2.1 Marram grass', '3 Cliffs', '3.1 Nesting birds');
  await app.menu(page, 'Outline', 'Target', 'Aim At Heading');
  await expect(notice(page)).toContainText('Aimed 3 items at their headings.');
  await expect(marked(page)).toHaveCount(0);
  expect(pagesIn(await save(page, path))).toEqual(RIGHT_PAGES);
});

test('Check Outline reviews the file’s own outline, and Fix All leaves what is not confirmed', async ({
  app,
}) => {
  const outline = [
    { title: 'Page 3', page: 3 },
    { title: 'Page 1', page: 1 },
    { title: 'Page 1', page: 1 },
    { title: '', page: 2 },
    { title: 'Lost', entries: '/Dest (nowhere)', children: [{ title: 'Page 4', page: 4 }] },
  ];
  const { page } = await openBook(app, { pages: 4, outline });
  await app.menu(page, 'Tools', 'Check Outline…');
  const listed = review(page).getByRole('option');
  await expect(listed).toHaveText([
    /Page 3.*out of page order/,
    /Page 1.*same title/,
    /empty/,
    /Lost.*"nowhere"/,
  ]);
  await expect(selected(page)).toHaveText('Page 3');
  await button(page, 'Fix All (1)').click();
  await expect(listed).toHaveCount(3);
  await listed.first().click();
  for (const fix of ['Sort by position', 'Delete the item', 'Delete the item']) {
    await expect(review(page)).toContainText(`Unconfirmed fix: ${fix}.`);
    await page.keyboard.press('f');
  }
  await expect(review(page)).toContainText('Nothing is left to check.');
  await expectTree(page, 'Page 1 Page 2 Page 3 Page 4');
});

test('a doubt offers its runner-up, and stays until the heading is found', async ({ app }) => {
  const { page } = await app.open(plated());
  await ready(page);
  const at = (page: number) => ({ target: { kind: 'page', page } });
  await paste(app, page, [
    { title: '1 Tides', ...at(2) },
    {
      title: '1.1 Spring tides',
      ...at(3),
      doubt: 'it may be one level deeper',
      concern: { about: 'level', by: 1 },
    },
    { title: 'Whales', ...at(4), doubt: 'it may be misread', concern: { about: 'title', title: 'Wales' } },
  ]);
  await select(page, '1.1 Spring tides');
  await button(page, 'Indent it by 1 level').click();
  await select(page, 'Whales');
  await button(page, 'Name it “Wales”').click();
  await expectTree(page, '1 Tides(1.1 Spring tides) Wales');
  await expect(marked(page)).toHaveText(['Wales']);
  await expect(page.getByRole('region', { name: 'Inspector' })).toContainText('the title is not on page 4');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByText('to check')).toHaveCount(0);
});

test('a doubt about the whole outline is a banner, until it is dismissed or undone', async ({ app }) => {
  const { page } = await app.open(plated());
  await ready(page);
  const doubt = 'Page 1 looks like contents that could not be read';
  const file = app.file('outline.json', JSON.stringify({ doubt, items: [{ title: '1 Tides' }] }));
  await app.choose(page, file, () => app.menu(page, 'File', 'Import Outline…'));
  await expect(page.getByRole('dialog')).toContainText(doubt);
  await button(page, 'Import').click();
  const banner = page.getByRole('note');
  await expect(banner).toHaveText(`Check the whole outline: ${doubt}.`);
  await expectAccessible(page);
  await button(page, 'Undo').click();
  await expect(banner).toBeHidden();
  await button(page, 'Redo').click();
  await button(banner, 'Dismiss').click();
  await expect(banner).toBeHidden();
});

test('the review names pages by their labels, and says when a target shows nothing', async ({ app }) => {
  const catalog = '/PageLabels << /Nums [0 << /S /r >>] >>';
  const outline = [{ title: 'Whales', page: 2 }];
  const { page } = await openBook(app, { pages: 3, catalog, outline });
  await select(page, 'Whales');
  await field(page, 'Fit').selectOption('XYZ');
  await enter(field(page, 'Top'), '300');
  await app.menu(page, 'Tools', 'Check Outline…');
  await expect(review(page)).toContainText('the title is not on page ii (2 of 3).');
  await expect(review(page).getByRole('figure').last()).toHaveText(
    'Leads to page ii (2 of 3)This part of the page is blank.',
  );
});

test('one wrong rank throughout is repaired in three actions', async ({ app }) => {
  const { page, path } = await withFixedOffset(app, 'none');
  await row(page, '1.1 Spring tides').click();
  await page.keyboard.press('ControlOrMeta+Shift+l');
  await page.keyboard.press('Tab');
  expect((await save(page, path)).sketch).toBe(
    '1 Tides(1.1 Spring tides) 2 Dunes(2.1 Marram grass) 3 Cliffs(3.1 Nesting birds)',
  );
});

test('author lines as items are repaired in three actions', async ({ app }) => {
  const chapter = (number: number, author: string) => ({
    title: `${number} Essay`,
    page: number,
    closed: number > 1,
    children: [{ title: author, page: number, children: [{ title: `${number}.1 Method`, page: number }] }],
  });
  const outline = [
    { title: 'Preface', page: 1 },
    chapter(1, 'Ann Reed'),
    chapter(2, 'J. Marsh'),
    chapter(3, 'Li Wei'),
  ];
  const { page, path } = await openBook(app, { outline });
  await row(page, 'Ann Reed').click();
  await page.keyboard.press('ControlOrMeta+Shift+l');
  await page.keyboard.press('Shift+Delete');
  expect((await save(page, path)).sketch).toBe(
    'Preface 1 Essay(1.1 Method) 2 Essay(2.1 Method) 3 Essay(3.1 Method)',
  );
});

test('a title split in two is repaired with one key, and split again at the caret', async ({ app }) => {
  const outline = [
    { title: 'Life between' },
    { title: 'the tides', page: 2, children: [{ title: 'Crabs', page: 3 }] },
  ];
  const { page, path } = await openBook(app, { outline });
  await select(page, 'the tides');
  await page.keyboard.press('ControlOrMeta+j');
  const rows = await save(page, path);
  expect([rows.sketch, pagesIn(rows)]).toEqual(['Life between the tides(Crabs)', [2, 3]]);

  for (const key of ['F2', 'Home', ...Array(4).fill('ArrowRight'), 'Shift+Enter'])
    await page.keyboard.press(key);
  await expect(titles(page)).toHaveText(['Life', 'between the tides', 'Crabs']);
  await expect(marked(page)).toContainText(['between the tides']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(statusBar(page)).not.toContainText('Edited');
});

test('a new outline arrives opened as far as fits, with its first target shown', async ({ app }) => {
  const { page } = await app.open(plated());
  await ready(page);
  await page.keyboard.press('ControlOrMeta+e');
  await expect(titles(page)).toHaveText(ENTRIES.map(([text]) => text));
  await expect(pageField(page)).toHaveValue('2');
});
