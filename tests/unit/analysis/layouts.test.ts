import { describe, expect, test } from 'vitest';
import {
  chapterPage,
  folio,
  headingBaseline,
  HEIGHT,
  list,
  outdent,
  type Text,
  title,
  WIDTH,
  widthOf,
} from '../../builders/book';
import { expectOutline, open, propose, read, SHORE, shoreOutline, withChapters } from './helpers';

const contents = (lines: string, options?) => [[title('Contents'), ...list(lines, options)]];
/** As files that write their text from the top of the page down, across the columns. */
const rowByRow = (texts: Text[]) => texts.toSorted((a, b) => a.y - b.y || a.x - b.x);

describe('leaders', () => {
  test.each([' .', '.', '…', ' ·', '_', '-', ' :', '\ufffd', '', null])('%j', (leader) =>
    expectOutline(contents(SHORE, { leader }), shoreOutline()),
  );

  test('a title keeps its own signs and numbers', () =>
    expectOutline(
      contents('Why C++?|1\nThe flood of 1953|2\nprintf()|3\nRoute 66|4\nHenry V|5'),
      'Why C++? @2\nThe flood of 1953 @3\nprintf() @4\nRoute 66 @5\nHenry V @6',
    ));
});

describe('columns', () => {
  const LINES = outdent(`${SHORE}\n  *3 Cliffs|8\n    3.1 Chalk|8\n    3.2 Granite|9`);
  const OUTLINE = `${shoreOutline()}\n  3 Cliffs @9\n    3.1 Chalk @9\n    3.2 Granite @10`;
  const column = (from: number, to: number, options) =>
    list(['', ...LINES.slice(from, to), '_ '].join('\n').replace(/_ $/, '_'), options);

  test.each([' .', '', null])('two, with the leader %j', (leader) =>
    expectOutline(
      [
        rowByRow([
          title('Contents'),
          ...column(0, 5, { width: 180, leader }),
          ...column(5, 9, { x: 260, width: 180, leader }),
        ]),
      ],
      OUTLINE,
    ),
  );

  test('three, on baselines of their own', () =>
    expectOutline(
      [
        rowByRow([
          title('Contents'),
          ...[0, 1, 2].flatMap((nth) =>
            column(3 * nth, 3 * nth + 3, { x: 30 + 150 * nth, y: 130 + 4 * nth, width: 135 }),
          ),
        ]),
      ],
      OUTLINE,
    ));

  test('two, with an entry that sticks out of the first', () => {
    const long = 'Dunes that wander inland year after year and on';
    const left = [
      ...list('Tides|1\nWaves|2', { width: 180 }),
      ...list(`${long}|3`, { y: 162, leader: null }),
      ...list('Grass|4\nSlacks|5', { y: 182, width: 180 }),
    ];
    return expectOutline(
      [
        [
          title('Contents'),
          ...left,
          ...list('Cliffs|6\nCaves|7\n\n\nReefs|8\nBays|9', { x: 260, width: 180 }),
        ],
      ],
      ['Tides', 'Waves', long, 'Grass', 'Slacks', 'Cliffs', 'Caves', 'Reefs', 'Bays']
        .map((text, index) => `${text} @${index + 2}`)
        .join('\n'),
    );
  });

  test('one, beside other text', () => {
    const sidebar = Array.from({ length: 8 }, (_, index) => ({
      text: 'Printed on recycled paper',
      x: 280,
      y: 128 + 11 * index,
    }));
    return expectOutline(
      [rowByRow([title('Contents'), ...list(SHORE, { width: 180 }), ...sidebar])],
      shoreOutline(),
    );
  });

  test('a title wrapped from one column into the next', () =>
    expectOutline(
      [
        [
          title('Contents'),
          ...list('1 Tides|1\n2 Dunes|2\n3 Cliffs|3\n4 Caves that the sea has cut', { width: 180 }),
          ...list('  into the cliffs|4\n5 Reefs|5\n6 Bays|6', { x: 260, width: 180 }),
        ],
      ],
      '1 Tides @2\n2 Dunes @3\n3 Cliffs @4\n4 Caves that the sea has cut into the cliffs @5\n5 Reefs @6\n6 Bays @7',
    ));
});

