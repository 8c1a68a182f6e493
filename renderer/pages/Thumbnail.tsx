import type { PDFDocumentProxy } from 'pdfjs-dist';
import { memo, type ReactNode, useEffect, useRef } from 'react';
import { usePdf } from '../document/store';

/** Lets the content view go first, and skips the pages that only fly past. */
const DELAY_MS = 200;

/** Thumbnails are painted one at a time. */
let queue: Promise<void> = Promise.resolve();

async function paint(
  pdf: PDFDocumentProxy,
  page: number,
  canvas: HTMLCanvasElement,
  width: number,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  const proxy = await pdf.getPage(page);
  signal.throwIfAborted();
  // Twice the pixels even on a plain screen, since small text is smoother when it is scaled down.
  const viewport = proxy.getViewport({ scale: (2 * width) / proxy.getViewport({ scale: 1 }).width });
  canvas.width = viewport.width;
  canvas.height = viewport.height;
  const task = proxy.render({ canvas, viewport });
  signal.addEventListener('abort', () => task.cancel());
  await task.promise.finally(() => proxy.cleanup());
}

export const Thumbnail = memo(function Thumbnail({
  page,
  width,
  height,
}: {
  page: number;
  width: number;
  height: number;
}): ReactNode {
  const pdf = usePdf();
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const element = canvas.current;
    if (!pdf || !element) return;
    const controller = new AbortController();
    const timer = setTimeout(() => {
      // A page that cannot be painted stays blank here; the content view says why.
      queue = queue.then(() => paint(pdf, page, element, width, controller.signal)).catch(() => undefined);
    }, DELAY_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [pdf, page, width]);
  return <canvas ref={canvas} width={0} height={0} style={{ width, height }} />;
});
