// The legacy build brings what browsers a year or two old lack.
import {
  getDocument,
  GlobalWorkerOptions,
  PDFDataRangeTransport,
  type PDFDocumentProxy,
  VerbosityLevel,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import painterUrl from 'pdfjs-dist/legacy/build/pdf.renderer.min.mjs?url';
import parserUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import type { OpenedDocument } from '../../shared/contract/requests';
import type { PageGeometry } from '../../shared/geometry';
import { host } from '.';

const CHUNK_BYTES = 2 ** 20;

// Started with the window, so that they are ready by the time a file is.
GlobalWorkerOptions.workerPort = new Worker(parserUrl, { type: 'module' });
GlobalWorkerOptions.rendererPorts = [new Worker(painterUrl, { type: 'module' })];

class HostRanges extends PDFDataRangeTransport {
  #aborted = false;

  constructor(
    private readonly opened: OpenedDocument,
    private readonly report: (error: unknown) => void,
  ) {
    super(opened.byteLength, null);
  }

  override requestDataRange(begin: number, end: number): void {
    host.request('readRange', { document: this.opened.id, begin, end }).then(
      (bytes) => this.#aborted || this.onDataRange(begin, bytes),
      (error: unknown) => this.#aborted || this.report(error),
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

/** Without them pdf.js would take any system font, whose letters may collide, rather than its own. */
function hasStandardFonts(): boolean {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  const widthIn = (families: string): number | undefined =>
    context ? Object.assign(context, { font: `20px ${families}` }).measureText('Wim').width : undefined;
  return ['Times New Roman', 'Arial', 'Courier New'].every(
    (family) => widthIn(`"${family}", serif`) === widthIn(`"${family}", monospace`),
  );
}

/** Where the window serves one of pdf.js's folders of data. */
const asset = (folder: string): string => new URL(`pdfjs/${folder}/`, document.baseURI).href;

export function loadPdf(opened: OpenedDocument, report: (error: unknown) => void): Loading {
  const task = getDocument({
    range: new HostRanges(opened, report),
    rangeChunkSize: CHUNK_BYTES,
    disableAutoFetch: true,
    disableStream: true,
    password: opened.password,
    cMapUrl: asset('cmaps'),
    standardFontDataUrl: asset('standard_fonts'),
    wasmUrl: asset('wasm'),
    iccUrl: asset('iccs'),
    // pdf.js turns this off for any scheme but http, and ICC colour with it.
    useWorkerFetch: true,
    useSystemFonts: hasStandardFonts(),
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
