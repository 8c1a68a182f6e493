import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromJson, toJson } from '../../../shared/formats/json';
import { createItem, flatten, nest } from '../../../shared/outline/model';
import { FIT_TYPES, pageTarget } from '../../../shared/outline/target';
import { buildPdf, encrypted, pageRef, throughQpdf } from '../../builders/pdf';
import { complaints, inspect, outlineRows } from '../../builders/qpdf';
import { open, outlineOf, saved, titlesOf } from './engine';

const BOOK = buildPdf({ outline: [{ title: 'One \\ (1)', page: 1, children: [{ title: 'Sub', page: 2 }] }] });
const addItem = ({ outline }) => ({
  outline: [...outline, createItem({ title: '不 (x) \\ 📘', target: pageTarget(3) })],
});
const EXPECTED = [
  ['One \\ (1)', 1],
  ['Sub', 2],
  ['不 (x) \\ 📘', 3],
];
const read = (bytes, password?) => outlineRows(bytes, password).map(({ title, page }) => [title, page]);
const replaced = (bytes, from, to) => Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

function withSlip() {
  const bytes = saved(throughQpdf(BOOK, '--object-streams=generate'), () => ({ showOutline: true }));
  // The stream's own entry is its last, and ends in four bytes of offset and two of generation.
  bytes[bytes.lastIndexOf('\nendstream') - 3] ^= 0x40;
  return bytes;
}

test.each([
  ['a cross-reference table', () => BOOK],
  ['object streams', () => throughQpdf(BOOK, '--object-streams=generate')],
  ['linearization', () => throughQpdf(BOOK, '--linearize')],
  ['bytes before the header', () => Buffer.concat([Buffer.from('From: a mail gateway\n'), BOOK])],
  ['a slip in the entry of its own cross-reference stream', withSlip],
  ['an earlier update', () => saved(BOOK, () => ({ showOutline: true }))],
])('appends to a file with %s', (_name, build) => {
  expect(open(build()).structure.traits.damaged).toBe(false);
  const after = saved(build(), addItem);
  expect(complaints(after)).toBe('');
  expect(read(after)).toEqual(EXPECTED);
});

test.each([
  ['a wrong startxref', () => replaced(BOOK, /startxref\n\d+/, 'startxref\n7')],
  ['shifted objects', () => replaced(BOOK, '2 0 obj', '% padding\n2 0 obj')],
  ['no trailer', () => BOOK.subarray(0, BOOK.indexOf('xref'))],
  [
    'object streams and no startxref',
    () => replaced(throughQpdf(BOOK, '--object-streams=generate'), 'startxref', ''),
  ],
])('repairs a file with %s, and says so', (_name, build) => {
  expect(open(build()).structure.traits.damaged).toBe(true);
  const after = saved(build(), addItem);
  expect(complaints(after)).toBe('');
  expect(read(after)).toEqual(EXPECTED);
});

test('no change appends nothing, and one rename appends one object', () => {
  const book = buildPdf({
    outline: Array.from({ length: 1400 }, (_, index) => ({ title: `Item ${index}`, page: 1 })),
  });
  expect(saved(book, () => ({}))).toEqual(book);
  const update = saved(book, ({ outline }) => ({
    outline: outline.with(700, { ...outline[700], title: 'Renamed' }),
  })).subarray(book.length);
  expect(update.toString().match(/endobj/g)).toHaveLength(1);
  expect(update.length).toBeLessThan(4000);
});

describe('what Dogear does not edit is kept', () => {
  const book = buildPdf({
    catalog: `/Dests << /old [${pageRef(2)} /Fit] >>`,
    objects: { 10: '<< /Type /StructElem /S /H1 >>' },
    outline: [
      {
        title: 'Chained',
        entries: `/SE 10 0 R /F 6 /A << /S /GoTo /D [${pageRef(1)} /Fit] /Next << /S /Named /N /Print >> >>`,
      },
      { title: 'Layers', entries: '/A << /S /SetOCGState /State [/ON] >>' },
      { title: 'Named', entries: '/Dest /old' },
    ],
  });
  const retitle = (outline) => outline.toReversed().map((item) => ({ ...item, title: 'New', bold: false }));

  test.each([
    ['in the editor', (outline) => outline],
    ['through export and import', (outline) => fromJson(JSON.parse(JSON.stringify(toJson(outline))))],
  ])('%s', (_name, carry) => {
    const [named, layers, chained] = outlineRows(
      saved(book, ({ outline }) => ({ outline: retitle(carry(outline)) })),
    ).map((row) => row.raw);
    expect(chained).toMatchObject({
      '/Title': 'u:New',
      '/SE': '10 0 R',
      '/F': 4,
      '/A': { '/Next': { '/N': '/Print' } },
    });
    expect(layers['/A']).toEqual({ '/S': '/SetOCGState', '/State': ['/ON'] });
    expect(named['/Dest']).toBe('/old');
  });

  test('but not carried into another document', () => {
    const rows = outlineRows(saved(BOOK, () => ({ outline: fromJson(toJson(outlineOf(book))) })));
    expect(rows[0].raw).not.toHaveProperty('/SE');
    expect(rows.map((row) => row.page)).toEqual([1, null, 2]);
  });
});

