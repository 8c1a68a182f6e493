import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { buildPdf, type Objects, onDisk, pageRef, streamObject } from './pdf';

const DPI = 200;

export interface ScanSpec {
  /** In degrees, to either side in turn. */
  skew?: number;
  /** Gray paper, specks, and the scanner's shadow along one edge. */
  dirty?: boolean;
  /** Operators that draw over each picture. /F1 is Helvetica. */
  overlay?: string;
}

function soil(pixels: Buffer, width: number) {
  for (let index = 0; index < pixels.length; index++)
    pixels[index] = index % width < 25 ? 20 : 40 + 0.7 * pixels[index];
  for (let index = 0; index < pixels.length - width - 2; index += 10_007)
    pixels.fill(30, index, index + 2).fill(30, index + width, index + width + 2);
}

/** The PDF as a scanner would return it: a picture of each page, and no text. */
export function scanOf(pdf: Uint8Array, { skew = 0, dirty = false, overlay = '' }: ScanSpec = {}): Buffer {
  const graymaps = onDisk(pdf, (path) => {
    execFileSync('pdftoppm', ['-gray', '-r', String(DPI), path, path]);
    const names = readdirSync(dirname(path)).filter((name) => name.endsWith('.pgm'));
    return names.sort().map((name) => readFileSync(join(dirname(path), name)));
  });
  const objects: Objects = {};
  const pages = graymaps.map((graymap, index) => {
    const [columns, rows] = graymap.toString('latin1', 2, 20).trim().split(/\s+/).map(Number);
    const pixels = graymap.subarray(-columns * rows);
    if (dirty) soil(pixels, columns);
    objects[10 + index] = streamObject(
      deflateSync(pixels).toString('latin1'),
      `/Subtype /Image /Width ${columns} /Height ${rows} /ColorSpace /DeviceGray /BitsPerComponent 8 /Filter /FlateDecode`,
    );
    const [width, height] = [(columns * 72) / DPI, (rows * 72) / DPI];
    const angle = ((index % 2 ? skew : -skew) * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const turn = `1 0 0 1 ${width / 2} ${height / 2} cm ${cos} ${sin} ${-sin} ${cos} 0 0 cm`;
    const picture = `q ${turn} ${width} 0 0 ${height} ${-width / 2} ${-height / 2} cm /Scan Do Q`;
    objects[parseInt(pageRef(index + 1)) + 1] = streamObject(`${picture} ${overlay}`);
    return `/MediaBox [0 0 ${width} ${height}] /Resources << /XObject << /Scan ${10 + index} 0 R >> /Font << /F1 3 0 R >> >>`;
  });
  return buildPdf({ pages, objects });
}
