// Designs of everyday documents. `generated.test.ts` mixes more of them.
import { describe, expect, test } from 'vitest';
import { flatten } from '../../../shared/outline/model';
import { list, paragraph, type Text, title } from '../../builders/book';
import { expectOutline, open, propose, read, show, withChapters } from './helpers';

const BLUE = '0 0.2 0.7';

/** A heading in the nth of the four places of a page, and its text. */
const section = (nth: number, text: string, style: Partial<Text> = {}): Text[] => [
  { text, x: 60, y: 100 + 130 * nth, ...style },
  ...paragraph(118 + 130 * nth, 7),
];
const headingsOf = async (pages: Text[][]) => show((await propose(open(pages), {}, 'auto')).outline);
const LARGE = { size: 16, face: 'Bold' } as const;

describe('headings', () => {
  test('marked by colour alone', async () => {
    const pages = [
      ['Tides', 'Dunes', 'Cliffs'],
      ['Caves', 'Reefs'],
    ].map((titles) => titles.flatMap((text, nth) => section(nth, text, { ink: BLUE })));
    const { outline } = await propose(open(pages), {}, 'auto');
    expect(outline.map((item) => item.title)).toEqual(['Tides', 'Dunes', 'Cliffs', 'Caves', 'Reefs']);
  });

  test('on banners that are drawn last, are no larger than what they head, and return on the next page', async () => {
    const page = (banner: string, ...titles: string[]) => [
      ...titles.flatMap((text, nth) => section(nth, text, LARGE)),
      { text: banner, x: 60, y: 60, ...LARGE, ink: BLUE },
    ];
    expect(
      await headingsOf([
        page('Sea', 'Tides', 'Waves'),
        page('Sea', 'Currents'),
        page('Land', 'Dunes', 'Cliffs'),
        page('Air', 'Gales', 'Fog'),
      ]),
    ).toEqual([
      ...['Sea @1', '  Tides @1', '  Waves @1', '  Currents @2'],
      ...['Land @3', '  Dunes @3', '  Cliffs @3', 'Air @4', '  Gales @4', '  Fog @4'],
    ]);
  });

  test('run into the clauses of a contract, in the type of the text', async () => {
    const clauses = ['Mooring Fees', 'Use of the Quay', 'Notice', 'Governing Law'].flatMap((text, nth) => [
      {
        text: `${nth + 1}. ${text}. The owner of a boat pays the harbour what is due to it in`,
        x: 60,
        y: 106 + 130 * nth,
      },
      ...paragraph(118 + 130 * nth, 7),
    ]);
    const { outline } = await propose(open([clauses]), {}, 'auto');
    expect(outline.map((item) => item.title)).toEqual([
      '1. Mooring Fees',
      '2. Use of the Quay',
      '3. Notice',
      '4. Governing Law',
    ]);
  });

  test('are not the notice on a blank page', async () => {
    const blank = [{ text: 'This page intentionally left blank', x: 120, y: 100, ...LARGE }];
    expect(
      await headingsOf([
        section(0, 'Tides', LARGE),
        blank,
        section(0, 'Dunes', LARGE),
        blank,
        section(0, 'Caves', LARGE),
      ]),
    ).toEqual(['Tides @1', 'Dunes @3', 'Caves @5']);
  });
});

describe('contents', () => {
  test('with parts that have no name, over items such as 1A', () =>
    expectOutline(
      [
        [
          title('Contents'),
          ...list('*Part I\nItem 1. Boats|1\nItem 1A. Risks|2\n*Part II\nItem 2. Quays|3\nItem 3. Fees|4'),
        ],
      ],
      `
      Part I @2
        Item 1. Boats @2
        Item 1A. Risks @3
      Part II @4
        Item 2. Quays @4
        Item 3. Fees @5`,
    ));

  test('that lost the row of a chapter keep its sections out of the chapter before, and say so', async () => {
    const rows = '1 Tides|1\n1.1 Springs|1\n1.2 Neaps|1\n2.1 Grass|2\n3 Caves|3\n3.1 Bats|3\n3.2 Seals|3';
    const body = [
      ['1 Tides', '1.1 Springs', '1.2 Neaps'],
      ['2.1 Grass'],
      ['3 Caves', '3.1 Bats', '3.2 Seals'],
    ];
    const pages = body.map((titles) => titles.flatMap((text, nth) => section(nth, text, LARGE)));
    const visits = flatten((await propose(open([[title('Contents'), ...list(rows)], ...pages]))).outline);
    expect(visits[3]).toMatchObject({ depth: 0, item: { title: '2.1 Grass' } });
    expect(visits[2].item.concern).toEqual({ about: 'missing' });
  });

  test('that cannot be read put a doubt on the outline from the headings', async () => {
    const unread = [title('Contents'), ...list('Xq zzv kkw\nPfj wq\nVvk qqz jx\nZzp xk')];
    const pages = ['Tides', 'Dunes', 'Cliffs', 'Caves'].map((text) => section(0, text, LARGE));
    const { source, doubt } = await propose(open([unread, ...pages]), {}, 'auto');
    expect(source).toBe('headings');
    expect(doubt).toBe(
      'Page 1 looks like contents that could not be read; this outline comes from the headings',
    );
  });
});

test('an entry that is listed twice is doubted', async () => {
  const printed = '1 Tides|1\n  1.1 Springs|1\n  1.2 Neaps|2\n  1.2 Neaps|2\n2 Dunes|3';
  const pages = withChapters(
    [[title('Contents'), ...list(printed)]],
    '1 Tides @2\n1.1 Springs @2\n1.2 Neaps @3\n2 Dunes @4',
  );
  expect((await read(open(pages))).filter((row) => row.includes('('))).toEqual(
    Array(2).fill('  1.2 Neaps @3 (it is listed twice)'),
  );
});
