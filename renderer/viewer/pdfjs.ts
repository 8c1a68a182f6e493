// The viewer components must load after pdf.js itself.
import { AnnotationMode, type PDFPageProxy, TextLayer } from 'pdfjs-dist/legacy/build/pdf.mjs';
import {
  EventBus,
  FindState,
  GenericL10n,
  PDFFindController,
  PDFLinkService,
  PDFPageView,
  RenderingStates,
} from 'pdfjs-dist/legacy/web/pdf_viewer.mjs';
import 'pdfjs-dist/legacy/web/pdf_viewer.css';
import type { TextLayerBuilderRenderOptions } from 'pdfjs-dist/types/web/text_layer_builder';
import type { TextContent } from './supplied-text';

export { normalizeUnicode } from 'pdfjs-dist/legacy/build/pdf.mjs';
export { FindState, PDFFindController, PDFLinkService, RenderingStates };

/** The canvas that measures selectable text remembers every line, so it is dropped after this many pages. */
const PAGES_PER_MEASURER = 10;
let pagesShown = 0;

export const eventBus = new EventBus();
const l10n = new GenericL10n('en-US');

/** A page's picture and its selectable text. Annotations are painted but get no elements, so nothing in a PDF can act. */
export class PageView extends PDFPageView {
  constructor(
    container: HTMLDivElement,
    private readonly page: PDFPageProxy,
    findController: PDFFindController | undefined,
  ) {
    super({
      container,
      eventBus,
      l10n,
      id: page.pageNumber,
      defaultViewport: page.getViewport({ scale: 1 }),
      annotationMode: AnnotationMode.DISABLE,
      enableDetailCanvas: false,
      enableSelectionRendering: false,
      capCanvasAreaFactor: -1,
      layerProperties: { findController },
    });
    this.div.removeAttribute('role');
    this.setPdfPage(page);
  }

  /** Lays this text over the picture. Without any, the page has its own. */
  showText(text: TextContent | undefined): void {
    if (text) Object.assign(this.page, { streamTextContent: () => text });
    else if (!Object.hasOwn(this.page, 'streamTextContent')) return;
    else Reflect.deleteProperty(this.page, 'streamTextContent');
    this.textLayer?.cancel();
    // It fails only if it is cancelled in turn.
    this.textLayer
      ?.render({ viewport: this.viewport } as TextLayerBuilderRenderOptions)
      .catch(() => undefined);
  }

  override destroy(): void {
    super.destroy();
    if (++pagesShown % PAGES_PER_MEASURER === 0) TextLayer.cleanup();
  }

  override _getRenderingContext(
    ...args: Parameters<PDFPageView['_getRenderingContext']>
  ): ReturnType<PDFPageView['_getRenderingContext']> {
    return { ...super._getRenderingContext(...args), annotationMode: AnnotationMode.ENABLE };
  }
}
