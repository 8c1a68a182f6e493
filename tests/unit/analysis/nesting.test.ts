import { describe, expect, test } from 'vitest';
import { list, outdent, title } from '../../builders/book';
import { open, read, withChapters } from './helpers';

/** Each line is the line as printed, a `~`, and its depth, with a `?` where that is doubted. Every entry gets a page of its own. */
async function expectDepths(lines: string, pageBreak = Infinity, secondPage = {}) {
  const rows = outdent(lines).map((line) => line.split(' ~'));
  const printed = rows.map(([text], index) => `${text}|${index + 1}`);
  // The lone mark keeps the indent of a page that starts with indented lines.
  const pages = [
    [title('Contents'), ...list(printed.slice(0, pageBreak).join('\n'))],
    list([...printed.slice(pageBreak), '_'].join('\n'), secondPage),
  ];
  const outline = rows.map(
    ([text = '', depth], index) =>
      `${'  '.repeat(parseInt(depth))}${text.replace(/^ *[*_^]?/, '')} @${index + 3}`,
  );
  const found = await read(open(withChapters(pages, outline.join('\n'))));
  expect(found.map((row) => row.replace(/ \(it may belong.*/, '?'))).toEqual(
    outline.map((row, index) => (rows[index][1].endsWith('?') ? `${row}?` : row)),
  );
}

describe('nesting by numbering alone', () => {
  test('decimal, with appendices', () =>
    expectDepths(`
      Preface ~0
      1 Tides ~0
      1.1 Springs ~1
      1.1.1 Heights ~2
      1.2 Neaps ~1
      2 Dunes ~0
      2.1 Grass ~1
      A Tables ~0
      A.1 Ports ~1
      Index ~0`));

  test('I. A. 1. a) aa)', () =>
    expectDepths(`
      I. Tides ~0
      A. Springs ~1
      1. Heights ~2
      a) Summer ~3
      aa) June ~4
      b) Winter ~3
      2. Times ~2
      B. Neaps ~1
      II. Dunes ~0
      A. Grass ~1`));

  test('A. I. 1., where I. may be a letter or a numeral', () =>
    expectDepths(`
      A. Tides ~0
      I. Springs ~1
      1. Heights ~2
      II. Neaps ~1
      B. Dunes ~0
      C. Cliffs ~0
      I. Chalk ~1
      D. Caves ~0`));

  test('parts, chapters and appendices', () =>
    expectDepths(`
      Part I Water ~0
      Chapter 1 Tides ~1
      1.1 Springs ~2
      Chapter 2 Waves ~1
      Part II Land ~0
      Chapter 3 Dunes ~1
      Appendix A Tables ~0
      Index ~0`));

  test('a number before the word', () =>
    expectDepths(`
      Erster Teil: Wasser ~0
      1. Kapitel: Gezeiten ~1
      § 1 Springflut ~2
      § 2 Nippflut ~2
      2. Kapitel: Wellen ~1
      § 3 Brandung ~2
      Zweiter Teil: Land ~0`));

  test('section signs before decimal numbers', () =>
    expectDepths(`
      1 Tides ~0
      §1.1 Springs ~1
      1.1.1 Heights ~2
      §1.2 Neaps ~1`));

  test('unnumbered sections between chapters', () =>
    expectDepths(`
      Chapter 1 Tides ~0
      Springs ~1?
      Neaps ~1
      Chapter 2 Dunes ~0
      Grass ~1
      Slacks ~1
      Index ~0`));

  test('notes that close each chapter', () =>
    expectDepths(`
      1 Tides ~0
      1.1 Springs ~1
      References ~1?
      2 Dunes ~0
      2.1 Grass ~1
      References ~1
      Index ~0`));
});

describe('nesting by layout', () => {
  test('indentation', () =>
    expectDepths(`
      Tides ~0
        Springs ~1
          Heights ~2
        Neaps ~1
      Dunes ~0`));

  test('indentation on mirrored pages', () =>
    expectDepths(
      `
      Tides ~0
        Springs ~1
          Heights ~2
        Neaps ~1
          Times ~2
        Surges ~1`,
      3,
      { x: 36 },
    ));

  test('a title that starts like an appendix', () =>
    expectDepths(`
      1. Tides ~0
        A Short History ~1
        Neaps ~1
      A. Tables ~0
      B. Ports ~0`));

  test('type style', () =>
    expectDepths(`
      ^Water ~0
      *Tides ~1
      Springs ~2
      *Waves ~1
      ^Land ~0
      *Dunes ~1`));

  test('capitals', () =>
    expectDepths(`
      THE TIDES ~0
      Springs ~1
      THE DUNES ~0
      Grass ~1
      THE CLIFFS ~0
      Chalk ~1`));

  test('indentation outweighs a bolder style', () =>
    expectDepths(`
      Tides ~0
        *Springs ~1
          Heights ~2
      Dunes ~0
        *Grass ~1`));

  test('numbers set flush right, and unnumbered entries in line with the titles', () =>
    expectDepths(`
         *Preface ~0
       *9 Tides ~0
         Springs ~1
         Neaps ~1
      *10 Dunes ~0
         Grass ~1
         Slacks ~1
         *Index ~0?`));

  test('front and back matter in plainer type', () =>
    expectDepths(`
      _Preface ~0
      _Thanks ~0
      *1 Tides ~0
        Springs ~1
      *2 Dunes ~0
      _Further reading ~0
      _Index ~0`));

  test('numbering that starts again in each essay', () =>
    expectDepths(`
      *1 Tides ~0
        1 Springs ~1
        2 Neaps ~1
          2.1 Times ~2
      *2 Dunes ~0
        1 Grass ~1
      *3 Cliffs ~0`));

  test('numbered chapters after an introduction in bold', () =>
    expectDepths(`
      *Introduction ~0
      1 Tides ~0
      2 Dunes ~0
      3 Cliffs ~0
      *Conclusion ~0
      *Index ~0`));
});
