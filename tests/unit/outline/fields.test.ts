import { describe, expect, test } from 'vitest';
import type { PageGeometry } from '../../../shared/geometry';
import { rename, retarget, setStyle } from '../../../shared/outline/fields';
import { changeCase } from '../../../shared/outline/letter-case';
import { spotOf, targetAt } from '../../../shared/outline/position';
import { sortByPosition } from '../../../shared/outline/sort';
import { pageTarget } from '../../../shared/outline/target';
import {
  fromHereDown,
  keepZoom,
  setFit,
  setOperands,
  shiftPages,
  withHidden,
} from '../../../shared/outline/views';
import { drawn, ids, sketch } from './sketch';

const UPRIGHT: PageGeometry = { box: [0, 0, 600, 800], rotation: 0 };
const PAGES = Array(9).fill(UPRIGHT);
const at = (page: number, top = 800, left = 0) => ({ target: pageTarget(page, { fit: 'XYZ', left, top }) });
const targets = (outline) => outline.map((item) => item.target);

test('setting what is already there changes nothing', () => {
  const outline = sketch('a', { a: { ...at(2), color: [1, 0, 0], doubt: 'why' } });
  expect(rename(outline, 'a', 'a')).toBe(outline);
  expect(setStyle(outline, ids('a'), { bold: false, color: [1, 0, 0] })).toBe(outline);
  expect(retarget(outline, ids('a'), () => at(2).target)).toBe(outline);
  expect(keepZoom(outline, ids('a'), PAGES)).toBe(outline);
});

test.each([
  ['title', 'THE RISE OF HENRY VIII: A STUDY', 'The Rise of Henry VIII: A Study'],
  ['title', '2.1 what PDF and LaTeX are for', '2.1 What PDF and LaTeX Are For'],
  ['title', 'chapter 3 the reader’s well-known élan', 'Chapter 3 The Reader’s Well-Known Élan'],
  ['title', 'WRITING A BOOK', 'Writing a Book'],
  ['sentence', 'IV. THE MIX OF THINGS', 'IV. The mix of things'],
  ['sentence', 'A Short History Of The CPU', 'A short history of the CPU'],
  ['sentence', 'Appendix A Further Reading', 'Appendix A Further reading'],
  ['sentence', 'ВВЕДЕНИЕ В ТЕОРИЮ', 'Введение в теорию'],
  ['upper', 'Straße', 'STRASSE'],
  ['lower', 'Part II 第3章', 'part ii 第3章'],
] as const)('%s case of %s', (letterCase, title, expected) => {
  expect(changeCase(sketch('a', { a: { title } }), ids('a'), letterCase)[0].title).toBe(expected);
});

describe('targets in bulk', () => {
  const outline = sketch('a b c d', {
    a: { target: pageTarget(2, { fit: 'XYZ', left: 50, top: 300, zoom: 2 }) },
    b: { target: { kind: 'named', name: 'n', page: 3, fit: 'Fit' } },
    c: { target: { kind: 'uri', uri: 'https://example.org' } },
    d: { target: { kind: 'remote', file: 'o.pdf', page: 4, fit: 'FitV', left: 5 } },
  });
  const all = ids('a b c d');
  const [, , web, remote] = targets(outline);

  test('one fit keeps the coordinates that carry over', () => {
    expect(targets(setFit(outline, all, 'FitH', PAGES))).toEqual([
      pageTarget(2, { fit: 'FitH', top: 300 }),
      pageTarget(3, { fit: 'FitH', top: 800 }),
      web,
      { kind: 'remote', file: 'o.pdf', page: 4, fit: 'FitH', top: 800 },
    ]);
    expect(setFit(outline, all, 'FitR', PAGES)[0].target).toMatchObject({
      left: 50,
      bottom: 0,
      right: 600,
      top: 300,
    });
  });

  test('keeping the zoom keeps the place', () => {
    expect(targets(keepZoom(outline, ids('a b'), PAGES))).toEqual([
      at(2, 300, 50).target,
      at(3).target,
      web,
      remote,
    ]);
  });

  test('an operand that a fit type lacks leaves it, and its name, alone', () => {
    expect(setOperands(outline, all, { zoom: 3 })[1]).toBe(outline[1]);
  });

  test('shifting moves pages of this document, and never beyond it', () => {
    expect(targets(shiftPages(outline, all, 2, 9))).toEqual([
      { ...outline[0].target, page: 4 },
      pageTarget(5),
      web,
      remote,
    ]);
    expect(() => shiftPages(outline, all, -2, 9)).toThrow('Page 2 would become 0, but the pages are 1 to 9.');
    expect(() => shiftPages(outline, all, 7, 9)).toThrow('Page 3 would become 10');
  });

  test('a closed item brings what it hides, an open one does not', () => {
    const tree = sketch('a(x(y)) b(z)', { x: { open: true }, b: { open: true } });
    expect(withHidden(tree, ids('a b'))).toEqual(ids('a x y b'));
  });

  test('from here down crosses levels', () => {
    expect(fromHereDown(sketch('a(x y) b(z)'), ids('y'))).toEqual(ids('y b z'));
  });
});

describe('sorting by position', () => {
  const fields = { a: at(5), b: at(2, 100), c: at(2, 700), x: at(4), y: at(3) };

  test('orders every level; an item without a target goes by its child or its neighbour', () => {
    expect(drawn(sortByPosition(sketch('a b loose part(x y) c', fields), null, PAGES))).toBe(
      'c b loose part(y x) a',
    );
  });

  test('moves only the given items', () => {
    expect(drawn(sortByPosition(sketch('a x y b', fields), ids('a b'), PAGES))).toBe('b x y a');
  });

  test('goes down a rotated page as it is shown', () => {
    const outline = sketch('a b', { a: at(1, 700, 500), b: at(1, 100, 20) });
    expect(drawn(sortByPosition(outline, null, [{ ...UPRIGHT, rotation: 90 }]))).toBe('b a');
  });
});

test.each([
  [0, { left: 200, top: 600 }],
  [90, { left: 300, top: 400 }],
  [180, { left: 400, top: 600 }],
  [270, { left: 300, top: 800 }],
] as const)('a spot on a cropped page turned by %i degrees', (rotation, expected) => {
  const geometry: PageGeometry = { box: [100, 200, 500, 1000], rotation };
  const target = targetAt(1, geometry, { x: 0.25, y: 0.5 });
  expect(target).toMatchObject(expected);
  expect(spotOf(target, geometry)).toEqual({ x: 0.25, y: 0.5 });
});
