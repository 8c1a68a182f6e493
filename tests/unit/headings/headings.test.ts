import { describe, expect, test } from 'vitest';
import { flatten } from '../../../shared/outline/model';
import { buildReport, paragraph, section } from '../../builders/report';
import { propose } from './propose';

const H1 = { size: 18, font: 'bold' };
const H2 = { size: 14, font: 'bold' };
const rowsOf = async (pages, options) => (await propose(buildReport(pages), options)).rows;

/** Three pages, each with the given extras between its sections. */
const report = (extras = () => []) => [
  [section('Coast', H1), extras(1), section('Tides', H2)],
  [section('Winds', H2), extras(2), section('Harbour', H1)],
  [section('Boats', H2), extras(3), section('Nets', H2)],
];
const REPORT = ['Coast @1', '  Tides @1', '  Winds @2', 'Harbour @2', '  Boats @3', '  Nets @3'];

test('sizes give the levels, and each item aims just above its heading', async () => {
  const { rows, outline, lines, source } = await propose(buildReport(report()));
  expect(rows).toEqual(REPORT);
  expect(source).toBe('headings');
  const line = lines.find(({ itemId }) => itemId === outline[1].id);
  expect(outline[1].target).toMatchObject({ fit: 'XYZ', zoom: null });
  expect(outline[1].target.top).toBeGreaterThan(line.rect[3]);
  expect(outline[1].target.top).toBeLessThan(line.rect[3] + 24);
});

describe('finds', () => {
  test('bold and italic headings in the size of the text', async () => {
    const [bold, italic] = [{ font: 'bold' }, { font: 'italic' }];
    const pages = [
      [section('Coast', bold), section('Tides', italic), section('Winds', italic)],
      [section('Harbour', bold), section('Boats', italic)],
    ];
    expect(await rowsOf(pages)).toEqual(['Coast @1', '  Tides @1', '  Winds @1', 'Harbour @2', '  Boats @2']);
  });

  test('levels in the numbers, where the type is that of the text', async () => {
    const pages = [
      ['1. Coast', '1.1. Tides', '1.1.1. Ebb'],
      ['1.1.2. Flow', '1.2. Winds', '2. Harbour'],
    ];
    expect(await rowsOf(pages.map((titles) => titles.map((title) => section(title, {}))))).toEqual([
      '1. Coast @1',
      '  1.1. Tides @1',
      '    1.1.1. Ebb @1',
      '    1.1.2. Flow @2',
      '  1.2. Winds @2',
      '2. Harbour @2',
    ]);
  });

  test('letters under roman numerals, with the numbers filed apart', async () => {
    const page = (...headings) => [
      ...headings.map(([, title]) => section(title, { font: 'bold', x: 96 })),
      headings.map(([text], index) => ({ text, font: 'bold', y: 99.75 + index * 117.25 })),
    ];
    const pages = [
      page(['I.', 'Coast'], ['A.', 'Tides'], ['B.', 'Winds']),
      page(['II.', 'Harbour'], ['A.', 'Boats'], ['B.', 'Nets']),
    ];
    expect(await rowsOf(pages)).toEqual([
      'I. Coast @1',
      '  A. Tides @1',
      '  B. Winds @1',
      'II. Harbour @2',
      '  A. Boats @2',
      '  B. Nets @2',
    ]);
  });

  test('a title that wraps, a chapter line over its title, parts and back matter', async () => {
    const chapter = (number, ...lines) => [
      { text: `Chapter ${number}`, size: 14, below: 20 },
      lines.map((text) => ({ text, ...H1 })),
      paragraph(12),
    ];
    const part = (number, text) => [
      { text: `Part ${number}`, ...H1, above: 200, below: 20 },
      { text, ...H1 },
    ];
    const pages = [
      part('I', 'Sea'),
      chapter(1, 'The coast and its inhab-', 'itants'),
      chapter(2, 'Tides'),
      part('II', 'Land'),
      chapter(3, 'A Harbour'),
      [section('Index', H1)],
    ];
    expect(await rowsOf(pages)).toEqual([
      'Part I Sea @1',
      '  Chapter 1 The coast and its inhabitants @2',
      '  Chapter 2 Tides @3',
      'Part II Land @4',
      '  Chapter 3 A Harbour @5',
      'Index @6',
    ]);
  });

  test('numbered headings that run into their text', async () => {
    const runIn = (text) => [
      { text, font: 'bold', above: 10 },
      { text: 'What the pilots know of it is this:', x: 135, beside: true },
      ...paragraph(),
    ];
    expect(
      await rowsOf([
        [section('1 Coast', H1), runIn('1.1 Tides.'), runIn('1.2 Winds.')],
        [section('2 Harbour', H1)],
      ]),
    ).toEqual(['1 Coast @1', '  1.1 Tides @1', '  1.2 Winds @1', '2 Harbour @2']);
  });

  test('headings that end in a colon', async () => {
    const pages = [['Aims:', 'Method:'], ['Results:']].map((titles) =>
      titles.map((title) => section(title, { font: 'bold' })),
    );
    expect(await rowsOf(pages)).toEqual(['Aims: @1', 'Method: @1', 'Results: @2']);
  });

  test('the titles of slides, once each', async () => {
    const slide = (text) => [
      { text, size: 30, below: 20 },
      ['Hauled out in autumn', 'Tarred in winter', 'Launched in spring'].map((point) => ({
        text: point,
        size: 20,
        above: 8,
      })),
    ];
    const pages = [
      [{ text: 'A year on the quay', size: 40, above: 200 }],
      ...['Boats', 'Nets', 'Nets', 'Walls'].map(slide),
    ];
    expect(await rowsOf(pages)).toEqual(['Boats @2', 'Nets @3', 'Walls @5']);
  });

  test('headings in two columns', async () => {
    const column = (x, number, title) => [
      { text: `${number} ${title}`, ...H2, x, y: 100 },
      ...Array.from({ length: 12 }, (_, row) => ({
        text: 'the boats lie along the northern quay all winter',
        x,
        y: 120 + 14 * row,
      })),
    ];
    expect(await rowsOf([[column(72, 1, 'Coast'), column(320, 2, 'Harbour')]])).toEqual([
      '1 Coast @1',
      '2 Harbour @1',
    ]);
  });
});

