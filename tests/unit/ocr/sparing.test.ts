import { expect, test } from 'vitest';
import { renderPage } from '../../../electron/pdf/ocr/render';
import { readAsNeeded } from '../../../electron/pdf/ocr/seek';
import { buildPdf, pageRef, streamObject } from '../../builders/pdf';
import { open } from './helpers';

const ASCENT = 30;

/** Each row is a text and the width of its line, in heights of its letters. Gives the texts that were read. */
async function readForContents(rows) {
  const lines = rows.map(([, width], row) => {
    const [left, right, baseline] = [
      1000 - (width * ASCENT) / 2,
      1000 + (width * ASCENT) / 2,
      600 + 50 * row,
    ];
    const box = { left, right, top: baseline - ASCENT, bottom: baseline };
    return { ...box, cells: [{ left, right }], leaders: [], column: 0, baseline, ascent: ASCENT, stroke: 3 };
  });
  const layout = { turn: 0, height: 3000, leaves: [{ left: 0, right: 2000, slope: 0 }], lines };
  const textOf = (line) => rows[lines.indexOf(line)][0];
  const read = new Set();
  await readAsNeeded(layout, undefined, [], async (some) => {
    for (const line of some) read.add(textOf(line));
    return some.map(textOf);
  });
  return [...read];
}

const PLACES = ['Coast', 'Harbour', 'Boats', 'Nets', 'Winds', 'Tides', 'Dunes', 'Cliffs', 'Caves'];
const listOf = (ending) => [
  ['a long line', 50],
  ['another long line', 50],
  ...PLACES.map((place, index) => [place + ending(index), 20]),
  ['the last long line', 50],
];

test('in the search for contents, no full line of prose is read', async () => {
  expect(await readForContents(PLACES.map((place) => [place, 50]))).toEqual([]);
});

test('short lines are given up once too few can have page numbers', async () => {
  const read = await readForContents(listOf(() => ''));
  expect(read).toContain('Boats');
  expect(read).not.toContain('Dunes');
});

test('short lines whose numbers rise are all read', async () => {
  const rows = listOf((index) => ` ${3 + 5 * index}`);
  expect(await readForContents(rows)).toHaveLength(rows.length);
});

test.each([
  ['A4', 595, 842, 200, 6],
  ['a small book', 396, 576, 300, 4],
  ['a small book', 396, 576, 150, 6],
  ['a small book', 396, 576, 600, 6],
])(
  'a page of %s, %i by %i points at %i dpi, is drawn with %i million pixels',
  async (_, width, height, dpi, millions) => {
    const [columns, rows] = [width, height].map((side) => Math.round((side * dpi) / 72));
    const stencil = `/Subtype /Image /ImageMask true /Width ${columns} /Height ${rows}`;
    const book = open(
      buildPdf({
        pages: [`/MediaBox [0 0 ${width} ${height}] /Resources << /XObject << /Scan 10 0 R >> >>`],
        objects: {
          10: streamObject('\0'.repeat(Math.ceil(columns / 8) * rows), stencil),
          [parseInt(pageRef(1)) + 1]: streamObject(`${width} 0 0 ${height} 0 0 cm /Scan Do`),
        },
      }),
    );
    const { pixels } = renderPage(await book.pdfium(), 1, book.pages[0]);
    expect(pixels.length / 1e6).toBeCloseTo(millions, 0);
  },
);