describe('page numbers', () => {
  test('before the titles', () =>
    expectOutline(
      contents('*Tides|1\n  Spring tides|3\n  Neap tides|6\n*Dunes|10\n  Slacks|12', { numbersFirst: true }),
      'Tides @2\n  Spring tides @4\n  Neap tides @7\nDunes @11\n  Slacks @13',
    ));

  test('roman, with an offset of their own', () =>
    expectOutline(
      contents(`  *Preface|vii\n  *Thanks|ix${SHORE}`),
      `  Preface @3\n  Thanks @5${shoreOutline(7)}`,
      {
        numbering: (page) => ['vi', 'vii', 'viii', 'ix', 'x'][page - 2] ?? page - 6,
      },
    ));

  test('prefixed with the chapter or the appendix', () =>
    expectOutline(
      contents('*Tides|1-1\n  Neap tides|1-3\n*Dunes|2-1\n  Slacks|2-2\n*Tables|A-1\n  Heights|A-3'),
      'Tides @2\n  Neap tides @4\nDunes @6\n  Slacks @7\nTables @9\n  Heights @11',
      { numbering: (page) => (page < 6 ? `1-${page - 1}` : page < 9 ? `2-${page - 5}` : `A-${page - 8}`) },
    ));

  test('given as ranges', () =>
    expectOutline(
      contents('Tides|1-3\nDunes|4-5\nCliffs|6-9\nCaves|10-12'),
      'Tides @2\nDunes @5\nCliffs @7\nCaves @11',
    ));

  test('on the first line of a wrapped title', () =>
    expectOutline(
      contents('1 Tides and what the moon has to do with the|1\n  height of them\n2 Dunes|3\n3 Cliffs|4', {
        leader: '',
      }),
      '1 Tides and what the moon has to do with the height of them @2\n2 Dunes @4\n3 Cliffs @5',
    ));

  test('replaced by an error message', () =>
    expectOutline(contents(SHORE.replace('|4', '|Error! Bookmark not defined.')), shoreOutline()));

  test('missing altogether', () => expectOutline(contents(SHORE.replace(/\|\d+/g, '')), shoreOutline()));
});

describe('wrapped titles', () => {
  test('with hyphenation, and a number at the end or the start of a line', () =>
    expectOutline(
      contents(`
        1 The sea and its many in-
          habitants|1
        2 Birds of the Anglo-
          Saxon shore|2
        3 The great flood of 1953
          and after|3
        4 What became of Section
          404 permits|4
        5 Well-
          known wrecks|5`),
      `
        1 The sea and its many inhabitants @2
        2 Birds of the Anglo-Saxon shore @3
        3 The great flood of 1953 and after @4
        4 What became of Section 404 permits @5
        5 Well-known wrecks @6`,
    ));

  test('with a change of style at the break', () =>
    expectOutline(
      contents('1 The voyage of the\n  _Beagle|1\n2 Darwin aboard\n  _the ship|2\n3 Home|3'),
      '1 The voyage of the Beagle @2\n2 Darwin aboard the ship @3\n3 Home @4',
    ));

  test('over a page break', () =>
    expectOutline(
      [
        [...contents('1 Tides|1\n2 Dunes|2\n3 Caves that the sea has cut').flat(), folio('v')],
        [...list('  into the cliffs|3\n4 Reefs|4\n5 Bays|5'), folio('vi')],
      ],
      '1 Tides @3\n2 Dunes @4\n3 Caves that the sea has cut into the cliffs @5\n4 Reefs @6\n5 Bays @7',
    ));

  test('with the chapter number on a line of its own', () =>
    expectOutline(
      contents('_Chapter 1\n*Tides|1\n  Neap tides|2\n\n_Chapter 2\n*Dunes|3\n  Slacks|4'),
      'Chapter 1 Tides @2\n  Neap tides @3\nChapter 2 Dunes @4\n  Slacks @5',
    ));

  test('with the page number beside the chapter number', () =>
    expectOutline(
      contents('*Chapter 1|1\n*Tides\n  Neap tides|2\n\n*Chapter 2|3\n*Dunes\n  Slacks|4'),
      'Chapter 1 Tides @2\n  Neap tides @3\nChapter 2 Dunes @4\n  Slacks @5',
    ));
});