describe('leaves out', () => {
  const spaced = { above: 12, below: 5 };
  const words = ['', 'Gulls', 'Terns', 'Skuas'];
  test.each(
    Object.entries({
      'running heads and feet': (page) => [
        { text: words[page], font: 'bold', y: 40 },
        { text: `${page}`, font: 'bold', x: 530, y: 40 },
        { text: 'Survey of the Coast', font: 'bold', y: 750 },
      ],
      captions: (page) => section(`Figure ${page}: ${words[page]}`, H2),
      code: (page) => section(`Watch(${words[page]})`, { font: 'code', size: 12 }),
      'emphasis in a paragraph': (page) => [
        { text: `${words[page]} are protected`, font: 'bold' },
        ...paragraph(),
      ],
      'labels that always read the same': () => [
        ...section('Example', { font: 'bold' }),
        ...section('Example', { font: 'bold' }),
      ],
      'the words in a diagram': (page) => [
        { text: words[page], size: 16, font: 'bold', x: 130 + 25 * page, ...spaced },
        ...paragraph(),
      ],
      'numbered lists': () => [
        ...words.slice(1).map((word, index) => ({ text: `${index + 1}. ${word}`, ...spaced })),
        ...paragraph(),
      ],
      'the heads of tables': (page) => [
        { text: words[page], font: 'bold', ...spaced },
        { text: 'Count', font: 'bold', x: 400, beside: true },
        ...paragraph(),
      ],
    }),
  )('%s', async (_, extras) => expect(await rowsOf(report(extras))).toEqual(REPORT));

  test('the title page and the contents', async () => {
    const title = [
      { text: 'Survey of the Coast', size: 26, above: 150 },
      { text: 'The Harbour Office', ...H2, x: 250, above: 40 },
    ];
    const entries = ['Coast', 'Tides', 'Winds', 'Harbour'].map((text, index) => ({
      text: `${text} ${'. '.repeat(30)}${index + 3}`,
      ...H2,
      ...spaced,
    }));
    const rows = await rowsOf([title, [{ text: 'Contents', ...H1 }, entries], ...report()]);
    expect(rows).toEqual(REPORT.map((row) => row.replace(/\d/, (page) => Number(page) + 2)));
  });

  test('a title that starts with a number', async () => {
    const page = [
      { text: '2 Years at Sea', size: 24 },
      section('1 Coast', H1),
      section('2 Harbour', H1),
      section('2.1 Boats', H2),
    ];
    expect(await rowsOf([page, [section('2.2 Nets', H2)]])).toEqual([
      '1 Coast @1',
      '2 Harbour @1',
      '  2.1 Boats @1',
      '  2.2 Nets @2',
    ]);
  });

  test('the authors under the titles of chapters', async () => {
    const chapter = (text, author) => [{ text, ...H1 }, section(author, { size: 13, font: 'italic' })];
    expect(await rowsOf([chapter('Coast', 'The Pilots'), chapter('Harbour', 'The Office')])).toEqual([
      'Coast @1',
      'Harbour @2',
    ]);
  });

  test('everything, in a document without headings', async () => {
    const letter = [
      [{ text: 'Dear pilots,', below: 12 }, paragraph(20), { text: 'Yours', above: 12 }],
      [paragraph(20)],
    ];
    expect(await rowsOf(letter, { from: 'auto' })).toEqual([]);
  });
});

