import { describe, test } from 'vitest';
import { list, type Text, title, widthOf } from '../../builders/book';
import { expectOutline } from './helpers';

const contents = (lines: string, options?) => [[title('Contents'), ...list(lines, options)]];
const centre = (pages: Text[][], pattern: RegExp) =>
  pages.map((texts) =>
    texts.map((run) => (pattern.test(run.text) ? { ...run, x: 250 - widthOf(run.text, run.size) / 2 } : run)),
  );

describe('the layouts of scholarly books', () => {
  test('parts, chapters with authors, and sections that end in references', () =>
    expectOutline(
      contents(`
        *Part I Water

        *1 Tides|2
          Ann Ash and Bo Birch
          1.1 Springs|2
          References|3

        *2 Waves|4
          Cy Cedar
          2.1 Swell|4
          References|5

        *Index|6`),
      `
        Part I Water @2
          1 Tides @3
            1.1 Springs @3
            References @4
          2 Waves @5
            2.1 Swell @5
            References @6
        Index @7`,
    ));

  test.each([
    ['with roman numerals', 'I. WATER', 'II. LAND AND AIR', '*'],
    ['without numbers', 'Water', 'Land and Air', ''],
    ['in small capitals that read as lower case', 'part i water', 'part ii land', ''],
  ])('centred parts %s', (_, first, second, mark) =>
    expectOutline(
      centre(
        contents(
          `${mark}Introduction|1\n\n${mark}${first}\n${mark}1 Tides|3\n${mark}2 Waves|4\n\n${mark}${second}\n${mark}3 Dunes|6\n\n${mark}Index|7`,
        ),
        /water|land/i,
      ),
      `Introduction @2\n${first} @3\n  1 Tides @4\n  2 Waves @5\n${second} @6\n  3 Dunes @7\nIndex @8`,
    ),
  );

  test('authors above the titles, and dashes before ragged numbers', () =>
    expectOutline(
      contents(
        'Ann Ash\n*Tides ——|1\n\nBo Birch\n*The dunes of the north and the\n*south ——|3\n\nCy Cedar\n*Cliffs ——|4\n\n*Index ——|6',
        { leader: null },
      ),
      'Tides @2\nThe dunes of the north and the south @4\nCliffs @5\nIndex @7',
    ));

  test('a head over the page numbers, or a word before the first', () =>
    expectOutline(
      [
        [
          ...contents('Preface|page 1\n1 Tides|2\n2 Dunes|3\n3 Cliffs|4', { leader: '' }).flat(),
          { text: 'Page', x: 420, y: 112, face: 'Bold' },
        ],
      ],
      'Preface @2\n1 Tides @3\n2 Dunes @4\n3 Cliffs @5',
    ));

  test('a summary under each chapter', () => {
    const summary = '\n  _The tide went out over wide flats and left pools, as it did in 1953'.repeat(7);
    return expectOutline(
      contents(`*1 Tides|1${summary}\n*2 Dunes|2${summary}\n*3 Cliffs|4${summary}\n*4 Caves|5`),
      '1 Tides @2\n2 Dunes @3\n3 Cliffs @5\n4 Caves @6',
    );
  });

  test('a subtitle that carries the page number, and an author below it', () =>
    expectOutline(
      contents(
        '1 Tides:\n  A History|1\n  _Ann Ash\n2 Dunes:\n  Past and Present|3\n  _Bo Birch\n3 Cliffs|4\n  _Cy Cedar',
      ),
      '1 Tides: A History @2\n2 Dunes: Past and Present @4\n3 Cliffs @5',
    ));

  test('appendices under a heading of their own', () =>
    expectOutline(
      contents('*1 Tides|1\n  1.1 Springs|1\n*2 Dunes|2\n\n^Appendices\n*A Tables|4\n*B Ports|5\n*Index|6'),
      '1 Tides @2\n  1.1 Springs @2\n2 Dunes @3\nAppendices @4\n  A Tables @5\n  B Ports @6\nIndex @7',
    ));
});
