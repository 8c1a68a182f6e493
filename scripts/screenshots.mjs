// `npm run screenshots`: remakes docs/images from the sample book.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { runnerImport } from 'vite';
import { findBrowser, root, runNode } from './tools.mjs';

runNode('scripts/build.mjs');
const { launchBrowserHost, SAMPLE } = (await runnerImport(join(root, 'tests/builders/launch.ts'))).module;
const data = mkdtempSync(join(tmpdir(), 'dogear-'));
const host = await launchBrowserHost(data, [SAMPLE]);
const browser = await chromium.launch({ executablePath: await findBrowser() });
const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1.5 });
const button = (name) => page.getByRole('button', { name, exact: true });

async function menu(title, entry) {
  await page.getByRole('menuitem', { name: title, exact: true }).click();
  await page.getByRole('menu').getByText(entry, { exact: true }).click();
}

async function shoot(name) {
  await page.mouse.move(0, 0);
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  // Pages and thumbnails draw in the background.
  await page.waitForTimeout(2500);
  await page.screenshot({ path: join(root, 'docs/images', `${name}.png`) });
}

try {
  await page.goto(host.address);
  await page.getByText('This PDF has no outline').waitFor();
  await menu('Tools', 'Create Outline From Headings…');
  await page.getByRole('option', { name: 'Numbering the Pages' }).click();
  await shoot('headings');
  await button('Cancel').click();
  await page.reload();
  await page.getByText('This PDF has no outline').waitFor();

  await menu('Tools', 'Create Outline From TOC…');
  await page.locator('.recognised-line').first().waitFor();
  const { x, y, width, height } = await page
    .getByRole('dialog')
    .locator('.sheet[data-page="3"]')
    .boundingBox();
  await page.mouse.move(x + 0.1 * width, y + 0.125 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.9 * width, y + 0.79 * height);
  await page.mouse.up();
  await shoot('contents');
  await button('OK').click();

  await button('Add Page Labels').click();
  await page.getByRole('treeitem').first().click();
  await page.keyboard.press('ControlOrMeta+ArrowDown');
  await page.getByRole('treeitem', { name: 'Numbering the Pages' }).click();
  await shoot('window');

  await page.keyboard.press('Alt+Shift+ArrowDown');
  await button('1 to check').click();
  await shoot('review');
} finally {
  await browser.close();
  await host.stop();
  rmSync(data, { recursive: true });
}
