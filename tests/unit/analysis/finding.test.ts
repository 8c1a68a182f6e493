import { describe, expect, test } from 'vitest';
import { chapterPage, folio, list, outdent, paragraph, title } from '../../builders/book';
import {
  expectOutline,
  open,
  propose,
  read,
  settingsWith,
  SHORE,
  shoreOutline,
  withChapters,
} from './helpers';

const contents = [title('Contents'), ...list(SHORE)];
const FIGURES = `
  1.1 The moon and the sea|1
  1.2 A tide table|2
  1.3 High water|3
  1.4 Low water|4
  2.1 A young dune|5
  2.2 An old dune|6
  2.3 Roots|7`;

const unlisted = (from: number, to: number) =>
  ` (entries may be missing after this: none leads to pages ${from} to ${to})`;

describe('finding the contents', () => {
  test('under a title in an unknown language', () =>
    expectOutline([[title('Yaliyomo'), ...list(SHORE)]], shoreOutline()));

  test('without a title, below a long abstract', () =>
    expectOutline([[...paragraph(60, 25), ...list(SHORE, { y: 400 })]], shoreOutline()));

  test('without a title', () => expectOutline([[], list(SHORE)], shoreOutline(3)));

  test('at the end of the book', async () => {
    const pages = [
      ...withChapters([], shoreOutline(1)),
      ...Array.from({ length: 70 }, () => chapterPage()),
      contents,
    ];
    expect(await read(open(pages))).toEqual(outdent(shoreOutline(1) + unlisted(8, 79)));
  });

  test('in the middle of the book', async () => {
    const filler = Array.from({ length: 45 }, () => chapterPage());
    expect(await read(open([...withChapters([...filler, contents], shoreOutline(47)), ...filler]))).toEqual(
      outdent(shoreOutline(47) + unlisted(54, 99)),
    );
  });

  test('on a page with an abstract above and the first section below', async () => {
    const page = [
      { text: 'Version 2', x: 200, y: 50 },
      ...paragraph(80),
      title('Contents', 160),
      ...list(SHORE, { y: 190 }),
      title('1 Tides', 320),
      ...paragraph(345, 10),
      folio(1),
    ];
    const proposal = await propose(open(withChapters([page], shoreOutline(1), (number) => number)));
    expect(proposal.outline.map((item) => item.title)).toEqual(['1 Tides', '2 Dunes']);
    expect(proposal.outline[0]?.target).toMatchObject({ page: 1, top: expect.closeTo(410, -1) });
  });

  test('whose last page holds one line', () =>
    expectOutline([contents, list('*Index|8')], `${shoreOutline(3)}\n  Index @10`));

  test('the full ones after short ones', () =>
    expectOutline(
      [[title('Contents at a Glance'), ...list('1 Tides|1\n2 Dunes|5')], [], contents],
      shoreOutline(4),
    ));

  test('the full ones at the back, after short ones in the front', async () => {
    const short = [title('Sommaire'), ...list('1 Tides|1\n2 Dunes|5')];
    const filler = Array.from({ length: 60 }, () => chapterPage());
    expect(await read(open([...withChapters([short], shoreOutline()), ...filler, contents]))).toEqual(
      outdent(shoreOutline() + unlisted(9, 70)),
    );
  });

  test('the full ones after short ones, in an unknown language', () =>
    expectOutline(
      [
        [title('Muhtasari'), ...list('1 Tides|1\n2 Dunes|5\n3 Cliffs|8\n4 Caves|9')],
        [title('Yaliyomo'), ...list(`${SHORE}\n  *3 Cliffs|8\n  *4 Caves|9`)],
      ],
      `${shoreOutline(3)}\n  3 Cliffs @10\n  4 Caves @11`,
    ));
});

