import { describe, expect, test } from 'vitest';
import { PLAIN_TERM, type SpecialTerm } from '../../../shared/generate/settings';
import type { Rect } from '../../../shared/geometry';
import { flatten } from '../../../shared/outline/model';
import { HEIGHT, list, outdent, title } from '../../builders/book';
import { open, propose, read, SHORE, shoreOutline, withChapters } from './helpers';

const book = (lines = SHORE, outline = shoreOutline()) =>
  open(withChapters([[title('Contents'), ...list(lines)]], outline));
const titles = (lines: string[]) => lines.map((line) => line.replace(/ @.*/, ''));

describe('where to read', () => {
  const [LEFT, RIGHT]: Rect[] = [
    [50, 0, 250, 590],
    [250, 0, 450, 590],
  ];
  const twoColumns = (left: string, right: string) => [
    ...list(left, { width: 180 }),
    ...list(right, { x: 260, width: 180 }),
  ];
  const twoPages = () =>
    open(
      withChapters(
        [
          [title('Contents'), ...twoColumns('Ash|1\nBirch|2', 'Cedar|3\nElm|4')],
          twoColumns('Fir|5\nHazel|6', 'Larch|7\nOak|8'),
        ],
        'Ash @3\nBirch @4\nCedar @5\nElm @6\nFir @7\nHazel @8\nLarch @9\nOak @10',
      ),
    );
  const order = async (settings) => titles(await read(twoPages(), settings)).join(' ');

  test('the pages', async () => {
    expect((await propose(twoPages())).pages).toEqual({ first: 1, last: 2 });
    expect(await order({ pages: { first: 2, last: 2 } })).toBe('Fir Hazel Larch Oak');
    expect(await order({ pages: { first: 40, last: 50 } })).toBe('');
  });

  test('boxes limit every page, and are read in their order', async () => {
    expect(await order({ boxes: [LEFT] })).toBe('Ash Birch Fir Hazel');
    expect(await order({ boxes: [RIGHT, LEFT] })).toBe('Cedar Elm Ash Birch Larch Oak Fir Hazel');
  });

  test('a page may have boxes of its own', async () => {
    expect(await order({ boxes: [LEFT], pageBoxes: [{ page: 2, boxes: [RIGHT] }] })).toBe(
      'Ash Birch Larch Oak',
    );
  });

  test('without smart lines, the lines are those of the file', async () => {
    const [a, b, c] = [list('Ash|1', { y: 156 }), list('Birch|2', { y: 130 }), list('Cedar|3', { y: 143 })];
    const engine = open(withChapters([[title('Contents'), ...a, ...b, ...c]], 'Ash @2\nBirch @3\nCedar @4'));
    expect(titles(await read(engine))).toEqual(['Birch', 'Cedar', 'Ash']);
    expect(titles(await read(engine, { smartLines: false }))).toEqual(['Ash', 'Birch', 'Cedar']);
  });

  test('each recognised line is given for the preview', async () => {
    const { outline, lines } = await propose(
      book('1 Tides and\n  waves|1\n2 Dunes|2\n3 Cliffs|3', '1 Tides and waves @2\n2 Dunes @3\n3 Cliffs @4'),
    );
    expect(lines.map(({ itemId }) => outline.findIndex(({ id }) => id === itemId))).toEqual([0, 0, 1, 2]);
    expect(lines[2]).toMatchObject({
      page: 1,
      rect: [60, HEIGHT - 158.2, 440, HEIGHT - 148].map((value) => expect.closeTo(value, 0)),
    });
  });
});

describe('indentation', () => {
  test.each([
    ['auto', [0, 1, 0, 1]],
    ['visual', [0, 0, 0, 1]],
    ['numbering', [0, 1, 0, 0]],
    ['none', [0, 0, 0, 0]],
  ] as const)('%s', async (indentation, depths) => {
    const engine = book(
      '1 Tides|1\n1.1 Neaps|2\nDunes|3\n  Grass|4',
      '1 Tides @2\n1.1 Neaps @3\nDunes @4\nGrass @5',
    );
    expect(flatten((await propose(engine, { indentation })).outline).map(({ depth }) => depth)).toEqual(
      depths,
    );
  });
});

