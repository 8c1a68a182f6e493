import { buildBook, chapterPage } from '../builders/book';
import { buildPdf, streamObject } from '../builders/pdf';
import { expect, test } from './app';
import { expectAccessible } from './axe';
import {
  above,
  button,
  drag,
  editable,
  enter,
  expectTree,
  field,
  notice,
  openBook,
  outlineOf,
  pageField,
  pointOn,
  ready,
  row,
  save,
  select,
  sheet,
  startDrag,
  statusBar,
  titles,
  tree,
} from './window';

const inspector = (page) => page.getByRole('region', { name: 'Inspector' });
const inBrowserOnly = () =>
  test.skip(test.info().project.name !== 'browser', 'Only the browser host does this.');

test('Tab and Shift+Tab commit a title and change its level', async ({ app }) => {
  const { page } = await openBook(app, 'A B');
  await row(page, 'B').dblclick();
  await page.keyboard.type('Sub');
  await page.keyboard.press('Tab');
  await expectTree(page, 'A(Sub)');
  await page.keyboard.press('F2');
  await page.keyboard.type('Top');
  await page.keyboard.press('Shift+Tab');
  await expectTree(page, 'A Top');
  await expect(tree(page)).toBeFocused();
});

test('a search hit gives its whole line to a new item, which goes where its page belongs', async ({
  app,
}) => {
  const { page, path } = await app.open(
    buildBook(['Tides', 'Dunes and marram grass', 'Cliffs'].map((text) => chapterPage([text]))),
  );
  await ready(page);
  const add = async (query: string) => {
    await page.keyboard.press('ControlOrMeta+f');
    await field(page, 'Search the document').fill(query);
    await expect(page.locator('.highlight.selected')).toHaveText(query);
    await expect(page.locator('.highlight.selected')).toBeInViewport();
    await page.keyboard.press('ControlOrMeta+b');
  };
  for (const query of ['Cliffs', 'Tides', 'marram']) await add(query);
  const rows = await save(page, path);
  expect(rows.map((item) => [item.title, item.page])).toEqual([
    ['Tides', 1],
    ['Dunes and marram grass', 2],
    ['Cliffs', 3],
  ]);
  expect(rows[1].view).toEqual(
    rows[0].view.map((value) => (typeof value === 'number' ? expect.closeTo(value, -1) : value)),
  );
});

test('a search that is typed before the pages have loaded waits for them', async ({ app }) => {
  inBrowserOnly();
  const { page } = await openBook(app, { pages: 3 });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/pdf\.worker/, (route) => released.then(() => route.continue()));
  await page.reload({ waitUntil: 'commit' });
  await editable(page);
  await page.keyboard.press('ControlOrMeta+f');
  await field(page, 'Search the document').fill('Page 3');
  await expect(page.getByRole('search')).toContainText('Searching…');
  release();
  await expect(sheet(page, 3).locator('.highlight.selected')).toBeInViewport();
});

test('opening a row is saved, but is no undo step and keeps Redo', async ({ app }) => {
  const { page, path } = await openBook(app, 'A[A1] B C');
  await select(page, 'C');
  await page.keyboard.press('Delete');
  await page.keyboard.press('ControlOrMeta+z');
  await row(page, 'A').locator('.twisty').click();
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Redo').click();
  await expectTree(page, 'A(A1) B');
  await button(page, 'Undo').click();
  await expectTree(page, 'A(A1) B C');
  expect((await save(page, path))[0].open).toBe(true);
});

test('a drop goes where the indicator shows, though the pointer has slipped', async ({ app }) => {
  const { page } = await openBook(app, 'A B C');
  await startDrag(page, await pointOn(row(page, 'C')), await above(row(page, 'B')));
  await expect(page.locator('.drop-line')).toBeVisible();
  // A drop may be the first news of the pointer's last move.
  const [, clientY] = await pointOn(row(page, 'B'));
  await page.evaluate((value) => {
    const { get } = Object.getOwnPropertyDescriptor(MouseEvent.prototype, 'clientY');
    Object.defineProperty(DragEvent.prototype, 'clientY', {
      get() {
        return this.type === 'drop' ? value : get.call(this);
      },
    });
  }, clientY);
  await page.mouse.up();
  await expectTree(page, 'A C B');
});

test('the inspector shows a long title whole, folds away, and is absent without a selection', async ({
  app,
}) => {
  const long =
    'A title that goes on for much longer than any row of the outline could ever hope to show of it';
  const { page } = await openBook(app, { outline: [{ title: long, page: 1 }] });
  await expect(inspector(page)).toBeHidden();
  await select(page, long);
  const heading = inspector(page).getByRole('heading', { name: long });
  expect(await heading.evaluate((text) => text.scrollWidth <= text.clientWidth)).toBe(true);
  await button(page, 'Fold the inspector away').click();
  await expect(field(page, 'Target')).toBeHidden();
  await button(page, 'Show the inspector').click();
  await expect(field(page, 'Target')).toBeVisible();
});

test.describe('in a window of 690 by 430', () => {
  test.use({ viewport: { width: 690, height: 430 } });

  test('the toolbar is whole, and the tree shows nine rows', async ({ app }) => {
    const { page } = await openBook(app, 'A B C D E F G H I J K L');
    await select(page, 'A');
    await expect(inspector(page)).toBeVisible();
    await expect(button(page, 'Search Document')).toBeInViewport({ ratio: 1 });
    await expect(row(page, 'I')).toBeInViewport({ ratio: 1 });
    await app.menu(page, 'Tools', 'Check Outline…');
    await expect(page.getByRole('figure').first()).toBeInViewport({ ratio: 1 });
    await expect(button(page, 'Close the review')).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  });
});

