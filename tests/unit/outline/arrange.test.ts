import { describe, expect, test } from 'vitest';
import {
  canMove,
  copyOf,
  indent,
  insert,
  move,
  nudge,
  outdent,
  remove,
} from '../../../shared/outline/arrange';
import { reveal, setOpen, showLevels } from '../../../shared/outline/disclosure';
import { flatten } from '../../../shared/outline/model';
import { drawn, ids, sketch } from './sketch';

describe('indent', () => {
  test.each([
    ['a(x) b c', 'b', 'last', 'a(x b) c'],
    ['a(x) b c', 'b', 'first', 'a(b x) c'],
    ['a(x) b c', 'c b', 'last', 'a(x b c)'],
    ['a(x) b c', 'c b', 'first', 'a(b c x)'],
    ['a b c d', 'b d', 'last', 'a(b) c(d)'],
    ['a b c', 'a b', 'last', 'a(b) c'],
    ['a b(x y)', 'b x y', 'last', 'a(b(x y))'],
    ['a(x y) b', 'y b', 'last', 'a(x(y) b)'],
  ] as const)('%s with %s as %s child gives %s', (before, selected, end, after) => {
    expect(drawn(indent(sketch(before), ids(selected), end))).toBe(after);
  });

  test('leaves a first sibling, and opens a new parent', () => {
    const outline = sketch('a(x) b');
    expect(indent(outline, ids('a x'), 'last')).toBe(outline);
    expect(indent(outline, ids('b'), 'last')[0].open).toBe(true);
  });
});

test.each([
  ['a(x y z) b', 'y', 'a(x z) y b'],
  ['a(x y z) b', 'z x', 'a(y) x z b'],
  ['a(x(p q))', 'x p', 'a x(p q)'],
  ['a(x(p)) b(y)', 'a x p b y', 'a x(p) b y'],
  ['a(x(p) y)', 'p y', 'a(x p) y'],
])('outdenting in %s the items %s gives %s', (before, selected, after) => {
  expect(drawn(outdent(sketch(before), ids(selected)))).toBe(after);
});

test.each([
  ['a b c d', 'c d', 'up', 'a c d b'],
  ['a b c d', 'a c', 'up', 'a c b d'],
  ['a b c d', 'a c', 'down', 'b a d c'],
  ['a(x y) b', 'y', 'down', 'a(x y) b'],
] as const)('nudging in %s the items %s %s gives %s', (before, selected, direction, after) => {
  expect(drawn(nudge(sketch(before), ids(selected), direction))).toBe(after);
});

describe('move', () => {
  const outline = sketch('a(x y) b c');

  test.each([
    ['c', { at: 'before', id: 'y' }, 'a(x c y) b'],
    ['c x', { at: 'first', id: 'b' }, 'a(y) b(x c)'],
    ['y a', { at: 'after', id: 'b' }, 'b a(x y) c'],
    ['x c', { at: 'after', id: 'x' }, 'a(x c y) b'],
    ['x', null, 'a(y) b c x'],
  ] as const)('%s to %j gives %s', (selected, place, after) => {
    expect(drawn(move(outline, ids(selected), place))).toBe(after);
  });

  test('refuses a place inside what moves, or one that does not exist', () => {
    for (const place of [
      { at: 'last', id: 'a' },
      { at: 'after', id: 'x' },
      { at: 'after', id: 'gone' },
    ] as const) {
      expect(canMove(outline, ids('a'), place)).toBe(false);
      expect(move(outline, ids('a'), place)).toBe(outline);
    }
  });

  test('to where the item is changes nothing', () => {
    expect(move(outline, ids('y'), { at: 'after', id: 'x' })).toBe(outline);
  });
});

test('insert and remove touch only the branch they change', () => {
  const outline = sketch('a(x) b(y)');
  const longer = insert(outline, sketch('n'), { at: 'last', id: 'a' });
  expect(drawn(longer)).toBe('a(x n) b(y)');
  expect(longer[1]).toBe(outline[1]);
  expect(remove(longer, ids('a'))).toEqual([outline[1]]);
});

test('a copy has the same fields under new ids', () => {
  const copy = copyOf(sketch('a(x)', { x: { bold: true } }));
  expect(copy).toMatchObject([{ title: 'a', children: [{ title: 'x', bold: true }] }]);
  expect(flatten(copy).filter(({ item }) => item.id === item.title)).toEqual([]);
});

test('items open one by one, by level, or to reveal another', () => {
  const outline = sketch('a(b(c(d))) e(f)');
  const open = (changed) =>
    flatten(changed)
      .flatMap(({ item }) => (item.open ? item.id : []))
      .join(' ');
  expect(open(setOpen(outline, ids('b d'), true))).toBe('b');
  expect(open(showLevels(outline, Infinity))).toBe('a b c e');
  expect(open(showLevels(showLevels(outline, Infinity), 2))).toBe('a e');
  expect(open(reveal(outline, ids('c')))).toBe('a b');
  expect(showLevels(outline, 1)).toBe(outline);
});
