import type { TextRequest } from '../../electron/text/book';
import { PdfDocument } from '../../electron/pdf/document';
import { PdfFile } from '../../electron/pdf/file/file';
import { withAccents } from '../../electron/pdf/text/accents';
import { openBook } from '../../electron/pdf/text/book';
import { readDirectly } from '../../electron/pdf/text/direct';
import { readWithPdfium } from '../../electron/pdf/text/pdfium-characters';
import { readPage } from '../../electron/pdf/text/spans';

/** A document's spans by each of the two readers. `direct` gives undefined for a page that it leaves to PDFium. */
export function bothReaders(bytes: Uint8Array, detail?: TextRequest['detail'], password?: string) {
  const document = new PdfDocument(new PdfFile(bytes, 'book.pdf', password));
  const book = openBook(document);
  const spansOf = (page: number) => (characters, drawing) =>
    readPage(withAccents(characters), page, book.pages[page - 1], detail, drawing).spans;
  return {
    book,
    direct: (page: number) => readDirectly(document.file, document.pages[page - 1], spansOf(page)),
    pdfium: async (page: number) => readWithPdfium(await book.pdfium(), page, spansOf(page)) ?? [],
  };
}
