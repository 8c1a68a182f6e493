import { describe, expect, test } from 'vitest';
import { EXPORT_NAMES, exportOutline } from '../../../shared/formats';
import { nest } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { imported, pages, summary } from './helpers';

const CLEAN = [
  [0, 'Coast', 3],
  [1, 'Tides, winds', 5],
  [2, 'Ebb', 6],
  [0, 'Index', 40],
];
const outlineOf = (rows) =>
  nest(rows.map(([depth, title, page]) => ({ depth, title, target: pageTarget(page) })));
const read = (input, options) => summary(imported(input, options).outline);
const bytes = (text) => Buffer.from(text, 'latin1');

describe.each(EXPORT_NAMES)('a %s file', (format) => {
  const { text } = exportOutline(outlineOf(CLEAN), format, { pages });
  test.each(
    Object.entries({
      'UTF-8 with a mark': Buffer.from(`\ufeff${text}`),
      'UTF-16LE': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'UTF-16BE': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      'UTF-16 without a mark': Buffer.from(text, 'utf16le'),
      CRLF: text.replaceAll('\n', '\r\n'),
      CR: text.replaceAll('\n', '\r'),
      'blank lines and trailing spaces': `\n${text.replaceAll('\n', ' \n\n')}`,
      'a code fence': `\`\`\`text\n${text}\`\`\`\n`,
      ...(/^[[{]/.test(text) && { 'a comment': `// Bookmarks\n${text}` }),
      'no last line end': text.trimEnd(),
      'spaces for tabs': text.replaceAll('\t', '    '),
      'tabs for spaces': text.replaceAll('    ', '\t'),
      ...(!/[[<]/.test(text) && {
        'full-width digits': text.replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]),
      }),
    }),
  )('with %s', (_, input) => expect(read(input)).toEqual(CLEAN));

  test('with a page beyond the end is refused', () => {
    expect(() => imported(text, { pages: pages.slice(0, 39) })).toThrow(
      /^(Line|Item) \d+.*page 40 is beyond the end/,
    );
  });
});

describe('legacy encodings', () => {
  test.each([
    ['Caf\xe9 \x96 it\x92s 5 \x80', 'Café – it’s 5 €'],
    ['Gr\xf6\xdfe', 'Größe'],
    ['It\x92s', 'It’s'],
    ['\xdcbersicht', 'Übersicht'],
    ['\xb5\xda1\xd5\xc2 \xba\xa3\xb8\xdb', '第1章 海港'],
    ['\x91\xe61\x8f\xcd \x82\xcd\x82\xb6\x82\xdf\x82\xc9', '第1章 はじめに'],
    ['\x8aT\x97v\x96\xda\x93I', '概要目的'],
  ])('%j is %s', (raw, title) => expect(read(bytes(`${raw}\t1`))).toEqual([[0, title, 1]]));

  test.each(['\xd1\xeb\xee\xe2\xe0\xf0\xe8\xea', '\xbc\xad\xb7\xd0 \xb0\xe1\xb7\xd0'])(
    'Russian and Korean do not pass for Chinese (%#)',
    (raw) => {
      expect(() => imported(bytes(`${raw}\t1`))).toThrow(/encoding is unclear/);
    },
  );

  test('an unclear one is refused until it is named', () => {
    const russian = bytes('A\t1\n\xc3\xeb\xe0\xe2\xe0\t2');
    expect(() => imported(russian)).toThrow(/^Line 2: the encoding is unclear/);
    expect(read(russian, { encoding: 'windows-1251' })[1]).toEqual([0, 'Глава', 2]);
    expect(() => imported(russian, { encoding: 'utf-8' })).toThrow(/^Line 2: .*not valid utf-8/);
    expect(() => imported(russian, { encoding: 'runes' })).toThrow(/not a known encoding/);
  });
});

test.each(
  Object.entries({
    semicolons: 'level;title;page\n1;Coast;3\n2;Tides, winds;5\n3;Ebb;6\n1;Index;40',
    'tabs, in another order': 'PAGE\tTitle\tDepth\n3\tCoast\t0\n5\tTides, winds\t1\n6\tEbb\t2\n40\tIndex\t0',
    'a title row and notes':
      'My book;;;\n;;;\nLevel;Title;Page No.;Notes\n1;Coast;3,0;x\n2;Tides, winds;5\n3;Ebb;6\n1;Index;40',
    'spaces and quotes':
      'sep=,\nlevel, title, page\n1, Coast, 3\n2, "Tides, winds", 5\n"3","Ebb","6"\n1,Index,40',
    'no header': '1,Coast,3\n2,"Tides, winds",5\n3,Ebb,6\n1,Index,40',
    'indented titles': 'title,page\nCoast,3\n"  Tides, winds",5\n    Ebb,6\nIndex,40',
    leaders: 'Coast ..... 3\n  Tides, winds . . . 5\n    Ebb……6\nIndex --- 40',
    'single spaces': 'Coast 3\n Tides, winds 5\n  Ebb 6\nIndex 40',
    'mixed indentation': 'Coast\t3\n\tTides, winds 5\n    \tEbb  6\nIndex\t40',
    'commas and brackets': 'Coast, 3\n\u3000Tides, winds / 5\n\u3000\u3000Ebb (6)\nIndex p. 40',
  }),
)('reads %s', (_, text) => expect(read(text)).toEqual(CLEAN));

test('text without indentation is nested by its numbers, unless it is an export', () => {
  expect(read('1 A 2\n1.1 B 3\n2 C 4').map(([depth]) => depth)).toEqual([0, 1, 0]);
  expect(read('1 A\t2\n1.1 B\t3').map(([depth]) => depth)).toEqual([0, 0]);
});

test('a number that belongs to a title is no page', () => {
  expect(
    read('Part 1\nDOS .... 2\nWindows 95\nWorld War I\nMP3\nEnd .... 9').map((row) => row.slice(1)),
  ).toEqual([
    ['Part 1', null],
    ['DOS', 2],
    ['Windows 95', null],
    ['World War I', null],
    ['MP3', null],
    ['End', 9],
  ]);
});

describe('contents text', () => {
  const entries = (text, options) => imported(text, options).entries.map(Object.values);

  test('keeps its printed numbers, and joins a wrapped title', () => {
    const text = 'Preface xi\n1 A title that goes\non and on 1\n第2章 潮汐１２０\nTables A-3';
    expect(entries(text, { numbers: 'printed' })).toEqual([
      ['Preface', 'xi', null],
      ['1 A title that goes on and on', '1', null],
      ['第2章 潮汐', '120', null],
      ['Tables', 'A-3', null],
    ]);
  });

  test('needs no numbers', () => {
    expect(entries('Systems\n    Windows 95\nIndex')).toEqual([
      ['Systems', null, 0],
      ['Windows 95', null, 1],
      ['Index', null, 0],
    ]);
  });

  test('is known by a roman number', () => {
    expect(entries('Preface\tix\nCoast\t1').map(([, label]) => label)).toEqual(['ix', '1']);
    expect(() => imported('Preface\tix', { numbers: 'physical' })).toThrow(/^Line 1: "ix" is a printed page/);
  });
});

test.each([
  ['A\t1\n\nB\t0', /^Line 3: there is no page 0/],
  ['level,title,page\n1,"A\nB",1\n1,C,two', /^Line 4: the page "two"/],
  ['level,title,page\n1,A, B,1', /^Line 2: there are more than 3 cells/],
  ['level,title,page\n1,"A,1', /^Line 2: a double quote is never closed/],
  ['title,page,Page\nA,1,2', /^Line 1: "Page" is a second page column/],
  ['A,3,1\nB,5,2', /^Line 1: the columns need a header/],
  ['0 "A" 1\n0 "B" 2\n1 C 3', /^Line 3: expected a level/],
  ['BookmarkBegin\nBookmarkTitle: A\nBookmarkLevel: 1', /^Line 1: .*no BookmarkPageNumber/],
  ['{"items": [\n{"title": "A"}\n{"title": "B"}]}', /^Line 3: the JSON/],
  ['{"bookmarks": [{"title": "A", "page": []}]}', /^Item 1, "A": the page must be a number/],
  [' \n', /empty/],
  [bytes('%PDF-1.7\n'), /not a text file/],
  [Array.from({ length: 257 }, (_, depth) => `${'\t'.repeat(depth)}A\t1`).join('\n'), /256 levels/],
  [`{"bookmarks":[${'{"title":"A","page":1,"kids":['.repeat(5000)}${']}'.repeat(5000)}]}`, /256 levels/],
  ['A\t1\n'.repeat(200_001), /200,000 items/],
  ['A'.repeat(100_001), /^Line 1: the line is longer/],
])('names the mistake in bad file %#', (input, message) => expect(() => imported(input)).toThrow(message));
