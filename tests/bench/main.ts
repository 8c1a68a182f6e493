import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { openPdf } from '../../electron/index';
import { findBrowser } from '../../scripts/tools.mjs';
import { splitting } from './assembly';
import { generating, importing, scaling } from './commands';
import { scanning } from './ocr';
import { agreement } from './readers';
import { reviewing } from './review';
import { editing, opening, saving, scrolling } from './window';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, scan: { type: 'string' } },
});
if (positionals.length === 0) {
  console.error(
    'Usage: npm run bench -- BOOK.pdf... [--scan SCAN.pdf] [--only generate,save,open,edit,scroll,scale,split,readers,review,scan]',
  );
  process.exit(2);
}

const books = await Promise.all(
  positionals.map(async (path) => ({ path: resolve(path), pageCount: (await openPdf(path)).pageCount })),
);
const { path: longest, pageCount } = books.toSorted((a, b) => b.pageCount - a.pageCount)[0];
const scratch = mkdtempSync(join(tmpdir(), 'dogear-bench-'));
const browser = await chromium.launch({ executablePath: await findBrowser() });

const groups = {
  *generate() {
    for (const { path } of books) yield* generating(path, scratch);
  },
  async *save() {
    const outlined = join(scratch, 'outlined.pdf');
    const { figure, qpdfTime } = importing(longest, pageCount, outlined, scratch);
    yield figure;
    yield* saving(browser, outlined, qpdfTime, scratch);
  },
  open: () => opening(browser, longest, scratch),
  edit: () => editing(browser, scratch),
  scroll: () => scrolling(browser, longest, pageCount, scratch),
  scale: () => scaling(scratch),
  split: () => splitting(longest, scratch),
  readers: () => agreement(books.map(({ path }) => path)),
  review: () => reviewing(books.map(({ path }) => path)),
  scan: () => (values.scan ? scanning(resolve(values.scan)) : []),
};

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${browser.version()}\n`,
);
console.log('| What | Measured | At most |\n| --- | --- | --- |');
try {
  for (const name of values.only?.split(',') ?? Object.keys(groups))
    for await (const { what, measured, goal, met } of groups[name]()) {
      console.log(`| ${what} | ${measured} | ${goal}${met ? '' : ' MISSED'} |`);
      if (!met) process.exitCode = 1;
    }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
