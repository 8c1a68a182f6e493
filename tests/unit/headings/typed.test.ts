// The marks of documents that were typed: underlines, clauses, tables and lines to sign on.
import { describe, expect, test } from 'vitest';
import { buildReport, paragraph, section } from '../../builders/report';
import { propose } from './propose';

const rowsOf = async (pages) => (await propose(buildReport(pages))).rows;
const underline = (right: number, left = 72) => `${left} -2 m ${right} -2 l S`;
/** The direct reader leaves a page with an inline image to PDFium. */
const INLINE_IMAGE = 'BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID ff> EI';
/** Each with about where it ends, at 11 points. */
const TITLES = [
  ['Tides', 97],
  ['Dunes', 101],
  ['Boats', 98],
  ['Winds', 101],
] as const;
const FLAT = TITLES.map(([title], index) => `${title} @${index + 1}`);
const TEXT = 'The boats that lie along the northern quay are hauled out before the storms';

describe.each([
  ['directly', ''],
  ['by PDFium', INLINE_IMAGE],
])('on pages read %s', (_, more) => {
  const pagesWith = (overhang: number) =>
    TITLES.map(([text, right]) => [
      paragraph(),
      { text, above: 7, below: 5, behind: `${underline(right + overhang)} ${more}` },
      paragraph(),
    ]);

  test('an underline marks a heading in the type of the text', async () => {
    expect(await rowsOf(pagesWith(0))).toEqual(FLAT);
  });

  test('a rule that reaches past the words is no underline', async () => {
    expect(await rowsOf(pagesWith(60))).toEqual([]);
  });
});

test('bold headings with an underline rank above those without', async () => {
  const pages = TITLES.map(([text, right]) => [
    section(text, { font: 'bold', behind: underline(right + 1) }),
    section(`${text} in winter`, { font: 'bold' }),
  ]);
  expect(await rowsOf(pages)).toEqual(FLAT.flatMap((row) => [row, `  ${row.replace(' @', ' in winter @')}`]));
});

test('an underline tells where the title of a clause ends', async () => {
  const pages = TITLES.map(([title, right], index) => [
    paragraph(),
    { text: `${index + 1}. ${title} at night. ${TEXT}`, above: 12, behind: underline(right + 48, 83) },
    paragraph(),
  ]);
  expect(await rowsOf(pages)).toEqual(
    TITLES.map(([title], index) => `${index + 1}. ${title} at night @${index + 1}`),
  );
});

test('the bold title of a clause may follow a plain "Section 1", or wrap', async () => {
  const long = 'Berths, buoys and moorings along the northern quay in the storms of autumn and';
  const pages = ['Spring high tides.', 'Gales from north.', long].map((title, index) => [
    paragraph(),
    { text: `Section ${index + 1}`, above: 12 },
    { text: title, font: 'bold', x: 118, beside: true },
    ...(title === long ? [{ text: 'the ice of winter.', font: 'bold' }] : []),
    { text: TEXT, x: title === long ? 157 : 205, beside: true },
    paragraph(),
  ]);
  expect(await rowsOf(pages)).toEqual([
    'Section 1 Spring high tides @1',
    'Section 2 Gales from north @2',
    `Section 3 ${long} the ice of winter @3`,
  ]);
});

test('titles that run into their text rank below the others, however bold', async () => {
  const runIn = (nth: number) => [
    { text: `${nth}. Nets and lines.`, font: 'bold', above: 12 },
    { text: TEXT, x: 158, beside: true },
    ...paragraph(),
  ];
  const pages = TITLES.map(([title], index) => [
    section(`${'ABCD'[index]}. ${title}`, { font: 'italic' }),
    runIn(1),
    runIn(2),
  ]);
  expect((await rowsOf(pages)).slice(3, 7)).toEqual([
    'B. Dunes @2',
    '  1. Nets and lines @2',
    '  2. Nets and lines @2',
    'C. Boats @3',
  ]);
});

test.each([
  [
    'a word in a ruled cell',
    { text: 'Herring', behind: [68, 200, 330].map((x) => `${x} -20 m ${x} 20 l S`).join(' ') },
    [{ text: 'Caught by night', below: 9 }],
  ],
  ['the name of who signs', { text: 'Harbour Office' }, [{ text: `By: ${'_'.repeat(20)}` }]],
  ['a key figure', { text: '71 million', size: 18 }, []],
])('%s is no heading, though bold as they are', async (_, line, under) => {
  const pages = TITLES.map(([title], index) => [
    section(title, { font: 'bold' }),
    index === 2 ? [{ ...line, font: 'bold', above: 16, below: 9 }, ...under, ...paragraph()] : [],
  ]);
  expect(await rowsOf(pages)).toEqual(FLAT);
});

test('a remark in small type does not hide the title before it', async () => {
  const pages = TITLES.map(([text], index) => [
    { text, size: 16, font: 'bold', above: 16, below: 5 },
    index === 2 ? { text: '(see the last annex)', x: 115, beside: true } : [],
    paragraph(),
  ]);
  expect(await rowsOf(pages)).toEqual(FLAT.with(2, 'Boats (see the last annex) @3'));
});

test('a document that breaks no words keeps the hyphen of a wrapped title', async () => {
  const style = { size: 16, font: 'bold' };
  const pages = TITLES.map(([text]) => [
    { text: `${text} and the sea-`, ...style },
    { text: 'borne trade', ...style, below: 5 },
    paragraph(36),
  ]);
  expect(await rowsOf(pages)).toEqual(FLAT.map((row) => row.replace(' @', ' and the sea-borne trade @')));
});
