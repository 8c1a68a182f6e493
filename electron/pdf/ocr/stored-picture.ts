// Most scanners store a page as one picture at 300 dots per inch. Taking that is three times as fast as drawing it.
import type { PageGeometry } from '../../../shared/geometry';
import { type Box, enclose, frameSize, type Point, pointToFrame } from '../../text/frame';
import { type Pdfium, withMemory } from '../text/pdfium';
import { blank, heightOf, paste, type Picture, type Turn, turned, WHITE, widthOf } from './picture';

export const GRAY_FORMAT = 1;
export const IMAGE_OBJECT = 3;
/** These are mostly in colour, and would be decoded in vain. */
const PHOTOGRAPH = /^(?:DCT|JPX)/;
const LONGEST_FILTER = 32;
/** How far a corner may be from where square pixels and level sides would have it, in points. */
const SLACK = 1;
const SAMPLED_PIXELS = 10_007;
const TURNS: readonly Turn[] = [0, 90, 180, 270];

/** Where the picture lies in the reading frame and what sets it upright, unless it is askew or mirrored. */
function placeOf(api: Pdfium, image: number, geometry: PageGeometry): { box: Box; turn: Turn } | undefined {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = withMemory(api, 24, (address) =>
    api.FPDFPageObj_GetMatrix(image, address)
      ? [...api.pdfium.HEAPF32.subarray(address >>> 2, (address >>> 2) + 6)]
      : [],
  );
  const place = (x: number, y: number): Point => pointToFrame(geometry, a * x + c * y + e, b * x + d * y + f);
  // Both go clockwise from the top left.
  const corners = [place(0, 1), place(1, 1), place(1, 0), place(0, 0)];
  const box = enclose(corners.map(([x, y]) => ({ left: x, right: x, top: y, bottom: y })));
  const across = [box.left, box.right, box.right, box.left];
  const down = [box.top, box.top, box.bottom, box.bottom];
  const turn = TURNS.find((_, quarters) =>
    corners.every(([x, y], index) => {
      const at = (index + quarters) % 4;
      return Math.hypot(x - Number(across[at]), y - Number(down[at])) <= SLACK;
    }),
  );
  return turn === undefined ? undefined : { box, turn };
}

function onlyPicture(api: Pdfium, page: number): number | undefined {
  const object = api.FPDFPage_CountObjects(page) === 1 ? api.FPDFPage_GetObject(page, 0) : 0;
  return object && api.FPDFPageObj_GetType(object) === IMAGE_OBJECT ? object : undefined;
}

function sizeOf(api: Pdfium, image: number): number[] {
  return withMemory(api, 8, (address) =>
    api.FPDFImageObj_GetImagePixelSize(image, address, address + 4)
      ? [...api.pdfium.HEAPU32.subarray(address >>> 2, (address >>> 2) + 2)]
      : [],
  );
}

/** How many pixels a page was scanned with. Infinite unless it is one picture. */
export function scannedPixels(api: Pdfium, page: number): number {
  const image = onlyPicture(api, page);
  const [columns = Infinity, rows = Infinity] = image ? sizeOf(api, image) : [];
  return columns * rows;
}

function isPhotograph(api: Pdfium, image: number): boolean {
  const last = api.FPDFImageObj_GetImageFilterCount(image) - 1;
  return withMemory(api, LONGEST_FILTER, (address) => {
    const length = api.FPDFImageObj_GetImageFilter(image, last, address, LONGEST_FILTER);
    return length > 0 && length <= LONGEST_FILTER && PHOTOGRAPH.test(api.pdfium.UTF8ToString(address));
  });
}

/** Lends the pixels where PDFium has them, with the padding at the end of each row. */
function withGrayPixels<T>(api: Pdfium, image: number, use: (padded: Picture) => T): T | undefined {
  const bitmap = api.FPDFImageObj_GetBitmap(image);
  if (!bitmap) return undefined;
  try {
    if (api.FPDFBitmap_GetFormat(bitmap) !== GRAY_FORMAT) return undefined;
    const [width, height] = [api.FPDFBitmap_GetStride(bitmap), api.FPDFBitmap_GetHeight(bitmap)];
    const start = api.FPDFBitmap_GetBuffer(bitmap) >>> 0;
    return use({ width, height, pixels: api.pdfium.HEAPU8.subarray(start, start + width * height) });
  } finally {
    api.FPDFBitmap_Destroy(bitmap);
  }
}

/** A stencil, or the ink behind a mask, is stored dark where the page is white. */
function isMostlyPaper({ pixels }: Picture): boolean {
  const step = Math.ceil(pixels.length / SAMPLED_PIXELS);
  let balance = 0;
  for (let at = 0; at < pixels.length; at += step) balance += (pixels[at] as number) > WHITE / 2 ? 1 : -1;
  return balance > 0;
}

/** A page that is one gray picture, at its own resolution, if that gives between `fewest` and `most` pixels. */
export function storedPicture(
  api: Pdfium,
  page: number,
  geometry: PageGeometry,
  { fewest, most }: { fewest: number; most: number },
): Picture | undefined {
  const image = onlyPicture(api, page);
  if (!image) return undefined;
  const place = placeOf(api, image, geometry);
  if (!place) return undefined;
  const { box, turn } = place;
  const [columns = 0, rows = 0] = turn % 180 ? sizeOf(api, image).reverse() : sizeOf(api, image);
  const [scale, frame] = [columns / widthOf(box), frameSize(geometry)];
  const [width, height] = [Math.round(frame.width * scale), Math.round(frame.height * scale)];
  const fits = width * height >= fewest && Math.max(width * height, columns * rows) <= most;
  if (!fits || Math.abs(rows / scale - heightOf(box)) > SLACK || isPhotograph(api, image)) return undefined;
  return withGrayPixels(api, image, (padded) => {
    if (!isMostlyPaper(padded)) return undefined;
    const [upright, picture] = [turned(padded, turn), blank(width, height)];
    // These turns bring the padding to the left or the top.
    const [left, top] = turn >= 180 ? [upright.width - columns, upright.height - rows] : [0, 0];
    const area = { left, top, right: left + columns, bottom: top + rows };
    paste(upright, area, picture, Math.round(box.left * scale), Math.round(box.top * scale));
    return picture;
  });
}
