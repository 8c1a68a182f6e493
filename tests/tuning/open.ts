import { readFileSync } from 'node:fs';
import { PdfDocument } from '../../electron/pdf/document';
import { PdfFile } from '../../electron/pdf/file/file';
import { openBook } from '../../electron/pdf/text/book';

/** The file's own text, without OCR. */
export const bookAt = (path: string) => openBook(new PdfDocument(new PdfFile(readFileSync(path), path)));
