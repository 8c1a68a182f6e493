import { expect, test } from 'vitest';
import { texCodesIn } from '../../../electron/pdf/text/tex-codes';
import { buildBook } from '../../builders/book';
import { bothReaders } from '../../builders/readers';

const mended = (text: string, isBitmap = true) => {
  const meant = texCodesIn(text, () => isBitmap);
  return text.replace(/[^]/g, (own, index) => meant.get(index) ?? own);
};

test.each([
  ['OT1', 'The cli\x0b o\x0ece, re\rections 1{3, Stra\x19e', 'The cliff office, reflections 1–3, Straße'],
  ['T1', '\x10\x1crst\x11 ba\x1fes\x16o\x1b 1\x153', '“first” baffles—off 1–3'],
])('the ligatures and dashes of %s are restored', (_, stored, meant) => {
  expect(mended(stored)).toBe(meant);
});

test('a page in bitmap fonts is read with its ligatures', async () => {
  const line = { text: 'The \x1crst cli\x1b of the coast', x: 60, y: 100 };
  const { book } = bothReaders(buildBook([[line]], { bitmapFonts: true }));
  const { spans } = await book.text(1).finally(() => book.close());
  expect(spans.map(({ text }) => text).join(' ')).toBe('The first cliff of the coast');
});

test('Greek letters in formulas, line breaks and named fonts are left alone', () => {
  expect(mended('\x0bx + \x0cy {3|4}\r\nnext')).toBe('\x0bx + \x0cy {3|4}\r\nnext');
  expect(mended('The cli\x0b', false)).toBe('The cli\x0b');
});
