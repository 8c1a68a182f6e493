import { expect, test } from 'vitest';
import { garbledLines } from '../../../electron/pdf/ocr/garbled';

const lines = (...texts: string[]) =>
  texts.map((text, index) => ({ text, font: 'Text', size: 10, baseline: 12 * index, left: 0, right: 300 }));

test('a font that maps its space to a tab and loses a ligature is sound', () => {
  const sound = lines('the\ttide\twent\tout\tover\tthe\t\ufffdats', 'and\tleft\tpools\tfor\tthe\tbirds');
  expect(garbledLines(sound)).toEqual([]);
});

test('a font that gives glyph numbers for letters is not', () => {
  expect(garbledLines(lines('WKH\x03WLGH\x03ZHQW\x03RXW', 'DQG\x03OHIW\x03SRROV'))).toHaveLength(2);
});
