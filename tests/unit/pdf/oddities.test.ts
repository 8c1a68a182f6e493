// Files that break the standard in ways that other readers put up with.
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { PdfFile } from '../../../electron/pdf/file/file';
import { decodeStream } from '../../../electron/pdf/file/streams';
import { refTo } from '../../../electron/pdf/file/values';
import { openPdfium } from '../../../electron/pdf/text/pdfium';
import { createItem } from '../../../shared/outline/model';
import { warningsFor } from '../../../shared/warnings';
import { buildPdf, encrypted, pageRef, streamObject, throughQpdf } from '../../builders/pdf';
import { complaints, inspect, outlineRows } from '../../builders/qpdf';
import { open, outlineOf, saved, titlesOf } from './engine';

const item = (title, page, entries) =>
  `<< /Title (${title}) /Parent 4 0 R /Dest [${pageRef(page)} /Fit] ${entries} >>`;
const OUTLINE = {
  4: '<< /First 10 0 R /Last 12 0 R /Count 3 >>',
  10: item('A', 1, '/Next 11 0 R'),
  11: item('B', 2, '/Prev 10 0 R /Next 12 0 R'),
  12: item('C', 3, '/Prev 11 0 R'),
};
const book = (objects = {}, catalog = '') =>
  buildPdf({ catalog: `/Outlines 4 0 R ${catalog}`, objects: { ...OUTLINE, ...objects } });
const renameFirst = ({ outline: [first, ...rest] }) => ({ outline: [{ ...first, title: 'Z' }, ...rest] });
const leadingTo = (page) => createItem({ title: 'New', target: { kind: 'page', page, fit: 'Fit' } });
const warningsOf = (bytes, addsLinks = false) =>
  warningsFor({ ...open(bytes).structure, name: 'book.pdf', addsLinks }).map(({ kind }) => kind);
const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');

describe('an odd token costs no object', () => {
  const B = `/Title (B) /Dest [${pageRef(2)} /Fit]`;
  test.each([
    ['an exponent', `<< /X 1e-05 /Y [1.0E+4] ${B} /Next 12 0 R >>`, []],
    ['a keyword right after a number', `<< /X [1null] ${B} /Next 12 0 R >>`, []],
    ['NaN', `<< /X NaN ${B} /Next 12 0 R >>`, ['outline']],
    ['a last key without a value', `<< ${B} /Next 12 0 R /X >>`, ['outline']],
    ['a key without a value before the title', `<< /X ${B} /Next 12 0 R >>`, ['outline']],
    ['a value without a key', `<< ${B} 5 (stray) /Next 12 0 R >>`, ['outline']],
    ['stray brackets', `<< ${B} ] ) } > /Next 12 0 R >>`, ['outline']],
    ['a dictionary left open', `<< ${B} /Next 12 0 R`, ['outline']],
    ['an array left open, which swallows /Next', `<< ${B} /C [0 0 0 /Next 12 0 R >>`, ['outline']],
  ])('%s', (_name, body, warnings) => {
    const bytes = book({ 11: body });
    expect(warningsOf(bytes)).toEqual(warnings);
    const rows = outlineOf(saved(bytes, renameFirst)).map(({ title, target }) => `${title}${target.page}`);
    expect(rows).toEqual(['Z1', 'B2', 'C3']);
  });

  test.each([
    ['1e-05 7E2 2', [0.00001, 700, 2]],
    ['NaN 700 2', [null, 700, 2]],
    ['-inf 700 2', [0, 700, 2]],
    ['1.#QNAN 700 2', [1, 700, 2]],
  ])('the view %s keeps its places', (operands, [left, top, zoom]) => {
    const [first] = outlineOf(book({ 10: `<< /Dest [${pageRef(1)} /XYZ ${operands}] >>` }));
    expect(first.target).toMatchObject({ left, top, zoom });
  });

  test.each(['/MediaBox [0 1e-05 612 792]', '/UserUnit NaN', '/Rotate'])('a page with %s', (entries) => {
    const bytes = buildPdf({ pages: ['', entries, ''] });
    expect(open(bytes).structure).toMatchObject({ pages: { length: 3 }, unread: { pages: [] } });
    expect(latin1(saved(bytes, () => ({ outline: [leadingTo(2)] })))).toContain(`/Dest [ ${pageRef(2)}`);
  });
});

