import { readFileSync } from 'node:fs';
import { SAMPLE } from '../builders/launch';
import { streamObject } from '../builders/pdf';
import { complaints, inspect, outlineRows } from '../builders/qpdf';
import { expect, test } from './app';
import {
  button,
  drag,
  expectTree,
  notice,
  openBook,
  pageField,
  pointOn,
  ready,
  row,
  selected,
  statusBar,
  titles,
} from './window';

test('open the sample, create its outline, edit it and save it', async ({ app }) => {
  const page = await app.launch();
  await button(page, 'Try the sample book').click();
  await button(page.getByRole('region', { name: 'Outline' }), 'Create outline').click();
  await expect(notice(page)).toContainText(/Created \d+ items from the contents on page 3\./);
  await button(page, 'Add Page Labels').click();

  await row(page, 'Preface').dblclick();
  await expect(pageField(page)).toHaveValue('iv');
  await page.keyboard.type('Foreword');
  await page.keyboard.press('Enter');
  await drag(page, await pointOn(row(page, 'Glossary')), await pointOn(row(page, 'Foreword')));
  await expect(row(page, 'Glossary')).toHaveAttribute('aria-level', '2');

  const saved = await app.saved(page, () => page.keyboard.press('ControlOrMeta+s'));
  await expect(statusBar(page)).not.toContainText('Edited');
  expect(complaints(saved)).toBe('');
  const original = readFileSync(SAMPLE);
  expect(saved.subarray(0, original.length).equals(original)).toBe(true);
  const rows = outlineRows(saved);
  expect(rows.slice(0, 3)).toMatchObject([
    { title: 'Foreword', depth: 0, page: 4 },
    { title: 'Glossary', depth: 1, page: 15 },
    { title: 'Part I On Paper', depth: 0, page: 5 },
  ]);
  await expect(statusBar(page)).toContainText(`${rows.length} items`);
  expect(inspect(saved).pagelabels[0].label['/S']).toBe('/r');
});

test('creating an outline is one undo step, and asks before replacing one', async ({ app }) => {
  const { page } = await app.open(readFileSync(SAMPLE));
  await ready(page);
  await page.keyboard.press('ControlOrMeta+b');
  await page.keyboard.type('Mine\n');
  for (const [choice, first] of [
    ['Append', 'Mine'],
    ['Replace', 'Preface'],
  ]) {
    await page.keyboard.press('ControlOrMeta+e');
    await button(page.getByRole('dialog', { name: 'Replace the outline?' }), choice).click();
    await expect(selected(page)).toHaveText(['Preface']);
    await expect(titles(page).first()).toHaveText(first);
    await page.keyboard.press('ControlOrMeta+z');
    await expectTree(page, 'Mine');
  }
});

test('says so when there is nothing to make an outline from', async ({ app }) => {
  const { page } = await openBook(app, { pages: 1, objects: { 1001: streamObject('') } });
  await page.keyboard.press('ControlOrMeta+e');
  await expect(page.getByRole('alert')).toContainText(/No contents page.*try/, { timeout: 60_000 });
  await expect(page.getByText('This PDF has no outline')).toBeVisible();
});

test('a running job shows in the status bar and can be cancelled', async ({ app }) => {
  const { page } = await app.open(readFileSync(SAMPLE));
  await ready(page);
  // The job may be over before a pointer could reach the button, so the page presses it as it appears.
  const shown = await page.evaluateHandle(() => {
    const bar = document.querySelector('footer') as HTMLElement;
    const shown = { text: '' };
    new MutationObserver((_, observer) => {
      if (!bar.querySelector('progress')) return;
      observer.disconnect();
      shown.text = bar.innerText;
      bar.querySelector<HTMLElement>('[aria-label=Cancel]')?.click();
    }).observe(bar, { childList: true, subtree: true });
    return shown;
  });
  await page.keyboard.press('ControlOrMeta+e');
  await expect.poll(() => shown.evaluate(({ text }) => text)).toContain('Looking for the contents');
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(page.getByText('This PDF has no outline')).toBeVisible();
  await expect(page.getByRole('alert')).toBeHidden();

  await page.keyboard.press('ControlOrMeta+e');
  await expect(selected(page)).toHaveText(['Preface']);
});
