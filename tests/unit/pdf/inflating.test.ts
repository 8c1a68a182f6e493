import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeStream } from '../../../electron/pdf/file/streams';
import { refTo } from '../../../electron/pdf/file/values';
import { openBook } from '../../../electron/pdf/text/book';
import { LIMITS } from '../../../shared/limits';
import { buildPdf, pageRef, streamObject } from '../../builders/pdf';
import { open } from './engine';

const SECOND_CONTENTS = parseInt(pageRef(2)) + 1;
const inflating = (size) =>
  streamObject(
    deflateSync(deflateSync(Buffer.alloc(size, ' '), { level: 1 })).toString('latin1'),
    '/Filter [/FlateDecode /FlateDecode]',
  );
const HUGE = inflating(3 * LIMITS.streamBytes);

const textOf = async (book, page) => (await book.text(page)).spans.map(({ text }) => text).join('');
const doubtOf = (book) => book.withCaveat({}).doubt;

test('a run-length stream is bounded too', () => {
  const runs = deflateSync(Buffer.alloc(LIMITS.streamBytes / 32, 0x81)).toString('latin1');
  const { file } = open(
    buildPdf({ objects: { 20: streamObject(runs, '/Filter [/FlateDecode /RunLengthDecode]') } }),
  );
  expect(() => decodeStream(file.resolve(refTo(20)))).toThrow(expect.objectContaining({ code: 'limit' }));
});

test.each([
  ['one stream', { [SECOND_CONTENTS]: HUGE }],
  ['many parts', { [SECOND_CONTENTS]: `[${'20 0 R '.repeat(200)}]`, 20: inflating(LIMITS.streamBytes / 8) }],
])(
  'a page that unpacks too far in %s is skipped with a warning, and never reaches PDFium',
  async (_name, objects) => {
    const book = openBook(open(buildPdf({ objects })));
    const { api } = await book.pdfium();
    expect(await textOf(book, 1)).toBe('Page 1');
    expect(doubtOf(book)).toBeUndefined();
    expect([await textOf(book, 2), await textOf(book, 3)]).toEqual(['', 'Page 3']);
    expect(doubtOf(book)).toBe('Page 2 took too much memory to read, so entries may be missing.');
    expect((await book.pdfium()).api === api).toBe(true);
  },
);

test('PDFium dies of such a page within its share of memory, and starts again for every document', async () => {
  const [book, other] = [{ [SECOND_CONTENTS]: HUGE }, {}].map((objects) =>
    openBook(open(buildPdf({ objects }))),
  );
  const loads = async (from, page) => (await from.pdfium()).withPage(page, () => true);
  expect(await loads(other, 1)).toBe(true);
  const { api } = await book.pdfium();
  expect(await loads(book, 2)).toBeNull();
  expect(api.pdfium.HEAPU8.length).toBeLessThan(0.7 * 2 ** 30);
  expect([await loads(book, 3), await loads(other, 2)]).toEqual([true, true]);
  expect([doubtOf(book), doubtOf(other)]).toEqual([expect.stringContaining('Page 2'), undefined]);
  await Promise.all([book.close(), other.close()]);
});
