import { expect, test } from './app';
import {
  above,
  below,
  button,
  drag,
  dragOn,
  expectTree,
  openBook,
  outlineOf,
  pointOn,
  row,
  save,
  select,
  selected,
  startDrag,
  thumbnail,
  tree,
} from './window';

const LABELS = '/PageLabels << /Nums [0 << /S /r >> 2 << /S /D /P (p) >>] >>';

test('pages dropped on, above and below an item become items titled with their labels', async ({ app }) => {
  const { page, path } = await openBook(app, { pages: 4, catalog: LABELS, outline: outlineOf('A(A1) B') });
  await drag(page, await pointOn(thumbnail(page, 'ii')), await pointOn(row(page, 'A')));
  await expectTree(page, 'A(A1 ii) B');
  await drag(page, await pointOn(thumbnail(page, 'i')), await above(row(page, 'B')));
  await expectTree(page, 'A(A1 ii) i B');

  await thumbnail(page, 'p2').click();
  await thumbnail(page, 'p1').click({ modifiers: ['Shift'] });
  await drag(page, await pointOn(thumbnail(page, 'p2')), await below(row(page, 'A1')));
  await expect(selected(page)).toHaveText(['p1', 'p2']);
  const rows = await save(page, path);
  expect(rows.sketch).toBe('A(A1 p1 p2 ii) i B');
  expect(rows.map((item) => item.page)).toEqual([1, 2, 3, 4, 2, 1, 3]);
});

test('pages start an empty outline, by drag or by keyboard', async ({ app }) => {
  const { page } = await openBook(app, { pages: 4 });
  await drag(
    page,
    await pointOn(thumbnail(page, '1')),
    await pointOn(page.getByText('This PDF has no outline')),
  );
  await expectTree(page, '1');
  await thumbnail(page, '2').click();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('Enter');
  await expectTree(page, '1 3 4');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Enter');
  await expectTree(page, '1 3 4 1 2 3 4');
});

test('items are dragged to any place and level, with an indicator', async ({ app }) => {
  const { page, path } = await openBook(app, 'A(A1(A2)) B C D');
  const line = page.locator('.drop-line');
  await select(page, 'D', 'B');
  await startDrag(page, await pointOn(row(page, 'D')), await below(row(page, 'A2')));
  const [deep, lineY] = await pointOn(line, 0);
  expect(lineY).toBeCloseTo((await pointOn(row(page, 'A2'), 0, 1))[1], 0);
  // To the left, the same gap means a shallower level.
  const [left, y] = await pointOn(row(page, 'A2'), 0, 0.9);
  await dragOn(page, [left + 16, y]);
  await expect.poll(async () => (await pointOn(line, 0))[0]).toBeLessThan(deep);
  await page.mouse.up();
  await expectTree(page, 'A(A1(A2) B D) C');
  await expect(line).toBeHidden();

  await startDrag(page, await pointOn(row(page, 'A1')), await pointOn(row(page, 'C')));
  await expect(row(page, 'C')).toHaveAttribute('data-drop-target');
  await page.mouse.up();
  await expectTree(page, 'A(B D) C(A1(A2))');
  await drag(page, await pointOn(row(page, 'B')), await pointOn(tree(page), 0.5, 0.8));
  await expectTree(page, 'A(D) C(A1(A2)) B');
  await drag(page, await pointOn(row(page, 'A2')), await above(row(page, 'A')));
  await expect(selected(page)).toHaveText(['A2']);
  expect((await save(page, path)).sketch).toBe('A2 A(D) C(A1) B');
  await page.keyboard.press('ControlOrMeta+z');
  await expectTree(page, 'A(D) C(A1(A2)) B');
});

test('an item cannot be dropped into itself', async ({ app }) => {
  const { page } = await openBook(app, 'A(A1) B');
  await startDrag(page, await pointOn(row(page, 'A')), await pointOn(row(page, 'B')));
  await expect(row(page, 'B')).toHaveAttribute('data-drop-target');
  await dragOn(page, await pointOn(row(page, 'A1')));
  await expect(page.locator('[data-drop-target], .drop-line')).toHaveCount(0);
  await page.mouse.up();
  await expectTree(page, 'A(A1) B');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a closed item opens under a drag', async ({ app }) => {
  const { page } = await openBook(app, 'A B[B1 B2]');
  await startDrag(page, await pointOn(row(page, 'A')), await pointOn(row(page, 'B')));
  await dragOn(page, await below(row(page, 'B1')));
  await page.mouse.up();
  await expectTree(page, 'B(B1 A B2)');
});

test('the tree scrolls under a drag near its edge', async ({ app }) => {
  const outline = Array.from({ length: 80 }, (_, index) => ({ title: `Item${index}` }));
  const { page, path } = await openBook(app, { outline });
  await startDrag(page, await pointOn(row(page, 'Item0')), await pointOn(tree(page), 0.5, 0.99));
  await expect
    .poll(() => tree(page).evaluate((list) => list.scrollHeight - list.scrollTop - list.clientHeight))
    .toBeLessThan(1);
  await dragOn(page, await above(row(page, 'Item75')));
  await page.mouse.up();
  expect((await save(page, path)).sketch).toContain('Item74 Item0 Item75');
});
