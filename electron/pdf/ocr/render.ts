import type { PageGeometry } from '../../../shared/geometry';
import { frameSize } from '../../text/frame';
import type { PdfiumDocument } from '../text/pdfium';
import type { Picture } from './picture';
import { GRAY_FORMAT, IMAGE_OBJECT, scannedPixels, storedPicture } from './stored-picture';

/** About 250 dots per inch on A4. Scans often state a wrong page size, so a resolution would not do. */
const PAGE_PIXELS = 6_000_000;
/** Nothing is gained by drawing a small book finer than it was scanned, if that was at about 300 dots per inch. */
const SMALL_PAGE = { perPoint: 300 / 72, fewestPixels: 3_000_000 };
/** A picture of about that size serves as it is. */
const STORED_PIXELS = { fewest: PAGE_PIXELS, most: 1.55 * PAGE_PIXELS };
const LONGEST_SIDE = 10_000;
const WHITE_FILL = 0xffffffff;
const FORM_OBJECT = 5;

function drawnSize(geometry: PageGeometry, scanned: number): Pick<Picture, 'width' | 'height'> {
  const { width, height } = frameSize(geometry);
  const area = width * height;
  const enough =
    scanned < SMALL_PAGE.fewestPixels ? PAGE_PIXELS : Math.max(scanned, SMALL_PAGE.perPoint ** 2 * area);
  const scale = Math.min(
    Math.sqrt(Math.min(PAGE_PIXELS, enough) / area),
    LONGEST_SIDE / Math.max(width, height),
  );
  // PDFium pads rows to four bytes.
  return { width: Math.ceil((width * scale) / 4) * 4, height: Math.ceil(height * scale) };
}

/** The page as a reader sees it, without annotations. Null when it is damaged. */
export function renderPage(document: PdfiumDocument, page: number, geometry: PageGeometry): Picture | null {
  const { api } = document;
  return document.withPage(page, (handle) => {
    const stored = storedPicture(api, handle, geometry, STORED_PIXELS);
    if (stored) return stored;
    const { width, height } = drawnSize(geometry, scannedPixels(api, handle));
    const bitmap = api.FPDFBitmap_CreateEx(width, height, GRAY_FORMAT, 0, 0);
    if (!bitmap) return null;
    try {
      api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE_FILL);
      api.FPDF_RenderPageBitmap(bitmap, handle, 0, 0, width, height, 0, 0);
      const start = api.FPDFBitmap_GetBuffer(bitmap) >>> 0;
      return { width, height, pixels: api.pdfium.HEAPU8.slice(start, start + width * height) };
    } finally {
      api.FPDFBitmap_Destroy(bitmap);
    }
  });
}

export function hasPicture(document: PdfiumDocument, page: number): boolean {
  const { api } = document;
  const types = document.withPage(page, (handle) =>
    Array.from({ length: api.FPDFPage_CountObjects(handle) }, (_, index) =>
      api.FPDFPageObj_GetType(api.FPDFPage_GetObject(handle, index)),
    ),
  );
  return types?.some((type) => type === IMAGE_OBJECT || type === FORM_OBJECT) ?? false;
}

/** A blank page may have a rule or a few spaces. Letters that were turned into shapes take more objects. */
const MOST_BLANK_OBJECTS = 4;

export function isBlank(document: PdfiumDocument, page: number): boolean {
  const objects = document.withPage(page, (handle) => document.api.FPDFPage_CountObjects(handle)) ?? 0;
  return objects <= MOST_BLANK_OBJECTS && !hasPicture(document, page);
}
