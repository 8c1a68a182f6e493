// The legacy build brings what browsers a year or two old lack. The viewer components must load after it.
import {
  AnnotationMode,
  getDocument,
  GlobalWorkerOptions,
  PDFDataRangeTransport,
  type PDFDocumentProxy,
  type PDFPageProxy,
  TextLayer,
  VerbosityLevel,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import painterUrl from 'pdfjs-dist/legacy/build/pdf.renderer.min.mjs?url';
import parserUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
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
import type { OpenedDocument } from '../../shared/contract/requests';
import type { PageGeometry } from '../../shared/geometry';
import { host } from '../host';
import { report } from '../ui/notices';

export { normalizeUnicode } from 'pdfjs-dist/legacy/build/pdf.mjs';
export { FindState, PDFFindController, PDFLinkService, RenderingStates };

const CHUNK_BYTES = 2 ** 20;
/** The canvas that measures selectable text remembers every line, so it is dropped after this many pages. */
const PAGES_PER_MEASURER = 10;
let pagesShown = 0;

// Started with the window, so that they are ready by the time a file is.
GlobalWorkerOptions.workerPort = new Worker(parserUrl, { type: 'module' });
GlobalWorkerOptions.rendererPorts = [new Worker(painterUrl, { type: 'module' })];

export const eventBus = new EventBus();
const l10n = new GenericL10n('en-US');

class HostRanges extends PDFDataRangeTransport {
  #aborted = false;

  constructor(private readonly opened: OpenedDocument) {
    super(opened.byteLength, null);
  }

  override requestDataRange(begin: number, end: number): void {
    host.request('readRange', { document: this.opened.id, begin, end }).then(
      (bytes) => this.#aborted || this.onDataRange(begin, bytes),
      (error: unknown) => this.#aborted || report(error),
    );
  }

  override abort(): void {
    this.#aborted = true;
  }
}

interface Loading {
  result: Promise<{ pdf: PDFDocumentProxy; firstPage: PageGeometry }>;
  destroy: () => Promise<void>;
}

export function loadPdf(opened: OpenedDocument, password: string | undefined): Loading {
  const asset = (folder: string): string => new URL(`pdfjs/${folder}/`, document.baseURI).href;
  const task = getDocument({
    range: new HostRanges(opened),
    rangeChunkSize: CHUNK_BYTES,
    disableAutoFetch: true,
    disableStream: true,
    password,
    cMapUrl: asset('cmaps'),
    standardFontDataUrl: asset('standard_fonts'),
    wasmUrl: asset('wasm'),
    iccUrl: asset('iccs'),
    verbosity: VerbosityLevel.ERRORS,
  });
  const result = task.promise.then(async (pdf) => {
    const { view, rotate } = await pdf.getPage(1);
    const [left = 0, bottom = 0, right = 0, top = 0] = view;
    const firstPage: PageGeometry = {
      box: [left, bottom, right, top],
      rotation: rotate as PageGeometry['rotation'],
    };
    return { pdf, firstPage };
  });
  return { result, destroy: () => task.destroy() };
}

/** A page's picture and its selectable text. Annotations are painted but get no elements, so nothing in a PDF can act. */
export class PageView extends PDFPageView {
  constructor(container: HTMLDivElement, page: PDFPageProxy, findController: PDFFindController | undefined) {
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
