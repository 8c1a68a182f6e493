import { expect, test } from 'vitest';
import { indent, insert, remove } from '../../../shared/outline/arrange';
import { confirmDraft, withIdsOf } from '../../../shared/outline/draft';
import { flatten } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { mapItems, mapLists } from '../../../shared/outline/tree';
import { drawn, ids, sketch } from './sketch';

/** Each letter is printed on a line of its own, and leads to `page`. */
function read(text, page, fields = {}) {
  return mapLists(sketch(text), (items) =>
    items.map((item) => {
      const y = 20 * item.id.charCodeAt(0);
      const origin = { page: 2, rect: [50, y, 400, y + 12], style: '' };
      return { ...item, origin, target: pageTarget(page), ...fields[item.id] };
    }),
  );
}

const draft = read('a(b c) d e', 1);
const change = (outline, id, fields) => mapItems(outline, ids(id), (item) => ({ ...item, ...fields }));
const items = (outline) => Object.fromEntries(flatten(outline).map(({ item }) => [item.id, item]));

function confirm(outline, text = 'a(b c) d e', fields = {}, accepted = new Set<string>()) {
  const found = mapLists(read(text, 9, fields), (list) =>
    list.map((item) => ({ ...item, id: `new-${item.id}` })),
  );
  return confirmDraft(outline, draft, withIdsOf(draft, found), accepted);
}

test('an untouched draft becomes the confirmed outline, and its items keep their ids and folds', () => {
  const result = confirm(change(draft, 'a', { open: true }), 'a(b(c) x) d', {
    b: { title: 'B' },
    d: { doubt: 'why' },
  });
  expect(drawn(result)).toBe('a(B(c) x) d');
  expect(items(result)).toMatchObject({ a: { open: true }, b: { target: { page: 9 } }, d: { doubt: 'why' } });
});

test('a typed title, a chosen target, a style and an accepted item stay; the other fields follow', () => {
  let edited = change(draft, 'b', { title: 'mine' });
  edited = change(change(edited, 'c', { target: pageTarget(5) }), 'd', { bold: true });
  const fields = {
    b: { title: 'B', doubt: 'misread', concern: { about: 'title' } },
    c: { title: 'C', doubt: 'not found' },
    e: { title: 'E', doubt: 'not found' },
  };
  expect(items(confirm(edited, undefined, fields, ids('e')))).toMatchObject({
    b: { title: 'mine', target: { page: 9 }, doubt: undefined },
    c: { title: 'C', target: { page: 5 }, doubt: undefined },
    d: { bold: true, target: { page: 9 } },
    e: items(draft).e,
  });
});

test('a deleted item stays deleted, with what was found under it', () => {
  expect(drawn(confirm(remove(draft, ids('d')), 'w a(x b c y) d(z) e'))).toBe('w a(x b c y) e');
});

test('after a move, other levels and lost entries are doubts instead of changes', () => {
  const result = confirm(indent(draft, ids('d'), 'last'), 'a(b(c)) d');
  expect(drawn(result)).toBe('a(b c d) e');
  expect(items(result)).toMatchObject({
    c: { concern: { about: 'level', by: 1 } },
    d: { doubt: undefined, target: { page: 9 } },
    e: { concern: { about: 'entry' } },
  });
});

test('an edited item stays even if it turns out to be no entry', () => {
  expect(drawn(confirm(change(draft, 'e', { title: 'mine' }), 'a(b c) d'))).toBe('a(b c) d mine');
});

test('a missed entry that the user has added is not added twice', () => {
  const edited = insert(draft, read('x', 9), { at: 'after', id: 'd' });
  expect(drawn(confirm(edited, 'a(b c) d x e'))).toBe('a(b c) d x e');
});

test('items around an appended draft stay, and an outline without the draft is left alone', () => {
  const own = sketch('p(q)');
  expect(drawn(confirm([...own, ...draft, ...sketch('r')], 'a(b c d) e'))).toBe('p(q) a(b c d) e r');
  expect(confirm(own, 'a x')).toBe(own);
});

test('entries with one title are told apart by where they are printed', () => {
  const same = { b: { title: 'Notes' }, c: { title: 'Notes' } };
  const found = read('c', 9, { c: { ...same.c, id: 'new' } });
  expect(withIdsOf(read('b c', 1, same), found)[0].id).toBe('c');
});
