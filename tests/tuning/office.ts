// Prints made-up office documents with Chromium, and writes their expected outlines.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/tools.mjs';
import { range } from '../../shared/statistics';
import { diceOf } from '../builders/layouts/dice';
import { outlineRows } from '../builders/qpdf';
import { documentOf, GENRES } from './office/genres';

const [folder, first, last = first] = process.argv.slice(2);
if (!(Number(first) <= Number(last)))
  throw new Error('Usage: npm run office -- FOLDER FIRST-SEED [LAST-SEED]');
mkdirSync(folder, { recursive: true });
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage();
  for (const seed of range(Number(first), Number(last)))
    for (const [kind, genre] of Object.entries(GENRES)) {
      const name = `${kind}-${seed}`;
      const path = join(folder, `${name}.pdf`);
      await page.setContent(documentOf(genre, diceOf(crc32(name) >>> 1)));
      const headings = await page.$$eval('h1, h2, h3', (all) =>
        all.map(({ tagName, textContent, className }) => ({
          level: Number(tagName.slice(1)),
          title: textContent.replace(/\s+/g, ' '),
          printed: className !== 'optional',
        })),
      );
      // The browser's own outline tells the page of each heading.
      await page.pdf({ path, preferCSSPageSize: true, printBackground: true, outline: true, tagged: true });
      const rows = outlineRows(path);
      if (rows.length !== headings.length) throw new Error(`The browser left headings of ${name} out.`);
      writeFileSync(
        path,
        execFileSync('qpdf', ['--empty', '--pages', path, '--', '-'], { maxBuffer: 2 ** 28 }),
      );
      const items = headings.map((heading, index) => ({ ...heading, page: rows[index].page }));
      const expected = { contentsPages: null, otherRows: ['Abstract'], items };
      writeFileSync(join(folder, `${name}.json`), JSON.stringify(expected));
    }
} finally {
  await browser.close();
}