describe('what cannot be read', () => {
  test('a page keeps its slot, and takes no links', () => {
    const bytes = book({ [parseInt(pageRef(2))]: 'ruin' });
    expect(open(bytes).structure.unread).toEqual({ outline: false, pages: [2] });
    expect(warningsOf(bytes)).toEqual(['pages']);
    expect(outlineOf(bytes).map(({ target }) => target.page)).toEqual([1, 2, 3]);
    const links = [{ page: 2, rect: [0, 0, 9, 9], target: leadingTo(1).target }];
    expect(() => saved(bytes, () => ({ links }))).toThrow('Page 2 of book.pdf is too damaged');
  });

  test('a branch of the page tree keeps the slots that are counted for it', () => {
    const bytes = book({ 2: `<< /Type /Pages /Kids [${pageRef(1)} 99 0 R ${pageRef(3)}] /Count 5 >>` });
    expect(open(bytes).structure.unread.pages).toEqual([2, 3, 4]);
    const outline = [3, 5].map(leadingTo);
    expect(outlineOf(saved(bytes, () => ({ outline }))).map(({ target }) => target.page)).toEqual([3, 5]);
  });

  test.each([
    ['an item', { 11: 'ruin' }, ['outline']],
    ['a missing item', { 10: item('A', 1, '/Next 99 0 R') }, ['outline']],
    ['missing children', { 10: item('A', 1, '/Next 11 0 R /First 99 0 R /Last 99 0 R') }, ['outline']],
    ['a title', { 12: '<< /Title 20 0 R >>', 20: 'ruin' }, ['outline']],
    ['the root', { 4: 'ruin' }, ['outline']],
    ['nothing, after a last item with a dangling /Next', { 12: item('C', 3, '/Next 99 0 R') }, []],
    ['nothing, for an object that the outline does not need', { 20: 'ruin' }, []],
  ])('the warning about the outline tells of %s', (_name, objects, warnings) => {
    expect(warningsOf(book(objects))).toEqual(warnings);
  });
});

test.each([
  ['Two \\\r\nmore', 'Two more'],
  ['Two \\\rmore', 'Two more'],
  ['Two\\\\\r\nmore', 'Two\\\r\nmore'],
])('the string %j', (text, title) => {
  expect(outlineOf(book({ 10: `<< /Title (${text}) >>` }))[0].title).toBe(title);
});

/** Each byte less the one `distance` to its left in its row. `tag` starts each row, as PNG has it. */
function differences(text, rowBytes, distance, tag = []) {
  const data = Buffer.from(text, 'latin1');
  const rows = Array.from({ length: Math.ceil(data.length / rowBytes) }, (_, row) =>
    data.subarray(row * rowBytes, (row + 1) * rowBytes),
  );
  return Buffer.from(
    rows.flatMap((row) => [...tag, ...row.map((byte, at) => byte - (row[at - distance] ?? 0))]),
  );
}
const flate = (data) => latin1(deflateSync(typeof data === 'string' ? Buffer.from(data, 'latin1') : data));

/** The outline in an object stream, listed by a cross-reference stream. `encode` gives their data and settings. */
function packed(encode, loose = {}, outline = OUTLINE) {
  const rows = Buffer.alloc(4 * 32);
  let [header, bodies, text] = ['', '', '%PDF-1.7\n'];
  Object.entries(outline).forEach(([number, body], index) => {
    rows.set([2, 0, 30, index], 4 * Number(number));
    [header, bodies] = [`${header}${number} ${bodies.length} `, `${bodies}${body}\n`];
  });
  const add = (number, body) => {
    rows.set([1, text.length >> 8, text.length & 255, 0], 4 * number);
    text += `${number} 0 obj\n${body}\nendobj\n`;
  };
  const stream = (plain, entries) => {
    const [data, settings] = encode(plain);
    return streamObject(data, `${entries} ${settings}`);
  };
  add(1, '<< /Type /Catalog /Pages 2 0 R /Outlines 4 0 R >>');
  add(2, '<< /Type /Pages /Kids [3 0 R] /Count 1 >>');
  add(3, '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] >>');
  for (const [number, body] of Object.entries(loose)) add(Number(number), body);
  add(30, stream(header + bodies, `/Type /ObjStm /N 4 /First ${header.length}`));
  const start = text.length;
  add(31, stream(latin1(rows), '/Type /XRef /W [1 2 1] /Size 32 /Root 1 0 R'));
  return Buffer.from(`${text}startxref\n${start}\n%%EOF\n`, 'latin1');
}

