import { PSM } from 'tesseract.js';
import type { PageGeometry } from '../../../shared/geometry';
import type { PageText, Span } from '../../text/book';
import { type Box, frameSize } from '../../text/frame';
import type { Engine } from './engine';
import { findLines, type InkLine } from './layout';
import { findMarks } from './marks';
import type { Picture } from './picture';
import { isBold, type Norm, normOf, skim } from './skim';

/** A line's own picture, and the way back from a place in it to the page. */
interface Strip {
  picture: Picture;
  toPage(x: number): number;
}

const PADDING = 12;
/** Gaps are closed to this many font sizes, since Tesseract overlooks a number that stands far off. */
const WIDEST_GAP = 0.9;
/** Sizes this close to that of the running text are taken to be it. */
const SAME_SIZE = 0.1;
const LEAST_CONFIDENCE = 15;

function cutOut(page: Picture, line: InkLine): Strip {
  const shifts: { from: number; by: number }[] = [];
  let [shift, end] = [line.left - PADDING, line.left];
  const places = line.marks.map((mark) => {
    const excess = Math.round(mark.left - end - WIDEST_GAP * line.size);
    if (excess > 0)
      shifts.push({ from: mark.left - (shift += excess) - (WIDEST_GAP * line.size) / 2, by: shift });
    end = Math.max(end, mark.right);
    return { mark, x: mark.left - shift };
  });
  const [width, height] = [end - shift + PADDING, line.bottom - line.top + 2 * PADDING];
  const pixels = new Uint8Array(width * height).fill(255);
  for (const { mark, x } of places)
    for (let row = 0; row < mark.bottom - mark.top; row++) {
      const start = (mark.y + row) * page.width + mark.x;
      pixels.set(
        page.pixels.subarray(start, start + mark.right - mark.left),
        (mark.top - line.top + PADDING + row) * width + x,
      );
    }
  const toPage = (x: number): number =>
    x + (shifts.findLast(({ from }) => from <= x)?.by ?? line.left - PADDING);
  return { picture: { width, height, pixels }, toPage };
}

export interface Piece extends Pick<Box, 'left' | 'right'> {
  text: string;
}

/** The lines of one page's picture, each recognised when it is first wanted. */
export class ScannedPage {
  private readonly lines: readonly InkLine[];
  private readonly norm: Norm;
  private readonly pointsPerPixel: number;

  constructor(
    private readonly picture: Picture,
    private readonly page: number,
    private readonly frame: PageGeometry,
  ) {
    this.lines = findLines(findMarks(picture), picture.width);
    this.norm = normOf(this.lines);
    this.pointsPerPixel = frameSize(frame).height / picture.height;
  }

  /** `known` has the pieces of the lines that were read before, by index, and gains those read now. */
  async read(engine: Engine, extent: 'skim' | 'all', known: Map<number, Piece[]>): Promise<PageText> {
    const wanted = new Set(extent === 'all' ? this.lines : skim(this.lines, this.norm));
    const spans = await Promise.all(
      this.lines.map(async (line, index) => {
        if (wanted.has(line) && !known.has(index)) known.set(index, await this.recognise(engine, line));
        const unread = { left: line.left, right: line.right, text: '\ufffd'.repeat(line.marks.length) };
        return this.toSpans(line, known.get(index) ?? [unread]);
      }),
    );
    return { page: this.page, frame: this.frame, ocr: true, spans: spans.flat() };
  }

  private async recognise(engine: Engine, line: InkLine): Promise<Piece[]> {
    const { picture, toPage } = cutOut(this.picture, line);
    const words = (await engine.read(picture, PSM.SINGLE_LINE))
      .filter(({ text, confidence }) => confidence >= LEAST_CONFIDENCE || /[\p{L}\p{N}]/u.test(text))
      .map(({ text, bbox }) => ({ text, left: toPage(bbox.x0), right: toPage(bbox.x1) }));
    const leaders = line.leaders.map(({ left, right }) => ({
      left,
      right,
      text: '.'.repeat(Math.max(4, (2 * (right - left)) / line.size)),
    }));
    return [...words, ...leaders].sort((a, b) => a.left - b.left);
  }

  private toSpans(line: InkLine, pieces: readonly Piece[]): Span[] {
    const { norm, pointsPerPixel: scale } = this;
    const size = Math.abs(line.size / norm.size - 1) < SAME_SIZE ? norm.size : line.size;
    return pieces.map(({ text, left, right }, index) => ({
      text,
      left: left * scale,
      right: right * scale,
      top: line.top * scale,
      bottom: line.bottom * scale,
      baseline: line.baseline * scale,
      size: Math.round(2 * size * scale) / 2,
      font: '',
      bold: isBold(line, norm),
      italic: false,
      after: index === 0 ? 'line-break' : 'space',
    }));
  }
}
