import { expect, test } from 'vitest';
import { garbledLines } from '../../../electron/pdf/ocr/garbled';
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
