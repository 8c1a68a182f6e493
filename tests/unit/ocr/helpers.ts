import { onTestFinished, vi } from 'vitest';
import { PdfDocument } from '../../../electron/pdf/document';
import { PdfFile } from '../../../electron/pdf/file/file';
import { withOcr } from '../../../electron/pdf/ocr/book';
import { Pool } from '../../../electron/pdf/ocr/pool';
import { openBook } from '../../../electron/pdf/text/book';
import { testFolder } from '../../builders/folder';
import { PROSE, RUSSIAN_DATA } from '../../builders/prose';
import { FONTS, typeset } from '../../builders/scan-fonts';

export { PROSE, RUSSIAN_DATA };

export function open(bytes, language = undefined, identity = null) {
  const book = withOcr(openBook(new PdfDocument(new PdfFile(bytes, 'scan.pdf'))), language, identity);
  onTestFinished(() => book.close());
  return book;
}

export const linesOf = ({ spans }) =>
  spans
    .map(({ text, after }) => (after === 'line-break' ? '\n' : ' ') + text)
    .join('')
    .trim()
    .split('\n');

/** Gives the number of times that a task has run since. */
export function watchTasks() {
  const spy = vi.spyOn(Pool.prototype, 'run');
  onTestFinished(() => spy.mockRestore());
  return (task = undefined) => spy.mock.calls.filter(([name]) => !task || name === task).length;
}

/** A machine on which Dogear has stored nothing, and Tesseract has only what the test puts in `system`. */
export function newMachine() {
  const [data, system] = [testFolder(), testFolder()];
  vi.stubEnv('DOGEAR_DATA', data.root).stubEnv('TESSDATA_PREFIX', system.root);
  onTestFinished(() => void vi.unstubAllEnvs());
  return { data, system };
}

/** A heading over two paragraphs, and a folio. */
export const prosePage = (language, heading, folio) => [
  ...(heading ? [{ text: heading, x: 72, y: 110, size: 18 }] : []),
  ...[...PROSE[language], ...PROSE[language], ...PROSE[language]].map((text, row) => ({
    text,
    x: 72,
    y: 150 + 18 * row,
    size: 12,
  })),
  ...(folio ? [{ text: `${folio}`, x: 300, y: 740 }] : []),
];

export const setIn = (language, pages) => typeset(pages, language === 'chi_sim' ? FONTS.chinese : FONTS.sans);
