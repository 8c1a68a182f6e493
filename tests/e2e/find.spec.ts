import type { Page } from '@playwright/test';
import { expect, test } from './app';
import {
  button,
  expectTree,
  field,
  menuItem,
  openBook,
  row,
  save,
  select,
  selected,
  statusBar,
  tree,
} from './window';

const pane = (page: Page) => page.getByRole('region', { name: 'Find and Replace' });

async function find(page: Page, text: string, replacement = '', ...options: string[]) {
  await page.keyboard.press(process.platform === 'darwin' ? 'Meta+Alt+f' : 'Control+h');
  await page.keyboard.type(text);
  await field(page, 'Replace').fill(replacement);
  for (const option of options) await field(page, option).check();
}

test('highlights and previews, then replaces all in one undo step', async ({ app }) => {
  const { page, path } = await openBook(app, 'Cat[Catcat] Dog');
  await row(page, 'Dog').click({ button: 'right' });
  await menuItem(page, 'Find and Replace…').click();
  await expect(field(page, 'Find')).toBeFocused();
  await page.keyboard.type('cat');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Owl');
  await expect(pane(page)).toContainText('3 matches in 2 items');
  await expect(tree(page).locator('mark')).toHaveText(['Cat']);
  await expect(pane(page).getByRole('listitem')).toHaveText(['CatOwl', 'CatcatOwlOwl']);
  await field(page, 'Match case').check();
  await expect(pane(page).getByRole('listitem')).toHaveText(['CatcatCatOwl']);
  await expect(statusBar(page)).not.toContainText('Edited');

  await field(page, 'Match case').uncheck();
  await button(page, 'Replace All').click();
  expect((await save(page, path)).sketch).toBe('Owl(OwlOwl) Dog');
  await page.keyboard.press('ControlOrMeta+z');
  expect((await save(page, path)).sketch).toBe('Cat(Catcat) Dog');
  await page.keyboard.press('Escape');
  await expect(pane(page)).toBeHidden();
  await expect(tree(page).locator('mark')).toHaveCount(0);
});

test('Find Next and Replace go match by match, into closed items and round again', async ({ app }) => {
  const { page } = await openBook(app, 'a1a B[a2] C');
  await find(page, 'a', 'aa');
  await button(page, 'Find Next').click();
  await expect(selected(page)).toHaveText(['a1a']);
  await button(page, 'Replace').click();
  await expectTree(page, 'aa1a B C');
  await expect(row(page, 'aa1a').locator('mark').last()).toHaveAttribute('data-current');
  await button(page, 'Find Next').click();
  await expect(selected(page)).toHaveText(['a2']);
  await button(page, 'Replace').click();
  await expectTree(page, 'aa1a B(aa2) C');
  await expect(selected(page)).toHaveText(['aa1a']);
});

test('a regular expression with groups and a counter works on the selection', async ({ app }) => {
  const { page } = await openBook(app, 'Ab Cd Ef');
  await select(page, 'Ab', 'Ef');
  await find(page, '^(\\p{Lu})(.)', '$[108, -2]$2$1', 'Regular expression', 'In selection');
  await button(page, 'Find Next').click();
  await expect(selected(page)).toHaveText(['Ef']);
  await button(page, 'Replace All').click();
  await expectTree(page, '108bA Cd 106fE');
});

test('Apply indents, outdents, selects and deletes every match', async ({ app }) => {
  const { page } = await openBook(app, '1 1.1 1.2 2 2.1');
  await find(page, '\\d\\.\\d', '', 'Regular expression');
  const apply = async (action: string) => {
    await field(page, 'With every matching item').selectOption(action);
    await button(page, 'Apply').click();
  };
  await apply('Indent');
  await expectTree(page, '1(1.1 1.2) 2(2.1)');
  await apply('Outdent');
  await expectTree(page, '1 1.1 1.2 2 2.1');
  await apply('Select');
  await expect(selected(page)).toHaveText(['1.1', '1.2', '2.1']);
  await apply('Delete');
  await expectTree(page, '1 2');
});

test('a bad pattern shows its error, and a runaway one is stopped and changes nothing', async ({ app }) => {
  const long = `${'a'.repeat(60)}b`;
  const { page } = await openBook(app, `aa ${long}`);
  await find(page, '(a', 'x', 'Regular expression');
  await expect(field(page, 'Find')).toHaveAttribute('aria-invalid', 'true');
  await expect(field(page, 'Find')).toHaveAccessibleDescription(/\w+/);

  await field(page, 'Find').fill('^(a+)+\\1$');
  await button(page, 'Replace All').click();
  await expect(pane(page).getByRole('alert')).toHaveText('This pattern takes too long and was stopped.');
  await expect(button(page, 'Undo')).toBeDisabled();

  await field(page, 'Find').fill('a+b');
  await button(page, 'Replace All').click();
  await expectTree(page, 'aa x');
});
