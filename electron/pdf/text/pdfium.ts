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
  /** Another one after a restart, so do not keep it from page to page. */
  readonly api: Pdfium;
  /** Lends the handle of a page, counted from 1. Null when PDFium cannot load the page, or it is skipped. */
  withPage<T>(page: number, use: (handle: number) => T): T | null;
  /** Starts PDFium again if a page, of any document, has killed it or its memory has filled. */
  revive(): Promise<void>;
  close(): void;
}

/** One running copy of PDFium, which the documents of a thread share. */
interface Instance {
  api: Pdfium;
  /** Its last request for memory was refused. */
  starved: boolean;
  dead: boolean;
}

/** WebAssembly's types come only with those of the DOM. */
interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): number;
}
declare const WebAssembly: { RuntimeError: ErrorConstructor };

const FPDF_ERR_PASSWORD = 4;
/** Left alone, it takes 2 GiB for a page of a few kilobytes that unpacks to more. */
const MOST_MEMORY = 640 * 2 ** 20;
/** It also keeps every picture that it has read. Starting afresh at this size leaves each page its fair share. */
const FULL_AT = 256 * 2 ** 20;
const WASM_PAGE_BYTES = 2 ** 16;

let started: Promise<Instance> | undefined;

async function start(): Promise<Instance> {
  const [{ init }, wasmBinary] = await Promise.all([
    import('@embedpdf/pdfium'),
    readFile(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm')),
  ]);
  // It would print each refusal of memory.
  const api = (await init({ wasmBinary, printErr: () => undefined })) as Pdfium;
  const instance = { api, starved: false, dead: false };
  const { memory } = api.pdfium.wasmExports as unknown as { memory: Memory };
  const grow = memory.grow.bind(memory);
  memory.grow = (pages) => {
    instance.starved = memory.buffer.byteLength + pages * WASM_PAGE_BYTES > MOST_MEMORY;
    if (instance.starved) throw new RangeError('PDFium has had its share of memory.');
    return grow(pages);
  };
  api.PDFiumExt_Init();
  return instance;
}

const isSpent = ({ dead, api }: Instance): boolean => dead || api.pdfium.HEAPU8.length > FULL_AT;

async function usableInstance(): Promise<Instance> {
  const current = (started ??= start());
  if (!isSpent(await current)) return current;
  if (started === current) started = undefined;
  return usableInstance();
}

/** Undefined, and the instance is not used again, if the work runs out of memory or crashes it. */
function survive<T>(instance: Instance, work: () => T): { result: T } | undefined {
  try {
    const result = work();
    if (!instance.starved) return { result };
  } catch (error) {
    if (!instance.starved && !(error instanceof WebAssembly.RuntimeError)) throw error;
  }
  instance.dead = true;
  return undefined;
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
async function load(
  bytes: Uint8Array,
  password: string,
): Promise<{ instance: Instance; document: number; unload: () => void }> {
  const instance = await usableInstance();
  const { api } = instance;
  const { pdfium } = api;
  const readBlock = pdfium.addFunction((_: number, position: number, address: number, size: number) => {
    pdfium.HEAPU8.set(bytes.subarray(position, position + size), address >>> 0);
    return 1;
  }, 'iiiii');
  const fileAccess = pdfium.wasmExports.malloc(12);
  pdfium.HEAPU32.set([bytes.length, readBlock, 0], fileAccess >>> 2);
  const document = survive(instance, () => api.FPDF_LoadCustomDocument(fileAccess, password))?.result;
  if (document === undefined)
    throw new DogearError(
      'limit',
      "Reading the text of this document takes more memory than Dogear's limit.",
    );
  const unload = (): void => {
    if (instance.dead) return;
    if (document) api.FPDF_CloseDocument(document);
    pdfium.wasmExports.free(fileAccess);
    pdfium.removeFunction(readBlock);
  };
  if (document) return { instance, document, unload };
  unload();
  throw api.FPDF_GetLastError() === FPDF_ERR_PASSWORD
    ? new DogearError('password', 'The password does not open the text of this document.')
    : new DogearError('unreadable', 'The document is too damaged for its text to be read.');
}

/** The pages in `skipped` are never loaded, and those that PDFium dies of are added to it. */
export async function openPdfium(
  bytes: Uint8Array,
  password = '',
  skipped = new Set<number>(),
): Promise<PdfiumDocument> {
  let loaded = await load(bytes, password);
  let reloading: Promise<void> | undefined;
  let closed = false;

  function usePage<T>(page: number, use: (handle: number) => T): T | null {
    const { api } = loaded.instance;
    const handle = api.FPDF_LoadPage(loaded.document, page - 1);
    if (!handle) return null;
    try {
      return use(handle);
    } finally {
      api.FPDF_ClosePage(handle);
    }
  }

  async function reload(): Promise<void> {
    loaded = await load(bytes, password).finally(() => (reloading = undefined));
    if (closed) loaded.unload();
  }

  return {
    get api() {
      return loaded.instance.api;
    },
    withPage(page, use) {
      if (closed) throw new DogearError('cancelled', 'The document was closed.');
      if (skipped.has(page)) return null;
      const outcome = loaded.instance.dead ? undefined : survive(loaded.instance, () => usePage(page, use));
      if (!outcome) skipped.add(page);
      return outcome ? outcome.result : null;
    },
    async revive() {
      if (isSpent(loaded.instance) && !closed) await (reloading ??= reload());
    },
    close() {
      if (!closed) loaded.unload();
      closed = true;
    },
  };
}
