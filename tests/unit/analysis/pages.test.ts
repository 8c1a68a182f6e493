import { describe, expect, test } from 'vitest';
import {
  chapterPage,
  folio,
  headingBaseline,
  HEIGHT,
  list,
  outdent,
  paragraph,
  title,
} from '../../builders/book';
import { expectOutline, open, propose, read, SHORE, shoreOutline, withChapters } from './helpers';

const contents = (lines = SHORE) => [[title('Contents'), ...list(lines)]];
const unnumbered = () => null;

describe('mapping printed numbers to pages', () => {
  test('a negative offset', () =>
    expectOutline(contents(SHORE.replace(/\|/g, '|20')), shoreOutline(), {
      numbering: (page) => page + 199,
    }));

  test('by the headings, where the pages carry no numbers', () =>
    expectOutline([...contents(), [], [], []], shoreOutline(9), { numbering: unnumbered }));

  const DRIFTING =
    '1 Tides @2\n  1.1 Spring tides @3\n  1.2 Neap tides @9\n2 Dunes @10\n  2.1 Marram grass @10\n  2.2 Slacks @11';
  const printed = [1, 2, null, null, null, null, 3, 4, 5, 7, 8];
  test('plates inserted and a blank page dropped', () =>
    expectOutline(contents(), DRIFTING, { numbering: (page) => printed[page - 2] ?? null }));
  test('the same without folios', () => expectOutline(contents(), DRIFTING, { numbering: unnumbered }));

  test('by the headings, where the contents are out of date throughout', () =>
    expectOutline(contents(), shoreOutline(8), { numbering: (page) => page }));

  const headless = (front, numbered: boolean) => [
    ...front,
    ...Array.from({ length: 12 }, (_, index) => [
      ...chapterPage(),
      ...(numbered && index > 2 ? [folio(index - 2)] : []),
    ]),
  ];
  const pagesOf = async (engine) => (await read(engine)).map((line) => Number(/@(\d+)/.exec(line)?.[1]));

  test('by the folios, where the headings are pictures', async () => {
    expect(await pagesOf(open(headless(contents(), true)))).toEqual([5, 6, 8, 9, 9, 11]);
  });

  test('by the page labels', async () => {
    expect(
      await pagesOf(open(headless(contents(), false), { labels: '0 << /S /r >> 4 << /S /D >>' })),
    ).toEqual([5, 6, 8, 9, 9, 11]);
  });

  test('by the links', async () => {
    expect(await pagesOf(open(headless(contents('Tides|1>4\nDunes|2>7\nCliffs|3>12'), false)))).toEqual([
      4, 7, 12,
    ]);
  });

  test('the printed numbering comes back as page labels', async () => {
    const numbering = (page: number) =>
      ['iii', 'iv', null, 2, 3, null, null][page - 3] ?? (page > 9 ? page - 6 : null);
    const pages = withChapters(
      [[], ...contents()],
      '1 Tides @5\n1.1 Spring tides @6\n1.2 Neap tides @10\n2 Dunes @11\n2.1 Marram grass @11\n2.2 Slacks @13',
      numbering,
    );
    expect((await propose(open(pages))).labels).toEqual([
      { page: 1, style: 'roman', prefix: '', first: 1 },
      { page: 5, style: 'decimal', prefix: '', first: 1 },
      { page: 8, style: 'none', prefix: '', first: 1 },
      { page: 10, style: 'decimal', prefix: '', first: 4 },
    ]);
  });
});

describe('aiming', () => {
  test('at the heading, past a running head and a mention, keeping the zoom', async () => {
    const page = [
      { text: 'Neap tides', x: 60, y: 40 },
      { text: '2', x: 430, y: 40 },
      ...paragraph(80),
      { text: 'Neap tides are the subject of the next section.', x: 60, y: 128 },
      { text: 'Neap tides', x: 60, y: 400, face: 'Bold' as const },
      ...paragraph(420),
    ];
    const pages = [
      ...contents('Tides|1\nNeap tides|2\nDunes|3'),
      chapterPage(['Tides']),
      page,
      chapterPage(['Dunes']),
    ];
    expect((await propose(open(pages))).outline[1]?.target).toEqual({
      kind: 'page',
      page: 3,
      fit: 'XYZ',
      left: 54,
      top: 319,
      zoom: null,
    });
  });

  test('at each of two like headings on a page', async () => {
    const pages = withChapters(
      contents('*Tides|1\n  Examples|1\n*Dunes|1\n  Examples|1'),
      'Tides @2\nExamples @2\nDunes @2\nExamples @2',
    );
    const tops = (await propose(open(pages))).outline.map(({ children }) => children[0]?.target?.top);
    expect(tops).toEqual([1, 3].map((nth) => HEIGHT - headingBaseline(nth) + 23));
  });
});

describe('doubts', () => {
  const readWith = (headings: string, lines = SHORE) => read(open(withChapters(contents(lines), headings)));

  test('a heading that is not on its page', async () => {
    const lines = await readWith(shoreOutline().replace('1.2 Neap tides', 'Storms'));
    expect(lines).toEqual(outdent(shoreOutline().replace('@5', '@5 (heading not found on page 5)')));
  });

  test('a heading that has moved to the next page', async () => {
    expect(await readWith(shoreOutline().replace('@3', '@4'))).toContain(
      '  1.1 Spring tides @4 (the printed number leads to page 3, but the heading is on page 4)',
    );
  });

  test('a page beyond the end', async () => {
    expect((await readWith(shoreOutline(), `${SHORE}\n  *Index|90`)).at(-1)).toBe(
      'Index @null (its page is not in this document)',
    );
  });

  test('a part without a page number or a heading leads to its first chapter', async () => {
    expect((await readWith(shoreOutline(), `  ^Part I Water${SHORE}`))[0]).toBe(
      'Part I Water @2 (it has no page number, and its heading was not found)',
    );
  });
});
