import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as library from '../../../electron/index';
import {
  Fit,
  openPdf,
  replaceAll,
  RequiredOptionError,
  UnknownOutlineTitleError,
} from '../../../electron/index';
import { testFolder } from '../../builders/folder';
import { SAMPLE } from '../../builders/launch';
import { buildPdf, encrypted } from '../../builders/pdf';
import { outlineRows } from '../../builders/qpdf';

const blank = () => openPdf(buildPdf({ pages: 9 }));
const shape = (pdf) =>
  [...pdf.outline.walk()].map(({ item, depth }) => '-'.repeat(depth) + item.title).join(' ');

test('exports only what it promises to keep', () => {
  expect(Object.keys(library).sort()).toEqual([
    'DogearError',
    'Fit',
    'RequiredOptionError',
    'UnknownOutlineTitleError',
    'addContentsPage',
    'joinPdfs',
    'openPdf',
    'replaceAll',
    'splitPdf',
  ]);
});

describe('add', () => {
  test('builds all eight fit types', async () => {
    const pdf = await blank();
    const fits = [
      Fit.xyz({ top: 5, zoom: 2 }),
      undefined,
      Fit.fitHorizontally(5),
      Fit.fitVertically(),
      Fit.fitRectangle({ left: 1, bottom: 2, right: 3, top: 4 }),
      Fit.fitBox(),
      Fit.fitBoxHorizontally(6),
      Fit.fitBoxVertically(7),
    ];
    for (const fit of fits) pdf.outline.add({ title: 'x', page: 2, fit });
    expect(outlineRows(await pdf.save()).map((row) => row.view)).toEqual([
      ['/XYZ', null, 5, 2],
      ['/Fit'],
      ['/FitH', 5],
      ['/FitV', null],
      ['/FitR', 1, 2, 3, 4],
      ['/FitB'],
      ['/FitBH', 6],
      ['/FitBV', 7],
    ]);
  });

  test('nests, inserts before, and styles', async () => {
    const pdf = await blank();
    const parent = pdf.outline.add({
      title: 'B',
      page: 2,
      color: '#ff0000',
      bold: true,
      italic: true,
      open: false,
    });
    const child = pdf.outline.add({ title: 'b2', parent });
    pdf.outline.add({ title: 'b1', parent, before: child });
    pdf.outline.add({ title: 'A', page: 1, before: parent });
    expect(shape(pdf)).toBe('A B -b1 -b2');
    expect([parent.page, child.page, child.parent]).toEqual([2, null, parent]);
    expect(outlineRows(await pdf.save())[1].raw).toMatchObject({ '/C': [1, 0, 0], '/F': 3, '/Count': -2 });
  });

  test.each([
    [{ title: 'x', page: 10 }, 'page 10 is beyond the last page, 9'],
    [{ title: 'x', page: 0 }, 'target.page'],
    [{ title: 'x', color: 'red' }, 'not a colour'],
    [{ title: 'x', parent: { title: 'stranger' } }, 'not in this outline'],
  ])('refuses %j', async (options, cause) => {
    const pdf = await blank();
    expect(() => pdf.outline.add(options)).toThrow(cause);
    expect(pdf.outline.items).toEqual([]);
  });
});

describe('define', () => {
  test('nests, and update, section and page add at the end of the top level', async () => {
    const pdf = await blank();
    pdf.outline.define((outline) =>
      outline.section('A', { destination: 1, closed: true }, (inner) =>
        inner.section('a', () => pdf.outline.page({ title: 'x' })),
      ),
    );
    pdf.outline.update(({ page }) =>
      page({ title: 'B', destination: { page: 2, ...Fit.fitHorizontally(9) } }),
    );
    pdf.outline.section('C', { destination: { kind: 'uri', uri: 'https://example.org/' } });
    pdf.outline.page({ title: 'D', destination: { page: 4, fit: Fit.fitBox() } });
    expect(shape(pdf)).toBe('A -a --x B C D');
    expect(outlineRows(await pdf.save()).map(({ page, view, open }) => [page, view, open])).toEqual([
      [1, ['/Fit'], false],
      [null, null, true],
      [null, null, true],
      [2, ['/FitH', 9], true],
      [null, null, true],
      [4, ['/FitB'], true],
    ]);
  });

  test('inserts keep their order, and a repeated title means the last one', async () => {
    const pdf = await blank();
    const pages =
      (...titles) =>
      ({ page }) =>
        titles.forEach((title) => page({ title }));
    const first = pdf.outline.section('S', pages('m'));
    pdf.outline.section('S', pages('m'));
    pdf.outline.addSubsectionTo('S', 'first', pages('a', 'b'));
    pdf.outline.addSubsectionTo(first, pages('z'));
    pdf.outline.insertSectionAfter('a', pages('a1', 'a2'));
    pdf.outline.insertSectionAfter(first, pages('T'));
    expect(shape(pdf)).toBe('S -m -z T S -a -a1 -a2 -b -m');
  });

  test('throws the named errors', async () => {
    const { outline } = await blank();
    expect(() => outline.addSubsectionTo('?', 'last', () => 0)).toThrow(UnknownOutlineTitleError);
    expect(() => outline.insertSectionAfter('?', () => 0)).toThrow(UnknownOutlineTitleError);
    expect(() => outline.page({ destination: 1 })).toThrow(RequiredOptionError);
    expect(() => outline.define(async () => 0)).toThrow('must not be async');
  });
});

test('stored items can be edited in place and removed, and bad values stop the save', async () => {
  const book = encrypted(buildPdf({ outline: [{ title: 'A', page: 1 }, { title: 'B' }] }), 'user', 'owner');
  const path = testFolder().file('book.pdf', book);
  const pdf = await openPdf(path, { password: 'user' });
  const [kept, gone] = pdf.outline.items;
  pdf.outline.remove(gone);
  kept.target.page = 30;
  await expect(pdf.save(path)).rejects.toThrow('has no page 30');
  expect(readFileSync(path)).toEqual(book);
  kept.target.page = 3;
  await pdf.save(path);
  await pdf.save(path);
  expect(outlineRows(path, 'user')).toMatchObject([{ title: 'A', page: 3 }]);
  await pdf.close();
  await expect(pdf.save()).rejects.toThrow('is closed');
});

test('an aborted job rejects with the reason and changes nothing', async () => {
  const pdf = await openPdf(SAMPLE);
  const job = new AbortController();
  await expect(pdf.generate({ signal: job.signal, onProgress: () => job.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
  expect(pdf.outline.items).toEqual([]);
  await pdf.close();
});

test('replaceAll is case-sensitive, throws on a bad pattern and stops a runaway', () => {
  expect(replaceAll(['Aa'], { find: 'a', replace: '.' })).toEqual(['A.']);
  expect(() => replaceAll([], { find: '(', replace: '', regex: true })).toThrow(library.DogearError);
  expect(() => replaceAll([`${'a'.repeat(60)}!`], { find: '^(a|a?)+$', replace: '', regex: true })).toThrow(
    'took too long',
  );
});
