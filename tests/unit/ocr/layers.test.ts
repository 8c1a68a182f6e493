import { expect, test } from 'vitest';
import { PdfDocument } from '../../../electron/pdf/document';
import { PdfFile } from '../../../electron/pdf/file/file';
import { garbledLines } from '../../../electron/pdf/ocr/garbled';
import { openBook } from '../../../electron/pdf/text/book';
import { buildPdf, pageRef, streamObject } from '../../builders/pdf';
import { scanOf } from '../../builders/scan';
import { linesOf, open, PROSE, prosePage, setIn } from './helpers';

const lines = prosePage('eng', 'Harbours', 3);
const typeset = setIn('eng', [lines]);
const layerOf = (spell) =>
  lines.map(({ text, x, y }) => `BT 3 Tr /F1 11 Tf ${x} ${792 - y} Td (${spell(text)}) Tj ET`).join('\n');

test('a sound text layer is used, except where all the words are wanted', async () => {
  const book = open(scanOf(typeset, { overlay: layerOf((text) => text.replace('Harbours', 'Harbonrs')) }));
  expect(await book.isScan()).toBe(false);
  expect(linesOf(await book.text(1))[0]).toBe('Harbonrs');
  expect(linesOf(await book.text(1, { detail: 'words' }))[0]).toBe('Harbours');
});

test.each([
  ['other words', (text) => text.replace(/[aeot]/g, 'x')],
  ['no characters', (text) => text.replace(/\w/g, '\\001')],
])('a text layer that has %s is passed over', async (_, spell) => {
  const book = open(scanOf(typeset, { overlay: layerOf(spell) }));
  expect(await book.isScan()).toBe(true);
  expect(linesOf(await book.text(1))[0]).toBe('Harbours');
});

test('a font without a map to Unicode is read from the picture, and what is not read has no confidence', async () => {
  const book = open(typeset);
  const { spans, ocr } = await book.text(1);
  expect([ocr, spans[0]]).toMatchObject([false, { text: 'Harbours', size: 18, font: 'Own' }]);
  expect(spans.filter(({ confidence }) => confidence === 0).map(({ text }) => text)).toContainEqual(
    expect.stringContaining('KDUERXU'),
  );
  expect(spans.filter(({ confidence }) => confidence !== 0).map(({ text }) => text)).not.toContainEqual(
    expect.stringContaining('KDUERXU'),
  );
  expect(linesOf(await book.text(1, { detail: 'words' })).slice(1, 4)).toEqual(PROSE.eng);
});

const wrongIn = (...texts) =>
  garbledLines(texts.map((text, row) => ({ text, baseline: 20 * row, size: 10, font: 'F' }))).flatMap(
    ({ wrong }) => wrong.map(({ text }) => text),
  );

test.each([
  ['Dutch', 'Groei van de instroom', '\x03\x14\x11\x16\x032SYDQJ\x03YDQ\x03GRHOJURHSHQ'],
  ['Arabic', 'مقدمة الكتاب', 'مالحظات عن اإلصدار'],
  ['Persian', 'تعریف مسئله', 'عبارات ریاض\u036c'],
  ['Thai', 'บทนำ', 'บทน ำ'],
  ['Marathi', 'कानबनची व्याख्या', 'कानबनची \0या\0या'],
])('wrong letters are told from sound ones in %s', (_, sound, wrong) => {
  expect(wrongIn(sound, wrong)).toEqual([wrong]);
});

test('bullets and mathematical signs without a map are no garbled text', () => {
  expect(wrongIn('\uf0b7 First point', '\x10 a + b \x11', '\x0f', 'A \x03 B')).toEqual([]);
});

test.each([
  ['under a picture of the page is an OCR layer', '612 0 0 792 0 0', '', true],
  ['under a smaller picture is not', '300 0 0 400 0 0', '', false],
  ['under a picture with a mask is not', '612 0 0 792 0 0', '/Mask [255 255]', false],
])('visible text %s', async (_, matrix, mask, expected) => {
  const objects = {
    [parseInt(pageRef(1)) + 1]: streamObject(
      `BT /F1 11 Tf 72 700 Td (Harbours) Tj ET q ${matrix} cm /P Do Q`,
    ),
    900: streamObject(
      '\xff',
      `/Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceGray /BitsPerComponent 8 ${mask}`,
    ),
  };
  const pages = ['/MediaBox [0 0 612 792] /Resources << /XObject << /P 900 0 R >> /Font << /F1 3 0 R >> >>'];
  const book = openBook(new PdfDocument(new PdfFile(buildPdf({ pages, objects }), 'scan.pdf')));
  expect(await book.text(1)).toMatchObject({ ocr: expected, spans: [{ text: 'Harbours' }] });
});
