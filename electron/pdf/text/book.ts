import { setImmediate } from 'node:timers/promises';
import { PDFBool } from '@cantoo/pdf-lib';
import type { Book, PageText, TextRequest } from '../../text/book';
import { Recent } from '../../text/recent';
import type { PdfDocument } from '../document';
import { withAccents } from './accents';
import type { Characters } from './characters';
import { readDirectly } from './direct';
import { openPdfium, type PdfiumDocument } from './pdfium';
import { readWithPdfium } from './pdfium-characters';
import { readPage } from './spans';
import { taggedHeadings } from './tags';

export interface OpenBook extends Book {
  /** Starts PDFium, if no page has needed it yet. */
  pdfium(): Promise<PdfiumDocument>;
  close(): Promise<void>;
}

const YIELD_EVERY_MS = 25;
/** Reading a page directly again costs less than keeping it. PDFium's share is about 100 MB, a few thousand pages. */
const CACHED_SPANS = { direct: 2000, pdfium: 400_000 };

/** PDFium repairs less than Dogear does, so it is given a damaged file with the repair appended. */
function startPdfium(document: PdfDocument): Promise<PdfiumDocument> {
  const { file, structure } = document;
  const bytes = structure.traits.damaged
    ? Buffer.concat([file.buffer, document.updateFor(structure.content)])
    : file.buffer;
  return openPdfium(bytes, file.security?.password);
}

/** The text of a PDF for the analysis: read directly from a page that is plain enough, and else by PDFium. */
export function openBook(document: PdfDocument): OpenBook {
  const { file, structure } = document;
  const quick = new Recent<PageText>(CACHED_SPANS.direct);
  const slow = new Recent<PageText>(CACHED_SPANS.pdfium);
  let yielded = performance.now();
  let started: Promise<PdfiumDocument> | undefined;
  const pdfium = (): Promise<PdfiumDocument> => (started ??= startPdfium(document));

  const read = async (page: number, { detail = 'lines', once }: TextRequest): Promise<PageText> => {
    const key = detail === 'words' ? -page : page;
    const known = quick.get(key) ?? slow.get(key);
    if (known) return known;
    const source = document.pages[page - 1];
    if (!source) throw new RangeError(`There is no page ${page}.`);
    const toText = (characters: Characters): PageText =>
      readPage(withAccents(characters), page, source.geometry, detail);
    const direct = readDirectly(file, source, toText);
    const text = direct ??
      readWithPdfium(await pdfium(), page, toText) ?? { page, frame: source.geometry, ocr: false, spans: [] };
    if (!once) (direct ? quick : slow).add(key, text, 1 + text.spans.length);
    return text;
  };

  return {
    pages: structure.pages,
    labels: structure.content.labels,
    linksOn: (page) => document.linksOn(page),
    ...(file.get(file.dict(file.catalog, 'MarkInfo'), 'Marked') === PDFBool.True && {
      async taggedHeadings(page) {
        const { api, withPage } = await pdfium();
        return withPage(page, (handle) => taggedHeadings(api, handle)) ?? [];
      },
    }),
    async text(page, request = {}) {
      if (performance.now() - yielded > YIELD_EVERY_MS) {
        await setImmediate();
        yielded = performance.now();
      }
      return read(page, request);
    },
    pdfium,
    async close() {
      (await started?.catch(() => undefined))?.close();
    },
  };
}