describe('lines without a page number', () => {
  test('parts are kept, and lead to their own pages', () =>
    expectOutline(
      contents('^Part One: Water\n1 Tides|2\n2 Waves|3\n\n^Part Two\n^Land\n3 Dunes|6\n\nIndex|7'),
      'Part One: Water @2\n  1 Tides @3\n  2 Waves @4\nPart Two Land @5\n  3 Dunes @7\nIndex @8',
    ));

  test('so are chapters whose sections carry the numbers', () =>
    expectOutline(
      contents('*1 Tides\n  Springs|1\n  Neaps|2\n*2 Dunes\n  Grass|3\n  Slacks|4'),
      '1 Tides @2\n  Springs @2\n  Neaps @3\n2 Dunes @4\n  Grass @4\n  Slacks @5',
    ));

  test('so are headings without a number', () =>
    expectOutline(
      contents('*Water\nTides|2\nWaves|3\n\n*Land\nDunes|5\nCliffs|6'),
      'Water @2\n  Tides @3\n  Waves @4\nLand @5\n  Dunes @6\n  Cliffs @7',
    ));

  const ESSAYS = 'Tides @2\nDunes @4\nCliffs @5\nCaves @7';
  test.each([
    [
      'in italics below',
      'Tides|1\n_Ann Ash\nDunes|3\n_Bo Birch and Cy Cedar\nCliffs|4\n_Di Elm\nCaves|6\n_Ed Fir',
    ],
    ['in italics above', '_Ann Ash\nTides|1\n\n_Bo Birch\nDunes|3\n\n_Di Elm\nCliffs|4\n\n_Ed Fir\nCaves|6'],
    ['in bold above', '*Ann Ash\nTides|1\n\n*Bo Birch\nDunes|3\n\n*Di Elm\nCliffs|4\n\n*Ed Fir\nCaves|6'],
    ['in the style of the titles', 'Tides|1\nAnn Ash\nDunes|3\nBo Birch\nCliffs|4\nDi Elm\nCaves|6\nEd Fir'],
    [
      'with initials like section numbers',
      '*Tides|1\nA. Ash\n*Dunes|3\nB. Birch\n*Cliffs|4\nI. M. Elm\n*Caves|6\nE. Fir',
    ],
    [
      'carrying the page number',
      '*Tides\n_Ann Ash|1\n\n*Dunes\n_Bo Birch|3\n\n*Cliffs\n_Di Elm|4\n\n*Caves\n_Ed Fir|6',
    ],
  ])('authors are dropped: %s', (_, lines) => expectOutline(contents(lines), ESSAYS));

  test('authors that carry the page number of a numbered chapter are dropped', () =>
    expectOutline(
      contents('1 Tides\n  _Ann Ash|1\n2 Dunes\n  _Bo Birch|3\n3 Cliffs\n  _Di Elm|4'),
      '1 Tides @2\n2 Dunes @4\n3 Cliffs @5',
    ));
});

