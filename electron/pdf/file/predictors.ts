// ISO 32000-2, 7.4.4.4.
import type { PDFDict } from '@cantoo/pdf-lib';
import { asNumber, entry } from './values';

const TIFF_PREDICTOR = 2;
const FIRST_PNG_PREDICTOR = 10;

interface Layout {
  colors: number;
  bits: number;
  columns: number;
  rowBytes: number;
}

function paeth(left: number, up: number, corner: number): number {
  const distance = (value: number): number => Math.abs(left + up - corner - value);
  if (distance(left) <= distance(up) && distance(left) <= distance(corner)) return left;
  return distance(up) <= distance(corner) ? up : corner;
}

function predicted(filter: number | undefined, left: number, up: number, corner: number): number {
  if (filter === 1) return left;
  if (filter === 2) return up;
  if (filter === 3) return (left + up) >> 1;
  return filter === 4 ? paeth(left, up, corner) : 0;
}

/** The last row may be short. */
function undoPng(data: Buffer, { colors, bits, rowBytes }: Layout): Buffer {
  const pixel = Math.ceil((colors * bits) / 8);
  const result = Buffer.alloc(data.length - Math.ceil(data.length / (rowBytes + 1)));
  for (let source = 0, at = 0; at < result.length;) {
    const filter = data[source++];
    for (let column = 0; column < rowBytes && at < result.length; column++, at++) {
      const left = column >= pixel ? (result[at - pixel] ?? 0) : 0;
      const up = at >= rowBytes ? (result[at - rowBytes] ?? 0) : 0;
      const corner = at >= rowBytes && column >= pixel ? (result[at - rowBytes - pixel] ?? 0) : 0;
      result[at] = (data[source++] ?? 0) + predicted(filter, left, up, corner);
    }
  }
  return result;
}

/** In place. Each sample is the difference from the one of its colour to the left. */
function undoTiff(data: Buffer, { colors, bits, columns, rowBytes }: Layout): Buffer {
  const [width, mask] = [Math.ceil(bits / 8), 2 ** bits - 1];
  const shift = (bit: number): number => 8 * width - bits - (bit & 7);
  const sample = (bit: number): number => (data.readUIntBE(bit >> 3, width) >> shift(bit)) & mask;
  for (let row = 0; row < data.length; row += rowBytes) {
    const end = Math.min(8 * row + columns * colors * bits, 8 * data.length);
    for (let bit = 8 * row + colors * bits; bit + bits <= end; bit += bits) {
      const others = data.readUIntBE(bit >> 3, width) & ~(mask << shift(bit));
      const sum = (sample(bit) + sample(bit - colors * bits)) & mask;
      data.writeUIntBE(others | (sum << shift(bit)), bit >> 3, width);
    }
  }
  return data;
}

export function undoPrediction(data: Buffer, parameters: PDFDict | undefined): Buffer {
  const setting = (key: string, usual: number): number =>
    Math.max(1, Math.floor(asNumber(entry(parameters, key)) ?? usual));
  const predictor = setting('Predictor', 1);
  if (predictor !== TIFF_PREDICTOR && predictor < FIRST_PNG_PREDICTOR) return data;
  const [colors, bits, columns] = [
    setting('Colors', 1),
    setting('BitsPerComponent', 8),
    setting('Columns', 1),
  ];
  const layout = { colors, bits, columns, rowBytes: Math.ceil((columns * colors * bits) / 8) };
  return predictor === TIFF_PREDICTOR ? undoTiff(data, layout) : undoPng(data, layout);
}
