import { describe, expect, test } from 'vitest';
import { createItem } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { list, outdent, title } from '../../builders/book';
import { open, SHORE, shoreOutline, show, withChapters } from './helpers';

const book = () => open(withChapters([[], [title('Contents'), ...list(SHORE)]], shoreOutline(3)));

describe('pasted contents', () => {
  const entries = outdent(SHORE).map((line) => {
    const [text = '', label = null] = line.trim().replace('*', '').split('|');
    return { title: text, label, depth: null };
  });
  const place = async (change) => show(await book().placeEntries({ entries: entries.map(change) }, {}));

  test('with printed numbers need no offset, and nest by their numbering', async () => {
    expect(await place((entry) => entry)).toEqual(outdent(shoreOutline(3)));
  });

  test('without numbers lead to the headings, not to the printed contents', async () => {
    expect(await place((entry) => ({ ...entry, label: null }))).toEqual(outdent(shoreOutline(3)));
  });

  test('keep their own indentation', async () => {
    const lines = await place((entry, index) => ({ ...entry, depth: Math.min(index, 1) }));
    expect(lines.map((line) => line.search(/\S/))).toEqual([0, 2, 2, 2, 2, 2]);
  });

  test('say which title the book lacks', async () => {
    const lines = await place((entry, index) => ({
      ...entry,
      label: null,
      title: index === 2 ? 'Whales' : entry.title,
    }));
    expect(lines.filter((line) => line.includes('('))).toEqual([
      'Whales @7 (it has no page number, and its heading was not found)',
    ]);
  });
});

describe('checking an outline', () => {
  const item = (text: string, page: number, children = []) =>
    createItem({ title: text, target: pageTarget(page) }, children);
  const check = (...outline) => book().check({ outline }, {});

  test('finds nothing in a sound one', async () => {
    const others = [
      createItem({ title: 'Group' }),
      createItem({ title: 'Site', target: { kind: 'uri', uri: 'https://example.org' } }),
    ];
    expect(
      await check(item('Cover', 1), item('TIDES', 3, [item('1.1 Spring tides', 4)]), item('5', 5), ...others),
    ).toEqual([]);
  });

  test('dead targets, with the heading as the fix where there is one', async () => {
    const faults = await check(
      createItem({ title: 'Dunes', target: { kind: 'dead' } }),
      createItem({ title: 'Whales', target: { kind: 'named', name: 'gone' } }),
      item('Seals', 99),
    );
    expect(faults).toMatchObject([
      { kind: 'dead-target', fix: { kind: 'retarget', target: { page: 7 } } },
      {
        kind: 'dead-target',
        message: 'the document has no destination named "gone"',
        fix: { kind: 'delete' },
      },
      { kind: 'dead-target', message: 'page 99 is not in the document' },
    ]);
  });

  test('an empty title, with the line at its target as the fix', async () => {
    const blank = createItem({ title: ' ', target: pageTarget(3, { fit: 'XYZ', left: 0, top: 560 }) });
    expect(await check(blank)).toMatchObject([
      { kind: 'empty-title', itemId: blank.id, fix: { kind: 'retitle', title: '1 Tides' } },
    ]);
  });

  test('the second of two duplicates', async () => {
    const twin = item('1 Tides', 3);
    expect(await check(item('1 Tides', 3), twin)).toMatchObject([
      { kind: 'duplicate', itemId: twin.id, fix: { kind: 'delete' } },
    ]);
  });

  test('the one item that is out of order', async () => {
    const faults = await check(item('Slacks', 9), item('Tides', 3), item('Neap tides', 6), item('Dunes', 7));
    expect(faults).toMatchObject([{ kind: 'out-of-order', title: 'Slacks', fix: { kind: 'sort' } }]);
  });

  test('a title that is not on its page', async () => {
    expect(await check(item('Neap tides', 5), item('Whales', 7))).toMatchObject([
      {
        kind: 'title-not-found',
        message: 'the title is not on page 5',
        fix: { kind: 'retarget', target: { page: 6 } },
      },
      { kind: 'title-not-found', fix: null },
    ]);
  });
});
