import { describe, expect, onTestFinished, test } from 'vitest';
import { generate } from '../../../electron/analysis';
import { align } from '../../../electron/analysis/contents/recognised/align';
import { mendNumerals } from '../../../electron/analysis/contents/recognised/numerals';
import { splitRecognised } from '../../../electron/analysis/contents/rows/leaders';
import { PdfDocument } from '../../../electron/pdf/document';
import { PdfFile } from '../../../electron/pdf/file/file';
import { openBook } from '../../../electron/pdf/text/book';
import { DEFAULT_SETTINGS } from '../../../shared/generate/settings';
import { range } from '../../../shared/statistics';
import { buildBook, list, title } from '../../builders/book';
import { show, withChapters } from './helpers';

/** A book that says it is a scan, and tells which pages were read. Words with an asterisk are read unsurely. */
async function readScan(pages, draft = false) {
  const book = openBook(new PdfDocument(new PdfFile(buildBook(pages), 'scan.pdf')));
  onTestFinished(() => book.close());
  const seen = new Set();
  const text = async (page) => {
    seen.add(page);
    const own = await book.text(page, { detail: 'words' });
    const spans = own.spans.map((span) => ({
      ...span,
      text: span.text.replace('*', ''),
      confidence: span.text.includes('*') ? 0.5 : 0.96,
    }));
    return { ...own, ocr: true, spans };
  };
  const scan = { ...book, text, isScan: async () => true };
  const proposal = await generate(scan, { from: 'auto', settings: DEFAULT_SETTINGS, draft }, {});
  return { ...proposal, rows: show(proposal.outline), seen };
}

const contents = (lines, heading = [title('Contents')]) => [[...heading, ...list(lines, { leader: '.' })]];

const DOTS = '.'.repeat(60);

test.each([
  [`Tides ${DOTS} 25.`, 'Tides', '25'],
  [`Tides ${DOTS} I4`, 'Tides', '14'],
  [`Tides ${DOTS} A - 4`, 'Tides', 'A-4'],
  [`Tides ${DOTS} e ${DOTS} Page 6.`, 'Tides', '6'],
  [`Tides ${DOTS} dl`, 'Tides', undefined],
  [`潮汐 ${DOTS} 张三(12）`, '潮汐', '12'],
  [`Tides ${DOTS} 26-`, 'Tides', '26'],
  ['Tides 4°', 'Tides', '4'],
  ['Tides of the northern coast.12', 'Tides of the northern coast', '12'],
  ['港口的历史/012', '港口的历史', '12'],
  ['前\t言\t3', '前\t言', '3'],
])('a recognised line is parted into title and page (%#)', (line, title, page) => {
  const { label, ...split } = splitRecognised(line);
  expect([split.title, label ? label.prefix + label.value : undefined]).toEqual([title, page]);
});

test.each([
  [
    'CHAPTER I.|CHAPTER IL|CHAPTER III.|CHAPTER 1V.|CHAPTER V.',
    'CHAPTER I.|CHAPTER II.|CHAPTER III.|CHAPTER IV.|CHAPTER V.',
  ],
  ['第一章 甲|第三章 乙|第三章 丙|第章 丁|第五章 戊', '第一章 甲|第二章 乙|第三章 丙|第四章 丁|第五章 戊'],
  ['（一）甲|【二）乙|—、丙|二、丁|三，戊', '（一）甲|（二）乙|一、丙|二、丁|三、戊'],
  ['A. Ebb|8. Flood|C. Slack', 'A. Ebb|B. Flood|C. Slack'],
  ['I. Tides|1. Ebb|II. Dunes|1. Sand|III. Cliffs', 'I. Tides|1. Ebb|II. Dunes|1. Sand|III. Cliffs'],
  ['I. Tides|II. Dunes|IV. Cliffs|V. Caves', 'I. Tides|II. Dunes|IV. Cliffs|V. Caves'],
])('numerals count on: %s', (read, meant) => {
  expect(mendNumerals(read.split('|')).join('|')).toBe(meant);
});

test('two readings are compared word by word, and a paragraph after the heading is left out', () => {
  expect(align('Wnte Da ta', 'Write Data. The chip').filter(({ own }) => own !== ' ')).toEqual([
    { own: 'Wnte', other: 'Write' },
    { own: 'Da ta', other: 'Data' },
  ]);
});

