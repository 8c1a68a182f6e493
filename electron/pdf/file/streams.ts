import { constants, inflateSync } from 'node:zlib';
import { decodePDFRawStream, PDFRawStream, PDFRef, type PDFObject } from '@cantoo/pdf-lib';
import { attempt, Parser } from './parser';
import { asArray, asDict, asName, asNumber, dict, entry, type Value } from './values';

/** No structural stream comes near this; one that inflates further is a bomb. */
const MOST_BYTES = 2 ** 28;
const FIRST_PNG_PREDICTOR = 10;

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

/** ISO 32000-2, 7.4.4.4, for the one-byte samples of cross-reference and object streams. */
function undoPngPrediction(data: Buffer, columns: number): Buffer {
  const rows = Math.floor(data.length / (columns + 1));
  const result = Buffer.alloc(rows * columns);
  for (let row = 0; row < rows; row++) {
    const source = row * (columns + 1);
    for (let column = 0, at = row * columns; column < columns; column++, at++) {
      const left = column ? (result[at - 1] ?? 0) : 0;
      const up = row ? (result[at - columns] ?? 0) : 0;
      const corner = row && column ? (result[at - columns - 1] ?? 0) : 0;
      result[at] = (data[source + 1 + column] ?? 0) + predicted(data[source], left, up, corner);
    }
  }
  return result;
}

function onlyElement(value: Value): Value {
  const elements = asArray(value);
  return elements?.length === 1 ? elements[0] : value;
}

/** pdf-lib applies a stream's cipher only while decoding, so it is asked to decode without filters. */
function decrypted({ contents, transform }: PDFRawStream): Uint8Array {
  return transform ? decodePDFRawStream(PDFRawStream.of(dict({}), contents, transform)).decode() : contents;
}

/** Always a copy. Throws for a stream that it cannot decode. */
export function decodeStream(stream: PDFRawStream): Buffer {
  if (entry(stream.dict, 'Filter') instanceof PDFRef) throw new Error('The filter is an indirect object.');
  const data =
    asName(onlyElement(entry(stream.dict, 'Filter'))) === 'FlateDecode'
      ? inflateSync(decrypted(stream), { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: MOST_BYTES })
      : Buffer.from(decodePDFRawStream(stream).decode());
  const given = entry(stream.dict, 'DecodeParms');
  const parameters = asDict(asArray(given)?.at(-1) ?? given);
  if ((asNumber(entry(parameters, 'Predictor')) ?? 1) < FIRST_PNG_PREDICTOR) return data;
  return undoPngPrediction(data, asNumber(entry(parameters, 'Columns')) ?? 1);
}

/** The objects packed in a stream (ISO 32000-2, 7.5.7), parsed on demand. */
export class ObjectStream {
  private readonly data: Buffer;
  private readonly offsets = new Map<number, number>();

  constructor(stream: PDFRawStream, resolve: (value: Value) => Value) {
    this.data = decodeStream(stream);
    const [count = 0, first = 0] = ['N', 'First'].map((key) => asNumber(resolve(entry(stream.dict, key))));
    const header = new Parser(this.data, 0);
    for (let index = 0; index < count; index++) this.offsets.set(header.integer(), first + header.integer());
  }

  get objectNumbers(): number[] {
    return [...this.offsets.keys()];
  }

  object(objectNumber: number): PDFObject | undefined {
    const offset = this.offsets.get(objectNumber);
    return offset === undefined ? undefined : attempt(() => new Parser(this.data, offset).object());
  }
}
