// Prints made-up office documents with Chromium, and writes their expected outlines.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../../scripts/tools.mjs';
import { range } from '../../shared/statistics';
import { diceOf } from '../builders/layouts/dice';
import { outlineRows } from '../builders/qpdf';
import { contentsOf } from './office/contents';
import { documentOf, GENRES } from './office/genres';

/** Gives the page of each heading, which the browser's own outline tells. */
async function print(page: Page, html: string, path: string): Promise<number[]> {
  await page.setContent(html);
  await page.pdf({ path, preferCSSPageSize: true, printBackground: true, outline: true, tagged: true });
  return outlineRows(path).map((row) => row.page);
}

async function write(page: Page, path: string, kind: string, seed: number, isListed: boolean) {
  const dice = diceOf(crc32(`${kind}-${seed}`) >>> 1);
  const { headings, words, html } = documentOf(GENRES[kind], dice);
  const contents = isListed ? contentsOf(headings, words, dice) : undefined;
  const pdf = `${path}.pdf`;
  let pages = await print(page, html(contents?.html(() => 10)), pdf);
  if (contents) pages = await print(page, html(contents.html((one) => pages[headings.indexOf(one)])), pdf);
  if (pages.length !== headings.length) throw new Error(`The browser left headings of ${pdf} out.`);
  writeFileSync(pdf, execFileSync('qpdf', ['--empty', '--pages', pdf, '--', '-'], { maxBuffer: 2 ** 28 }));
  const items = headings.map((heading, index) => ({
    level: heading.level,
    title: `${heading.number} ${heading.title}`.trim(),
    page: pages[index],
    printed: contents?.listed.includes(heading) ?? !heading.isOptional,
  }));
  const expected = { contentsPages: contents ? [2, 2] : null, otherRows: ['Abstract'], items };
  writeFileSync(`${path}.json`, JSON.stringify(expected));
}

const [folder, listing, first, last = first] = process.argv.slice(2);
if (!['listed', 'unlisted'].includes(listing) || !(Number(first) <= Number(last)))
  throw new Error('Usage: npm run office -- FOLDER listed|unlisted FIRST-SEED [LAST-SEED]');
mkdirSync(folder, { recursive: true });
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage();
  for (const seed of range(Number(first), Number(last)))
    for (const kind of Object.keys(GENRES))
      await write(page, join(folder, `${kind}-${seed}`), kind, seed, listing === 'listed');
} finally {
  await browser.close();
}
