// Scans for the window's tests, and what those tests say about them.
import type { Page, Route } from '@playwright/test';
import { scanOf, type ScanSpec } from '../builders/scan';
import { typeset } from '../builders/scan-fonts';
import { PROSE } from '../builders/prose';
import { type App, expect as quickly, test } from './app';
import { drag, pointOn, ready, sheet } from './window';

/** Recognition takes what time the machine needs. */
export const expect = quickly.configure({ timeout: 240_000 });

export const CHAPTERS = ['Spring Tides', 'Winter Storms', 'Harbour Lights', 'Mending Nets', 'Safe Passage'];

export const pageOf = (heading: string, language = 'eng') => [
  { text: heading, x: 72, y: 110, size: 18 },
  ...[...PROSE[language], ...PROSE[language]].map((text, row) => ({
    text,
    x: 72,
    y: 150 + 18 * row,
    size: 12,
  })),
];

/** A page for each heading. */
export const scanWith = (headings: string[], language = 'eng', spec: ScanSpec = {}) =>
  scanOf(typeset(headings.map((heading) => pageOf(heading, language))), spec);

/** Contents, then a page for each chapter, numbered from 1. The heading stands halfway down. */
export function scannedBook() {
  const contents = CHAPTERS.flatMap((title, index) => [
    { text: title, x: 72, y: 160 + 24 * index, size: 12 },
    { text: `${index + 1}`, x: 480, y: 160 + 24 * index, size: 12 },
  ]);
  const chapters = CHAPTERS.map((title, index) => [
    ...pageOf(title).map((line) => ({ ...line, y: line.y + 200 })),
    { text: `${index + 1}`, x: 300, y: 740, size: 12 },
  ]);
  return scanOf(typeset([[{ text: 'Contents', x: 72, y: 110, size: 18 }, ...contents], ...chapters]));
}

export async function openScan(app: App, pdf: Uint8Array) {
  test.setTimeout(600_000);
  const opened = await app.open(pdf);
  await ready(opened.page);
  await expect(languageButton(opened.page)).toBeVisible();
  return opened;
}

export const languageButton = (page: Page) =>
  page.getByRole('contentinfo').getByRole('button', { name: /^Scan/ });
export const word = (page: Page, number: number, text: string) =>
  sheet(page, number).getByText(text, { exact: true }).first();

/** Drags between two places on a letter-size page, in points from its top left corner. */
export async function dragOnPage(page: Page, number: number, [left, top, right, bottom]: number[]) {
  const at = (x: number, y: number) => pointOn(sheet(page, number), x / 612, y / 792);
  await drag(page, await at(left, top), await at(right, bottom));
}

/** Keeps the jobs with this name waiting, if `isHeld` says so of their parameters. The result runs them to their end. */
export async function hold(page: Page, job: string, isHeld: (params) => boolean) {
  test.skip(test.info().project.name !== 'browser', 'Only requests over HTTP can be held.');
  let held: Route[] | null = [];
  await page.route(`**/api/${job}`, (route) =>
    held && isHeld(route.request().postDataJSON()) ? held.push(route) : route.continue(),
  );
  return async () => {
    const routes = held ?? [];
    held = null;
    for (const route of routes) await route.fulfill({ response: await route.fetch({ timeout: 0 }) });
  };
}