describe('object and cross-reference streams', () => {
  const FLATE = '/Filter /FlateDecode';
  test.each([
    ['an indirect /Filter', (text) => [flate(text), '/Filter 20 0 R'], { 20: '/FlateDecode' }],
    [
      'indirect /DecodeParms with indirect values',
      (text) => [flate(differences(text, 4, 1, [1])), '/Filter [22 0 R] /DecodeParms [20 0 R]'],
      { 20: '<< /Predictor 11 /Columns 21 0 R >>', 21: '4', 22: '/FlateDecode' },
    ],
    [
      'predictor 2',
      (text) => [flate(differences(text, 8, 1)), `${FLATE} /DecodeParms << /Predictor 2 /Columns 8 >>`],
      {},
    ],
    [
      'predictor 2 and /Colors',
      (text) => [
        flate(differences(text, 6, 3)),
        `${FLATE} /DecodeParms << /Predictor 2 /Columns 2 /Colors 3 >>`,
      ],
      {},
    ],
    [
      'a PNG predictor, /Colors and 16 bits',
      (text) => [
        flate(differences(text, 12, 4, [1])),
        `${FLATE} /DecodeParms << /Predictor 15 /Columns 3 /Colors 2 /BitsPerComponent 16 >>`,
      ],
      {},
    ],
    ['/Crypt', (text) => [flate(text), '/Filter [/Crypt /FlateDecode]'], {}],
    [
      'a chain of filters',
      (text) => [
        `${Buffer.from(flate(text), 'latin1').toString('hex')}>`,
        '/Filter [/ASCIIHexDecode /FlateDecode]',
      ],
      {},
    ],
    ['a wrong checksum', (text) => [`${flate(text).slice(0, -4)}oops`, FLATE], {}],
  ])('with %s', (_name, encode, loose) => {
    const bytes = packed(encode, loose);
    expect(warningsOf(bytes)).toEqual([]);
    expect(titlesOf(outlineOf(saved(bytes, renameFirst)))).toEqual(['Z', 'B', 'C']);
  });

  test('one that cannot be decoded does not pass for an empty outline', () => {
    const bytes = packed((text) => [text, text.includes('Title') ? '/Filter /Unknown' : '']);
    expect(warningsOf(bytes)).toEqual(['outline']);
  });

  test.each([
    [4, [0x12, 0xf1], [0x13, 0x23]],
    [16, [0, 0xff, 0, 1, 0, 0, 0, 1], [0, 0xff, 1, 0, 1, 0, 1, 1]],
  ])('predictor 2 with %i bits', (bits, data, expected) => {
    const settings = `${FLATE} /DecodeParms << /Predictor 2 /Columns 4 /BitsPerComponent ${bits} >>`;
    const { file } = open(book({ 20: streamObject(flate(Buffer.from(data)), settings) }));
    expect([...decodeStream(file.resolve(refTo(20)))]).toEqual(expected);
  });

  test('in an encrypted file, the Identity crypt filter leaves a stream as it is', () => {
    const original = book({ 20: streamObject('x'.repeat(20), `/Pad (${'.'.repeat(30)})`) }, '/Mine 20 0 R');
    const locked = throughQpdf(original, '--compress-streams=n', '--encrypt', '', 'owner', '256', '--');
    const read = (bytes) => {
      const file = new PdfFile(bytes, 'book.pdf');
      return latin1(decodeStream(file.get(file.catalog, 'Mine')));
    };
    const withFilter = (name) =>
      Buffer.from(
        latin1(locked).replace(/\/Pad <\w+>/, (pad) =>
          `/Filter /Crypt /DecodeParms << /Name /${name} >>`.padEnd(pad.length),
        ),
        'latin1',
      );
    expect(read(withFilter('StdCF'))).toBe('x'.repeat(20));
    expect(latin1(locked)).toContain(read(withFilter('Identity')));
  });
});

