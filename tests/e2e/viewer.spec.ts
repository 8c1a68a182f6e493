import type { Page } from '@playwright/test';
import { pageRef, type PdfSpec, streamObject } from '../builders/pdf';
import { expect, test } from './app';
import {
  button,
  drag,
  emulateCapsLock,
  enter,
  expectTree,
  field,
  menuItem,
  openBook,
  pageField,
  pointOn,
  save,
  select,
  sheet,
  statusBar,
  thumbnail,
} from './window';

const zoomLevel = (page: Page) => page.getByRole('button', { name: /^Zoom \d/ });
const textOn = (page: Page, number: number, text: string) =>
  sheet(page, number).locator('.textLayer').getByText(text);

/** How far a point of a page is from the top left corner of the content view. */
async function offset(page: Page, number: number, x: number, y: number) {
  const [[left, top], point] = [
    await pointOn(field(page, 'Content view'), 0, 0),
    await pointOn(sheet(page, number), x, y),
  ];
  return [point[0] - left, point[1] - top];
}
const IN_THE_CORNER = [expect.closeTo(0, -0.5), expect.closeTo(0, -0.5)];

test('an item scrolls to its exact spot on cropped and rotated pages', async ({ app }) => {
  // The point (150, 600) of the box [100 200 500 700], as fractions of the page as it is shown.
  const spots = { 0: [0.125, 0.2], 90: [0.8, 0.125], 180: [0.875, 0.8], 270: [0.2, 0.875] };
  const turns = Object.keys(spots);
  const { page } = await openBook(app, {
    // The wide last page leaves room to scroll every spot into the corner.
    pages: [...turns.map((turn) => `/CropBox [100 200 500 700] /Rotate ${turn}`), '/MediaBox [0 0 1400 800]'],
    outline: turns.map((turn, index) => ({
      title: `Turn ${turn}`,
      entries: `/Dest [${pageRef(index + 1)} /XYZ 150 600 2]`,
    })),
  });
  for (const [index, [turn, [x, y]]] of Object.entries(spots).entries()) {
    await select(page, `Turn ${turn}`);
    await expect(zoomLevel(page)).toHaveText('200%');
    await expect(pageField(page)).toHaveValue(String(index + 1));
    await expect.poll(() => offset(page, index + 1, x, y)).toEqual(IN_THE_CORNER);
    // Each page's text starts at (144, 600), so pdf.js must have drawn it at that corner too.
    // The text has no box while the page is redrawn at the new zoom.
    await expect(async () => {
      const text = await textOn(page, index + 1, 'Page').boundingBox();
      const [left, top] = await pointOn(field(page, 'Content view'), 0, 0);
      expect(
        text && text.x <= left && left <= text.x + text.width && text.y <= top && top <= text.y + text.height,
      ).toBe(true);
    }).toPass({ timeout: 20_000 });
  }
});

test('fit types set the zoom, and a null zoom keeps it', async ({ app }) => {
  const views = {
    Page: '/Fit',
    Width: '/FitH 396',
    Box: '/FitR 153 396 459 500',
    Keep: '/XYZ null 198 null',
  };
  const outline = Object.entries(views).map(([title, view]) => ({
    title,
    entries: `/Dest [${pageRef(2)} ${view}]`,
  }));
  const { page } = await openBook(app, { pages: 4, outline });
  const view = await field(page, 'Content view').evaluate(({ clientWidth, clientHeight }) => ({
    width: clientWidth,
    height: clientHeight,
  }));
  await select(page, 'Page');
  await expect
    .poll(async () => (await sheet(page, 2).boundingBox())?.height)
    .toBeCloseTo(view.height - 24, -0.5);
  await select(page, 'Width');
  await expect(sheet(page, 2)).toHaveCSS('width', `${view.width - 24}px`);
  expect((await offset(page, 2, 0, 0.5))[1]).toBeCloseTo(0, -0.5);
  await select(page, 'Box');
  await expect(sheet(page, 2)).toHaveCSS('width', `${view.width * 2}px`);
  expect(await offset(page, 2, 0.25, 292 / 792)).toEqual(IN_THE_CORNER);
  await select(page, 'Keep');
  await expect.poll(() => offset(page, 2, 0.25, 0.75)).toEqual(IN_THE_CORNER);
});

test('zooms by button, key and wheel without losing the page', async ({ app }) => {
  const { page } = await openBook(app, { pages: 300 });
  await enter(pageField(page), '200');
  await page.keyboard.press('ControlOrMeta+0');
  await button(page, 'Zoom In').click();
  await expect(zoomLevel(page)).toHaveText('110%');
  await page.keyboard.press('ControlOrMeta+-');
  await expect(sheet(page, 200)).toHaveCSS('width', '816px');
  await field(page, 'Content view').hover();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect(zoomLevel(page)).toHaveText('114%');
  await expect(pageField(page)).toHaveValue('200');
  await expect(textOn(page, 200, 'Page 200')).toBeInViewport();
  await expect(thumbnail(page, '200')).toBeInViewport();
  expect(await page.locator('.sheet, [role=listbox] [role=option]').count()).toBeLessThan(20);
});

