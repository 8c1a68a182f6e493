import { expect, onTestFinished, test } from 'vitest';
import { Engine } from '../../../electron/documents/engine';
import { createItem } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { buildBook, chapterPage, title } from '../../builders/book';
import { itemsIn, openBook, outlineOff, pagesOf, RIGHT_PAGES } from './book';

const item = (title: string, page: number, view?) => createItem({ title, target: pageTarget(page, view) });
const idsIn = (outline) => itemsIn(outline).map(({ id }) => id);

test('a book with many blank pages is not taken for a scan', async () => {
  expect(await openBook().isScanned({}, {})).toBe(false);
});

test('a sound outline has no fault, even when every item must prove it', async () => {
  const outline = outlineOff();
  expect(await openBook().check({ outline, suspects: idsIn(outline) }, {})).toEqual([]);
});

test.each([
  ['one page late, under running heads', () => 1],
  ['on blank pages and others', () => -1],
  ['off by a chapter, where the same titles stand', (index) => (index >= 4 ? -6 : 0)],
  ['off by more after each break', (index) => -(index >> 2)],
  ['farther off than the nearby pages', (index) => (index >= 12 ? -18 : 0)],
])('repairs targets that are %s', async (_, by) => {
  const { outline, faults } = await openBook().repair({ outline: outlineOff(by) }, {});
  expect([pagesOf(outline), faults]).toEqual([RIGHT_PAGES, []]);
});

test('a repair leaves what the pages do not confirm', async () => {
  const dead = createItem({ title: 'Whales', target: { kind: 'dead' } });
  const given = [
    item('2 Dunes', 8),
    item('1 Tides', 2),
    item('1 Tides', 2),
    dead,
    item('Seals', 9),
    item('Seals', 9),
  ];
  const { outline, fixed, faults } = await openBook().repair({ outline: given }, {});
  expect(fixed.map(({ kind, title }) => [kind, title])).toEqual([['duplicate', '1 Tides']]);
  expect(outline.map(({ title }) => title)).toEqual(['2 Dunes', '1 Tides', 'Whales', 'Seals', 'Seals']);
  expect(faults.map(({ kind }) => kind)).toEqual([
    'out-of-order',
    'dead-target',
    'title-not-found',
    'duplicate',
  ]);
});

test('only the items asked about are checked, and only a suspect must show its heading', async () => {
  const outline = [
    item('1 Tides', 2, { fit: 'XYZ', left: 0, top: 100 }),
    item('A plate', 7),
    item('Whales', 8),
  ];
  const [ids, engine] = [idsIn(outline).slice(0, 2), openBook()];
  expect(await engine.check({ outline, ids }, {})).toEqual([]);
  expect(await engine.check({ outline, ids, suspects: ids }, {})).toMatchObject([
    { message: 'the heading is higher up on page 2', confirmed: true },
    { message: 'the heading was not found on page 7', fix: null },
  ]);
});

test('aiming follows the given offset, and lends it to a title that is not printed', async () => {
  const outline = [item('Exercises', 6), item('Whales', 7), item('3 Marshes', 14)];
  expect(await openBook().aimAtHeadings({ outline, ids: idsIn(outline), offset: 6 }, {})).toMatchObject([
    { target: { page: 12, fit: 'XYZ' }, isFound: true },
    { target: { page: 13 }, isFound: false },
    { target: { page: 14 }, isFound: true },
  ]);
});

function bookOf(pages) {
  const engine = new Engine({ bytes: buildBook(pages), name: 'book.pdf' });
  onTestFinished(() => engine.close());
  return engine;
}

const NAMES = ['Boats', 'Lighthouses', 'Ropes', 'Storms', 'Gulls'];

test.each(['', ' (continued)'])('a banner%s on the next page is not the heading', async (suffix) => {
  const banner = (text: string) => [title(text, 50), ...chapterPage()];
  const engine = bookOf([
    ...NAMES.flatMap((name) => [banner(name), banner(name + suffix)]),
    chapterPage(['Notes']),
    chapterPage(),
  ]);
  const late = [...NAMES, 'Notes'].map((name, index) => item(name, 2 * index + 2));
  const { outline, faults } = await engine.repair({ outline: late }, {});
  expect([pagesOf(outline), faults]).toEqual([[1, 3, 5, 7, 9, 11], []]);
});

test('a move away from a heading with the very title is only suggested', async () => {
  const engine = bookOf(NAMES.flatMap((name) => Array(2).fill([title(name, 50), ...chapterPage()])));
  const given = NAMES.map((name, index) => item(name, 2 * index + 2));
  const { outline, faults } = await engine.repair({ outline: given }, {});
  expect(outline).toBe(given);
  expect(faults.map(({ fix }) => fix.target.page)).toEqual([1, 3, 5, 7, 9]);
});

test('titles that are printed only in an index are not aimed there', async () => {
  const engine = bookOf([...NAMES.map(() => chapterPage()), chapterPage(NAMES)]);
  const given = NAMES.map((name, index) => item(name, index + 1));
  const { outline, faults } = await engine.repair({ outline: given }, {});
  expect(outline).toBe(given);
  expect(faults.map(({ kind, fix }) => [kind, fix])).toEqual(NAMES.map(() => ['title-not-found', null]));
});

test('a lone heading out of the order of its neighbours is only suggested', async () => {
  const engine = bookOf([['Boats'], [], ['Ropes'], ['Storms'], ['Gulls', 'Lighthouses']].map(chapterPage));
  const given = NAMES.map((name, index) => item(name, index + 1));
  expect(await engine.check({ outline: given }, {})).toContainEqual(
    expect.objectContaining({ title: 'Lighthouses', kind: 'title-not-found', confirmed: false }),
  );
});
