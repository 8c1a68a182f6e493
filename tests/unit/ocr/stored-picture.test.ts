import { expect, onTestFinished, test } from 'vitest';
import { PdfDocument } from '../../../electron/pdf/document';
import { PdfFile } from '../../../electron/pdf/file/file';
import { storedPicture } from '../../../electron/pdf/ocr/stored-picture';
import { openBook } from '../../../electron/pdf/text/book';
import { buildPdf, pageRef, streamObject } from '../../builders/pdf';

const GRAY = '/ColorSpace /DeviceGray /BitsPerComponent 1';
/** Three pixels by two, with ink at the top left. */
const DATA = '60 e0>';

/** The page is 30 by 20 points. Ink comes as "#". */
async function stored(content, { page = '', image = GRAY, data = DATA, most = 100 } = {}) {
  const bytes = buildPdf({
    pages: [`/MediaBox [0 0 30 20] /Resources << /XObject << /Scan 10 0 R >> >> ${page}`],
    objects: {
      10: streamObject(data, `/Subtype /Image /Width 3 /Height 2 /Filter /ASCIIHexDecode ${image}`),
      [parseInt(pageRef(1)) + 1]: streamObject(content),
    },
  });
  const book = openBook(new PdfDocument(new PdfFile(bytes, 'scan.pdf')));
  onTestFinished(() => book.close());
  const { api, withPage } = await book.pdfium();
  const picture = withPage(1, (handle) => storedPicture(api, handle, book.pages[0], { fewest: 1, most }));
  const marks = picture && Array.from(picture.pixels, (level) => (level ? '.' : '#')).join('');
  return marks?.match(new RegExp(`.{${picture.width}}`, 'g')).join(' ');
}

const WHOLE = '30 0 0 20 0 0 cm /Scan Do';

test.each([
  [0, '#.. ...'],
  [90, '.# .. ..'],
  [180, '... ..#'],
  [270, '.. .. #.'],
])('the picture of a page that is turned by %i degrees is as a reader sees it', async (turn, seen) => {
  expect(await stored(WHOLE, { page: `/Rotate ${turn}` })).toBe(seen);
});

test('a picture keeps its place on a larger page', async () => {
  expect(await stored('15 0 0 10 15 0 cm /Scan Do')).toBe('...... ...... ...#.. ......');
});

test.each([
  ['mirrored', '-30 0 0 20 30 0 cm /Scan Do', {}],
  ['askew', '30 4 -3 20 0 0 cm /Scan Do', {}],
  ['stretched', '30 0 0 10 0 0 cm /Scan Do', {}],
  ['not alone', `q ${WHOLE} Q 0 0 5 5 re f`, {}],
  ['a stencil', WHOLE, { image: '/ImageMask true' }],
  ['too large', WHOLE, { most: 5 }],
])('a picture that is %s is left to be drawn', async (_, content, options) => {
  expect(await stored(content, options)).toBeUndefined();
});
