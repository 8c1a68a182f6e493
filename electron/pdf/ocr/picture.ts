import type { Box } from '../../text/frame';

/** One byte for each pixel, from 0 for black to 255 for white, row by row. */
export interface Picture {
  width: number;
  height: number;
  pixels: Uint8Array;
}

/** Clockwise, in degrees. */
export type Turn = 0 | 90 | 180 | 270;

export const WHITE = 255;

export const widthOf = ({ left, right }: Pick<Box, 'left' | 'right'>): number => right - left;
export const heightOf = ({ top, bottom }: Box): number => bottom - top;

export function blank(width: number, height: number): Picture {
  return { width, height, pixels: new Uint8Array(width * height).fill(WHITE) };
}

const FOUR_WHITE = -1;

/** Gives the next pixel that is not white, from `at` to `end`. Most of a page is, so it passes four at a time. */
export function shadeFinder(pixels: Uint8Array): (at: number, end?: number) => number {
  const view = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
  return (at, end = pixels.length) => {
    while (at + 4 <= end && view.getInt32(at, true) === FOUR_WHITE) at += 4;
    while (at < end && pixels[at] === WHITE) at++;
    return at;
  };
}

/** Copies an area so that its top left corner comes to lie at `x`, `y`. What is outside either picture is skipped. */
export function paste(source: Picture, area: Box, target: Picture, x: number, y: number): void {
  const [dx, dy] = [x - area.left, y - area.top];
  const [left, right] = [Math.max(area.left, 0, -dx), Math.min(area.right, source.width, target.width - dx)];
  const bottom = Math.min(area.bottom, source.height, target.height - dy);
  for (let row = Math.max(area.top, 0, -dy); row < bottom && left < right; row++)
    target.pixels.set(
      source.pixels.subarray(row * source.width + left, row * source.width + right),
      (row + dy) * target.width + left + dx,
    );
}

/** The stretch from `left` to `right`, between white margins. */
export function slice(picture: Picture, left: number, right: number, margin = 0): Picture {
  const area = { left: Math.floor(left), right: Math.ceil(right), top: 0, bottom: picture.height };
  const part = blank(widthOf(area) + 2 * margin, picture.height);
  paste(picture, area, part, margin, 0);
  return part;
}

export function turned(picture: Picture, turn: Turn): Picture {
  const { width, height, pixels } = picture;
  if (turn === 0) return picture;
  if (turn === 180) return { width, height, pixels: pixels.toReversed() };
  const result = blank(height, width);
  const nextShade = shadeFinder(pixels);
  for (let at = nextShade(0); at < pixels.length; at = nextShade(at + 1)) {
    const y = Math.floor(at / width);
    const to = (at - y * width) * height + height - 1 - y;
    result.pixels[turn === 90 ? to : pixels.length - 1 - to] = pixels[at] as number;
  }
  return result;
}

/** An area at another size. Each new pixel is the mean of those that it covers. */
export function resized(picture: Picture, width: number, height: number, area?: Box): Picture {
  const from = area ?? { left: 0, top: 0, right: picture.width, bottom: picture.height };
  const [across, down] = [widthOf(from) / width, heightOf(from) / height];
  const pixels = new Uint8Array(width * height);
  const nextShade = shadeFinder(picture.pixels);
  // For each column, in the rows that a new row covers.
  const darkness = new Uint32Array(picture.width);
  for (let y = 0; y < height; y++) {
    const top = from.top + Math.floor(y * down);
    const bottom = Math.max(top + 1, from.top + Math.floor((y + 1) * down));
    darkness.fill(0);
    for (let row = top; row < Math.min(bottom, picture.height); row++) {
      const [start, end] = [row * picture.width, (row + 1) * picture.width];
      for (let at = nextShade(start, end); at < end; at = nextShade(at + 1, end))
        (darkness[at - start] as number) += WHITE - (picture.pixels[at] as number);
    }
    for (let x = 0; x < width; x++) {
      const left = from.left + Math.floor(x * across);
      const right = Math.max(left + 1, from.left + Math.floor((x + 1) * across));
      let sum = 0;
      for (let column = left; column < right; column++) sum += darkness[column] ?? 0;
      pixels[y * width + x] = WHITE - sum / ((bottom - top) * (right - left));
    }
  }
  return { width, height, pixels };
}

/** The picture several times, side by side. */
export function repeated(picture: Picture, times: number): Picture {
  const { width, height } = picture;
  const all = blank(times * width, height);
  for (let nth = 0; nth < times; nth++)
    paste(picture, { left: 0, top: 0, right: width, bottom: height }, all, nth * width, 0);
  return all;
}

/** One picture under the other. */
export function stacked(pictures: readonly Picture[]): Picture {
  const all = blank(
    Math.max(...pictures.map(({ width }) => width)),
    pictures.reduce((sum, { height }) => sum + height, 0),
  );
  let y = 0;
  for (const picture of pictures) {
    paste(picture, { left: 0, top: 0, right: picture.width, bottom: picture.height }, all, 0, y);
    y += picture.height;
  }
  return all;
}
