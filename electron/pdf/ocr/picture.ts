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

export const viewOf = (pixels: Uint8Array): DataView =>
  new DataView(pixels.buffer, pixels.byteOffset, pixels.length);

const FOUR_WHITE = -1;

/** Gives the next pixel that is not white, from `at` to `end`. Most of a page is, so it passes four at a time. */
export function nextShade(pixels: DataView, at: number, end: number): number {
  while (at + 4 <= end && pixels.getInt32(at, true) === FOUR_WHITE) at += 4;
  while (at < end && pixels.getUint8(at) === WHITE) at++;
  return at;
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
  const [view, end] = [viewOf(pixels), pixels.length];
  for (let at = nextShade(view, 0, end); at < end; at = nextShade(view, at + 1, end)) {
    const y = Math.floor(at / width);
    const to = (at - y * width) * height + height - 1 - y;
    result.pixels[turn === 90 ? to : pixels.length - 1 - to] = pixels[at] as number;
  }
  return result;
}

function addRow(pixels: DataView, start: number, darkness: Uint32Array): void {
  const end = start + darkness.length;
  for (let at = nextShade(pixels, start, end); at < end; at = nextShade(pixels, at + 1, end))
    (darkness[at - start] as number) += WHITE - pixels.getUint8(at);
}

/** Each pixel covers `across` columns, whose `darkness` is the sum of so many `rows`. */
function fillRow(pixels: Uint8Array, darkness: Uint32Array, across: number, rows: number): void {
  for (let x = 0; x < pixels.length; x++) {
    const left = Math.floor(x * across);
    const right = Math.max(left + 1, Math.floor((x + 1) * across));
    let sum = 0;
    for (let column = left; column < right; column++) sum += darkness[column] ?? 0;
    pixels[x] = WHITE - sum / (rows * (right - left));
  }
}

/** An area at another size. Each new pixel is the mean of those that it covers. */
export function resized(picture: Picture, width: number, height: number, area?: Box): Picture {
  const from = area ?? { left: 0, top: 0, right: picture.width, bottom: picture.height };
  const [across, down] = [widthOf(from) / width, heightOf(from) / height];
  const pixels = new Uint8Array(width * height);
  const view = viewOf(picture.pixels);
  // For each column, in the rows that a new row covers.
  const darkness = new Uint32Array(picture.width);
  for (let y = 0; y < height; y++) {
    const top = from.top + Math.floor(y * down);
    const bottom = Math.max(top + 1, from.top + Math.floor((y + 1) * down));
    darkness.fill(0);
    for (let row = top; row < Math.min(bottom, picture.height); row++)
      addRow(view, row * picture.width, darkness);
    fillRow(pixels.subarray(y * width, (y + 1) * width), darkness.subarray(from.left), across, bottom - top);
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
