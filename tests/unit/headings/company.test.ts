import { expect, test } from 'vitest';
import { levelsOf } from '../../../shared/structure/nesting';
import { parseSectionNumber } from '../../../shared/structure/section-numbers';
import { buildReport, paragraph, section } from '../../builders/report';
import { propose } from './propose';

const H1 = { size: 18, font: 'bold' };
const NAMES = ['Coast', 'Harbour', 'Boats', 'Nets', 'Winds'];
const rowsOf = async (pages) => (await propose(buildReport(pages))).rows;
const chapters = NAMES.map((name, index) => `${name} @${index + 1}`);

test('the title of a clause is found between its number and its text', async () => {
  const clause = (number, title, rest) => [
    { text: number, above: 10 },
    { text: title, font: 'bold', x: 92, beside: true },
    {
      text: `${rest} that lie along the northern quay are hauled out before the storms`,
      x: 170,
      beside: true,
    },
    ...paragraph(),
  ];
  const pages = [
    [
      section('1 Coast', H1),
      clause('1.1', 'Spring high tides.', 'The boats'),
      clause('1.2', 'Gales from north.', 'The boats'),
    ],
    [section('2 Harbour', H1), clause('2.1', 'Berths and buoys.', '\x97 The boats')],
  ];
  expect(await rowsOf(pages)).toEqual([
    '1 Coast @1',
    '  1.1 Spring high tides @1',
    '  1.2 Gales from north @1',
    '2 Harbour @2',
    '  2.1 Berths and buoys @2',
  ]);
});

test('small capitals that stand over their text all through the book are headings', async () => {
  const small = { size: 10, x: 250, above: 18, below: 6 };
  const pages = NAMES.map((name) => [
    section(name, H1),
    section(`WINTER ${name.toUpperCase()}`, small),
    paragraph(),
  ]);
  expect(await rowsOf(pages)).toEqual(
    NAMES.flatMap((name, index) => [chapters[index], `  WINTER ${name.toUpperCase()} @${index + 1}`]),
  );
});

test('a title that opens its page may stand out of line with the others', async () => {
  const pages = NAMES.map((name) => [section(name, { ...H1, x: name === 'Boats' ? 170 : 72 }), paragraph()]);
  expect(await rowsOf(pages)).toEqual(chapters);
});

test('the words in a figure are no headings, though set like some', async () => {
  const figure = [
    { text: 'Mean Water Level', font: 'bold', x: 105, above: 20 },
    { text: 'sand', x: 300, above: 14 },
    { text: 'Figure 1: The beach', x: 230, above: 14, below: 14 },
  ];
  const pages = NAMES.map((name, index) => [
    section(name, { font: 'bold' }),
    index === 2 ? figure : [],
    paragraph(),
  ]);
  expect(await rowsOf(pages)).toEqual(chapters);
});

test('titles may be set against the far margin, where their kind are', async () => {
  const lefts = [449, 425, 449, 460, 443];
  const pages = NAMES.map((name, index) => [
    paragraph(),
    section(name, { size: 13, x: lefts[index] + 20 }),
    paragraph(),
  ]);
  expect(await rowsOf(pages)).toEqual(chapters);
});

test('the large name of a command heads a section, and a line of code in its type does not', async () => {
  const code = { size: 13, font: 'code' };
  const commands = ['moor', 'sail', 'haul', 'tar', 'row'];
  const pages = commands.map((name) => [section(name, code), section(`${name} --fast harbour.txt`, code)]);
  expect(await rowsOf(pages)).toEqual(commands.map((name, index) => `${name} @${index + 1}`));
});

test('a front page without prose may be headed like the sections further on', async () => {
  const style = { font: 'bold' };
  const crew = [{ text: 'Crew', ...style }, ...['Skipper', 'Mate'].map((text) => ({ text, above: 6 }))];
  const names = [...NAMES, ...NAMES.map((name) => `Old ${name}`), ...NAMES.map((name) => `New ${name}`)];
  const pages = [[], [], [], crew, ...names.map((name) => [section(name, style), paragraph()])];
  expect((await rowsOf(pages)).slice(0, 2)).toEqual(['Crew @4', 'Coast @5']);
});

test('a larger number does not make a heading of the sentence after it', async () => {
  const rule = (number) => [
    { text: number, size: 13, font: 'bold', above: 14 },
    { text: 'Each boat carries a lamp and a horn', x: 110, beside: true, below: 0 },
    ...paragraph(2),
  ];
  const pages = NAMES.map((name, index) => [
    section(name, H1),
    ...[1, 2, 3].map((nth) => rule(`${index + 1}.1.${nth}`)),
  ]);
  expect(await rowsOf(pages)).toEqual(chapters);
});

test('text that is too small to be seen is no part of a title', async () => {
  const pages = NAMES.map((name) => [
    [{ text: 'x', size: 2, x: 70, above: 30 }, { text: name, ...H1, beside: true, below: 8 }, ...paragraph()],
  ]);
  expect(await rowsOf(pages)).toEqual(chapters);
});

/** Each row is a title and its size. */
function depthsOf(rows) {
  const type = { bold: true, italic: false, capitals: false, font: '', latin: true, ink: 'black' };
  const rankable = ([title, size, traits]) => ({
    title,
    number: parseSectionNumber(title, []),
    heads: false,
    type: { ...type, size },
    ...traits,
  });
  return levelsOf(rows.map(rankable)).map(({ depth }) => depth);
}

test('a list does not end the section whose numbers go on after it', () => {
  const items = ['2. Oars', '3. Sails', '4. Ropes', '5. Nets'].map((title) => [title, 10]);
  const rows = [['1 Boats', 18], ['1.1 Hulls', 12], ['1.1.1 Planks', 12], ...items, ['1.1.2 Keels', 12]];
  const depths = depthsOf([...rows, ['1.2 Masts', 12], ['2 Harbours', 18]]);
  expect(depths.slice(-3)).toEqual([2, 1, 0]);
  expect(Math.min(...depths.slice(3, 7))).toBeGreaterThan(1);
});

test('parts that start over in each chapter lie within the chapters', () => {
  const rows = NAMES.slice(0, 3).flatMap((name, index) => [
    [`${index + 1} ${name}`, 18],
    ['Part I. Origins', 11],
    ['A. Springs', 10],
    ['Part II. Uses', 11],
  ]);
  expect(depthsOf(rows)).toEqual([0, 1, 2, 1, 0, 1, 2, 1, 0, 1, 2, 1]);
});
