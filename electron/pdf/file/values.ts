import {
  PDFArray,
  PDFContext,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNumber,
  PDFRef,
  PDFString,
  pdfDocEncodingDecode,
  type PDFObject,
} from '@cantoo/pdf-lib';

export type Value = PDFObject | undefined;

/** pdf-lib's containers want a context. Nothing is registered in it: `PdfFile` resolves references. */
export const context = PDFContext.create();

// pdf-lib keeps one instance of each name and reference too, but is slow to find it.
const keys = new Map<string, PDFName>();
const firstRefs = new Map<number, PDFRef>();

/** `spelling` is as in the file, with its escapes. pdf-lib knows only those in upper case. */
export function keyNamed(spelling: string): PDFName {
  let key = keys.get(spelling);
  if (!key)
    keys.set(
      spelling,
      (key = PDFName.of(spelling.replace(/#[\da-f]{2}/gi, (escape) => escape.toUpperCase()))),
    );
  return key;
}

export function refTo(objectNumber: number, generation = 0): PDFRef {
  if (generation > 0) return PDFRef.of(objectNumber, generation);
  let ref = firstRefs.get(objectNumber);
  if (!ref) firstRefs.set(objectNumber, (ref = PDFRef.of(objectNumber)));
  return ref;
}

export const asDict = (value: Value): PDFDict | undefined => (value instanceof PDFDict ? value : undefined);
export const asArray = (value: Value): PDFObject[] | undefined =>
  value instanceof PDFArray ? value.asArray() : undefined;
export const asNumber = (value: Value): number | undefined =>
  value instanceof PDFNumber ? value.asNumber() : undefined;
export const isString = (value: Value): value is PDFString | PDFHexString =>
  value instanceof PDFString || value instanceof PDFHexString;

/** The entry as it stands in the dictionary: a reference stays a reference. */
export const entry = (dict: PDFDict | undefined, key: string): Value => dict?.get(keyNamed(key));

export const keysOf = (dict: PDFDict): string[] => dict.keys().map((key) => key.asString().slice(1));

export function asName(value: Value): string | undefined {
  if (!(value instanceof PDFName)) return undefined;
  const text = value.asString().slice(1);
  return text.includes('#') ? Buffer.from(value.asBytes()).toString() : text;
}

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);
/** pdf-lib decodes with one call that takes each character as an argument. */
const DECODE_CHUNK = 8192;

/** ISO 32000-2, 7.9.2.2, plus the little-endian UTF-16 that some producers write. */
export function decodeText(bytes: Uint8Array): string {
  if (startsWith(bytes, 0xfe, 0xff))
    return Buffer.from(bytes.subarray(2, bytes.length & ~1))
      .swap16()
      .toString('utf16le');
  if (startsWith(bytes, 0xff, 0xfe)) return Buffer.from(bytes.subarray(2)).toString('utf16le');
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return Buffer.from(bytes.subarray(3)).toString();
  let text = '';
  for (let at = 0; at < bytes.length; at += DECODE_CHUNK)
    text += pdfDocEncodingDecode(bytes.subarray(at, at + DECODE_CHUNK));
  return text;
}

export const asText = (value: Value): string | undefined =>
  isString(value) ? decodeText(value.asBytes()) : undefined;

export const byteString = (bytes: Uint8Array): PDFHexString =>
  PDFHexString.of(Buffer.from(bytes).toString('hex'));

export function textString(text: string): PDFObject {
  if (/^[ -~]*$/.test(text)) return PDFString.of(text.replace(/[()\\]/g, '\\$&'));
  return byteString(Buffer.from(`\ufeff${text}`, 'utf16le').swap16());
}

export const name = (text: string): PDFName => PDFName.of(Buffer.from(text).toString('latin1'));
/** Five decimals is the precision that readers are asked to keep (ISO 32000-1, annex C). */
export const number = (value: number): PDFNumber => PDFNumber.of(Number(value.toFixed(5)));

export function array(values: readonly PDFObject[]): PDFArray {
  const result = PDFArray.withContext(context);
  for (const value of values) result.push(value);
  return result;
}

/** A copy of `base` with these entries set; undefined removes one. */
export function dict(entries: Record<string, Value>, base?: PDFDict): PDFDict {
  const map = base?.asMap() ?? new Map<PDFName, PDFObject>();
  for (const [key, value] of Object.entries(entries)) {
    if (value) map.set(PDFName.of(key), value);
    else map.delete(PDFName.of(key));
  }
  return PDFDict.fromMapWithContext(map, context);
}

/** A deep copy with `change` applied to everything that is not a container. */
export function mapLeaves(value: PDFObject, change: (leaf: PDFObject) => PDFObject): PDFObject {
  if (value instanceof PDFArray) return array(value.asArray().map((element) => mapLeaves(element, change)));
  if (!(value instanceof PDFDict)) return change(value);
  // The value of a signature is never encrypted (ISO 32000-2, 7.6.2), so it is left as it stands.
  const signature = entry(value, 'ByteRange') && PDFName.Contents;
  const entries = value
    .entries()
    .map(([key, held]) => [key, key === signature ? held : mapLeaves(held, change)] as const);
  return PDFDict.fromMapWithContext(new Map(entries), context);
}
