import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { WrappedPdfiumModule } from '@embedpdf/pdfium';
import { DogearError } from '../../../shared/errors';

/** PDFium's functions, and its memory. The views go stale when the memory grows: fetch them after each call. */
export type Pdfium = WrappedPdfiumModule & {
  pdfium: {
    HEAPU8: Uint8Array;
    HEAPU32: Uint32Array;
    HEAPF32: Float32Array;
    HEAPF64: Float64Array;
    /** The bare functions. The wrapped ones cost ten times as much a call, which tells in loops over characters. */
    wasmExports: Omit<WrappedPdfiumModule, 'pdfium'>;
  };
};

export interface PdfiumDocument {
  readonly api: Pdfium;
  /** Lends the handle of a page, counted from 1. Null when PDFium cannot load the page. */
  withPage<T>(page: number, use: (handle: number) => T): T | null;
  close(): void;
}

const FPDF_ERR_PASSWORD = 4;

let started: Promise<Pdfium> | undefined;

async function start(): Promise<Pdfium> {
  const [{ init }, wasmBinary] = await Promise.all([
    import('@embedpdf/pdfium'),
    readFile(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm')),
  ]);
  const api = (await init({ wasmBinary })) as Pdfium;
  api.PDFiumExt_Init();
  return api;
}

/** Lends `size` bytes of PDFium's memory. */
export function withMemory<T>({ pdfium }: Pdfium, size: number, use: (address: number) => T): T {
  const address = pdfium.wasmExports.malloc(size);
  try {
    return use(address);
  } finally {
    pdfium.wasmExports.free(address);
  }
}

/** PDFium reads the blocks it needs from `bytes`, so a large file is never copied. */
export async function openPdfium(bytes: Uint8Array, password = ''): Promise<PdfiumDocument> {
  const api = await (started ??= start());
  const { pdfium } = api;
  const readBlock = pdfium.addFunction((_: number, position: number, address: number, size: number) => {
    pdfium.HEAPU8.set(bytes.subarray(position, position + size), address >>> 0);
    return 1;
  }, 'iiiii');
  const fileAccess = pdfium.wasmExports.malloc(12);
  pdfium.HEAPU32.set([bytes.length, readBlock, 0], fileAccess >>> 2);
  const release = (): void => {
    pdfium.wasmExports.free(fileAccess);
    pdfium.removeFunction(readBlock);
  };

  let document = api.FPDF_LoadCustomDocument(fileAccess, password);
  if (!document) {
    release();
    throw api.FPDF_GetLastError() === FPDF_ERR_PASSWORD
      ? new DogearError('password', 'The password does not open the text of this document.')
      : new DogearError('unreadable', 'The document is too damaged for its text to be read.');
  }

  return {
    api,
    withPage(page, use) {
      if (!document) throw new DogearError('cancelled', 'The document was closed.');
      const handle = api.FPDF_LoadPage(document, page - 1);
      if (!handle) return null;
      try {
        return use(handle);
      } finally {
        api.FPDF_ClosePage(handle);
      }
    },
    close() {
      if (!document) return;
      api.FPDF_CloseDocument(document);
      document = 0;
      release();
    },
  };
}
