// Loads the engines as a document's worker would: on a thread, from outside the archive.
import { readFile } from 'node:fs/promises';
import { serve } from '../../documents/threads/serve';
import { loadEveryModel } from '../../pdf/ocr/self-test';
import { openPdfium } from '../../pdf/text/pdfium';

const engines = {
  async load(path: string): Promise<string[]> {
    const document = await openPdfium(await readFile(path));
    if (!document.withPage(1, () => true)) throw new Error('PDFium cannot load a page.');
    return ['PDFium', ...(await loadEveryModel())];
  },
};

export type Engines = typeof engines;

serve(() => engines);
