// The checks of a finished outline, which do not depend on how it was read.
import { describe, expect, test } from 'vitest';
import { range } from '../../../shared/statistics';
import { chapterPage, list, paragraph, type Text, title } from '../../builders/book';
import { open, propose, read, SHORE, shoreOutline, show, withChapters } from './helpers';

const contents = (lines: string) => [[title('Contents'), ...list(lines)]];
const doubted = (rows: string[]) => rows.filter((row) => row.endsWith(')')).map((row) => row.trim());
const doubtsOn = async (lines: string, outline = shoreOutline()) =>
  doubted(await read(open(withChapters(contents(lines), outline))));

describe('about contents', () => {
  test('a number that its heading lacks', async () => {
    expect(await doubtsOn(SHORE.replace('Neap tides', 'Neap tides 17'))).toEqual([
      '1.2 Neap tides 17 @5 (a page number may be left in its title)',
    ]);
  });

  test('but not one that its heading has too', async () => {
    const numbered = (text: string) => text.replace('Neap tides', 'Neap tides 17');
    expect(await doubtsOn(numbered(SHORE), numbered(shoreOutline()))).toEqual([]);
  });

  test('a heading in slightly other words is no doubt by itself', async () => {
    expect(await doubtsOn(SHORE.replace('Marram grass', 'Marram grasses'))).toEqual([]);
  });

  test('a chapter that starts with its second section, where the body does not have the first', async () => {
    const without = (text: string) => text.replace(/\n.*Marram.*/, '');
    expect(await doubtsOn(without(SHORE), without(shoreOutline()))).toEqual([
      '2 Dunes @6 (an entry may be missing before "2.2")',
    ]);
  });

  test('a subsection without its section', async () => {
    const deeper = (text: string) => text.replace('2.2 Slacks', '  2.2.1 Slacks');
    expect(await doubtsOn(deeper(SHORE), deeper(shoreOutline()))).toContain(
      '2.1 Marram grass @6 (an entry may be missing after this: "2.2.1" has no "2.2" above it)',
    );
  });

  test('a long stretch without entries, unless the user named the pages', async () => {
    const rest = range(1, 20).map(() => chapterPage());
    const engine = open([...withChapters(contents(SHORE), shoreOutline()), ...rest]);
    expect(doubted(await read(engine))).toEqual([
      '2.2 Slacks @8 (entries may be missing after this: none leads to pages 9 to 29)',
    ]);
    expect(doubted(await read(engine, { pages: { first: 1, last: 1 } }))).toEqual([]);
  });
});

describe('about headings', () => {
  const section = (nth: number, text: string, style: Partial<Text> = { size: 13, face: 'Bold' }): Text[] => [
    { text, x: 60, y: 100 + 130 * nth, ...style },
    ...paragraph(118 + 130 * nth, 7),
  ];
  const chapters = (...titles: string[]) => titles.flatMap((text, nth) => section(nth, text));
  const headingsOf = async (pages: Text[][]) => show((await propose(open(pages), {}, 'headings')).outline);

  test('a lone one without a number, among numbered ones', async () => {
    const rows = await headingsOf([
      chapters('1 Tides', '2 Waves', '3 Dunes'),
      [...chapters('4 Cliffs', '5 Caves'), ...section(2, 'Mind the rocks', { size: 14, face: 'Bold' })],
    ]);
    expect(doubted(rows)).toEqual([
      'Mind the rocks @2 (it may be no heading: it has no number, unlike most)',
    ]);
  });

  test('running heads that name the chapter and a changing section are none', async () => {
    const sections = ['SPRINGS AND NEAPS', 'HOW HIGH WATER COMES', 'WHERE THE SEA GOES', 'READING A TABLE'];
    const rows = await headingsOf(
      sections.map((text, nth) => [
        { text: `CHAPTER 1. THE TIDES OF THE COAST 1.${nth + 1}. ${text}`, x: 60, y: 50, face: 'Italic' },
        ...chapters(`1.${nth + 1} ${text[0]}${text.slice(1).toLowerCase()}`),
      ]),
    );
    expect(rows).toEqual([
      '1.1 Springs and neaps @1',
      '1.2 How high water comes @2',
      '1.3 Where the sea goes @3',
      '1.4 Reading a table @4',
    ]);
  });

  test('nor are large ones that count the pages', async () => {
    const rows = await headingsOf(
      ['Tides', 'Waves', 'Dunes', 'Cliffs', 'Caves'].map((text, nth) => [
        ...(nth % 2 ? [{ text: `${nth + 1} Coast Survey Group`, x: 60, y: 50, size: 14 }] : []),
        ...chapters(text),
      ]),
    );
    expect(rows.map((row) => row.replace(/ \(.*/, ''))).toEqual([
      'Tides @1',
      'Waves @2',
      'Dunes @3',
      'Cliffs @4',
      'Caves @5',
    ]);
  });

  test('nor is a heading that says it is continued', async () => {
    const rows = await headingsOf([
      chapters('1 Tides', '2 Waves'),
      chapters('3 Dunes', '3 Dunes, continued', '4 Caves'),
    ]);
    expect(rows).toEqual(['1 Tides @1', '2 Waves @1', '3 Dunes @2', '4 Caves @2']);
  });
});
