import { expect, test } from 'vitest';
import { bleach, INK } from '../../../electron/pdf/ocr/layout/paper';
import { clearRows, unstacked } from '../../../electron/pdf/ocr/layout/rows';
import { blank } from '../../../electron/pdf/ocr/picture';
import { buildReport } from '../../builders/report';
import { scanOf } from '../../builders/scan';
import { linesOf, open, prosePage, RUSSIAN_DATA, setIn } from './helpers';

const WORDS = { detail: 'words' };
const mark = (left, top, height = 20) => ({
  left,
  top,
  right: left + 14,
  bottom: top + height,
  ink: 99,
  runs: 20,
});
const word = (top, length = 5) => Array.from({ length }, (_, index) => mark(100 + 16 * index, top));

test('white between the lines shows them, unless something spans two', () => {
  const marks = [...word(100), ...word(130), mark(200, 116, 4)];
  expect(clearRows({ marks, letterHeight: 20 })).toEqual([word(100), word(130)]);
  expect(clearRows({ marks: [...marks, mark(400, 115)], letterHeight: 20 })).toBeNull();
});

test('numbers under one another are parted, and the strokes of an ideograph are not', () => {
  const numbers = [mark(500, 100), mark(500, 130), mark(500, 160)];
  expect(unstacked({ marks: numbers, letterHeight: 20 })).toEqual(numbers.map((own) => [own]));
  const strokes = [mark(100, 100, 11), mark(100, 118, 11)];
  expect(unstacked({ marks: strokes, letterHeight: 20 })).toEqual([strokes]);
});

test('a pale hairline becomes ink, and a band as pale does not', () => {
  const picture = blank(200, 200);
  const paint = (top, rows, level) => {
    for (let y = top; y < top + rows; y++) picture.pixels.fill(level, 200 * y + 90, 200 * y + 110);
  };
  paint(20, 1, 185);
  paint(70, 20, 185);
  // Black strokes with a gray edge stand in for the text.
  for (let at = 150 * 200; at < 190 * 200; at += 7) picture.pixels.set([0, 0, 90], at);
  bleach(picture);
  expect([20, 80].map((y) => picture.pixels[200 * y + 100] <= INK)).toEqual([true, false]);
});

test('faint type is read beside the dark edge that a scanner leaves', async () => {
  const page = scanOf(setIn('eng', [prosePage('eng', 'Spring Tides')]), {
    faint: true,
    dirty: true,
    skew: 1,
  });
  expect(linesOf(await open(page, 'eng').text(1))[0]).toBe('Spring Tides');
});

test('short Chinese titles with close leaders each keep their page number', async () => {
  const titles = ['港口', '渔船', '潮水', '风暴', '码头', '木板', '渔网', '海边'];
  const entries = titles.flatMap((text, row) => [
    { text, x: 100, y: 100 + 14 * row, size: 11 },
    { text: '.'.repeat(100), x: 124, y: 100 + 14 * row, size: 11 },
    { text: `${row + 2}`, x: 470, y: 100 + 14 * row, size: 11 },
  ]);
  const text = await open(scanOf(setIn('chi_sim', [entries]), { dirty: true }), 'zh').text(1, WORDS);
  expect(linesOf(text).map((line) => line.replace(/[^\p{L}\d]/gu, ''))).toEqual(
    titles.map((title, row) => title + (row + 2)),
  );
});

test('Latin words in a Russian title are read as such', async () => {
  const page = scanOf(setIn('rus', [prosePage('rus', 'Модуль sprite и объект player')]));
  expect(linesOf(await open(page, RUSSIAN_DATA).text(1))[0]).toBe('Модуль sprite и объект player');
});

const listed = (title) => [
  { text: title, size: 16 },
  ...['Tides', 'Winds', 'Boats', 'Nets', 'Ropes', 'Sails'].flatMap((text, row) => [
    { text: `${text} of the northern coast ${'. '.repeat(40)}`, above: 8 },
    { text: `${3 + 4 * row}`, x: 430, beside: true },
  ]),
];

test('in the search for contents, a list of figures is not read whole', async () => {
  const book = open(scanOf(buildReport([listed('Contents'), listed('List of Figures')])), 'eng');
  const isWhole = async (page) =>
    linesOf(await book.text(page, { sought: () => [] })).every((line) => !line.includes('\ufffd'));
  expect([await isWhole(1), await isWhole(2)]).toEqual([true, false]);
});
