import { readFileSync } from 'node:fs';
import { linesInFlow } from '../../electron/analysis/page/lines';
import { keyOf } from '../../shared/text';
import { bothReaders } from '../builders/readers';
import { atMost } from './measure';

const percent = (value: number) => `${value.toFixed(2)}%`;
/** In points. */
const SAME_BASELINE = 2;

/** Holds the direct reader to PDFium, on every page that it takes on. */
export async function* agreement(paths: string[]) {
  let [pages, directPages, lines, missed] = [0, 0, 0, 0];
  for (const path of paths) {
    const { book, direct, pdfium } = bothReaders(readFileSync(path));
    for (let page = 1; page <= book.pages.length; page++, pages++) {
      const spans = direct(page);
      if (!spans) continue;
      directPages++;
      const own = linesInFlow(spans);
      for (const { text, baseline } of linesInFlow(await pdfium(page))) {
        const near = own.filter((line) => Math.abs(line.baseline - baseline) < SAME_BASELINE);
        lines++;
        if (!near.some((line) => keyOf(line.text) === keyOf(text))) missed++;
      }
    }
    await book.close();
  }
  const count = (value: number) => value.toLocaleString('en');
  yield atMost(
    `Lines that differ from PDFium's, of ${count(lines)} on the ${count(directPages)} of ${count(pages)} pages read directly`,
    (100 * missed) / lines,
    1,
    percent,
  );
}
