import { describe, expect, test } from 'vitest';
import { toFrame } from '../../../electron/text/frame';
import { buildReport, paragraph } from '../../builders/report';
import { scanOf } from '../../builders/scan';
import { linesOf, open, PROSE, prosePage, setIn, watchTasks } from './helpers';

const page = setIn('eng', [prosePage('eng', 'Spring Tides', 17)]);
const WORDS = { detail: 'words' };

describe.each([
  ['skewed and dirty', { skew: 3, dirty: true }, 0],
  ['faint', { faint: true }, 0],
  ['watermarked', { watermark: true, dirty: true }, 0],
  ['made of strips', { strips: 40 }, 0],
  ['on its right side', { turn: 90 }, 270],
  ['on its left side', { turn: 270 }, 90],
  ['upside down', { turn: 180 }, 180],
])('a page that is %s', (_, spec, rotation) => {
  test('is read upright', async () => {
    const text = await open(scanOf(page, spec), 'eng').text(1);
    expect(text.frame.rotation).toBe(rotation);
    expect([linesOf(text)[0], linesOf(text).at(-1)]).toEqual(['Spring Tides', '17']);
    expect(text.spans[0].left).toBeCloseTo(72, -1.6);
  });
});

test('two pages on a sheet are read one after the other', async () => {
  const pages = setIn('eng', [prosePage('eng', 'Spring Tides', 16), prosePage('eng', 'Winter Storms', 17)]);
  const lines = linesOf(await open(scanOf(pages, { spreads: true, skew: 1 }), 'eng').text(1));
  expect(lines.filter((line) => line.length < 20)).toEqual(['Spring Tides', '16', 'Winter Storms', '17']);
});

test('columns are read one after the other', async () => {
  const column = (x, text) => Array.from({ length: 6 }, (_, row) => ({ text, x, y: 100 + 14 * row }));
  const [left, right] = [
    'the boats lie along the northern quay all winter',
    'and their owners spend the days mending nets',
  ];
  const book = open(scanOf(buildReport([[column(72, left), column(320, right)]])), 'eng');
  expect(linesOf(await book.text(1, WORDS))).toEqual([...Array(6).fill(left), ...Array(6).fill(right)]);
});

test('leaders come as dots, and the number as a word of its own', async () => {
  const entries = ['一、港口的历史', '二、潮水和风', '三、渔船'].flatMap((text, row) => [
    { text, x: 72, y: 100 + 24 * row, size: 12 },
    { text: '…'.repeat(24), x: 170, y: 100 + 24 * row, size: 12 },
    { text: `${1 + 10 * row}`, x: 470, y: 100 + 24 * row, size: 12 },
  ]);
  const text = await open(scanOf(setIn('chi_sim', [entries])), 'zh').text(1);
  expect(linesOf(text).map((line) => line.replace(/\.{4,}/, '…'))).toEqual([
    '一、港口的历史 … 1',
    '二、潮水和风 … 11',
    '三、渔船 … 21',
  ]);
});

test('only as much is read as is asked for, and no line twice', async () => {
  const [book, ran] = [open(scanOf(page), 'eng'), watchTasks()];
  const read = async (request) =>
    linesOf(await book.text(1, request)).filter((line) => !line.includes('\ufffd'));
  expect(await read({ detail: 'margins' })).not.toContain(PROSE.eng[1]);
  expect(await read({})).not.toContain(PROSE.eng[1]);
  expect(await read(WORDS)).toEqual(['Spring Tides', ...PROSE.eng, ...PROSE.eng, ...PROSE.eng, '17']);
  expect([ran('layOut'), ran('readLine')]).toEqual([1, 11]);
});

test('a page is read until the titles that are sought are found, even one that runs into its paragraph', async () => {
  const runIn = {
    text: 'Mending nets. The boats that lie along the northern quay are hauled out before the first storms come',
    above: 12,
  };
  const book = open(scanOf(buildReport([[paragraph(), runIn, paragraph()]])), 'eng');
  expect(linesOf(await book.text(1, { sought: () => ['2.1 Mending Nets'] }))).toContain(runIn.text);
});

test('the window gets each word where it stands on the skewed page', async () => {
  const book = open(scanOf(page, { skew: 3 }), 'eng');
  const { lines } = await book.recognise(1, {});
  const [{ text, rect }] = lines.at(-1);
  const { left, bottom } = toFrame(book.pages[0], rect);
  expect(text).toBe('17');
  // The folio at 300, 740, turned by 3 degrees about the middle of the page.
  expect(Math.hypot(left - 282, bottom - 739)).toBeLessThan(3);
});

test('a blank page in a document of text starts no recognition', async () => {
  const [book, ran] = [open(buildReport([[], [paragraph()], [paragraph()], [paragraph()]])), watchTasks()];
  expect(await book.text(1)).toMatchObject({ spans: [], ocr: false });
  expect([await book.isScan(), await book.language(), await book.recognise(1, {}), ran()]).toEqual([
    false,
    null,
    null,
    0,
  ]);
});
