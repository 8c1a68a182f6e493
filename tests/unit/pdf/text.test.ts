import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { keysOf } from '../../../electron/analysis/page/line-keys';
import { linesInFlow } from '../../../electron/analysis/page/lines';
import { keyOf } from '../../../shared/text';
import { buildBook, chapterPage, list } from '../../builders/book';
import { buildPdf, encrypted, type Objects, streamObject } from '../../builders/pdf';
import { bothReaders } from '../../builders/readers';

const EVEN = `/FirstChar 0 /Widths [${'500 '.repeat(256)}]`;
const simple = (entries: string) =>
  `<< /Type /Font /Subtype /Type1 /BaseFont /ABCDEF+Plain ${EVEN} ${entries} >>`;
const composite = (entries: string, encoding = 'Identity-H') =>
  `<< /Type /Font /Subtype /Type0 /BaseFont /Wide /Encoding /${encoding} ${entries} /DescendantFonts [<< /Type /Font
    /Subtype /CIDFontType2 /BaseFont /Wide /DW 800 /W [1 [400 600] 3 4 700]
    /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>] >>`;
const cmap = (body: string) =>
  streamObject(`begincmap 1 begincodespacerange <0000> <ffff> endcodespacerange ${body} endcmap`);
const form = (content: string, entries = '') =>
  streamObject(content, `/Subtype /Form /BBox [0 0 612 792] ${entries}`);
const text = (shown: string, font = 'F1') => `BT /${font} 10 Tf 100 600 Td ${shown} ET`;

/** One page. /F1 is Helvetica, /F2 is object 10, and /X is object 11. */
const page = (content: string, objects: Objects = {}) =>
  buildPdf({
    pages: ['/Resources << /Font << /F1 3 0 R /F2 10 0 R >> /XObject << /X 11 0 R >> >>'],
    objects: { 1001: streamObject(content), ...objects },
  });

function open(bytes, detail = 'words', password = '') {
  const readers = bothReaders(bytes, detail, password);
  onTestFinished(() => readers.book.close());
  return readers;
}

const linesOf = (spans) => linesInFlow(spans).map((line) => line.text);
const near = (value) => expect.closeTo(value, -0.5);
const roughly = (spans) =>
  spans.map(({ text, size, font, bold, italic, left, right, baseline }) => ({
    ...{ text, size, font, bold, italic },
    ...{ left: near(left), right: near(right), baseline: near(baseline) },
  }));

