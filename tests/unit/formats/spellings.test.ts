import fc from 'fast-check';
import { expect, test } from 'vitest';
import { imported, summary } from './helpers';

const pages = Array.from({ length: 400 }, () => ({ box: [0, 0, 500, 1000], rotation: 0 }));
const WORDS = 'Harbours Tides Ropes Quays Marées Über Причал 港口 潮汐 码头'.split(' ');
const wide = (number) => String(number).replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]);

/** What stands between a title and its page. After the loose ones, a title cannot end in a number. */
const CLEAR = [',', ', ', '\t\t', ' .... ', ' . . . ', '……', ' :: ', '::', ':', ': ', '|', ' | ', '，', '  '];
const LOOSE = [' ', ''];
const NUMBERS = {
  plain: String,
  wide,
  range: (number) => (number > 0 ? `${number}-${number + 2}` : String(number)),
  split: (number) => (number > 0 ? [...String(number)].join(' ') : String(number)),
};
const OFFSET_LINES = [(by) => `d=${by}`, (by) => `+${by}`, (by) => `#首页页码=${by + 1}`];

const word = fc.constantFrom(...WORDS);
const item = fc.record({
  words: fc.tuple(word, fc.constantFrom(' ', ', ', ': ', ' 2 ', ' & ', '-'), word),
  tail: fc.constantFrom('', '', '', ' 95', '?', ' (new)'),
  depth: fc.nat(2),
  step: fc.nat(14),
  hasPage: fc.constantFrom(true, true, true, true, false),
  wraps: fc.constantFrom(false, false, false, true),
  offsetLine: fc.option(fc.tuple(fc.constantFrom(...OFFSET_LINES), fc.nat(20)), { freq: 2 }),
  separator: fc.option(fc.constantFrom(...CLEAR, ' '), { freq: 2 }),
  number: fc.constantFrom(...Object.keys(NUMBERS)),
});
const file = fc.record({
  items: fc.array(item, { minLength: 4, maxLength: 14 }),
  separator: fc.constantFrom(...CLEAR, ...LOOSE),
  indent: fc.constantFrom('\t', '  ', '    ', '\u3000'),
  header: fc.constantFrom('', '#版本=0.3.3\n', '// contents\n', 'Contents\n'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\n\n'),
  isMixed: fc.boolean(),
});

function write({ items, separator: usual, indent, header, lineEnd, isMixed }) {
  const [lines, wanted] = [[], []];
  let [page, offset, depth] = [1, 0, -1];
  for (const [index, one] of items.entries()) {
    // The second item is indented, so that the text has levels of its own.
    depth = index === 1 ? 1 : Math.min(one.depth, depth + 1);
    page += one.step;
    const hasOffsetLine = one.offsetLine && index % 3 === 0;
    if (hasOffsetLine) lines.push(one.offsetLine[0]((offset = one.offsetLine[1])));
    const separator = (isMixed && one.separator) || usual;
    const isLoose = LOOSE.includes(separator);
    const hasPage = one.hasPage || index > 0;
    const first = one.words.join('');
    const title = hasPage && one.wraps ? `${first} as seen` : first + (hasPage && !isLoose ? one.tail : '');
    const spell = NUMBERS[isLoose && one.number === 'split' ? 'plain' : one.number];
    const text = hasPage ? title + separator + spell(page - offset) : title;
    const margin = indent.repeat(depth);
    lines.push(margin + text.replace(' as seen', `${lineEnd}${margin}as seen`));
    wanted.push([depth, title, hasPage ? page : null]);
  }
  return { text: header + lines.join(lineEnd), wanted };
}

test('an outline in any mix of spellings reads back right or is refused by its line, and seldom refused', () => {
  const RUNS = 3000;
  let refused = 0;
  fc.assert(
    fc.property(file.map(write), ({ text, wanted }) => {
      let outline;
      try {
        ({ outline } = imported(text, { pages }));
      } catch (error) {
        refused++;
        return void expect(error.message).toMatch(/^Line \d+: /);
      }
      expect(summary(outline)).toEqual(wanted);
    }),
    { numRuns: RUNS },
  );
  expect(refused).toBeLessThan(RUNS / 50);
});
