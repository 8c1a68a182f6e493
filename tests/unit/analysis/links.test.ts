import { describe, expect, test } from 'vitest';
import { HEIGHT, list, outdent, title } from '../../builders/book';
import { open, propose, settingsWith, SHORE, shoreOutline, show, withChapters } from './helpers';

const book = (texts, outline = shoreOutline(), options = {}) =>
  open(withChapters([[title('Contents'), ...texts]], outline), options);
const LINKED = SHORE.replace(/\|(\d+)/g, (label, page) => `${label}>${Number(page) + 1}`);
const FLAT = outdent(shoreOutline()).map((line) => line.trim());
const fromLinks = async (engine, settings = {}) => show((await propose(engine, settings, 'links')).outline);

describe('an outline from links', () => {
  test('is flat, and leaves out links beside the contents', async () => {
    expect(
      await fromLinks(book([...list(LINKED), { text: 'Back to the top', x: 60, y: 600, link: 1 }])),
    ).toEqual(FLAT);
  });

  test('follows the columns', async () => {
    const lines = outdent(LINKED);
    const texts = [
      ...list(lines.slice(0, 3).join('\n'), { width: 180 }),
      ...list(lines.slice(3).join('\n'), { x: 260, width: 180 }),
    ];
    expect(await fromLinks(book(texts.toSorted((a, b) => a.y - b.y)))).toEqual(FLAT);
  });

  test.each([
    ['the page numbers alone', false],
    ['both the titles and the page numbers', true],
  ])('with links on %s', async (_, both) => {
    const texts = list(both ? LINKED : SHORE).map((run) =>
      /^\d+$/.test(run.text) ? { ...run, link: Number(run.text) + 1 } : run,
    );
    expect(await fromLinks(book(texts))).toEqual(FLAT);
  });

  test('joins the links of a wrapped entry', async () => {
    const engine = book(
      list('1 Tides and>2\n  waves|1>2\n2 Dunes|1>2\n3 Cliffs|3>4'),
      '1 Tides and waves @2\n2 Dunes @2\n3 Cliffs @4',
    );
    expect(await fromLinks(engine)).toEqual(['1 Tides and waves @2', '2 Dunes @2', '3 Cliffs @4']);
  });

  test('takes selected links in reading order, each with its own words and target', async () => {
    const engine = book([
      { text: 'See', x: 60, y: 200 },
      { text: 'the dunes', x: 80, y: 200, link: 6 },
      { text: 'or', x: 128, y: 200 },
      { text: 'table 3', x: 143, y: 200, link: 3 },
      { text: 'Tides', x: 60, y: 150, link: 2 },
    ]);
    const links = engine.pageLinks({ page: 1 }).toReversed();
    const outline = await engine.outlineFromLinks({ links }, {});
    expect(show(outline)).toEqual(['Tides @2', 'the dunes @6', 'table 3 @3']);
    expect(outline[0]?.target).toEqual(links[0]?.target);
  });

  test('is empty without links', async () => {
    expect(await fromLinks(book(list(SHORE)))).toEqual([]);
  });
});

describe('linking the contents', () => {
  const link = async (engine, settings = {}, added = []) =>
    (await engine.linkContents({ settings: settingsWith(settings).contents, added }, {})).links;

  test('gives each entry one link, over all its lines', async () => {
    const links = await link(
      book(
        list('1 Tides and\n  waves|1\n2 Dunes|2\n3 Cliffs|3'),
        '1 Tides and waves @2\n2 Dunes @3\n3 Cliffs @4',
      ),
    );
    expect(links.map(({ target }) => target.page)).toEqual([2, 3, 4]);
    expect(links[0].rect.map(Math.round)).toEqual([60, HEIGHT - 145, 440, HEIGHT - 122]);
  });

  test('leaves existing links alone', async () => {
    expect((await link(book(list(SHORE.replace('|2', '|2>7'))))).map(({ target }) => target.page)).toEqual([
      2, 5, 6, 6, 8,
    ]);
  });

  test.each([0, 5, 50])('adds nothing on a second run, with an inset of %i', async (linkInset) => {
    const engine = book(list(SHORE));
    const added = await link(engine, { linkInset });
    expect(added).toHaveLength(6);
    expect(await link(engine, { linkInset }, added)).toEqual([]);
  });

  test.each([
    [0, 1],
    [90, 0],
  ] as const)('the inset shrinks a link across its line, on a page turned by %i', async (rotate, axis) => {
    const engine = book(list(SHORE), shoreOutline(), { rotate });
    const height = async (linkInset: number) => {
      const [{ rect }] = await link(engine, { linkInset });
      return rect[axis + 2] - rect[axis];
    };
    expect((await height(1)) - (await height(3))).toBeCloseTo(4);
  });
});
