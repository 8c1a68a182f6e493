import { setImmediate } from 'node:timers/promises';
import type { Link } from '../../../shared/document';
import type { PageGeometry } from '../../../shared/geometry';
import type { LabelRange } from '../../../shared/labels';
import type { Book, PageText, TextRequest } from '../../analysis/book';
import { Characters } from './characters';
import { openPdfium, type PdfiumDocument } from './pdfium';
import { ReadAhead } from './read-ahead';
import { readPage } from './spans';
import { taggedHeadings } from './tags';

export interface BookOptions {
  password?: string;
  pages: readonly PageGeometry[];
  labels: readonly LabelRange[];
  linksOn(page: number): Link[];
}

/** About 100 MB, or a few thousand pages. */
const CACHED_SPANS = 400_000;
const YIELD_EVERY_MS = 25;

/** Keeps the pages used last, up to a number of spans. */
class PageCache {
  private readonly texts = new Map<string, PageText>();
  private spans = 0;

  has(key: string): boolean {
    return this.texts.has(key);
  }

  get(key: string, read: () => PageText): PageText {
    const text = this.texts.get(key) ?? read();
    if (!this.texts.delete(key)) this.spans += text.spans.length;
    for (const [oldKey, old] of this.texts) {
      if (this.spans <= CACHED_SPANS) break;
      this.texts.delete(oldKey);
      this.spans -= old.spans.length;
    }
    this.texts.set(key, text);
    return text;
  }
}

export function readText(
  document: PdfiumDocument,
  page: number,
  pages: readonly PageGeometry[],
  detail: TextRequest['detail'],
): PageText {
  const frame = pages[page - 1];
  if (!frame) throw new RangeError(`There is no page ${page}.`);
  const text = document.withPage(page, (handle) =>
    Characters.with(document.api, handle, (characters) => readPage(characters, page, frame, detail)),
  );
  return text ?? { page, frame, ocr: false, spans: [] };
}

/** The text of a PDF for the analysis. `bytes` must not change until the book is closed. */
export async function openBook(bytes: Uint8Array, options: BookOptions): Promise<Book & { close(): void }> {
  const { pages, labels } = options;
  const document = await openPdfium(bytes, options.password);
  const cache = new PageCache();
  let yielded = performance.now();

  let ahead: ReadAhead | undefined;
  const read = (page: number, detail: TextRequest['detail']): PageText =>
    ahead && detail === 'lines'
      ? ahead.text(page, (own) => readText(document, own, pages, detail))
      : readText(document, page, pages, detail);

  return {
    pages,
    labels,
    linksOn: (page) => options.linksOn(page),
    ...(document.tagged && {
      taggedHeadings: (page) =>
        document.withPage(page, (handle) => taggedHeadings(document.api, handle)) ?? [],
    }),
    async text(page, { detail = 'lines', once } = {}) {
      if (performance.now() - yielded > YIELD_EVERY_MS) {
        await setImmediate();
        yielded = performance.now();
      }
      const key = `${page} ${detail}`;
      return once && !cache.has(key) ? read(page, detail) : cache.get(key, () => read(page, detail));
    },
    expect(coming) {
      ahead?.stop();
      const unread = [...new Set(coming)].filter((page) => pages[page - 1] && !cache.has(`${page} lines`));
      ahead = new ReadAhead({ bytes, password: options.password, geometries: pages }, unread);
    },
    close() {
      ahead?.stop();
      document.close();
    },
  };
}
