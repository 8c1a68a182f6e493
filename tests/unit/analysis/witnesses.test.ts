// What the body's headings make up for, where the rows of the contents fail.
import { describe, expect, test } from 'vitest';
import { list, type Text, title } from '../../builders/book';
import { expectOutline, open, propose, read, show, withChapters } from './helpers';

describe('contents in a layout that cannot be read row by row', () => {
  const CHAPTERS = { Tides: 2, Dunes: 5, Cliffs: 9, '2016 Caves': 12, 'Reef 7': 16, Marshes: 19 };
  const outline = Object.entries(CHAPTERS).map(([name, page]) => `${name} @${page + 1}`);
  /** Tiles, each with its page number far above its title, and no title over them. */
  const tiles = (chapters: Record<string, number>): Text[] =>
    Object.entries(chapters).flatMap(([name, page], nth) => {
      const [x, y] = [60 + 140 * (nth % 3), 150 + 200 * Math.floor(nth / 3)];
      return [
        { text: `${page}`, x, y, size: 24 },
        { text: name, x, y: y + 120 },
      ];
    });
  const book = (front: Text[]) => open(withChapters([front], [...outline, 'Stray notes @21'].join('\n')));

  test('are read by the headings that they name', async () => {
    const proposal = await propose(book(tiles(CHAPTERS)), {}, 'auto');
    expect(show(proposal.outline)).toEqual(outline);
    expect(proposal).toMatchObject({ source: 'contents', pages: { first: 1, last: 1 } });
  });

  test('keep an entry whose heading is worded otherwise, with a doubt', async () => {
    const { Marshes, ...others } = CHAPTERS;
    expect(await read(book(tiles({ ...others, Wetlands: Marshes })))).toEqual(
      outline.with(5, 'Wetlands @20 (heading not found on page 20)'),
    );
  });

  test('are no contents if their numbers lead elsewhere', async () => {
    const prices = { Tides: 40, Dunes: 3, Cliffs: 77, '2016 Caves': 14, 'Reef 7': 8, Marshes: 51 };
    expect((await propose(book(tiles(prices)), {}, 'auto')).source).toBe('headings');
  });
});

test('numbers before the titles are pages, though they count by one, if some repeat', async () => {
  await expectOutline(
    [
      [
        title('Contents'),
        ...list('Tides|2\nWaves|2\nDunes|3\nCliffs|4\nCaves|4\nReefs|5', { numbersFirst: true }),
      ],
    ],
    'Tides @3\nWaves @3\nDunes @4\nCliffs @5\nCaves @5\nReefs @6',
  );
});

test('a row that is a picture is brought back by the number of its heading', async () => {
  await expectOutline(
    [
      [
        title('Contents'),
        ...list('*1 Tides|1\n  1.1 Springs|2\n  1.3 Slack water|4\n*2 Dunes|5\n  2.1 Grass|6'),
      ],
    ],
    `1 Tides @2
      1.1 Springs @3
      1.2 Neaps @4
      1.3 Slack water @5
    2 Dunes @6
      2.1 Grass @7`.replace(/^ {4}/gm, ''),
  );
});

test('entries of a style of their own, each right before a chapter, are parts', async () => {
  const rows = list(
    '*Chapter 1 Aims|1\n*The sea|3\n*Chapter 2 Tides|4\n*Chapter 3 Waves|6\n*The land|8\n*Chapter 4 Dunes|9',
  );
  const parts = new Set(rows.filter(({ text }) => text.startsWith('The')).map(({ y }) => y));
  await expectOutline(
    [[title('Contents'), ...rows.map((row) => (parts.has(row.y) ? { ...row, ink: '0.8 0 0' } : row))]],
    'Chapter 1 Aims @2\nThe sea @4\n  Chapter 2 Tides @5\n  Chapter 3 Waves @7\nThe land @9\n  Chapter 4 Dunes @10',
  );
});