describe('scripts', () => {
  test('ligatures and detached accents', async () => {
    const accents = [
      { text: '´', x: 60, y: 141 },
      { text: '¨', x: 65, y: 156 },
    ];
    const front = [[...contents('Shellﬁsh and ﬂats|1\nEtangs|2\nDunen|3').flat(), ...accents]];
    const sorted = front.map((texts) =>
      texts.toSorted((a, b) => Math.round(a.y / 13) - Math.round(b.y / 13)),
    );
    await expectOutline(sorted, 'Shellfish and flats @2\nÉtangs @3\nDünen @4');
  });

  test('bitmap fonts, whose stated size means nothing', async () => {
    const outline = '1 Tides and waves @2\n  Springs @3\n2 Dunes @4';
    const engine = open(withChapters(contents('1 Tides and\n  waves|1\n  Springs|2\n2 Dunes|3'), outline), {
      bitmapFonts: true,
    });
    expect(await read(engine)).toEqual(outdent(outline));
    expect((await propose(engine)).outline[0]?.target).toMatchObject({
      top: HEIGHT - headingBaseline(0) + 23,
    });
  });

  test('CJK, with full-width numbers and a wrapped title', () =>
    expectOutline(
      [
        [
          title('目次'),
          ...list(
            '第１章 潮汐|１\n第１節 大潮と小潮の\n    違いについて|２\n第２章 砂丘|３\n第１節 植物|１０',
            { leader: '…' },
          ),
        ],
      ],
      '第１章 潮汐 @2\n  第１節 大潮と小潮の違いについて @3\n第２章 砂丘 @4\n  第１節 植物 @11',
    ));

  test('Chinese numbering', () =>
    expectOutline(
      [[title('目录'), ...list('第一章 潮汐|1\n一、大潮|1\n（一）成因|2\n二、小潮|3\n第二章 沙丘|4')]],
      '第一章 潮汐 @2\n  一、大潮 @2\n    （一）成因 @3\n  二、小潮 @4\n第二章 沙丘 @5',
    ));

  test('right to left', async () => {
    const OUTLINE = '1 גאות ושפל @2\n  1.1 הירח והים @3\n2 דיונות חול @5\n  צמחי החוף @13';
    const front = [
      [title('תוכן העניינים'), ...list('1 גאות ושפל|1\n  1.1 הירח והים|2\n2 דיונות חול|4\n  צמחי החוף|12')],
    ];
    // Files hold such text as it is seen, from the left.
    const mirror = (run: Text): Text => ({
      ...run,
      text: (run.text.match(/[\d.]*\d|./g) ?? []).reverse().join(''),
      x: WIDTH - run.x - widthOf(run.text, run.size),
    });
    const pages = withChapters(front, OUTLINE).map((texts) => rowByRow(texts.map(mirror)));
    expect(await read(open(pages))).toEqual(outdent(OUTLINE));
  });
});

describe('turned and cropped pages', () => {
  const [x, y] = [54, headingBaseline(0) - 23];
  test.each([
    [
      { rotate: 0, crop: 40 },
      { left: x + 40, top: HEIGHT - y + 40 },
    ],
    [
      { rotate: 90, crop: 40 },
      { left: y + 40, top: x + 40 },
    ],
    [{ rotate: 180 }, { left: WIDTH - x, top: y }],
    [{ rotate: 270 }, { left: HEIGHT - y, top: WIDTH - x }],
    [
      { rotate: 90, sideways: true },
      { left: y, top: x },
    ],
  ] as const)('%j', async (options, corner) => {
    const engine = open(withChapters(contents(SHORE), shoreOutline()), options);
    expect(await read(engine)).toEqual(outdent(shoreOutline()));
    expect((await propose(engine)).outline[0]?.target).toMatchObject(corner);
  });

  test('text outside the crop box is not read', () =>
    expectOutline([[...contents(SHORE).flat(), { text: 'Proof 7', x: WIDTH + 5, y: 143 }]], shoreOutline(), {
      crop: 60,
    }));
});

describe('a text layer from OCR', () => {
  test('misread leaders, numbers and letters, and a lost line', async () => {
    const front = contents(
      `
      1 Tides
        1.1 Sprinq tides 2... cece eee ee|2
        1.2 Neap tides....0.0.000 cceeccese|44
      2 Dunes ........ ee
        2.1 Marram grass 0... ee ee|5

        2.3 Blowouts......ccceeees`,
      { leader: '' },
    );
    const outline = `${shoreOutline()}\n    2.3 Blowouts @9`;
    await expectOutline(front, outline, { ocr: true });
  });

  test('the entry corrects a misread heading', async () => {
    const pages = withChapters(
      contents('1 The tide went out|1\n2 Dunes|2\n3 Cliffs|3'),
      '1 The tlde went out @2\n2 Dunes @3\n3 Cliffs @4',
    );
    expect((await read(open([...pages, chapterPage()], { ocr: true })))[0]).toBe('1 The tide went out @2');
  });
});