describe('the direct reader gives the words, places and styles that PDFium gives', () => {
  const cases: [string, string[], string, Objects?][] = [
    ['kerning and word gaps', ['Wave break'], text('[(W) 80 (ave) -250 (br) -20 (eak)] TJ')],
    ['escapes', ['a(b) \\ A!c'], text('(a\\(b\\) \\\\ \\101\\41\\\nc) Tj')],
    ['hexadecimal strings', ['Hi P'], text('<48 69 20 5> Tj')],
    [
      'comments and other operators',
      ['Sea'],
      `% (no) Tj\n0 0 9 9 re f /P <</A true>> BDC ${text('(Sea) Tj')} EMC`,
    ],
    ['leading', ['a', 'b', 'c', 'd e'], text(`(a) Tj 0 -14 TD (b) Tj 20 TL (c) ' 3 0 (d e) "`)],
    ['text that goes on', ['seaside'], text('(sea) Tj (side) Tj')],
    ['letter-spacing', ['TIDES'], text('2 Tc (TIDES) Tj')],
    [
      'spacing that parts two letters',
      ['at sea'],
      text('(a) Tj 3 Tc (ts) Tj 0 Tc -3 0 Td 19.34 0 Td (ea) Tj'),
    ],
    ['stretch and rise', ['x2'], text('50 Tz (x) Tj 3 Ts (2) Tj')],
    ['saved states', ['big', 'small'], `q 2 0 0 2 0 -550 cm ${text('(big) Tj')} Q ${text('(small) Tj')}`],
    ['a row drawn from its end', ['Title\t12'], text('200 0 Td (12) Tj -200 0 Td (Title) Tj')],
    ['overprinting', ['Bold'], text('(Bold) Tj 0.3 0 Td (Bold) Tj')],
    ['stroked text', ['Bold'], text('2 Tr (Bold) Tj')],
    ['a turned page', ['Up'], 'BT /F1 1 Tf 0 12 -12 0 300 300 Tm (Up) Tj ET'],
    [
      'a form',
      ['in', 'out'],
      `/X Do ${text('(out) Tj')}`,
      { 11: form(`${text('(in) Tj')} 3 0 0 3 0 0 cm`, '/Matrix [1 0 0 1 0 50]') },
    ],
    [
      'content in parts, one of them packed',
      ['one two'],
      '',
      {
        1001: '[12 0 R 13 0 R]',
        12: streamObject('BT /F1 10 Tf 100 600 Td (one )'),
        13: streamObject(deflateSync('Tj (two) Tj ET').toString('latin1'), '/Filter /FlateDecode'),
      },
    ],
    ['the standard encoding', ['‘it’'], text("(`it') Tj")],
    [
      'the Windows encoding',
      ['“é”–'],
      text('<93e99496> Tj', 'F2'),
      { 10: simple('/Encoding /WinAnsiEncoding') },
    ],
    ['the Mac encoding', ['éü'], text('<8e9f> Tj', 'F2'), { 10: simple('/Encoding /MacRomanEncoding') }],
    [
      'glyph names',
      ['fiłЖa'],
      text('<01020304> Tj', 'F2'),
      { 10: simple('/Encoding << /Differences [1 /fi /lslash /uni0416 /a.sc] >>') },
    ],
    [
      'a detached accent',
      ['café'],
      text('[(caf\\001) 500 (e)] TJ', 'F2'),
      { 10: simple('/Encoding << /BaseEncoding /WinAnsiEncoding /Differences [1 /acute] >>') },
    ],
    [
      'the symbol font',
      ['αβ'],
      text('(ab) Tj', 'F2'),
      { 10: '<< /Type /Font /Subtype /Type1 /BaseFont /Symbol >>' },
    ],
    [
      'a composite font',
      ['海abxyz'],
      text('<00010002000300040005> Tj', 'F2'),
      {
        10: composite('/ToUnicode 12 0 R'),
        12: cmap(
          '1 beginbfchar <0001> <6d77> endbfchar 2 beginbfrange <0002> <0003> <0061> <0004> <0005> [<0078> <0079007a>] endbfrange',
        ),
      },
    ],
  ];
  test.each(cases)('%s', async (_, lines, content, objects) => {
    const { direct, pdfium } = open(page(content, objects));
    expect(linesOf(direct(1))).toEqual(lines);
    expect(direct(1)).toMatchObject(roughly(await pdfium(1)));
  });

  test.each([{}, { rotate: 90, crop: 20 }, { ocr: true }])('a book with %o', async (options) => {
    const contents = list('*1 Tides|1\n  1.1 Spring tides|2');
    for (const detail of ['lines', 'words']) {
      const { direct, pdfium } = open(buildBook([contents, chapterPage(['1 Tides'])], options), detail);
      expect(linesOf(direct(2))).toContain('1 Tides');
      for (const number of [1, 2]) expect(direct(number)).toMatchObject(roughly(await pdfium(number)));
    }
  });
});

test('the direct reader takes the encoding of a Type 1 font from its program', () => {
  const program = streamObject(
    '%!PS /Encoding 256 array dup 1 /T put dup 2/o put readonly def currentfile eexec',
  );
  const font = simple('/FontDescriptor << /Flags 4 /ItalicAngle -14 /FontFile 12 0 R >>');
  const { direct } = open(page(text('<0102> Tj', 'F2'), { 10: font, 12: program }));
  expect(direct(1)).toMatchObject([{ text: 'To', font: 'Plain', italic: true }]);
});

