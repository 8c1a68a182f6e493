import { setImmediate } from 'node:timers/promises';
import { PDFBool } from '@cantoo/pdf-lib';
import type { Proposal } from '../../../shared/generate/proposal';
import { listPages } from '../../../shared/warnings';
import type { Book, PageText, TextRequest } from '../../text/book';
import { Recent } from '../../text/recent';
import type { PdfDocument } from '../document';
import { isLimit } from '../file/streams';
import type { Page } from '../pages';
import { withAccents } from './accents';
import type { Drawing } from './bars';
import type { Characters } from './characters';
import { readDirectly } from './direct';
import { openPdfium, type PdfiumDocument } from './pdfium';
import { readWithPdfium } from './pdfium-characters';
import { readPage } from './spans';
import { taggedHeadings } from './tags';

export interface OpenBook extends Book {
  /** Starts PDFium, if no page has needed it yet or one has killed it. Ask again for each page. */
  pdfium(): Promise<PdfiumDocument>;
  /** The proposal, in doubt if pages had to be skipped. */
  withCaveat(proposal: Proposal): Proposal;
  close(): Promise<void>;
}

const YIELD_EVERY_MS = 25;
/** Reading a page directly again costs less than keeping it. PDFium's share is about 100 MB, a few thousand pages. */
const CACHED_SPANS = { direct: 2000, pdfium: 400_000 };

/** PDFium repairs less than Dogear does, so it is given a damaged file with the repair appended. */
function startPdfium(document: PdfDocument, skipped: Set<number>): Promise<PdfiumDocument> {
  const { file, structure } = document;
  const bytes = structure.traits.damaged
    ? Buffer.concat([file.buffer, document.updateFor(structure.content)])
    : file.buffer;
  return openPdfium(bytes, file.security?.password, skipped);
}

/** The text of a PDF for the analysis: read directly from a page that is plain enough, and else by PDFium. */
export function openBook(document: PdfDocument): OpenBook {
  const { file, structure } = document;
  const quick = new Recent<PageText>(CACHED_SPANS.direct);
  const slow = new Recent<PageText>(CACHED_SPANS.pdfium);
  let yielded = performance.now();
  let started: Promise<PdfiumDocument> | undefined;
  const skipped = new Set<number>();

  const pdfium = async (): Promise<PdfiumDocument> => {
    const running = await (started ??= startPdfium(document, skipped));
    await running.revive();
    return running;
  };

  const tryDirectly = (
    page: number,
    source: Page,
    toText: (characters: Characters, drawing: Drawing) => PageText,
  ): PageText | undefined => {
    try {
      return skipped.has(page) ? undefined : readDirectly(file, source, toText);
    } catch (error) {
      if (!isLimit(error)) throw error;
      skipped.add(page);
      return undefined;
    }
  };

  const read = async (page: number, { detail = 'lines', once }: TextRequest): Promise<PageText> => {
    const key = detail === 'words' ? -page : page;
    const known = quick.get(key) ?? slow.get(key);
    if (known) return known;
    const source = document.pages[page - 1];
    if (!source) throw new RangeError(`There is no page ${page}.`);
    const toText = (characters: Characters, drawing: Drawing): PageText =>
      readPage(withAccents(characters), page, source.geometry, detail, drawing);
    const direct = tryDirectly(page, source, toText);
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
    withCaveat(proposal) {
      if (skipped.size === 0) return proposal;
      const caveat = `${listPages([...skipped].sort((a, b) => a - b))} took too much memory to read, so entries may be missing.`;
      return { ...proposal, doubt: proposal.doubt ? `${proposal.doubt} ${caveat}` : caveat };
    },
    async close() {
      (await started?.catch(() => undefined))?.close();
    },
  };
}