test('structure tags outweigh looks', async () => {
  const pages = [
    [section('Coast', { tag: 'H1' }), section('Tides', { ...H1, tag: 'Rubric' }), section('A slogan', H2)],
    [section('Harbour', { tag: 'H1' }), section('More of it', H2)],
  ];
  const { rows, styles } = await propose(buildReport(pages));
  expect(rows).toEqual(['Coast @1', '  Tides @1', 'Harbour @2']);
  expect(styles.map(({ key, level }) => [key, level])).toEqual([
    ['Tagged as heading 1', 1],
    ['Tagged as heading 2', 2],
    ['14 pt bold', null],
  ]);
});

test('a gap in the numbers is a doubt', async () => {
  const { outline } = await propose(
    buildReport([
      [section('1 Coast', H1), ...['1.1 Tides', '1.2 Winds', '1.4 Fog'].map((text) => section(text, H2))],
    ]),
  );
  expect(flatten(outline).map(({ item }) => item.doubt)).toEqual([
    undefined,
    undefined,
    'an entry may be missing after this: "1.4" follows "1.2"',
    undefined,
  ]);
});

test('auto turns to the headings, and the printed numbers become labels', async () => {
  const { source, labels } = await propose(
    buildReport(report((page) => [{ text: `${page + 10}`, x: 300, y: 750 }])),
    { from: 'auto' },
  );
  expect(source).toBe('headings');
  expect(labels).toEqual([{ page: 1, style: 'decimal', prefix: '', first: 11 }]);
});

describe('settings', () => {
  const notes = (page) =>
    section(`Note on ${['gulls', 'terns', 'skuas'][page - 1]}`, { size: 7.5, font: 'bold' });

  test('the styles come with counts and samples', async () => {
    const { styles } = await propose(buildReport(report()));
    expect(styles).toMatchObject([
      {
        key: '18 pt bold',
        level: 1,
        count: 2,
        samples: [
          { title: 'Coast', page: 1 },
          { title: 'Harbour', page: 2 },
        ],
      },
      { key: '14 pt bold', level: 2, count: 4 },
    ]);
  });

  test('a style takes another level', async () => {
    expect(await rowsOf(report(), { levels: { '14 pt bold': 1 } })).toEqual(REPORT.map((row) => row.trim()));
  });

  test('a style is turned off, and stays in the list', async () => {
    const { rows, styles } = await propose(buildReport(report()), { levels: { '18 pt bold': null } });
    expect(rows).toEqual(['Tides @1', 'Winds @2', 'Boats @3', 'Nets @3']);
    expect(styles.at(-1)).toMatchObject({ key: '18 pt bold', level: null });
  });

  test('a style that was passed over is turned on', async () => {
    const examples = () => section('Example', { font: 'bold' }).concat(section('Example', { font: 'bold' }));
    expect(await rowsOf(report(examples), { levels: { '11 pt bold': 3 } })).toContain('    Example @2');
  });

  test('the pages are limited', async () => {
    expect(await rowsOf(report(), { pages: { first: 2, last: 3 } })).toEqual([
      'Winds @2',
      ...REPORT.slice(3),
    ]);
  });

  test('the depth is limited', async () => {
    expect(await rowsOf(report(), { depth: 1 })).toEqual(['Coast @1', 'Harbour @2']);
  });

  test('"like this one" adds the style of a line', async () => {
    expect(await rowsOf(report(notes))).toEqual(REPORT);
    const rows = await rowsOf(report(notes), { examples: [{ page: 1, rect: [70, 566, 140, 578] }] });
    expect(rows.filter((row) => row.includes('Note'))).toEqual([
      '  Note on gulls @1',
      '    Note on terns @2',
      '    Note on skuas @3',
    ]);
  });
});
