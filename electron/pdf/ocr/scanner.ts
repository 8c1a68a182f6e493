import type { PageGeometry } from '../../../shared/geometry';
import type { PageText } from '../../text/book';
import type { PdfiumDocument } from '../text/pdfium';
import { Engine } from './engine';
import { renderPage } from './picture';
import { type Piece, ScannedPage } from './scanned-page';

export type Extent = 'skim' | 'all';

/** Recognises the pages of one document, and no line twice. */
export class Scanner {
  private readonly engine: Engine;
  private readonly texts = new Map<string, Promise<PageText>>();
  private readonly lines = new Map<number, Map<number, Piece[]>>();

  constructor(
    private readonly document: PdfiumDocument,
    language: string | undefined,
  ) {
    this.engine = new Engine(language);
  }

  text(page: number, frame: PageGeometry, extent: Extent): Promise<PageText> {
    const key = `${page} ${extent}`;
    let text = this.texts.get(key);
    if (!text) {
      this.texts.set(key, (text = this.recognise(page, frame, extent)));
      text.catch(() => this.texts.delete(key));
    }
    return text;
  }

  private async recognise(page: number, frame: PageGeometry, extent: Extent): Promise<PageText> {
    const picture = renderPage(this.document, page, frame);
    if (!picture) return { page, frame, ocr: true, spans: [] };
    const known = this.lines.get(page) ?? new Map<number, Piece[]>();
    this.lines.set(page, known);
    return new ScannedPage(picture, page, frame).read(this.engine, extent, known);
  }

  close(): Promise<void> {
    return this.engine.close();
  }
}
