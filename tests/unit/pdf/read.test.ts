import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DogearError } from '../../../shared/errors';
import { labelOf } from '../../../shared/labels';
import { LIMITS } from '../../../shared/limits';
import { flatten } from '../../../shared/outline/model';
import { buildPdf, pageRef, streamObject, throughQpdf } from '../../builders/pdf';
import { open, outlineOf, titlesOf } from './engine';

const withItems = (objects, root = '/First 10 0 R', catalog = '') =>
  buildPdf({ catalog: `/Outlines 4 0 R ${catalog}`, objects: { 4: `<< ${root} >>`, ...objects } });
const NAMES = `/Dests << /old [${pageRef(2)} /FitH 500] >> /Names << /Dests << /Kids [<< /Names [(new) << /D [${pageRef(3)} /Fit] >>] >>] >> >>`;
const itemWith = (entries) =>
  outlineOf(withItems({ 10: `<< ${entries} >>`, 20: streamObject('app.beep()') }, undefined, NAMES))[0];

describe('targets', () => {
  const page = { kind: 'page', page: 2 };
  test.each([
    ['/XYZ 72 700 1.5', { fit: 'XYZ', left: 72, top: 700, zoom: 1.5 }],
    ['/XYZ null null null', { fit: 'XYZ', left: null, top: null, zoom: null }],
    ['/XYZ 72', { fit: 'XYZ', left: 72, top: null, zoom: null }],
    ['/XYZ - 7.0.1 .5', { fit: 'XYZ', left: 0, top: 7, zoom: 0.5 }],
    ['/Fit', { fit: 'Fit' }],
    ['/FitH null', { fit: 'FitH', top: null }],
    ['/FitV 9', { fit: 'FitV', left: 9 }],
    ['/FitR 1 2 3 4', { fit: 'FitR', left: 1, bottom: 2, right: 3, top: 4 }],
    ['/FitB', { fit: 'FitB' }],
    ['/FitBH 8', { fit: 'FitBH', top: 8 }],
    ['/FitBV null', { fit: 'FitBV', left: null }],
  ])('%s', (view, expected) => {
    expect(itemWith(`/Dest [${pageRef(2)} ${view}]`).target).toEqual({ ...page, ...expected });
  });

  test.each([
    ['/Dest [1 /Fit]', { ...page, fit: 'Fit' }],
    ['/Dest /old', { kind: 'named', name: 'old', page: 2, fit: 'FitH', top: 500 }],
    ['/A << /S /GoTo /D (new) >>', { kind: 'named', name: 'new', page: 3, fit: 'Fit' }],
    ['/Dest (gone)', { kind: 'named', name: 'gone' }],
    ['/Dest [999 0 R /Fit]', { kind: 'dead' }],
    ['/Dest [7 /Fit]', { kind: 'dead' }],
    [
      '/A << /S /GoToR /F (b.pdf) /D [4 /Fit] /NewWindow true >>',
      { kind: 'remote', file: 'b.pdf', page: 5, fit: 'Fit', newWindow: true },
    ],
    ['/A << /S /GoToR /F << /F (b.pdf) >> /D (intro) >>', { kind: 'remote', file: 'b.pdf', name: 'intro' }],
    ['/A << /S /URI /URI (https://example.org/) >>', { kind: 'uri', uri: 'https://example.org/' }],
    ['/A << /S /Launch /Win << /F (run.exe) >> >>', { kind: 'launch', file: 'run.exe' }],
    ['/A << /S /Named /N /NextPage >>', { kind: 'action', name: 'NextPage' }],
    ['/A << /S /JavaScript /JS 20 0 R >>', { kind: 'script', script: 'app.beep()' }],
    ['/A << /S /SetOCGState >>', { kind: 'other', action: 'SetOCGState' }],
    ['/Title (none)', undefined],
  ])('%s', (entries, expected) => {
    expect(itemWith(entries).target).toEqual(expected);
  });
});

test.each([
  ['PDFDocEncoding', '/Title (\\223n \\(\\240\\))', 'ﬁn (€)'],
  ['UTF-16BE', '/Title <FEFF4E0DD83DDCD8>', '不📘'],
  ['UTF-16LE', '/Title <FFFE0D4E3DD8D8DC>', '不📘'],
  ['UTF-8', '/Title <EFBBBFE4B88D>', '不'],
  ['a terminator', '/Title (End\\000)', 'End'],
  ['no title', '', ''],
])('a title in %s', (_name, entries, title) => {
  expect(itemWith(entries).title).toBe(title);
});

test('colour, bold and italic', () => {
  expect(itemWith('/C [1 0 0.5] /F 3')).toMatchObject({ color: [1, 0, 0.5], bold: true, italic: true });
  expect(itemWith('/F 1')).not.toHaveProperty('bold');
});

