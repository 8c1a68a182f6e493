import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DogearError } from '../../../shared/errors';
import { EXPORT_NAMES, exportOutline, FORMAT_NAMES } from '../../../shared/formats';
import { nest } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import {
  anyPage,
  anyPageTarget,
  anyTitle,
  imported,
  outlines,
  pages,
  rowsOf,
  styles,
  tidyTitle,
} from './helpers';

const wholePage = anyPage.map((page) => pageTarget(page));
const heightOnPage = fc
  .tuple(anyPage, fc.nat(1000))
  .map(([page, top]) => pageTarget(page, { fit: 'XYZ', top }));
const uri = fc.webUrl().map((uri) => ({ kind: 'uri', uri }));
const elsewhere = fc.constantFrom(
  { kind: 'launch', file: 'a/b,c.txt' },
  { kind: 'remote', file: 'b.pdf', name: 'top' },
);
const open = fc.constant(true);
const title = tidyTitle;
const everything = outlines({ title: anyTitle, target: fc.oneof(anyPageTarget, uri, elsewhere), ...styles });

const HELD = {
  json: everything,
  text: outlines({ title, target: wholePage }),
  csv: outlines({ title, target: fc.oneof(anyPageTarget, uri), open, ...styles }),
  markdown: outlines({ title, target: fc.oneof(wholePage, uri), bold: styles.bold, italic: styles.italic }),
  opml: outlines({ title, target: fc.oneof(wholePage, uri) }),
  pdfpatcher: outlines({ title, target: fc.oneof(anyPageTarget, uri, elsewhere), open, ...styles }),
  pdfmarks: outlines({ title: anyTitle, target: fc.oneof(anyPageTarget, uri), ...styles }),
  pdftk: outlines({ title, target: wholePage }),
  cpdf: outlines({ title, target: anyPageTarget, open }),
  'cpdf-json': outlines({ title: anyTitle, target: anyPageTarget, open, ...styles }),
  tocgen: outlines({ title, target: fc.oneof(wholePage, heightOnPage) }, ['target']),
  jpdfbookmarks: outlines({ title, target: fc.oneof(anyPageTarget, uri, elsewhere), open, ...styles }),
  pdfcpu: outlines({ title: anyTitle, target: wholePage, ...styles }, ['target']),
  pymupdf: outlines({ title: anyTitle, target: fc.oneof(wholePage, heightOnPage) }),
};

const withoutClosed = (outline) => rowsOf(outline).map(({ open, ...row }) => (open ? { ...row, open } : row));

describe.each(EXPORT_NAMES)('%s', (format) => {
  test('is detected, and gives back what it can hold', () => {
    fc.assert(
      fc.property(HELD[format], (outline) => {
        const { text, losses } = exportOutline(outline, format, { pages });
        const result = imported(new TextEncoder().encode(text));
        expect(result.format).toBe(format);
        expect(withoutClosed(result.outline)).toEqual(rowsOf(outline));
        expect(losses.filter((loss) => !loss.includes('page order'))).toEqual([]);
      }),
      { numRuns: 400 },
    );
  });

  test('keeps every item of any outline in its place', () => {
    const depths = (outline) => rowsOf(outline).map(({ depth }) => depth);
    fc.assert(
      fc.property(everything, (outline) => {
        const { text } = exportOutline(outline, format, { pages });
        expect(depths(imported(text).outline)).toEqual(depths(outline));
      }),
      { numRuns: 200 },
    );
  });
});

const exportsOf = (format) => everything.map((outline) => exportOutline(outline, format, { pages }).text);
const FILES = [
  ...EXPORT_NAMES.map((format) => [format, exportsOf(format)]),
  ...Object.entries({
    text: '#版本=1\nd=2\nPart 1\n+"A, b"|-1\n\tlong and\nwrapped ... 1 2\n章3\nC 4-8\nD (p. iv)',
    markdown: '# A 1\n\ntext\n1. **B** 2\n   - [C][c] ... 3\n\n[c]: a.pdf#page=3&zoom=100,0,5',
    itext:
      '<Bookmark><Title Page="2 FitH 5" Color="1 0 0">A<Title Action="GoToR" Page="0">B</Title></Title></Bookmark>',
    djvused: '(bookmarks\n ("A\\303\\251" "#3"\n  ("B" "http://b"))\n ("C" ""))',
    mutool:
      '-\t"A\\u00e9"\t#page=3&zoom=nan,1,2\n|\t\t"B"\t#page=4&viewrect=1,2,3,4\n|\t"C"\tfile://c.pdf#page=2',
    'nested-json':
      '{"toc":[{"name":"A","level":1,"page":"3","color":"red","kids":[{"title":"B","page":null}]}]}',
  }).map(([format, text]) => [format, fc.constant(text)]),
];

test.each(FILES)('a damaged %s file gives a result or a plain error (%#)', (format, files) => {
  const damage = fc.array(
    fc.tuple(
      fc.nat(),
      fc.oneof(fc.nat(127), fc.nat(255), fc.constantFrom(...Buffer.from('\n\t "0-,;/[]{}()<>#&\\'))),
    ),
  );
  fc.assert(
    fc.property(files, damage, fc.boolean(), (text, changes, detect) => {
      const bytes = new TextEncoder().encode(text);
      for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
      try {
        expect(FORMAT_NAMES).toContain(imported(bytes, detect ? {} : { format }).format);
      } catch (error) {
        expect(error).toBeInstanceOf(DogearError);
      }
    }),
    { numRuns: 300 },
  );
});

describe('an export says', () => {
  const outline = nest([
    { depth: 0, title: 'Coast', open: true, bold: true, target: pageTarget(9, { fit: 'FitH', top: 5 }) },
    { depth: 1, title: 'Two\nlines', bold: true, color: [1, 0, 0], target: pageTarget(3) },
    { depth: 0, title: 'Web', target: { kind: 'uri', uri: 'https://example.org' } },
  ]);

  test('what the format cannot hold of this outline', () => {
    expect(exportOutline(outline, 'text', { pages }).losses).toEqual([
      'Line breaks, outer spaces or an empty title are changed for "Two\\nlines".',
      'The exact view (fit, position or zoom) is not kept for "Coast".',
      'A target other than a page of this document is not kept for "Web".',
      'Bold or italic is not kept for "Coast" and 1 other item.',
      'Colour is not kept for "Two\\nlines".',
      'The open state is not kept for "Coast".',
    ]);
    expect(exportOutline(outline, 'csv', { pages }).losses).toEqual([]);
  });

  test('what pdfcpu needs and would refuse', () => {
    const { losses } = exportOutline(outline, 'pdfcpu', { pages });
    expect(losses).toContain('A nearby page stands in for a missing one for "Web".');
    expect(losses.at(-1)).toMatch(/out of page order, such as "Two/);
  });
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', "'=1", ' =1'])(
  'in CSV, %j is no formula and comes back',
  (title) => {
    const { text } = exportOutline(nest([{ depth: 0, title }]), 'csv', { pages });
    expect(text).toBe(`level,title,page\n1,'${title},\n`);
    expect(imported(text).outline[0].title).toBe(title);
  },
);