describe('targets', () => {
  test('without locating, an item leads to its page as a whole', async () => {
    expect((await propose(book())).outline[0]?.target).toMatchObject({ fit: 'XYZ' });
    expect((await propose(book(), { locate: false })).outline[0]?.target).toEqual({
      kind: 'page',
      page: 2,
      fit: 'Fit',
    });
  });

  test('a fixed offset is obeyed', async () => {
    expect(await read(book(), { offset: 1 })).toEqual(outdent(shoreOutline()));
    expect((await read(book(), { offset: 2 }))[0]).toBe('1 Tides @3 (heading not found on page 3)');
  });
});

describe('special terms', () => {
  const term = (word: string, switches: Partial<SpecialTerm> = {}) => ({
    terms: [{ ...PLAIN_TERM, term: word, ...switches }],
  });
  const WALKS = 'Shore Walk 1: Tides|1\n1.1 A shore walk at dusk|2\nShore Walk 2: Dunes|3';
  const walks = async (switches) =>
    titles(
      await read(
        book(WALKS, 'Shore Walk 1: Tides @2\n1.1 A shore walk at dusk @3\nShore Walk 2: Dunes @4'),
        term('Shore Walk', switches),
      ),
    );

  test('Has Page Label', async () => {
    const engine = book(
      'Foreword 1 by Ann Ash\nTides|2\nDunes|3\nCliffs|4',
      'Foreword by Ann Ash @2\nTides @3\nDunes @4\nCliffs @5',
    );
    expect((await read(engine, term('Foreword')))[0]).toBe('Foreword 1 by Ann Ash @2 (it may be no entry)');
    expect((await read(engine, term('Foreword', { hasPageLabel: true })))[0]).toBe('Foreword by Ann Ash @2');
  });

  test('Has Trailer', async () => {
    expect(await walks({})).toEqual([
      'Shore Walk 1: Tides',
      '1.1 A shore walk at dusk',
      'Shore Walk 2: Dunes',
    ]);
    expect(await walks({ hasTrailer: true })).toEqual([
      'Shore Walk 1: Tides',
      '  1.1 A shore walk at dusk',
      'Shore Walk 2: Dunes',
    ]);
  });

  test('Hide Term, at its first occurrence only', async () => {
    const engine = book('Walk 1 A walk|1\nDunes|2\nSidewalks|3', 'Walk 1 A walk @2\nDunes @3\nSidewalks @4');
    expect(titles(await read(engine, term('walk', { hideTerm: true })))).toEqual([
      '1 A walk',
      'Dunes',
      'Sidewalks',
    ]);
  });

  test('Hide Trailer', async () => {
    expect((await walks({ hasTrailer: true, hideTrailer: true }))[0]).toBe('Shore Walk Tides');
    expect((await walks({ hasTrailer: true, hideTrailer: true, hideTerm: true }))[0]).toBe('Tides');
  });

  test('Has Text Numbering', async () => {
    const engine = book(
      'First Walk: Tides|1\n1.1 Neaps|2\nSecond Walk: Dunes|3',
      'First Walk: Tides @2\n1.1 Neaps @3\nSecond Walk: Dunes @4',
    );
    const second = async (switches) =>
      (await read(engine, { ...term('Walk', switches), indentation: 'numbering' }))[1];
    expect(await second({})).toBe('1.1 Neaps @3');
    expect(await second({ hasTextNumbering: true })).toBe('  1.1 Neaps @3');
  });

  test('Link Line To Page It Appears On', async () => {
    const engine = book(`  _Overview${SHORE}`);
    expect((await read(engine, term('Overview')))[0]).toBe('1 Tides @2');
    expect((await read(engine, term('Overview', { linkToOwnPage: true })))[0]).toBe('Overview @1');
  });

  test('the title of the contents becomes an item when a box takes it in', async () => {
    const boxes: Rect[] = [[0, 0, 500, 700]];
    expect((await read(book(), { boxes }))[0]).toBe('Contents @1');
    expect((await read(book(), { boxes, ...term('Contents') }))[0]).toBe('1 Tides @2');
  });
});
