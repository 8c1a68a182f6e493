import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { testFolder } from '../../builders/folder';
import { ROOT } from '../../builders/launch';
import { buildReport, paragraph, section } from '../../builders/report';
import { scanOf } from '../../builders/scan';
import { propose } from './propose';

const H1 = { size: 18, font: 'bold' };
const H2 = { size: 14, font: 'bold' };
const folio = (page) => ({ text: `${page}`, x: 300, y: 750 });
const BODY = [
  [section('1 The Coast', H1), section('1.1 Spring Tides', H2), folio(11)],
  [paragraph(), section('1.2 Winter Storms', H2), folio(12)],
  [section('2 The Harbour', H1), section('2.1 Fishing Boats', H2), folio(13)],
];
const TITLES = [
  '1 The Coast',
  '  1.1 Spring Tides',
  '  1.2 Winter Storms',
  '2 The Harbour',
  '  2.1 Fishing Boats',
];
const PAGES = [1, 1, 2, 3, 3];
const rowsFrom = (first) => TITLES.map((title, index) => `${title} @${first - 1 + PAGES[index]}`);
const onePage = scanOf(buildReport(BODY.slice(0, 1)));

test('a skewed and dirty scan gets its outline from its contents', async () => {
  const entries = TITLES.flatMap((title, index) => [
    { text: title.trim(), x: title.startsWith(' ') ? 90 : 72, above: 4 },
    { text: '. '.repeat(50), x: 200, beside: true },
    { text: `${10 + PAGES[index]}`, x: 490, beside: true },
  ]);
  const scan = scanOf(buildReport([[{ text: 'Contents', ...H1 }, entries], ...BODY]), {
    skew: 2,
    dirty: true,
  });
  expect(await propose(scan, { from: 'auto' })).toMatchObject({ source: 'contents', rows: rowsFrom(2) });
});

test("a scan with a library's stamp and no contents gets it from its headings", async () => {
  const scan = scanOf(buildReport(BODY), {
    skew: 1,
    overlay: 'BT /F1 7 Tf 72 10 Td (Digitised by the library) Tj ET',
  });
  expect(await propose(scan, { from: 'auto' })).toMatchObject({ source: 'headings', rows: rowsFrom(1) });
});

test('recognition reports progress and can be cancelled', async () => {
  const controller = new AbortController();
  const onProgress = ({ done }) => done === 1 && controller.abort();
  const job = propose(scanOf(buildReport(BODY)), { control: { signal: controller.signal, onProgress } });
  await expect(job).rejects.toThrow(/abort/i);
});

test('a script reads a scan on a worker thread, leaves no files and exits without closing', () => {
  const folder = testFolder();
  folder.file('scan.pdf', onePage);
  const script = folder.file(
    'script.mjs',
    `import { isMainThread, Worker } from 'node:worker_threads';
    import { openPdf } from '${pathToFileURL(join(ROOT, 'dist/index.js'))}';
    if (isMainThread) new Worker(new URL(import.meta.url));
    else {
      const pdf = await openPdf('scan.pdf');
      await pdf.generate();
      console.log(pdf.outline.items[0].title);
    }`,
  );
  expect(
    execFileSync(process.execPath, [script], { cwd: folder.root, encoding: 'utf8', timeout: 100_000 }),
  ).toBe('1 The Coast\n');
  expect(readdirSync(folder.root).sort()).toEqual(['scan.pdf', 'script.mjs']);
});