describe('leaving out', () => {
  test('a longer list of figures on the next page', () =>
    expectOutline([contents, [title('List of Figures'), ...list(FIGURES)]], shoreOutline(3)));

  test('a list of figures before the contents', () =>
    expectOutline([[title('List of Figures'), ...list(FIGURES)], contents], shoreOutline(3)));

  test('a list of tables on the same page, in an unknown language', () =>
    expectOutline([[...contents, title('Majedwali', 260), ...list(FIGURES, { y: 290 })]], shoreOutline()));

  test('captions that follow without a title', () =>
    expectOutline(
      [[...contents, ...list(FIGURES.replace(/\d\.\d/g, 'Figure $&'), { y: 225 })]],
      shoreOutline(),
    ));

  test('the contents of the first chapter, on the next page', async () => {
    const opening = [title('1 Tides'), ...list('1.1 Spring tides|2\n1.2 Neap tides|4'), folio(1)];
    const pages = withChapters([contents], shoreOutline()).with(1, opening);
    expect(await read(open(pages))).toEqual(outdent(shoreOutline()));
  });

  test('a footnote between two pages of contents', () => {
    const note = { text: 'With thanks to the harbour master', x: 50, y: 600, size: 8 };
    return expectOutline(
      [[...contents, note], list('*3 Cliffs|8\n*4 Caves|9')],
      `${shoreOutline(3)}\n  3 Cliffs @10\n  4 Caves @11`,
    );
  });

  test('running heads and folios', () => {
    const lines = outdent(SHORE);
    const head = (number: string) => [
      { text: 'A Field Guide to the Shore', x: 60, y: 40 },
      { text: number, x: 430, y: 40 },
    ];
    return expectOutline(
      [
        [...head('iii'), title('Contents'), ...list(lines.slice(0, 3).join('\n'))],
        [...head('iv'), ...list(lines.slice(3).join('\n'), { y: 80 })],
      ],
      shoreOutline(3),
    );
  });

  test('an index and a price list, which are no contents', async () => {
    const index = list('Algae|7\nBarnacles|2\nCrabs|9\nDunlin|1\nEels|6\nFulmars|3\nGulls|2\nHerons|8');
    const prices = list('Tea|2\nCoffee|3\nScones|4\nSoup|5\nPie|7\nLobster|9');
    const engine = open([prices, ...Array.from({ length: 9 }, () => chapterPage()), index]);
    expect(await read(engine)).toEqual([]);
  });
});

describe('an untitled list that leads to real headings', () => {
  test('is no contents when its numbers do not rise', async () => {
    const index = list(
      'Algae|2\nBarnacles|9\nCrabs|3\nDunlin|1\nEels|4\nFulmars|8\nGulls|5\nHerons|1\nIsopods|6',
    );
    const body = withChapters(
      [],
      'Algae @2\nCrabs @3\nEels @4\nGulls @5\nIsopods @6\nFulmars @8\nBarnacles @9',
    );
    expect(await read(open([...body, index]))).toEqual([]);
  });

  test('is no contents when its numbers are not pages', async () => {
    const table = list('Algae|1\nCrabs|2\nEels|3\nGulls|4');
    expect(
      await read(open(withChapters([table], 'Algae @2\nCrabs @5\nEels @9\nGulls @14', () => null))),
    ).toEqual([]);
  });
});

describe('choosing the source', () => {
  test('takes the contents first', async () => {
    expect((await propose(open(withChapters([contents], shoreOutline())), {}, 'auto')).source).toBe(
      'contents',
    );
  });

  test('takes the links where the list has neither a title nor page numbers', async () => {
    const pages = withChapters(
      [list('Tides>2\nDunes>3\nCliffs>5\nCaves>6')],
      'Tides @2\nDunes @3\nCliffs @5\nCaves @6',
    );
    expect((await propose(open(pages), {}, 'auto')).source).toBe('links');
  });

  test('takes the headings where there are no contents', async () => {
    expect((await propose(open(withChapters([], shoreOutline(1))), {}, 'auto')).source).toBe('headings');
  });

  test('takes the headings where only one chapter has contents', async () => {
    const filler = Array.from({ length: 25 }, () => chapterPage());
    const engine = open([...withChapters([...filler, contents], shoreOutline(27)), ...filler]);
    expect((await propose(engine, {}, 'auto')).source).toBe('headings');
  });

  test('takes no headings where contents pages are named', async () => {
    const engine = open(withChapters([[]], shoreOutline()));
    expect((await propose(engine, { pages: { first: 1, last: 1 } }, 'auto')).outline).toEqual([]);
  });

  test('invents nothing', async () => {
    expect((await propose(open([paragraph(80, 20), paragraph(81, 20), []]), {}, 'auto')).outline).toEqual([]);
  });
});

describe('a job', () => {
  test('reports its progress, and stops when it is cancelled', async () => {
    const engine = open(Array.from({ length: 30 }, () => chapterPage()));
    const controller = new AbortController();
    const messages: string[] = [];
    const onProgress = ({ message }) => messages.push(message) === 3 && controller.abort();
    const job = engine.generate(
      { from: 'contents', settings: settingsWith() },
      { signal: controller.signal, onProgress },
    );
    await expect(job).rejects.toMatchObject({ name: 'AbortError' });
    expect(messages).toEqual([1, 2, 3].map((page) => `Reading page ${page} of 30`));
  });
});
