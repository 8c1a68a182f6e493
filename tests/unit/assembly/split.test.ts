import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { partName } from '../../../electron/assembly/file-names';
import { joinPdfs, openPdf, splitPdf } from '../../../electron/index';
import { buildBook, chapterPage, paragraph, title } from '../../builders/book';
import { testFolder } from '../../builders/folder';
import { SAMPLE } from '../../builders/launch';
import { buildPdf, pageRef, streamObject } from '../../builders/pdf';
import { drawings, namedPages, pageTexts } from '../../builders/poppler';
import { complaints, inspect, outlineRows } from '../../builders/qpdf';
import { contentOf, form, items, labels, links, richBook } from './books';

async function split(bytes, options) {
  const folder = testFolder();
  const book = folder.file('book.pdf', bytes);
  const { parts, warnings } = await splitPdf(book, folder.path('parts'), options);
  const ranges = parts.map(({ name, first, last }) => `${name.slice(0, -4)} ${first}-${last}`);
  return {
    ...folder,
    book,
    parts,
    warnings,
    ranges,
    paths: parts.map(({ name }) => folder.path(`parts/${name}`)),
  };
}

test('each part draws as the book did, and has its own outline, labels, names, notes and links', async () => {
  const { book, paths, ranges, warnings } = await split(richBook());
  expect(ranges).toEqual(['00 Front matter 1-1', '01 Ebb 2-3', '02 Flow 4-6']);
  expect(paths.flatMap((path) => drawings(path))).toEqual(drawings(book));
  expect(paths.map((path) => complaints(path))).toEqual(['', '', '']);
  expect(paths.map((path) => items(path))).toEqual([
    [],
    ['Ebb@1', '-Low@2'],
    ['Flow@1', '-High@2', '-End@3'],
  ]);
  expect(outlineRows(paths[1])).toMatchObject([{ raw: { '/F': 2 } }, { view: ['/XYZ', 5, 792, 0] }]);
  expect(paths.flatMap(labels)).toEqual(labels(book));
  expect(paths.flatMap(links)).toEqual([[], [2, 'https://example.org/'], [1], [], [3], []]);
  expect(paths.map(namedPages)).toEqual([{}, { low: 2 }, { end: 3, old: 3 }]);
  expect(JSON.stringify(inspect(paths[1]).qpdf)).toContain('A note');
  expect(warnings).toEqual([expect.stringMatching(/form fields of .*book.pdf cannot carry over/)]);
});

test('a part holds no page or resource that it does not use, and every one that a form borrows', async () => {
  const picture = (colour) =>
    streamObject(colour, '/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceRGB');
  const { book, paths } = await split(
    buildPdf({
      pages: ['/Resources 10 0 R', '/Resources 10 0 R /StructParents 0 /Annots [15 0 R]'],
      objects: {
        10: '<< /Font << /F1 3 0 R >> /XObject << /A 11 0 R /B#20b 12 0 R /Outer 13 0 R >> >>',
        11: picture('\xff\0\0'),
        12: picture('\0\0\xff'),
        13: form('/Inner Do', '/Resources << /XObject << /Inner 14 0 R /Unused 11 0 R >> >>'),
        14: form('50 0 0 50 0 0 cm /B#20b Do'),
        15: `<< /Subtype /Text /Rect [0 0 0 0] /F 2 /P ${pageRef(1)} >>`,
        [contentOf(1)]: streamObject('BT /F1 9 Tf (a) Tj ET 50 0 0 50 0 0 cm/A Do'),
        [contentOf(2)]: streamObject('/Outer Do'),
      },
      outline: [1, 2].map((page) => ({ title: 'A', page })),
    }),
  );
  expect(paths.flatMap((path) => drawings(path))).toEqual(drawings(book));
  const kinds = (path) =>
    JSON.stringify(inspect(path).qpdf)
      .match(/"\/(?:Image|Form|Type1|Page)"/g)
      .sort()
      .join();
  expect(paths.map(kinds)).toEqual(['"/Image","/Page","/Type1"', '"/Form","/Form","/Image","/Page"']);
});