describe('damaged outlines keep their healthy items', () => {
  test.each([
    [
      'siblings in a cycle',
      { 10: '<< /Title (A) /Next 11 0 R >>', 11: '<< /Title (B) /Next 10 0 R >>' },
      ['A', 'B'],
    ],
    [
      'an item that is its own child',
      { 10: '<< /Title (A) /First 10 0 R /Next 11 0 R >>', 11: '<< /Title (B) >>' },
      ['A', 'B'],
    ],
    [
      "a child that links to its parent's sibling",
      {
        10: '<< /Title (A) /First 12 0 R /Next 11 0 R >>',
        11: '<< /Title (B) >>',
        12: '<< /Title (a) /Next 11 0 R >>',
      },
      ['A', ' a', 'B'],
    ],
    [
      'wrong /Count, /Parent and /Prev',
      {
        10: '<< /Title (A) /Count 99 /Parent 11 0 R /Prev 11 0 R /Next 11 0 R >>',
        11: '<< /Title (B) /Prev 11 0 R >>',
      },
      ['A', 'B'],
    ],
    [
      'an unparsable item between two good ones',
      {
        10: '<< /Title (A) /Next 12 0 R >>',
        12: 'ruin',
        11: '<< /Title (C) /Parent 4 0 R /Prev 12 0 R >>',
      },
      ['A', 'C'],
    ],
    ['a link to a page', { 10: `<< /Title (A) /First ${pageRef(1)} >>` }, ['A']],
  ])('%s', (_name, objects, titles) => {
    expect(titlesOf(outlineOf(withItems(objects, '/First 10 0 R /Last 11 0 R')))).toEqual(titles);
  });

  test('any tangle of links gives each item at most once, and always the first', () => {
    const link = fc.integer({ min: 9, max: 18 });
    fc.assert(
      fc.property(
        fc.array(fc.tuple(link, link, link, link, link), { minLength: 1, maxLength: 8 }),
        (rows) => {
          const body = (links, index) =>
            `<< /Title (${index}) ${['First', 'Last', 'Next', 'Prev', 'Parent'].map((key, at) => `/${key} ${links[at]} 0 R`).join(' ')} >>`;
          const titles = flatten(
            outlineOf(
              withItems(Object.fromEntries(rows.map((links, index) => [10 + index, body(links, index)]))),
            ),
          ).map(({ item }) => item.title);
          expect(titles[0]).toBe('0');
          expect(new Set(titles).size).toBe(titles.length);
        },
      ),
    );
  });

  test('too many levels are refused', () => {
    const chain = (levels) =>
      withItems(
        Object.fromEntries(
          Array.from({ length: levels }, (_, at) => [10 + at, `<< /First ${11 + at} 0 R >>`]),
        ),
      );
    expect(flatten(outlineOf(chain(LIMITS.levels)))).toHaveLength(LIMITS.levels);
    expect(() => outlineOf(chain(LIMITS.levels + 1))).toThrow('more than 256 levels');
  });
});

test('page labels', () => {
  const catalog =
    '/PageLabels << /Nums [0 << /P (Cover) >> 1 << /S /r /St 4 >> 3 << /S /D /P (A-) >> 4 << /S /A /St 27 >>] >>';
  const { labels } = open(buildPdf({ pages: 5, catalog })).structure.content;
  expect([1, 2, 3, 4, 5].map((page) => labelOf(labels, page))).toEqual(['Cover', 'iv', 'v', 'A-1', 'AA']);
});

test('link annotations, and the geometry of rotated and cropped pages', () => {
  const annotations = `/Annots [<< /Subtype /Link /Rect [90 50 10 20] /Dest [${pageRef(2)} /Fit] >> << /Subtype /Text /Rect [0 0 1 1] >>]`;
  const document = open(buildPdf({ pages: [annotations, '/Rotate -90 /CropBox [50 60 900 700]'] }));
  expect(document.linksOn(1)).toEqual([
    { page: 1, rect: [10, 20, 90, 50], target: { kind: 'page', page: 2, fit: 'Fit' } },
  ]);
  expect(document.structure.pages[1]).toEqual({ box: [50, 60, 612, 700], rotation: 270 });
});

test.each([
  ['', 'book.pdf is empty.'],
  ['Dear reader,', 'book.pdf is not a PDF.'],
  ['%PDF-1.7\nnothing else', 'book.pdf is damaged beyond repair: no pages were found in it.'],
])('%j is refused in one sentence', (text, message) => {
  expect(() => open(Buffer.from(text))).toThrow(new DogearError('unreadable', message));
});

test('a corrupted file opens and saves, or is refused cleanly', () => {
  const plain = buildPdf({ outline: [{ title: 'A', page: 1, children: [{ title: 'B', page: 2 }] }] });
  const packed = throughQpdf(plain, '--object-streams=generate', '--static-id');
  const strokes = fc.array(fc.tuple(fc.nat(2000), fc.constantFrom(...Buffer.from('019 <>[]()/R%\n\0'))), {
    minLength: 1,
    maxLength: 6,
  });
  fc.assert(
    fc.property(
      fc.constantFrom(plain, packed),
      strokes,
      fc.option(fc.nat(2000)),
      (original, changes, cut) => {
        const bytes = Buffer.from(original.subarray(0, cut ?? undefined));
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        let document;
        try {
          document = open(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(DogearError);
          return;
        }
        const outline = [{ id: 'new', title: 'New', children: [] }];
        const update = document.updateFor({ ...document.structure.content, outline });
        expect(titlesOf(outlineOf(Buffer.concat([bytes, update])))).toEqual(['New']);
      },
    ),
    { numRuns: 1500 },
  );
});
