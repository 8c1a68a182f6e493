import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { withOcr } from '../../../electron/pdf/ocr/book';
import { Engine } from '../../../electron/pdf/ocr/engine';
import { PdfDocument } from '../../../electron/pdf/document';
import { PdfFile } from '../../../electron/pdf/file/file';
import { openBook } from '../../../electron/pdf/text/book';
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

const recognitions = vi.spyOn(Engine.prototype, 'read');
afterEach(() => recognitions.mockClear());

async function open(bytes) {
  const book = withOcr(openBook(new PdfDocument(new PdfFile(bytes, 'scan.pdf'))));
  onTestFinished(() => book.close());
  return book;
}
const wordsOf = ({ spans }) => spans.map(({ text }) => text).join(' ');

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

test('text that maps to no characters is recognised', async () => {
  const overlay = `BT 3 Tr /F1 9 Tf 72 400 Td (${'\\001\\002\\003a'.repeat(90)}) Tj ET`;
  const book = await open(scanOf(buildReport(BODY.slice(0, 1)), { overlay }));
  expect(wordsOf(await book.text(1))).toContain('Spring Tides');
});

test('running text is read only when words are asked for, and no line twice', async () => {
  const book = await open(onePage);
  const skimmed = wordsOf(await book.text(1));
  expect(skimmed).toMatch(/The Coast.*Spring Tides.*11$/);
  expect(skimmed).not.toContain('northern quay');
  expect(wordsOf(await book.text(1, { detail: 'words' }))).toContain('northern quay');
  await book.text(1);
  expect(recognitions).toHaveBeenCalledTimes(15);
});

test('columns are read one after the other', async () => {
  const column = (x, text) => Array.from({ length: 6 }, (_, row) => ({ text, x, y: 100 + 14 * row }));
  const page = [
    column(72, 'the boats lie along the northern quay all winter'),
    column(320, 'and their owners spend the days mending nets'),
  ];
  const book = await open(scanOf(buildReport([page])));
  expect(wordsOf(await book.text(1, { detail: 'words' }))).toMatch(/^(the boats[a-z ]+?winter ){6}and their/);
});

test('a blank page in a document of text starts no recognition', async () => {
  expect((await propose(buildReport([[], ...BODY]))).rows).toEqual(rowsFrom(2));
  expect(recognitions).not.toHaveBeenCalled();
});

test('recognition reports progress and can be cancelled', async () => {
  const controller = new AbortController();
  const onProgress = ({ done }) => done === 1 && controller.abort();
  const job = propose(scanOf(buildReport(BODY)), { control: { signal: controller.signal, onProgress } });
  await expect(job).rejects.toThrow(/abort/i);
  expect(recognitions.mock.calls.length).toBeLessThanOrEqual(3);
});

const english = readFileSync(
  createRequire(import.meta.url).resolve('@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz'),
);

test.each([
  ['own.traineddata', gunzipSync(english)],
  ['own.traineddata.gz', english],
])('language data comes from %s', async (name, data) => {
  const ocrLanguage = testFolder().file(name, data);
  expect((await propose(onePage, { ocrLanguage })).rows).toEqual(rowsFrom(1).slice(0, 2));
});

test.each([
  ['deu.traineddata', '<html>', /deu.traineddata is not language data/],
  ['deu.traineddata', gunzipSync(english).subarray(0, 50_000), /is not language data/],
  ['deu.traineddata.gz', english.subarray(0, 50_000), /is not language data/],
  ['deu.txt', 'words', /must be named like/],
  ['deu.traineddata', null, /cannot be read/],
])('a bad language file gets a plain error (%#)', async (name, data, message) => {
  const folder = testFolder();
  const ocrLanguage = data ? folder.file(name, data) : folder.path(name);
  await expect(propose(onePage, { ocrLanguage })).rejects.toThrow(message);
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
