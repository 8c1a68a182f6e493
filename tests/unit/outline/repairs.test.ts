import { describe, expect, test } from 'vitest';
import { relativePath } from '../../../shared/contract/paths';
import { removeKeepingChildren } from '../../../shared/outline/arrange';
import { foldAlike, openToFit, setOpen } from '../../../shared/outline/disclosure';
import { applyFixes } from '../../../shared/outline/fixes';
import { editedLinks, removeLinks, unsavedLinks } from '../../../shared/outline/links';
import { UNCONFIRMED } from '../../../shared/outline/marks';
import { mergeWithPrevious, splitTitle } from '../../../shared/outline/merge';
import { flatten, nest } from '../../../shared/outline/model';
import { similarTo } from '../../../shared/outline/similar';
import { placeByPosition } from '../../../shared/outline/sort';
import { pageTarget } from '../../../shared/outline/target';
import { itemsOf, writtenAlike } from '../../../shared/outline/tree';
import { drawn, ids, sketch } from './sketch';

const PAGES = Array(20).fill({ box: [0, 0, 600, 800], rotation: 0 });
const at = (page: number) => ({ target: pageTarget(page) });
const opened = (outline) => flatten(outline).flatMap(({ item }) => (item.open ? item.id : []));

describe('merging with the previous item', () => {
  test.each([
    ['a b(x) c', 'b', 'a b(x) c', 3],
    ['a(b(x) y)', 'b', 'a b(x y)', 3],
    ['a(x) b(y)', 'b', 'a(x b(y))', 3],
    ['a b c(x) d', 'b c', 'a b c(x) d', 3],
    ['a b(c(x) y)', 'b c', 'a b c(x y)', 3],
  ])('in %s, %s gives %s', (before, chosen, after, count) => {
    const { outline } = mergeWithPrevious(sketch(before), ids(chosen));
    expect([drawn(outline), flatten(outline).length]).toEqual([after, count]);
  });

  test('does nothing to the first item', () => {
    const outline = sketch('a b');
    expect(mergeWithPrevious(outline, ids('a')).outline).toBe(outline);
  });

  test('mends a broken word, and prefers the target that is not in doubt', () => {
    const halves = sketch('a b', {
      a: { title: 'Inter-', ...at(2), doubt: 'why' },
      b: { title: 'tidal life', ...at(5) },
    });
    expect(mergeWithPrevious(halves, ids('b')).outline).toMatchObject([
      { title: 'Intertidal life', ...at(5), doubt: UNCONFIRMED },
    ]);
  });
});

test('a split title gives its children to the second half, and needs text on both sides', () => {
  const outline = sketch('a(x)', { a: { ...at(3), kept: 'handle' } });
  expect(splitTitle(outline, 'a', 'One Two', 3).outline).toMatchObject([
    { id: 'a', title: 'One', kept: 'handle', children: [] },
    { title: 'Two', ...at(3), doubt: UNCONFIRMED, children: [{ id: 'x' }] },
  ]);
  expect(splitTitle(outline, 'a', 'One ', 3).outline).toBe(outline);
});

test('children take the place of a deleted item', () => {
  expect(drawn(removeKeepingChildren(sketch('a(b(x y) c(z)) d'), ids('b c')))).toBe('a(x y z) d');
});

test.each([
  [{ kind: 'level', by: -1 }, 'a(x) y(k z) b'],
  [{ kind: 'level', by: 1 }, 'a(x(y(k)) z) b'],
  [{ kind: 'insert', title: 'new' }, 'a(x y(new k) z) b'],
] as const)('the fix %j keeps the reading order', (fix, after) => {
  expect(drawn(applyFixes(sketch('a(x y(k) z) b'), [{ itemId: 'y', fix }], PAGES))).toBe(after);
});