test('a page reads the same in the row, the toolbar and the inspector, which takes a label', async ({
  app,
}) => {
  const catalog = '/PageLabels << /Nums [0 << /S /r >> 3 << /S /D >>] >>';
  const { page, path } = await openBook(app, { pages: 6, catalog, outline: outlineOf('A') });
  await select(page, 'A');
  for (const [typed, label, position] of [
    ['iii', 'iii', 3],
    ['#2', 'ii', 2],
    ['2', '2', 5],
  ] as const) {
    await enter(field(inspector(page), 'Page'), typed);
    await expect(page.locator('.row-target')).toHaveText(label);
    for (const input of [pageField(page), field(inspector(page), 'Page')])
      await expect(input).toHaveValue(label);
    await expect(page.getByText(`(${position} of 6)`)).toHaveCount(2);
  }
  expect((await save(page, path))[0].page).toBe(5);
});

test('another PDF is chosen with Browse', async ({ app }) => {
  const { page } = await openBook(app, 'A');
  await select(page, 'A');
  await field(page, 'Target').selectOption('remote');
  await app.choose(page, app.file('other.pdf', buildPdf()), () => button(page, 'Browse…').click());
  await expect(field(page, 'File')).toHaveValue('other.pdf');
  await expect(row(page, 'A').getByRole('img', { name: 'other.pdf' })).toBeVisible();
});

test('the palette finds commands by everyday words', async ({ app }) => {
  const { page } = await openBook(app, 'A');
  await page.keyboard.press('ControlOrMeta+k');
  const dialog = page.getByRole('dialog');
  for (const [word, command] of [
    ['offset', 'Shift Target Pages'],
    ['add bookmark', 'New Item'],
    ['ocr', /OCR|Recogni/],
  ] as const) {
    await dialog.getByRole('combobox').fill(word);
    await expect(dialog.getByRole('option', { selected: true })).toContainText(command);
  }
});

test('the tree mirrors for a right-to-left outline', async ({ app }) => {
  const outline = [
    { title: 'אחד', page: 1, closed: true, children: [{ title: 'שתיים', page: 2 }] },
    { title: 'שלוש', page: 3 },
  ];
  const { page } = await openBook(app, { outline });
  await select(page, 'אחד');
  await page.keyboard.press('ArrowLeft');
  await expectTree(page, 'אחד(שתיים) שלוש');
  const [[parent], [child]] = [await pointOn(titles(page).first(), 1), await pointOn(titles(page).nth(1), 1)];
  expect(child).toBeLessThan(parent);
  expect((await pointOn(row(page, 'אחד').locator('.row-target')))[0]).toBeLessThan(child - 200);
  // Near the right edge the gap under the branch means the top level, and further in the branch's own.
  await drag(page, await pointOn(row(page, 'שלוש')), await pointOn(row(page, 'שתיים'), 0.1, 0.9));
  await expectTree(page, 'אחד(שתיים שלוש)');
});

test('a title that starts with a Latin label still reads from right to left', async ({ app }) => {
  const outline = [{ title: 'A4 אחד שתיים' }, { title: 'The word אחד' }];
  const { page } = await openBook(app, { outline });
  await expect(titles(page).first()).toHaveCSS('direction', 'rtl');
  await expect(titles(page).last()).toHaveCSS('direction', 'ltr');
});

test('text in a font that is not embedded is drawn with a shipped one where the system has none', async ({
  app,
}) => {
  inBrowserOnly();
  const page = await app.launch();
  // On a system without fonts, every family falls back to the last.
  await page.addInitScript(() => {
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { set, get } = Object.getOwnPropertyDescriptor(prototype, 'font');
    Object.defineProperty(prototype, 'font', {
      get,
      set(font) {
        set.call(this, font.replace(/"(Times New Roman|Arial|Courier New)", /, ''));
      },
    });
  });
  await page.reload();
  const objects = {
    3: '<< /Type /Font /Subtype /Type1 /BaseFont /Times-Roman >>',
    1001: streamObject('BT /F1 24 Tf 72 700 Td (Times) Tj ET'),
  };
  const fetched = page
    .context()
    .waitForEvent('response', (response) => /standard_fonts\/FoxitSerif\.pfb/.test(response.url()));
  await app.choose(page, app.file('times.pdf', buildPdf({ pages: 1, objects })), () =>
    button(page, 'Open…').click(),
  );
  expect((await fetched).ok()).toBe(true);
  await expect(sheet(page, 1)).toContainText('Times');
});

test('the browser host shows the file’s name, and a reload keeps the place', async ({ app }) => {
  inBrowserOnly();
  const { page } = await openBook(app, 'A');
  await expect(page.getByRole('banner')).toContainText('book.pdf');
  await enter(pageField(page), '7');
  await expect(sheet(page, 7)).toBeInViewport();
  await page.reload();
  await expect(pageField(page)).toHaveValue('7');
});

test('when the host is gone a banner says so, and later edits can be rescued', async ({ app }) => {
  inBrowserOnly();
  const { page, path } = await openBook(app, 'A B C');
  await app.stopHost();
  await expect(page.getByRole('alert')).toContainText('lost contact with Dogear');
  await select(page, 'B');
  await page.keyboard.press('Tab');
  await expectAccessible(page);
  const edits = app.file('edits.json', await app.saved(page, () => button(page, 'Download Edits').click()));

  const again = await app.launch(path);
  await ready(again);
  const restore = () => app.menu(again, 'File', 'Restore Downloaded Edits…');
  await app.choose(again, app.file('other.json', '{}'), restore);
  await expect(notice(again)).toContainText('other.json does not hold edits');
  await expect(statusBar(again)).not.toContainText('Edited');
  await app.choose(again, edits, restore);
  expect((await save(again, path)).sketch).toBe('A(B) C');
});
