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

/** Paper, however grey or grainy, has no pixel this much darker or lighter than another. */
const LEAST_CONTRAST = 60;

function isBlank(context: CanvasRenderingContext2D): boolean {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  let [darkest, lightest] = [255, 0];
  for (let at = 0; at < data.length && lightest - darkest < LEAST_CONTRAST; at += 4) {
    const green = data[at + 1] ?? 0;
    if (data[at + 3] === 255) [darkest, lightest] = [Math.min(darkest, green), Math.max(lightest, green)];
  }
  return lightest - darkest < LEAST_CONTRAST;
}

type Outcome = 'painted' | 'blank' | 'failed';

const MESSAGES: Partial<Record<Outcome, string>> = {
  blank: 'This part of the page is blank.',
  failed: 'The page cannot be shown.',
};

async function paint(
  pdf: PDFDocumentProxy,
  subject: Subject,
  canvas: HTMLCanvasElement,
  size: Size,
  signal: AbortSignal,
): Promise<Outcome> {
  const geometry = allPages()[subject.page - 1];
  const page = await pdf.getPage(subject.page);
  if (!geometry || signal.aborted) return 'failed';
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
  if (context && isBlank(context)) return 'blank';
  if (line.right - x <= width) return 'painted';
  const [end, cut] = [LINE_END * ratio, CUT * ratio];
  context?.clearRect(width - end - cut, 0, end + cut, height);
  context?.drawImage(strip, line.right + margin - end, 0, end, height, width - end, 0, end, height);
  return 'painted';
}

export function Clipping({ caption, subject }: { caption: string; subject: Subject | string }): ReactNode {
  const pdf = usePdf();
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(frame);
  const key = JSON.stringify(subject);
  const [painted, setPainted] = useState<{ key: string; outcome: Outcome }>();
  useEffect(() => {
    const [element, wanted] = [canvas.current, JSON.parse(key) as Subject | string];
    if (!pdf || !element || typeof wanted === 'string' || !size.height) return;
    const controller = new AbortController();
    const finish = (outcome: Outcome): void =>
      void (controller.signal.aborted || setPainted({ key, outcome }));
    const timer = setTimeout(
      () => void paint(pdf, wanted, element, size, controller.signal).then(finish, () => finish('failed')),
      DELAY_MS,
    );
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [pdf, key, size]);
  const outcome = painted?.key === key ? painted.outcome : undefined;
  const message = typeof subject === 'string' ? subject : outcome && MESSAGES[outcome];
  return (
    <figure className="clipping" aria-busy={!message && !outcome}>
      <figcaption className="muted clipped">{caption}</figcaption>
      <div ref={frame}>
        <canvas ref={canvas} hidden={outcome !== 'painted'} />
        {message && <p className="muted">{message}</p>}
      </div>
    </figure>
  );
}
