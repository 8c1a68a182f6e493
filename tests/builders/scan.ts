import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { blank, paste, type Picture, type Turn, turned } from '../../electron/pdf/ocr/picture';
import { buildPdf, type Objects, onDisk, pageRef, streamObject } from './pdf';
import { withFontsEmbedded } from './scan-fonts';

const DPI = 200;
const FIRST_PICTURE = 100_000;

export interface ScanSpec {
  /** In degrees, to either side in turn. */
  skew?: number;
  /** Gray paper that darkens to one side, specks, and the scanner's shadow along one edge. */
  dirty?: boolean;
  /** Pale, uneven ink. */
  faint?: boolean;
  /** Pale bands across the text. */
  watermark?: boolean;
  turn?: Turn;
  /** Two pages on each sheet. */
  spreads?: boolean;
  /** The number of pictures that each page is made of. */
  strips?: number;
  /** The pages that were scanned, in order. 0 is a plate. */
  order?: number[];
  seed?: number;
  /** Operators that draw over each picture. /F1 is Helvetica. */
  overlay?: string | ((page: number) => string);
}

function damage(
  { width, height, pixels }: Picture,
  { dirty, faint, watermark }: ScanSpec,
  random: () => number,
) {
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at++) {
      let level = pixels[at];
      if (faint && level < 255) level = 255 - (255 - level) * (0.3 + 0.2 * random());
      if (watermark && (x + y) % 400 < 60 && y > height / 8 && y < (7 * height) / 8) level *= 0.88;
      if (dirty) level = x < 25 ? 20 : 30 + level * (0.55 + (0.25 * x) / width);
      pixels[at] = level;
    }
  for (let specks = dirty ? 400 : 0; specks > 0; specks--) {
    const [at, size] = [Math.floor(random() * pixels.length), 1 + Math.floor(3 * random())];
    for (let row = 0; row < size; row++) pixels.subarray(at + row * width, at + row * width + size).fill(40);
  }
}

function plate({ width, height }: Picture): Picture {
  const picture = blank(width, height);
  for (let y = height >> 2; y < (3 * height) >> 2; y++)
    picture.pixels.fill(y % 200, y * width + (width >> 3), (y + 1) * width - (width >> 3));
  return picture;
}

function sideBySide(pages: Picture[]): Picture[] {
  return pages.flatMap(({ width, height }, index) => {
    if (index % 2) return [];
    const sheet = blank(2 * width, height);
    pages
      .slice(index, index + 2)
      .forEach((page, side) =>
        paste(page, { left: 0, top: 0, right: width, bottom: height }, sheet, side * width, 0),
      );
    return [sheet];
  });
}

function picturesOf(pdf: Uint8Array): Picture[] {
  return onDisk(withFontsEmbedded(pdf), (path) => {
    execFileSync('pdftoppm', ['-gray', '-r', String(DPI), path, path]);
    const names = readdirSync(dirname(path)).filter((name) => name.endsWith('.pgm'));
    return names.sort().map((name) => {
      const graymap = readFileSync(join(dirname(path), name));
      const [width, height] = graymap.toString('latin1', 2, 20).trim().split(/\s+/).map(Number);
      return { width, height, pixels: graymap.subarray(-width * height) };
    });
  });
}

/** The PDF as a scanner would return it: a picture of each page, and no text. */
export function scanOf(pdf: Uint8Array, spec: ScanSpec = {}): Buffer {
  const { skew = 0, turn = 0, strips = 1, overlay = '', order } = spec;
  let state = spec.seed ?? 1;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const printed = picturesOf(pdf);
  const ordered =
    order?.map((page) => (page ? structuredClone(printed[page - 1]) : plate(printed[0]))) ?? printed;
  const objects: Objects = {};
  const pages = (spec.spreads ? sideBySide(ordered) : ordered).map((sheet, index) => {
    damage(sheet, spec, random);
    const { width: columns, height: rows, pixels } = turned(sheet, turn);
    const [width, height] = [(columns * 72) / DPI, (rows * 72) / DPI];
    const parts = Array.from({ length: strips }, (_, strip) => {
      const [top, bottom] = [strip, strip + 1].map((edge) => Math.round((edge * rows) / strips));
      const number = FIRST_PICTURE + index * strips + strip;
      objects[number] = streamObject(
        deflateSync(pixels.subarray(top * columns, bottom * columns), { level: 1 }).toString('latin1'),
        `/Subtype /Image /Width ${columns} /Height ${bottom - top} /ColorSpace /DeviceGray /BitsPerComponent 8 /Filter /FlateDecode`,
      );
      const place = `${width} 0 0 ${(height * (bottom - top)) / rows} ${-width / 2} ${(height * (0.5 - bottom / rows)).toFixed(4)} cm`;
      return { name: `/S${strip} ${number} 0 R`, drawn: `q ${place} /S${strip} Do Q` };
    });
    const angle = ((index % 2 ? skew : -skew) * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const picture = `q ${cos} ${sin} ${-sin} ${cos} ${width / 2} ${height / 2} cm ${parts.map(({ drawn }) => drawn).join(' ')} Q`;
    objects[parseInt(pageRef(index + 1)) + 1] = streamObject(
      `${picture} ${typeof overlay === 'string' ? overlay : overlay(index + 1)}`,
    );
    return `/MediaBox [0 0 ${width} ${height}] /Resources << /XObject << ${parts.map(({ name }) => name).join(' ')} >> /Font << /F1 3 0 R >> >>`;
  });
  return buildPdf({ pages, objects });
}