describe('random outlines', () => {
  const coordinate = fc.option(fc.integer({ min: -900, max: 90_000 }).map((value) => value / 100));
  const view = fc.record({
    fit: fc.constantFrom(...FIT_TYPES),
    left: coordinate,
    bottom: coordinate,
    right: coordinate,
    top: coordinate,
    zoom: coordinate,
  });
  const word = fc.string({ unit: 'grapheme', minLength: 1 });
  const target = fc.oneof(
    fc.tuple(fc.integer({ min: 1, max: 3 }), view).map(([page, shown]) => pageTarget(page, shown)),
    word.map((uri) => ({ kind: 'uri', uri })),
    word.map((file) => ({ kind: 'launch', file })),
    word.map((script) => ({ kind: 'script', script })),
    fc.record({ kind: fc.constant('remote'), file: word, name: word }),
    fc.constant({ kind: 'action', name: 'NextPage' }),
  );
  const flag = fc.boolean();
  const color = fc.constantFrom([1, 0, 0], [0, 0.5, 0.25]);
  const row = fc.record(
    {
      title: fc.string({ unit: 'grapheme' }),
      depth: fc.nat(4),
      open: flag,
      bold: flag,
      italic: flag,
      color,
      target,
    },
    { requiredKeys: ['title', 'depth'] },
  );
  const outlines = fc.array(row, { maxLength: 30 }).map(nest);
  const comparable = (outline) =>
    JSON.parse(JSON.stringify(toJson(outline), (key, value) => (key === 'kept' ? undefined : value)));

  test('save and reopen give the same tree, also when stored items are rearranged', () => {
    fc.assert(
      fc.property(outlines, (outline) => {
        const once = saved(BOOK, () => ({ outline }));
        expect(comparable(outlineOf(once))).toEqual(comparable(outline));
        const mirror = (items) =>
          items.toReversed().map((item) => ({ ...item, children: mirror(item.children) }));
        expect(
          comparable(outlineOf(saved(once, (content) => ({ outline: mirror(content.outline) })))),
        ).toEqual(comparable(mirror(outline)));
      }),
    );
  });

  test('/Count is right for every mix of open and closed items', () => {
    const showing = (items) => items.flatMap((item) => [item, ...(item.open ? showing(item.children) : [])]);
    fc.assert(
      fc.property(outlines, (outline) => {
        const bytes = saved(BOOK, () => ({ outline }));
        const expected = flatten(outline).map(
          ({ item }) => showing(item.children).length * (item.open ? 1 : -1) || undefined,
        );
        expect(outlineRows(bytes).map((found) => found.raw['/Count'])).toEqual(expected);
        const { catalog, object } = inspect(bytes);
        expect(object(catalog['/Outlines'])?.['/Count'] ?? 0).toBe(showing(outline).length);
      }),
      { numRuns: 25 },
    );
  });
});

test('page labels, links and the page mode', () => {
  const book = buildPdf({
    pages: ['/Annots 10 0 R', '/Annots 10 0 R'],
    objects: { 10: '[<< /Subtype /Text /Rect [0 0 9 9] >>]' },
  });
  const after = saved(book, () => ({
    labels: [{ page: 2, style: 'Roman', prefix: 'A-', first: 3 }],
    links: [{ page: 1, rect: [10, 20, 90, 30], target: pageTarget(2) }],
    showOutline: true,
  }));
  const { pages, pagelabels, catalog, object } = inspect(after);
  expect(pagelabels.map(({ label }) => label)).toMatchObject([
    { '/S': '/D' },
    { '/S': '/R', '/P': 'u:A-', '/St': 3 },
  ]);
  expect(catalog['/PageMode']).toBe('/UseOutlines');
  const [first, second] = pages.map((page) => object(object(page.object)['/Annots']).map(object));
  expect(first).toMatchObject([
    { '/Subtype': '/Text' },
    { '/Rect': [10, 20, 90, 30], '/Border': [0, 0, 0], '/Dest': [pageRef(2), '/Fit'] },
  ]);
  expect(second).toHaveLength(1);
});

test.each([
  ['none', ''],
  ['signed', '/AcroForm << /Fields [<< /Kids [<< /FT /Sig /V << /ByteRange [0 1 2 3] >> >>] >>] >>'],
  ['certified', '/Perms << /DocMDP << /ByteRange [0 1 2 3] >> >>'],
])('tells a signature: %s', (signature, catalog) => {
  expect(open(buildPdf({ catalog })).structure.traits.signature).toBe(signature);
});

describe.each([
  ['RC4 40', ['40'], ['--modify=n', '--annotate=n']],
  ['RC4 128', ['128', '--use-aes=n'], ['--modify=none']],
  ['AES-128', ['128', '--use-aes=y'], ['--modify=none']],
  ['AES-256 revision 5', ['256', '--force-R5'], ['--modify=none']],
  ['AES-256', ['256'], ['--modify=none']],
])('encryption: %s', (_name, cipher, forbidding) => {
  test('asks for the password, and stays encrypted', () => {
    const book = encrypted(throughQpdf(BOOK, '--object-streams=generate'), 'usér', 'owner', cipher);
    expect(() => open(book)).toThrow('book.pdf needs a password.');
    expect(() => open(book, 'guess')).toThrow('The password for book.pdf is wrong.');
    const after = saved(
      book,
      ({ outline }) => ({ outline: [...addItem({ outline }).outline, createItem({ title: 'Secret' })] }),
      'usér',
    );
    expect(after.includes('Secret')).toBe(false);
    expect(complaints(after, 'owner')).toBe('');
    expect(read(after, 'owner')).toEqual([...EXPECTED, ['Secret', null]]);
    expect(titlesOf(outlineOf(after, 'usér'))).toHaveLength(4);
  });

  test('obeys the permissions unless the owner opens it', () => {
    const book = encrypted(BOOK, '', 'owner', [...cipher, ...forbidding]);
    expect(open(book).structure.traits.restricted).toEqual({ outline: true, links: true });
    expect(() => saved(book, addItem)).toThrow('forbid changing its outline without the owner password');
    expect(read(saved(book, addItem, 'owner'))).toEqual(EXPECTED);
  });
});