describe('the contents of a scan', () => {
  test('get back the dots of their numbers', async () => {
    const outline =
      '1 Tides @2\n  1.1 Springs @2\n  1.2 Neaps @3\n    1.2.1 Range @3\n2 Dunes @4\n  2.1 Marram @5';
    const front = contents(
      '1 Tides|1\n  1.1 Springs|1\n  12 Neaps|2\n    1 2.1 Range|2\n2 Dunes|3\n  2.1 Marram|4',
    );
    const pages = withChapters(front, outline.replace(/[\d.]+ (?=\p{L})/gu, ''));
    expect((await readScan(pages)).rows).toEqual(outline.split('\n'));
  });

  test('keep a number in which a speck makes a colon of a dot', async () => {
    const outline = '1 Tides @2\n  1.1 Springs @2\n    1.1.1 Range @3\n    1.1.2 Times @4\n2 Dunes @5';
    const front = contents('1 Tides|1\n  1.1 Springs|1\n    1.1.1 Range|2\n    1.1:2 Times|3\n2 Dunes|4');
    const pages = withChapters(front, outline.replace(/[\d.]+ (?=\p{L})/gu, ''));
    expect((await readScan(pages)).rows).toEqual(outline.split('\n'));
  });

  test('may have their title in the margin, beside the first entries', async () => {
    const side = ['Table of', 'Contents'].map((text, row) => ({ text, x: 20, y: 135 + 19 * row, size: 18 }));
    const front = [[...side, ...list('Tides|1\nDunes|2\nCliffs|3\nCaves|4', { x: 110, leader: '.' })]];
    const outline = 'Tides @2\nDunes @3\nCliffs @4\nCaves @5';
    expect((await readScan(withChapters(front, outline))).rows).toEqual(outline.split('\n'));
  });

  test('do not join the first entry to a title in capitals', async () => {
    const front = contents(`CHAPTER 1 THE TIDES AND THE CURRENTS OF THE NORTHERN COAST
Springs|1
Neaps|2
CHAPTER 2 THE DUNES AND THE GRASSES OF THE SOUTHERN SHORE
Marram|3
Slacks|4`);
    const { rows } = await readScan(withChapters(front, 'Springs @2\nNeaps @3\nMarram @4\nSlacks @5'));
    expect(rows.map((row) => row.replace(/(?<=\d) THE.*| @.*/, ''))).toEqual(
      'CHAPTER 1|  Springs|  Neaps|CHAPTER 2|  Marram|  Slacks'.split('|'),
    );
  });

  test('and their headings correct each other', async () => {
    const front = contents('Spring Tldes*|1\nShifting Dunes|2\nChalk Cliffs|3');
    const pages = withChapters(front, 'SPRING TIDES @2\nShifting Dunos* @3\nChalk Cliffs and their birds @4');
    expect((await readScan(pages)).rows).toEqual(['Spring Tides @2', 'Shifting Dunes @3', 'Chalk Cliffs @4']);
  });

  test('are doubted where neither reading is the likelier', async () => {
    const front = contents('Spring Tides|1\nShifting Dunos*|2\nChalk Cliffs|3');
    const pages = withChapters(front, 'Spring Tides @2\nShifting Dunas* @3\nChalk Cliffs @4');
    expect((await readScan(pages)).rows[1]).toBe('Shifting Dunas @3 (the title may be "Shifting Dunos")');
  });

  test('are doubted where their figures may be others, or letters', async () => {
    const front = contents('Spring Tides|1\nThe Storm of 1953 in Kent|2\n10 Buffers|3\nChalk Cliffs|4');
    const body = 'Spring Tides @2\nThe Storm of 1958 in Kent @3\n10 Buffers @4\nChalk Cliffs @5';
    expect((await readScan(withChapters(front, body))).rows.slice(1, 3)).toEqual([
      'The Storm of 1953 in Kent @3 (the title may be "The Storm of 1958 in Kent")',
      '10 Buffers @4 (its letters could not be read for sure)',
    ]);
  });
});

describe('a long scan with a plate in it', () => {
  const PLATE = 100;
  const chapters = range(0, 79).map((index) => ({
    title: `On ${['ebb', 'flood', 'sand', 'chalk'][index % 4]} and ${'abcdefghijklmnopqrst'[index >> 2].repeat(5)}`,
    folio: 1 + 2 * index,
  }));
  const front = [0, 20, 40, 60].flatMap((first) =>
    contents(
      chapters
        .slice(first, first + 20)
        .map(({ title, folio }) => `${title}|${folio}`)
        .join('\n'),
      first ? [] : undefined,
    ),
  );
  const rows = chapters.map(({ title, folio }) => `${title} @${folio + 4 + Number(folio + 4 >= PLATE)}`);
  const pages = withChapters(front, rows.join('\n'), (page) =>
    page === PLATE ? null : page - 4 - Number(page > PLATE),
  );

  test('is placed from a few of its pages', async () => {
    const found = await readScan(pages);
    expect(found.rows).toEqual(rows);
    expect(found.seen.size).toBeLessThan(pages.length / 3);
  });

  test('has a draft that follows the first offset', async () => {
    const found = await readScan(pages, true);
    expect(found).toMatchObject({
      draft: true,
      rows: chapters.map(({ title, folio }) => `${title} @${folio + 4}`),
    });
    expect(found.seen.size).toBeLessThan(12);
  });
});

test("a scan's first offset comes from the folios that were seen beside the contents", async () => {
  const front = [[], [], ...contents('Tides|3\nDunes|9\nCliffs|15\nCaves|21')];
  const rows = ['Tides @6', 'Dunes @12', 'Cliffs @18', 'Caves @24'];
  const found = await readScan(
    withChapters(front, rows.join('\n'), (page) => page - 3),
    true,
  );
  expect(found.rows).toEqual(rows);
  expect(Math.max(...found.seen)).toBe(6);
});