test('goes to a page by label, by number, by thumbnail, and back', async ({ app }) => {
  const { page } = await openBook(app, {
    pages: 9,
    catalog: '/PageLabels << /Nums [0 << /S /r >> 4 << /S /D >>] >>',
  });
  for (const [typed, number] of [
    ['III', 3],
    ['2', 6],
    ['#2', 2],
    ['8', 8],
  ] as const) {
    await page.keyboard.press('ControlOrMeta+l');
    await page.keyboard.type(`${typed}\n`);
    await expect(page.getByText(`(${number} of 9)`)).toBeVisible();
    await expect(sheet(page, number)).toBeInViewport();
  }
  await page.keyboard.press('ControlOrMeta+[');
  await expect(pageField(page)).toHaveValue('ii');
  await thumbnail(page, 'iii').click();
  await button(page, 'Next Page').click();
  await expect(pageField(page)).toHaveValue('iv');
  await enter(pageField(page), 'xx');
  await expect(pageField(page)).toHaveJSProperty('validationMessage', 'There is no page “xx”.');
});

test('searches the document’s text', async ({ app }) => {
  const { page } = await openBook(app, { pages: 12 });
  await expect(textOn(page, 1, 'Page 1')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('page 1');
  const search = page.getByRole('search');
  await expect(search).toContainText('1 of 4');
  await page.keyboard.press('Enter');
  await expect(search).toContainText('2 of 4');
  await expect(sheet(page, 10).locator('.highlight.selected')).toBeInViewport();
  await page.keyboard.press('Shift+F3');
  await expect(pageField(page)).toHaveValue('1');
  await page.keyboard.type('z');
  await expect(search).toContainText('Not found');
  await page.keyboard.press('Escape');
  await expect(search).toBeHidden();
});

test('one key makes an item from the selected text, or from the current view', async ({ app }) => {
  const { page, path } = await openBook(app, { pages: 4 });
  await enter(pageField(page), '2');
  const heading = textOn(page, 2, 'Page 2');
  await drag(page, await pointOn(heading, 0.01), await pointOn(heading, 0.99));
  await page.keyboard.press('ControlOrMeta+c');
  await expect.poll(() => app.clipboard(page)).toBe('Page 2');
  await page.keyboard.press('ControlOrMeta+b');
  await expectTree(page, 'Page 2');

  await enter(pageField(page), '4');
  await page.keyboard.press('ControlOrMeta+b');
  await page.keyboard.type('The end\n');
  const [fromText, fromView] = await save(page, path);
  expect(fromText).toMatchObject({
    page: 2,
    view: ['/XYZ', expect.closeTo(141, -1), expect.closeTo(624, -1), null],
  });
  expect(fromView).toMatchObject({ title: 'The end', page: 4, view: ['/XYZ', 0, 792, null] });
});

test.describe('links', () => {
  const LINES = ['First', 'Second', 'Third', 'Fourth'];
  const annotations = LINES.map(
    (_, index) =>
      `<< /Subtype /Link /Rect [140 ${695 - 30 * index} 300 ${715 - 30 * index}] /Dest [${pageRef(index + 2)} /Fit] >>`,
  );
  const BOOK: PdfSpec = {
    // The file lists the links in the reverse of their reading order.
    pages: [`/Annots [${annotations.toReversed().join(' ')}]`, '', '', '', ''],
    objects: {
      1001: streamObject(`BT /F1 14 Tf 30 TL 144 730 Td ${LINES.map((line) => `(${line}) '`).join(' ')} ET`),
    },
  };
  const link = (page: Page, to: number) => button(page, `Link: Page ${to}`);
  const createFromLinks = async (page: Page, to: number) => {
    await link(page, to).click({ button: 'right' });
    await expect(page.getByRole('menu').getByRole('menuitem').last()).toHaveText(
      'Create Outline From Selected Links',
    );
    await menuItem(page, 'Create Outline From Selected Links').click();
  };

  test('are followed by a click', async ({ app }) => {
    const { page } = await openBook(app, BOOK);
    await link(page, 4).click();
    await expect(pageField(page)).toHaveValue('4');
  });

  test('selected by click and Shift-click become items in reading order', async ({ app }) => {
    const { page, path } = await openBook(app, BOOK);
    await emulateCapsLock(page);
    await page.keyboard.press('CapsLock');
    await link(page, 3).click();
    await link(page, 5).click();
    await link(page, 2).click({ modifiers: ['Shift'] });
    await expect(statusBar(page)).toContainText('2 links selected');
    await createFromLinks(page, 5);
    await expectTree(page, 'First Fourth');
    expect((await save(page, path)).map((item) => item.page)).toEqual([2, 5]);
  });

  test('are selected by a dragged box', async ({ app }) => {
    const { page } = await openBook(app, BOOK);
    await drag(page, await pointOn(link(page, 3), -0.3), await pointOn(link(page, 5)));
    await expect(statusBar(page)).toContainText('3 links selected');
    await expect(pageField(page)).toHaveValue('1');
    await createFromLinks(page, 4);
    await expectTree(page, 'Second Third Fourth');
  });
});
