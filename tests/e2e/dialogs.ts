// What the specs say about the dialogs that preview an outline.
import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { SAMPLE } from '../builders/launch';
import { type App, expect } from './app';
import { ready } from './window';

export const sample = () => readFileSync(SAMPLE);

export async function openDialog(app: App, page: Page, menu: string, title: string) {
  await app.menu(page, menu, `${title}…`);
  return page.getByRole('dialog');
}

/** Opens a PDF, then a dialog of the Tools menu. */
export async function openTool(app: App, pdf: Uint8Array, title: string) {
  const { page, path } = await app.open(pdf);
  await ready(page);
  return { page, path, dialog: await openDialog(app, page, 'Tools', title) };
}

/** The first rows of the preview once it is up to date, each as "-title @page" with a dash for each level. */
export async function previewed(dialog: Locator) {
  await expect(dialog.locator('[aria-busy=false]')).toBeVisible();
  return dialog
    .getByRole('listbox')
    .getByRole('option')
    .evaluateAll((rows) =>
      rows.map(
        ({ firstElementChild: title, lastElementChild: page }) =>
          `${'-'.repeat(parseInt(title.style.marginLeft) / 14)}${title.textContent} @${page.textContent}`,
      ),
    );
}

export const expectPreview = (dialog: Locator) => expect.poll(() => previewed(dialog));
