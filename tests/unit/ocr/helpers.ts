import { onTestFinished, vi } from 'vitest';
import { PdfDocument } from '../../../electron/pdf/document';
import { PdfFile } from '../../../electron/pdf/file/file';
import { withOcr } from '../../../electron/pdf/ocr/book';
import { Pool } from '../../../electron/pdf/ocr/pool';
import { openBook } from '../../../electron/pdf/text/book';
import { testFolder } from '../../builders/folder';
import { FONTS, typeset } from '../../builders/scan-fonts';

/** Debian's tesseract-ocr-rus. */
export const RUSSIAN_DATA = '/usr/share/tesseract-ocr/5/tessdata/rus.traineddata';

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

export const PROSE = {
  eng: [
    'The boats that lie along the northern quay are hauled out in the autumn,',
    'and their owners spend the short days of the winter mending their nets.',
    'The harbour master walks the length of the wall with his dog each morning',
  ],
  deu: [
    'Die Boote am nördlichen Kai werden früh im Herbst an Land gezogen, und',
    'während der kürzesten Tage flicken die Männer ihre großen Netze für später.',
    'Der Hafenmeister läuft täglich über die Brücke und prüft mögliche Schäden',
  ],
  fra: [
    'Les bateaux amarrés près de la jetée sont tirés à terre dès la fin de cet été,',
    'et les pêcheurs réparent leurs filets pendant les journées déjà très brèves.',
    'Le maître du port vérifie à côté de la forêt ce que la tempête a abîmé',
  ],
  rus: [
    'Лодки у северного причала вытаскивают на берег ещё до первых штормов,',
    'и всю долгую зиму их хозяева чинят сети и вспоминают прошлое лето.',
    'Каждое утро начальник гавани обходит стену и проверяет повреждения',
  ],
  chi_sim: [
    '秋天的第一场风暴到来之前，停在北边码头的小船都要拉到岸上去保管',
    '船的主人在冬天修理渔网和木板，一起谈论过去一年里发生的各种事情',
    '港口的管理员每天早上沿着海边走一遍，看看大海有没有造成新的问题',
  ],
};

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