test.each([['40'], ['128', '--use-aes=y'], ['256']])(
  'both readers decrypt with a key of %s bits',
  async (...options) => {
    const bytes = encrypted(page('/X Do', { 11: form(text('(Sea) Tj')) }), 'user', 'owner', options);
    const { direct, pdfium } = open(bytes, 'words', 'user');
    expect([direct(1), await pdfium(1)].map(linesOf)).toEqual([['Sea'], ['Sea']]);
  },
);

describe('PDFium reads a page with', () => {
  const cases: [string, string, Buffer][] = [
    ['replacement text', 'Sea', page(`/Span <</ActualText (Sea)>> BDC ${text('(xyz) Tj')} EMC`)],
    ['an inline image', 'Sea', page(`BI /W 4 /H 1 /BPC 8 /CS /G ID (((( EI ${text('(Sea) Tj')}`)],
    ['a stray operand', 'Sea', page('BT /F1 10 Tf 7 100 600 Td (Sea) Tj ET')],
    ['a missing font', 'Sea', page(text('(Sea) Tj', 'F9'))],
    ['a form that draws itself', 'Sea', page(`/X Do ${text('(Sea) Tj')}`, { 11: form('/X Do') })],
    ['a predefined CMap', '海', page(text('<6d77> Tj', 'F2'), { 10: composite('', 'UniGB-UCS2-H') })],
    [
      'letters that have old names',
      'абв',
      page(text('<010203> Tj', 'F2'), {
        10: simple('/Encoding << /Differences [1 /afii10065 /afii10066 /afii10067] >>'),
      }),
    ],
  ];
  test.each(cases)('%s', async (_, line, bytes) => {
    const { book, direct } = open(bytes);
    expect(direct(1)).toBeUndefined();
    expect(linesOf((await book.text(1)).spans)).toEqual([line]);
  });
});

test('the direct reader gives up on forms that draw each other without end', () => {
  const forms = Array.from({ length: 10 }, (_, level) => [
    11 + level,
    form('/X Do '.repeat(50), `/Resources << /XObject << /X ${12 + level} 0 R >> >>`),
  ]);
  expect(open(page('/X Do', Object.fromEntries(forms))).direct(1)).toBeUndefined();
});

test('any content stream gives spans with finite places, or is left to PDFium', () => {
  const number = fc.constantFrom('0', '1', '-1', '.5', '12', '300', '-0.', '99999999999999999999');
  const numbers = (length) =>
    fc.array(number, { minLength: length, maxLength: length }).map((all) => all.join(' '));
  const piece = fc.oneof(
    {
      weight: 12,
      arbitrary: fc.constantFrom('(a b) Tj', "(c) '", '[(d) -900 <65>] TJ', 'q', 'Q', 'BT', 'T*', '/X Do'),
    },
    {
      weight: 4,
      arbitrary: fc
        .tuple(number, fc.constantFrom('Tc', 'Tw', 'Tz', 'Ts', 'TL', 'Tr'))
        .map((all) => all.join(' ')),
    },
    {
      weight: 2,
      arbitrary: fc.oneof(
        numbers(6).map((all) => `${all} cm`),
        numbers(2).map((all) => `${all} Td`),
      ),
    },
    fc.string({ unit: fc.constantFrom(...'()<>[]/%\\ 1.aT'), maxLength: 4 }),
  );
  let read = 0;
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
      const spans = bothReaders(page(text(pieces.join(' ')), { 11: form(text('(x) Tj')) })).direct(1) ?? [];
      read += spans.length;
      return spans.every(
        ({ text, left, right, top, size }) => text && Number.isFinite(left + right + top + size),
      );
    }),
    { numRuns: 500 },
  );
  expect(read).toBeGreaterThan(100);
});

test('the keys of a page are those of its lines', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aZ9 .éßΣςİıﬁ２海𝐀\u0301') });
  fc.assert(
    fc.property(fc.array(fc.array(word)), (lines) => {
      const { key, starts } = keysOf(lines.map((texts) => ({ spans: texts.map((text) => ({ text })) })));
      const each = lines.map((_, index) => key.slice(starts[index], starts[index + 1]));
      expect(each).toEqual(lines.map((texts) => keyOf(texts.join(''))));
    }),
  );
});
