// Makes black ink on white paper of a grey, yellowed, shaded or faint page.
import { median } from '../../../../shared/statistics';
import { nextShade, type Picture, viewOf, WHITE } from '../picture';

/** Darker pixels of a bleached page are ink. */
export const INK = 150;

/** The paper's shade is measured in squares of this many pixels. */
const TILE = 32;
/** What is darker than this share of the page's usual shade is no paper, but a picture or the scanner's lid. */
const DARKEST_PAPER = 0.45;
/** Ink is never paler than `most`, which leaves out watermarks and what shows through from the back. */
const THRESHOLD = { least: 150, most: 205 };

/** In pixels. */
const WIDEST_STROKE = 10;
/** A fine stroke is `contrast` times as dark as what lies `reach` pixels to either side of it. */
const HAIRLINE = { palest: 200, reach: 3, contrast: 3 };

/** The lightest shade of each tile, measured on small patches so that noise does not count. */
function paperShades({ width, height, pixels }: Picture, across: number): Uint8Array {
  const shades = new Uint8Array(across * Math.ceil(height / TILE));
  for (let y = 0; y < height; y += 4)
    for (let left = 0, tile = Math.floor(y / TILE) * across; left < width; left += TILE, tile++) {
      const end = y * width + Math.min(width, left + TILE);
      for (let at = y * width + left; at + 3 < end && shades[tile] !== WHITE; at += 4) {
        let sum = 0;
        for (let own = at; own < at + 4; own++) sum += pixels[own] as number;
        if (sum >> 2 > (shades[tile] as number)) shades[tile] = sum >> 2;
      }
    }
  const usual = median([...shades]) ?? WHITE;
  return shades.map((shade) => Math.max(1, shade < DARKEST_PAPER * usual ? usual : shade));
}

/** Of the gray levels in strokes and around them. A dark edge or a picture would outweigh faint type. */
function levelsOf(pixels: Uint8Array): number[] {
  const histogram = new Array<number>(256).fill(0);
  const isPaper = (at: number): boolean => (pixels[at] as number) > THRESHOLD.most;
  for (let at = WIDEST_STROKE; at < pixels.length; at += 13)
    if (isPaper(at) || (isPaper(at - WIDEST_STROKE) && isPaper(at + WIDEST_STROKE)))
      (histogram[pixels[at] as number] as number)++;
  return histogram;
}

/** The gray level that parts ink from paper best (Otsu's method). */
function inkThreshold(histogram: readonly number[]): number {
  const total = histogram.reduce((sum, count) => sum + count);
  const totalLevel = histogram.reduce((sum, count, level) => sum + count * level, 0);
  let [dark, darkLevel] = [0, 0];
  const separations = histogram.map((count, level) => {
    dark += count;
    darkLevel += count * level;
    return dark * (total - dark) * (darkLevel / dark - (totalLevel - darkLevel) / (total - dark)) ** 2 || 0;
  });
  return separations.indexOf(Math.max(...separations));
}

function isBetweenPaper(pixels: DataView, at: number, step: number): boolean {
  const paper = WHITE - (WHITE - pixels.getUint8(at)) / HAIRLINE.contrast;
  return pixels.getUint8(at - step) > paper && pixels.getUint8(at + step) > paper;
}

function findHairlines(pixels: DataView, row: number, width: number, found: number[]): void {
  const end = row + width;
  for (let at = nextShade(pixels, row, end); at < end; at = nextShade(pixels, at + 1, end)) {
    const level = pixels.getUint8(at);
    if (level <= INK || level > HAIRLINE.palest) continue;
    if (isBetweenPaper(pixels, at, HAIRLINE.reach * width) || isBetweenPaper(pixels, at, HAIRLINE.reach))
      found.push(at);
  }
}

/** A scanner blurs a stroke that is finer than its pixels, and leaves it pale. A watermark is pale too, but broad. */
function darkenHairlines({ width, pixels }: Picture): void {
  const view = viewOf(pixels);
  const over = HAIRLINE.reach * width;
  const found: number[] = [];
  for (let row = over; row < pixels.length - over; row += width) findHairlines(view, row, width, found);
  for (const at of found) pixels[at] = INK;
}

/** Changes the picture in place. */
export function bleach(picture: Picture): void {
  whiten(picture);
  const histogram = levelsOf(picture.pixels);
  // Many scans are black and white already.
  if (!histogram.slice(1, WHITE).some(Boolean)) return;
  deepen(picture, inkThreshold(histogram));
  darkenHairlines(picture);
}

function whiten(picture: Picture): void {
  const { width, height, pixels } = picture;
  const across = Math.ceil(width / TILE);
  const shades = paperShades(picture, across);
  for (let y = 0; y < height; y++)
    for (let tile = 0; tile < across; tile++) {
      const gain = WHITE / (shades[Math.floor(y / TILE) * across + tile] as number);
      if (gain === 1) continue;
      const end = y * width + Math.min(width, (tile + 1) * TILE);
      for (let at = y * width + tile * TILE; at < end; at++)
        pixels[at] = Math.min(WHITE, (pixels[at] as number) * gain);
    }
}

function deepen({ pixels }: Picture, palestInk: number): void {
  const threshold = Math.min(THRESHOLD.most, palestInk);
  if (threshold <= THRESHOLD.least) return;
  const contrast = (WHITE - INK) / (WHITE - threshold);
  const levels = Uint8ClampedArray.from({ length: 256 }, (_, level) => WHITE - (WHITE - level) * contrast);
  for (let at = 0; at < pixels.length; at++) pixels[at] = levels[pixels[at] as number] as number;
}
