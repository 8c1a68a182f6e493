import { describe, expect, test } from 'vitest';
import { openPdf } from '../../../electron/index';
import { buildPdf, pageRef, streamObject } from '../../builders/pdf';

const rows = (pdf) => [...pdf.outline.walk()].map(({ item }) => [item.title, item.page, Boolean(item.doubt)]);

/** A page for each heading; null gives a page without text. `words` tells the editions apart. */
function edition(headings, words, outline) {
  const body = (heading) =>
    Array.from(
      { length: 12 },
      (_, line) => `BT /F1 10 Tf 72 ${640 - 14 * line} Td (${words} ${line * heading.length} ${words}) Tj ET`,
    );
  const objects = headings.map((heading, index) => [
    1001 + 2 * index,
    streamObject(
      heading === null ? '' : [`BT /F1 22 Tf 72 700 Td (${heading}) Tj ET`, ...body(heading)].join('\n'),
    ),
  ]);
  return buildPdf({ pages: headings.length, objects: Object.fromEntries(objects), outline });
}

describe('another PDF', () => {
  const FIRST = ['Harbours', 'Tides', 'Ropes'];
  const other = edition(FIRST, 'as first written', [
    {
      title: 'Harbours',
      page: 1,
      children: [{ title: 'Tides', entries: `/F 2 /Dest [${pageRef(2)} /FitH 444]` }],
    },
    { title: 'Ropes', page: 3 },
  ]);
  async function into(headings, words, options) {
    const pdf = await openPdf(edition(headings, words));
    expect(await pdf.import(other, options)).toMatchObject({ format: 'pdf', count: 3 });
    await pdf.close();
    return pdf;
  }

  test.each([
    ['the same pages', FIRST, 2],
    ['a new cover', ['Cover', ...FIRST], 3],
    ['a scan of as many pages', [null, null, null], 2],
    ['an offset', [null, null, null, null, null], 4, { offset: 2 }],
  ])('keeps its exact targets, given %s', async (_, headings, page, options) => {
    const pdf = await into(headings, 'as first written', options);
    expect(pdf.outline.items[0].children[0]).toMatchObject({
      bold: true,
      target: { page, fit: 'FitH', top: 444 },
    });
    expect(rows(pdf).filter(([, , doubted]) => doubted)).toEqual([]);
  });

  test('is found again by its headings in another edition of as many pages, and doubted where it is not', async () => {
    expect(rows(await into(['Foreword', 'Harbours', 'Tides'], 'much revised since'))).toEqual([
      ['Harbours', 2, false],
      ['Tides', 3, false],
      ['Ropes', 3, true],
    ]);
  });
});

test('printed numbers that the book does not show need an offset', async () => {
  const pdf = await openPdf(edition(Array(20).fill(null), ''));
  const text = 'Harbours 1\nTides 5\nRopes 9';
  await expect(pdf.import(text, { numbers: 'printed' })).rejects.toThrow(/give the offset/);
  await pdf.import(text, { numbers: 'printed', offset: 8 });
  expect(rows(pdf).map(([, page]) => page)).toEqual([9, 13, 17]);
  await pdf.close();
});

test('a bulk edit keeps the items that a script holds, and a wrong one changes nothing', async () => {
  const pdf = await openPdf(buildPdf({ pages: 5 }));
  const [late, early] = [4, 2].map((page) => pdf.outline.add({ title: `On ${page}`, page }));
  pdf.outline.sort();
  pdf.outline.shiftPages(1, { from: late });
  pdf.outline.add({ title: 'Child', parent: early });
  expect(pdf.outline.items[1]).toBe(late);
  for (const [call, value] of Object.entries({
    shiftPages: 1,
    openToLevel: 0,
    setFit: 'Wide',
    changeCase: 'camel',
  }))
    expect(() => pdf.outline[call](value)).toThrow(expect.objectContaining({ code: 'invalid' }));
  expect(rows(pdf)).toEqual([
    ['On 2', 2, false],
    ['Child', null, false],
    ['On 4', 5, false],
  ]);
});