describe('new objects avoid the numbers of dangling references', () => {
  const outline = [1, 1, 1].map(leadingTo);

  test('in plain objects', () => {
    const bytes = buildPdf({ pages: ['/Annots [1002 0 R] /Thumb 1004\n0\nR'] });
    const result = saved(bytes, () => ({ outline }));
    const { object } = inspect(result);
    expect([object('1002 0 R') ?? null, object('1004 0 R') ?? null]).toEqual([null, null]);
    expect(outlineRows(result)).toHaveLength(3);
    expect(complaints(result)).toBe('');
  });

  test('in object streams', () => {
    const kept = { ...OUTLINE, 12: item('C', 1, '/SE 32 0 R') };
    const bytes = packed((text) => [flate(text), '/Filter /FlateDecode'], {}, kept);
    const result = saved(bytes, (content) => ({ outline: [...content.outline, ...outline] }));
    expect(open(result).file.resolve(refTo(32))).toBeUndefined();
    expect(outlineRows(result)).toHaveLength(6);
  });
});

describe('passwords', () => {
  const hex = (text, encoding) => Buffer.from(text, encoding).toString('hex');
  const AES_128 = ['128', '--use-aes=y'];
  test.each([
    ['PDFDocEncoding', 'cœur€', '639c7572a0', AES_128],
    ['UTF-8 before revision 5', 'пароль', hex('пароль'), AES_128],
    ['Latin-1, typed with a combining accent', 'se\u0301same', hex('sésame', 'latin1'), AES_128],
    ['UTF-8 in revision 5', 'sésame', hex('sésame'), ['256', '--force-R5']],
    ['SASLprep', 'ﬁ\u00adn\u00a0Ⅸ', hex('fin IX'), ['256']],
    ['revision 6 without SASLprep', 'ﬁn', hex('ﬁn'), ['256']],
  ])('%s opens the file as user and as owner, in PDFium too', async (_name, typed, stored, options) => {
    for (const [user, owner] of [
      [stored, '6f'],
      ['75', stored],
    ]) {
      const bytes = throughQpdf(
        book(),
        '--password-mode=hex-bytes',
        '--encrypt',
        user,
        owner,
        ...options,
        '--',
      );
      const { file, structure } = open(bytes, typed);
      expect(titlesOf(structure.content.outline)).toEqual(['A', 'B', 'C']);
      expect(file.security.isOwner).toBe(owner === stored);
      (await openPdfium(bytes, file.security.password)).close();
    }
  });
});

describe('warnings before a save', () => {
  const withMetadata = (text) =>
    book({ 20: streamObject(text, '/Type /Metadata /Subtype /XML') }, '/Metadata 20 0 R');

  test.each(['<pdfuaid:part>1</pdfuaid:part>', '<rdf:Description pdfuaid:part="2"/>'])(
    'links in a file with %s',
    (text) => {
      const bytes = withMetadata(text);
      const withClearMetadata = encrypted(bytes, '', 'owner', ['256', '--cleartext-metadata']);
      expect(warningsOf(bytes)).toEqual([]);
      expect(warningsOf(bytes, true)).toEqual(['untagged-links']);
      expect(warningsOf(withClearMetadata, true)).toEqual(['untagged-links']);
    },
  );

  test('links in another file', () => {
    expect(warningsOf(withMetadata('<pdfaid:part>1</pdfaid:part>'), true)).toEqual([]);
  });

  test('usage rights', () => {
    expect(warningsOf(book({}, '/Perms << /UR3 << /Type /Sig >> >>'))).toEqual(['usage-rights']);
  });
});
