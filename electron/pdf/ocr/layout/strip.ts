import { blank, heightOf, paste, type Picture, WHITE } from '../picture';
import type { MeasuredLine, Stretch } from './lines';
import { INK } from './paper';

/** A line's own picture, without leaders, its neighbours' ink and most of its wide gaps. */
export interface Strip {
  picture: Picture;
  /** Where the line's cells are in the picture. `shift` leads from there to the page. */
  cells: (Stretch & { shift: number })[];
  /** The stretches that have ink. */
  glyphs: Stretch[];
  ascent: number;
}

// In heights of the line's tall letters.
const MARGIN = 0.25;
const CLOSED_GAP = 1.2;
const SHORTEST_UNDERLINE = 2.2;
/** In pixels: the grey edge of a letter. */
const HALO = 2;

function eraseUnderline({ width, height, pixels }: Picture, baseline: number, ascent: number): void {
  for (let y = Math.max(0, Math.round(baseline - ascent / 6)); y < height; y++)
    for (let at = y * width, end = at + width; at < end; at++) {
      const from = at;
      while (at < end && (pixels[at] as number) < (INK + WHITE) / 2) at++;
      if (at - from > SHORTEST_UNDERLINE * ascent) pixels.fill(WHITE, from, at);
    }
}

export function cutOut(page: Picture, { line, glyphs }: MeasuredLine): Strip {
  const { ascent } = line;
  const [margin, gap] = [Math.round(MARGIN * ascent), Math.round(CLOSED_GAP * ascent)];
  let end = 2 * margin - gap;
  const cells = line.cells.map(({ left, right }) => {
    const shift = left - end - gap;
    end = right - shift;
    return { left: left - shift, right: end, shift };
  });
  const picture = blank(end + 2 * margin, heightOf(line) + 2 * margin);
  const placed = glyphs.map(({ left, top, right, bottom }) => {
    const shift = cells.findLast((cell) => cell.left + cell.shift <= left)?.shift ?? 0;
    const area = { left: left - HALO, top: top - HALO, right: right + HALO, bottom: bottom + HALO };
    paste(page, area, picture, area.left - shift, area.top - line.top + margin);
    return { left: left - shift, right: right - shift };
  });
  eraseUnderline(picture, line.baseline - line.top + margin, ascent);
  return { picture, cells, glyphs: placed, ascent };
}
