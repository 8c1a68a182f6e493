import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { PSM } from 'tesseract.js';
import { Engine as PdfEngine } from '../../electron/documents/engine';
import { Engine } from '../../electron/pdf/ocr/engine';
import { renderPage } from '../../electron/pdf/ocr/picture';
import { openPdfium } from '../../electron/pdf/text/pdfium';
import { CLI } from '../builders/launch';
import { node, once, ratio } from './measure';

/** Whole pages, with the same pictures, language data and number of threads as Dogear uses. */
async function recogniseAll(bytes: Uint8Array) {
  const start = performance.now();
  const waiting = [...new PdfEngine({ bytes, name: 'The scan' }).structure().pages.entries()];
  const [document, engine] = [await openPdfium(bytes), new Engine()];
  async function work() {
    for (let next; (next = waiting.shift());)
      await engine.read(renderPage(document, next[0] + 1, next[1]), PSM.AUTO);
  }
  await Promise.all(Array.from({ length: availableParallelism() + 1 }, work));
  await engine.close();
  document.close();
  return performance.now() - start;
}

/** One run of each, as they take minutes. */
export async function* scanning(scan: string) {
  const own = once(node(CLI, 'generate', scan, '--json')).time;
  yield ratio(
    `Outline of the scan ${basename(scan)}, against recognising all its pages`,
    own,
    await recogniseAll(readFileSync(scan)),
    0.5,
  );
}