describe('where the parts end', () => {
  async function outlined(pages, text) {
    const pdf = await openPdf(buildBook(pages));
    await pdf.import(text);
    return pdf.save().finally(() => pdf.close());
  }

  test('a page is in both parts only when text runs on above the heading', async () => {
    const head = { text: 'A Book of Tides', x: 60, y: 40 };
    const opening = (text) => [
      head,
      { text: 'Chapter 2', x: 60, y: 180 },
      title(text, 220),
      ...paragraph(260),
    ];
    const pages = [opening('Ebb'), chapterPage(), opening('Flow'), chapterPage(['Sand']), chapterPage()];
    const aimed = (top) => (one) => ({
      ...one,
      target: { kind: 'page', page: one.page, fit: 'XYZ', top },
      page: undefined,
    });
    const outline = [
      { title: 'Ebb', page: 1 },
      { title: 'Flow', page: 3 },
      { title: 'Sand', page: 4 },
    ];
    const exact = JSON.stringify({
      version: 1,
      items: outline.map((one, index) => aimed([500, 500, 555][index])(one)),
    });
    for (const text of ['Ebb\t1\nFlow\t3\nSand\t4', exact])
      expect((await split(await outlined(pages, text))).ranges).toEqual([
        '01 Ebb 1-2',
        '02 Flow 3-4',
        '03 Sand 4-5',
      ]);
  });

  const OUTLINE = [
    { title: 'Preface', page: 1 },
    {
      title: 'Part',
      page: 2,
      children: [
        { title: 'A', page: 3, children: [{ title: 'a', page: 4 }] },
        { title: 'B', page: 4 },
      ],
    },
    {
      title: 'Group',
      children: [
        { title: 'D', page: 8 },
        { title: 'C', page: 6 },
      ],
    },
  ];

  test('a deeper level loses no page and no item, even out of order', async () => {
    const { ranges, paths } = await split(buildPdf({ pages: 9, outline: OUTLINE }), { level: 2 });
    expect(ranges).toEqual(['01 Preface 1-1', '02 A 2-4', '03 B 4-5', '04 C 6-7', '05 D 8-9']);
    expect(items(paths[1])).toEqual(['Part@1', '-A@2', '--a@3']);
  });

  test('chosen items end where the next of their rank begins', async () => {
    const { ranges } = await split(buildPdf({ pages: 9, outline: OUTLINE }), { items: [0, 2, 3, 4] });
    expect(ranges).toEqual(['01 Preface 1-1', '02 A 3-4', '03 B 4-5']);
  });

  test('an item that leads out of its chapter is warned of', async () => {
    const outline = [
      { title: 'A', page: 1, children: [{ title: 'Far', page: 3 }] },
      { title: 'B', page: 2 },
    ];
    expect((await split(buildPdf({ outline }))).warnings).toEqual([
      expect.stringContaining('"Far" leads outside'),
    ]);
  });
});

test.each([1, 2])(
  'splitting at level %i and joining keeps every item on a page with the same content',
  async (level) => {
    const pdf = await openPdf(SAMPLE);
    await pdf.generate();
    const { book, paths, path } = await split(await pdf.save().finally(() => pdf.close()), { level });
    await joinPdfs(paths, path('joined.pdf'), { flat: true });
    const shown = (file) => {
      const pages = drawings(file);
      return outlineRows(file).map(({ title, page, view }) => [title, pages[page - 1], view]);
    };
    expect(shown(book).length).toBeGreaterThan(20);
    expect(shown(path('joined.pdf'))).toEqual(shown(book));
    expect([...new Set(pageTexts(path('joined.pdf')))]).toEqual([...new Set(pageTexts(book))]);
  },
);

test.each([
  ['../../up', '07 .. .. up.pdf'],
  ['C:\\a<b>|"c"?*', '07 C a b c.pdf'],
  ['CON', '07 CON.pdf'],
  [' . ', '07.pdf'],
  ['a\0b\u202ec\ud800', '07 a b c.pdf'],
  ['港'.repeat(300), `07 ${'港'.repeat(40)}.pdf`],
])('the title %j gives a safe name', (text, name) => expect(partName(7, 9, text)).toBe(name));

describe('writing', () => {
  test('replaces nothing without force, and never an input or what a link leads to', async () => {
    const { book, path, paths, file } = await split(richBook());
    writeFileSync(paths[2], 'mine');
    await expect(splitPdf(book, path('parts'))).rejects.toMatchObject({ code: 'exists' });
    expect(readFileSync(paths[2], 'utf8')).toBe('mine');
    await splitPdf(book, path('parts'), { force: true });
    expect(complaints(paths[2])).toBe('');
    await expect(splitPdf(paths[1], path('parts'), { force: true })).rejects.toThrow(/one of the inputs/);
    if (process.platform === 'win32') return;
    mkdirSync(path('linked'));
    symlinkSync(file('outside', 'mine'), path('linked/01 Ebb.pdf'));
    await expect(splitPdf(book, path('linked'), { force: true })).rejects.toThrow(/not a regular file/);
    expect(readdirSync(path('linked'))).toEqual(['01 Ebb.pdf']);
  });

  test('leaves nothing when it is cancelled, tried out, or has no outline to go by', async () => {
    const { path } = testFolder();
    const job = new AbortController();
    const onProgress = ({ message }) => message === 'Copying page 5 of 6' && job.abort();
    await expect(
      splitPdf(richBook(), path('parts'), { signal: job.signal, onProgress }),
    ).rejects.toMatchObject({ name: 'AbortError' });
    await expect(splitPdf(buildPdf(), path('parts'))).rejects.toMatchObject({ code: 'nothing-found' });
    await expect(splitPdf(richBook(), path('parts'), { level: 0 })).rejects.toMatchObject({
      code: 'invalid',
    });
    expect((await splitPdf(richBook(), path('parts'), { dryRun: true })).parts).toHaveLength(3);
    expect(existsSync(path('parts'))).toBe(false);
  });

  test('follows a chain of objects that is longer than the stack', async () => {
    const chain = Array.from({ length: 20_000 }, (_, index) => [
      5000 + index,
      `<< /Next ${5001 + index} 0 R >>`,
    ]);
    const book = buildPdf({
      pages: ['/Own 5000 0 R'],
      objects: Object.fromEntries(chain),
      outline: [{ title: 'A', page: 1 }],
    });
    expect(pageTexts((await split(book)).paths[0])).toEqual(['Page 1']);
  });
});
