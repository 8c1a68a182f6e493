import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { RUSSIAN_DATA } from '../builders/prose';
import { test as base } from './app';
import { expectAccessible } from './axe';
import { dragOnPage, expect, languageButton, openScan, scanWith, word } from './scan-books';
import { button, field, notice, sheet, titles } from './window';

/** Tesseract has only what is put in `system`, and downloads go to a server that gives wrong data. */
const test = base.extend<{ machine: { system: string; requests: string[] } }>({
  machine: [
    // eslint-disable-next-line no-empty-pattern -- Playwright insists on the pattern.
    async ({}, use, info) => {
      const [system, requests, before] = [info.outputPath('tessdata'), [] as string[], { ...process.env }];
      mkdirSync(system, { recursive: true });
      const server = createServer(({ url = '' }, response) => {
        requests.push(url);
        response.end('Not a language');
      }).listen(0, '127.0.0.1');
      await once(server, 'listening');
      process.env.TESSDATA_PREFIX = system;
      process.env.DOGEAR_TESSDATA_URL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
      await use({ system, requests });
      process.env = before;
      server.close().closeAllConnections();
    },
    { auto: true },
  ],
});

test('the detected language is shown, and another can be chosen for the document', async ({
  app,
  machine,
}) => {
  const { page } = await openScan(app, scanWith(['Über Häfen'], 'deu'));
  await expect(languageButton(page)).toHaveText('Scan: German');
  await expect(word(page, 1, 'Häfen')).toBeVisible();
  const choose = async (label: string) => {
    await languageButton(page).click();
    await field(page, 'Language').selectOption({ label });
    await button(page, 'OK').click();
  };

  await languageButton(page).click();
  await expect(field(page, 'Language').locator(':checked')).toHaveText('Detect the language (German)');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await choose('English');
  await expect(languageButton(page)).toHaveText('Scan: English');
  await expect(word(page, 1, 'Häfen')).toBeHidden();
  await expect(word(page, 1, 'Boote')).toBeVisible();
  await expect(sheet(page, 1)).not.toContainText('ä');

  await choose('Czech (download)');
  await button(page.getByRole('dialog', { name: 'Download Czech?' }), 'Cancel').click();
  await expect(languageButton(page)).toHaveText('Scan: English');

  await choose('Detect the language');
  await expect(word(page, 1, 'Häfen')).toBeVisible();
  expect(machine.requests).toEqual([]);
});

test('a script without data is named, and its data is fetched only on a yes', async ({ app, machine }) => {
  const { page } = await openScan(app, scanWith(['Зимние штормы'], 'rus'));
  await expect(page.getByRole('note')).toContainText('This scan is in Cyrillic script');
  await expect(sheet(page, 1).locator('.textLayer span')).toHaveCount(0);
  const offer = page.getByRole('dialog', { name: 'Download Russian?' });

  await button(page, 'Create outline').first().click();
  await expect(offer).toContainText('github.com');
  await button(offer, 'Cancel').click();
  await button(page, 'Download Russian…').click();
  await expect(offer).toBeVisible();
  expect(machine.requests).toEqual([]);
  await button(offer, 'Download').click();
  await expect(notice(page)).toContainText('did not match its checksum');
  expect(machine.requests).toEqual(['/rus.traineddata']);

  // No test has the published file. Data that has arrived meanwhile ends a download just as well.
  await dragOnPage(page, 1, [50, 80, 300, 125]);
  await expect(offer).toBeVisible();
  copyFileSync(RUSSIAN_DATA, join(machine.system, 'rus.traineddata'));
  await button(offer, 'Download').click();
  await expect(titles(page)).toHaveText(['Зимние штормы']);
  await expect(languageButton(page)).toHaveText('Scan: Russian');
  await expect(word(page, 1, 'штормы')).toBeVisible();
  await expect(page.getByRole('note')).toBeHidden();
});

test('a data file of the user’s own reads the scan, and a broken one is named', async ({ app }) => {
  const { page } = await openScan(app, scanWith(['Über Häfen'], 'deu'));
  const chooseFile = async (path: string) => {
    await app.menu(page, 'Tools', 'OCR Language…');
    await app.choose(page, path, () => button(page, 'Choose File…').click());
  };
  await chooseFile(app.file('broken.traineddata', 'not language data'));
  await expect(notice(page).getByRole('alert')).toContainText('broken.traineddata');

  const english = createRequire(import.meta.url).resolve(
    '@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz',
  );
  await chooseFile(app.file('own.traineddata.gz', readFileSync(english)));
  await expect(word(page, 1, 'Boote')).toBeVisible();
  await expect(languageButton(page)).toHaveText('Scan: own');
  await expect(sheet(page, 1)).not.toContainText('ä');
});
