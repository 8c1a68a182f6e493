import { constants, inflateRawSync } from 'node:zlib';
import { decodePDFRawStream, PDFNull, PDFRawStream, type PDFDict, type PDFObject } from '@cantoo/pdf-lib';
import { DogearError } from '../../../shared/errors';
import { LIMITS } from '../../../shared/limits';
import { Parser, type Resolve } from './parser';
import { undoPrediction } from './predictors';
import { array, asArray, asDict, asName, asNumber, dict, entry, mapLeaves, name, type Value } from './values';

const ZLIB_HEADER_BYTES = 2;
const STEP_BYTES = 2 ** 14;

interface Filter {
  method: string;
  parameters: PDFDict | undefined;
}

/** Finding that out takes a while, and many pages may share one stream. */
const tooLarge = new WeakSet<PDFRawStream>();

export function checkDecodedSize(size: number): void {
  if (size > LIMITS.streamBytes)
    throw new DogearError(
      'limit',
      `A stream unpacks to more than ${LIMITS.streamBytes / 2 ** 20} MiB, which is Dogear's limit.`,
    );
}

export const isLimit = (error: unknown): boolean => error instanceof DogearError && error.code === 'limit';

const listOf = (value: Value): PDFObject[] => asArray(value) ?? (value ? [value] : []);

export function filtersOf({ dict }: PDFRawStream): Filter[] {
  const [methods, parameters] = [listOf(entry(dict, 'Filter')), listOf(entry(dict, 'DecodeParms'))];
  // Some producers give one dictionary for a chain, meant for its last filter.
  const skipped = asDict(entry(dict, 'DecodeParms')) ? methods.length - 1 : 0;
  return methods.map((method, index) => ({
    method: asName(method) ?? '',
    parameters: asDict(parameters[index - skipped]),
  }));
}

/** The stream with no references left in its /Filter and /DecodeParms, so that it can be decoded on its own. */
export function withDirectFilters(stream: PDFRawStream, resolve: Resolve): PDFRawStream {
  const direct = (value: Value): PDFObject => resolve(value) ?? PDFNull;
  const element = (value: Value): PDFObject => mapLeaves(direct(value), direct);
  const inline = (key: string): Value => {
    const value = resolve(entry(stream.dict, key));
    const elements = asArray(value);
    return elements ? array(elements.map(element)) : value && element(value);
  };
  if (!entry(stream.dict, 'DecodeParms') && asName(entry(stream.dict, 'Filter'))) return stream;
  const settings = { Filter: inline('Filter'), DecodeParms: inline('DecodeParms') };
  return PDFRawStream.of(dict(settings, stream.dict), stream.contents);
}

/** Like other readers, it takes what a cut stream holds and ignores the checksum. */
function inflate(data: Uint8Array): Buffer {
  try {
    return inflateRawSync(data.subarray(ZLIB_HEADER_BYTES), {
      finishFlush: constants.Z_SYNC_FLUSH,
      maxOutputLength: LIMITS.streamBytes,
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') checkDecodedSize(Infinity);
    throw error;
  }
}

function decodeWithPdfLib(stream: PDFRawStream): Buffer {
  const decoder = decodePDFRawStream(stream);
  for (let size = 0, more = true; more;) {
    const { length } = decoder.getBytes(STEP_BYTES);
    checkDecodedSize((size += length));
    more = length > 0;
  }
  decoder.reset();
  return Buffer.from(decoder.decode());
}

function undo(data: Uint8Array, { method, parameters }: Filter): Buffer {
  const decoded =
    method === 'FlateDecode'
      ? inflate(data)
      : decodeWithPdfLib(PDFRawStream.of(dict({ Filter: name(method), DecodeParms: parameters }), data));
  return method === 'FlateDecode' || method === 'LZWDecode' ? undoPrediction(decoded, parameters) : decoded;
}

/** Always a copy. Throws for a stream that it cannot decode, with the code `limit` for one that is too large. */
export function decodeStream(stream: PDFRawStream): Buffer {
  if (tooLarge.has(stream)) checkDecodedSize(Infinity);
  const { contents, transform } = stream;
  try {
    // pdf-lib applies a stream's cipher only while decoding, so it is asked to decode without filters.
    const plain = transform ? decodeWithPdfLib(PDFRawStream.of(dict({}), contents, transform)) : contents;
    let decoded: Buffer | undefined;
    for (const filter of filtersOf(stream))
      if (filter.method !== 'Crypt') decoded = undo(decoded ?? plain, filter);
    return decoded ?? Buffer.from(plain);
  } catch (error) {
    if (isLimit(error)) tooLarge.add(stream);
    throw error;
  }
}

/** The objects packed in a stream (ISO 32000-2, 7.5.7), parsed on demand. */
export class ObjectStream {
  readonly data: Buffer;
  private readonly extents = new Map<number, { start: number; end?: number }>();

  constructor(stream: PDFRawStream, resolve: Resolve) {
    this.data = decodeStream(stream);
    const [count = 0, first = 0] = ['N', 'First'].map((key) => asNumber(resolve(entry(stream.dict, key))));
    const header = new Parser(this.data, 0);
    let previous: { start: number; end?: number } | undefined;
    for (let index = 0; index < count; index++) {
      const [objectNumber, start] = [header.integer(), first + header.integer()];
      if (previous && previous.start < start) previous.end = start;
      this.extents.set(objectNumber, (previous = { start }));
    }
  }

  get objectNumbers(): number[] {
    return [...this.extents.keys()];
  }

  /** It sees that object alone, so a bracket left open cannot swallow the next one. */
  parserFor(objectNumber: number): Parser | undefined {
    const extent = this.extents.get(objectNumber);
    return extent && new Parser(this.data.subarray(0, extent.end), extent.start);
  }
}
