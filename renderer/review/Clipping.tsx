import type { PDFDocumentProxy } from 'pdfjs-dist';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { PageArea, PageGeometry } from '../../shared/geometry';
import { spotOf, toSpot } from '../../shared/outline/position';
import type { Destination } from '../../shared/outline/target';
import { allPages, usePdf } from '../document/store';
import { type Size, useSize } from '../ui/useSize';

/** A printed line, or what a destination shows. */
export type Subject = PageArea | Destination;

/** In CSS pixels: small, but text can be read. Larger pages, as scans often are, are shown no larger. */
const LEAST_PAGE_WIDTH = 520;
const MARGIN = 10;
/** What is kept of the end of a line that is too long: its page number. */
const LINE_END = 56;
const CUT = 6;
/** Skips the items that only fly past. */
const DELAY_MS = 60;

/** In fractions of the shown page. A destination has no extent. */
function boundsOf(subject: Subject, geometry: PageGeometry): DOMRect {
  if (!('rect' in subject)) {
    const { x, y } = spotOf(subject, geometry);
    return new DOMRect(x ?? 0, y ?? 0);
  }
  const [left, bottom, right, top] = subject.rect;
  const [a, b] = [toSpot(geometry, left, top), toSpot(geometry, right, bottom)];
  return new DOMRect(a.x, a.y, b.x - a.x, b.y - a.y);
}

async function paint(
  pdf: PDFDocumentProxy,
  subject: Subject,
  canvas: HTMLCanvasElement,
  size: Size,
  signal: AbortSignal,
): Promise<void> {
  const geometry = allPages()[subject.page - 1];
  const page = await pdf.getPage(subject.page);
  if (!geometry || signal.aborted) return;
  const ratio = Math.max(2, devicePixelRatio);
  const [width, height, margin] = [size.width * ratio, size.height * ratio, MARGIN * ratio];
  const { left, top, right, bottom } = boundsOf(subject, geometry);
  // Where nothing says where across the page to look, all of its width is shown.
  const pageWidth = right === 0 ? width : Math.max(LEAST_PAGE_WIDTH * ratio, width);
  const scale = pageWidth / page.getViewport({ scale: 1 }).width;
  const whole = page.getViewport({ scale });
  const line = new DOMRect(
    left * whole.width,
    top * whole.height,
    (right - left) * whole.width,
    (bottom - top) * whole.height,
  );
  const y = line.height ? line.top - Math.max(margin, (height - line.height) / 2) : line.top;
  const strip = Object.assign(document.createElement('canvas'), { width: Math.ceil(whole.width), height });
  const task = page.render({ canvas: strip, viewport: page.getViewport({ scale, offsetY: -y }) });
  signal.addEventListener('abort', () => task.cancel());
  await task.promise;

  const marker = strip.getContext('2d');
  if (marker) {
    marker.fillStyle = 'rgb(255 210 0 / 28%)';
    marker.fillRect(line.left, line.top - y, line.width, line.height);
  }
  const context = Object.assign(canvas, { width, height }).getContext('2d');
  const x = Math.max(0, Math.min(line.left - margin, strip.width - width));
  context?.drawImage(strip, -x, 0);
  if (line.right - x <= width) return;
  const [end, cut] = [LINE_END * ratio, CUT * ratio];
  context?.clearRect(width - end - cut, 0, end + cut, height);
  context?.drawImage(strip, line.right + margin - end, 0, end, height, width - end, 0, end, height);
}

export function Clipping({ caption, subject }: { caption: string; subject: Subject | string }): ReactNode {
  const pdf = usePdf();
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(frame);
  const key = JSON.stringify(subject);
  const [painted, setPainted] = useState<{ key: string; failed: boolean }>();
  useEffect(() => {
    const [element, wanted] = [canvas.current, JSON.parse(key) as Subject | string];
    if (!pdf || !element || typeof wanted === 'string' || !size.height) return;
    const controller = new AbortController();
    const finish = (failed: boolean) => (): void =>
      void (controller.signal.aborted || setPainted({ key, failed }));
    const timer = setTimeout(
      () => void paint(pdf, wanted, element, size, controller.signal).then(finish(false), finish(true)),
      DELAY_MS,
    );
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [pdf, key, size]);
  const outcome = painted?.key === key ? painted : undefined;
  const message = typeof subject === 'string' ? subject : outcome?.failed && 'The page cannot be shown.';
  return (
    <figure className="clipping" aria-busy={!message && !outcome}>
      <figcaption className="muted clipped">{caption}</figcaption>
      <div ref={frame}>
        <canvas ref={canvas} hidden={outcome?.failed !== false} />
        {message && <p className="muted">{message}</p>}
      </div>
    </figure>
  );
}