describe('similar items', () => {
  const rows = [
    ['1 Tides', 0, 'bold'],
    ['Ann Reed', 1, 'italic'],
    ['1.1 Spring', 1, 'plain'],
    ['Notes', 1, 'plain'],
    ['2 Dunes', 0, 'bold'],
    ['J. Marsh', 1, 'italic'],
    ['A.1 Tables', 0, 'plain'],
  ] as const;
  const similar = (title, likeness, printed = true) => {
    const outline = nest(
      rows.map(([title, depth, style]) => ({
        title,
        depth,
        origin: printed ? { page: 1, rect: [0, 0, 1, 1], style } : undefined,
      })),
    );
    const { id } = flatten(outline).find(({ item }) => item.title === title).item;
    return itemsOf(outline, similarTo(outline, new Set([id]), likeness)).map((item) => item.title);
  };

  test('go by print and numbering together', () => {
    expect(similar('Ann Reed', 'look')).toEqual(['Ann Reed', 'J. Marsh']);
    expect(similar('1.1 Spring', 'look')).toEqual(['1.1 Spring', 'A.1 Tables']);
  });

  test('go by numbering, or else by level, where the print is unknown', () => {
    expect(similar('1 Tides', 'look', false)).toEqual(['1 Tides', '2 Dunes']);
    expect(similar('Ann Reed', 'look', false)).toEqual(['Ann Reed', 'Notes', 'J. Marsh']);
    expect(similar('Ann Reed', 'style', false)).toEqual(['Ann Reed']);
  });

  test('go by one sign when asked', () => {
    expect(similar('Notes', 'style')).toEqual(['1.1 Spring', 'Notes', 'A.1 Tables']);
    expect(similar('1 Tides', 'level')).toEqual(['1 Tides', '2 Dunes', 'A.1 Tables']);
  });
});

test.each([
  [6, 'a', { at: 'after', id: 'a' }],
  [6, 'y', { at: 'after', id: 'y' }],
  [6, 'b', { at: 'after', id: 'y' }],
  [4, 'a', { at: 'after', id: 'x' }],
  [2, 'b', { at: 'first', id: 'a' }],
  [1, null, { at: 'before', id: 'a' }],
  [9, null, null],
])('a new item for page %i, with %s selected, goes to %j', (page, id, place) => {
  const outline = sketch('a(x y) b', { a: at(2), x: at(3), y: at(5), b: at(8) });
  expect(placeByPosition(outline, pageTarget(page), id && { at: 'after', id }, PAGES)).toEqual(place);
});

test.each([
  [3, []],
  [4, ['a']],
  [6, ['a', 'b']],
  [7, ['a', 'x', 'b']],
])('%i rows open %j', (rows, open) => {
  expect(opened(openToFit(sketch('a(x(k) y) b(z w)'), rows))).toEqual(open);
});

test('folds carry over to another outline, and an item closed again leaves nothing to save', () => {
  const before = sketch('a(x) b(y)');
  const after = setOpen(before, ids('b'), true);
  expect(opened(foldAlike(sketch('c(z) b(y)', { c: { open: true } }), before, after))).toEqual(['c', 'b']);
  expect(writtenAlike(before, after)).toBe(false);
  expect(writtenAlike(before, setOpen(after, ids('b'), false))).toBe(true);
});

test('links are deleted whether added or the file’s own, also after a save', () => {
  const link = (page: number) => ({ page: 1, rect: [0, 0, 9, 9] as const, ...at(page) });
  const saved = removeLinks({ links: [link(3), link(4)] }, [link(2), link(4)]);
  expect(saved).toEqual({ links: [link(3)], removedLinks: [link(2)] });
  expect(editedLinks(1, [link(2), link(5)], saved)).toEqual([link(5), link(3)]);
  expect(unsavedLinks(saved, saved)).toEqual({ links: [], removedLinks: [] });
  // Undone since the save.
  expect(unsavedLinks({ links: [] }, saved)).toEqual({ links: [link(2)], removedLinks: [link(3)] });
});

test.each([
  ['/books/a', '/books/a', 'o.pdf'],
  ['/books/a', '/books/b/c', '../b/c/o.pdf'],
  ['C:\\books', 'C:\\books\\old', 'old/o.pdf'],
  ['C:\\books', 'D:\\', 'D:/o.pdf'],
  ['/books', null, 'o.pdf'],
])('from %s, a PDF in %s is named %s', (from, to, path) => {
  expect(relativePath({ name: 'a.pdf', folder: from }, { name: 'o.pdf', folder: to })).toBe(path);
});
