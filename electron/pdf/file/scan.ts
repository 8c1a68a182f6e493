import { PDFRawStream, type PDFDict, type PDFRef } from '@cantoo/pdf-lib';
import { attempt, Parser } from './parser';
import { asDict, asName, dict, entry } from './values';

export interface Found {
  ref: PDFRef;
  position: number;
  type: string | undefined;
}

const HEADER_BEFORE_KEYWORD = /\d+\s+\d+\s*$/;
const LONGEST_HEADER = 32;
const TRAILER_KEYS = ['Root', 'Info', 'ID', 'Encrypt'];

function* positionsOf(buffer: Buffer, word: string): Generator<number> {
  for (let at = buffer.indexOf(word); at >= 0; at = buffer.indexOf(word, at + 1)) yield at;
}

/** Finds every object, in file order, and pieces a trailer together, without the cross-reference data. */
export function scan(buffer: Buffer): { objects: Found[]; trailer: PDFDict } {
  const objects: Found[] = [];
  const trailers: { position: number; held: PDFDict | undefined }[] = [];
  const streams: [start: number, end: number][] = [];
  let parsedTo = 0;
  for (const keyword of positionsOf(buffer, 'obj')) {
    // Stream data may hold a whole other PDF.
    if (keyword < parsedTo) continue;
    const header = HEADER_BEFORE_KEYWORD.exec(
      buffer.toString('latin1', Math.max(parsedTo, keyword - LONGEST_HEADER), keyword),
    );
    if (!header) continue;
    const position = keyword - header[0].length;
    const parser = new Parser(buffer, position);
    const object = attempt(() => parser.indirectObject());
    if (!object) continue;
    parsedTo = parser.offset;
    const held = object.value instanceof PDFRawStream ? object.value.dict : asDict(object.value);
    const type = asName(entry(held, 'Type'));
    if (object.value instanceof PDFRawStream) streams.push([position, parsedTo]);
    if (type === 'XRef') trailers.push({ position, held });
    else objects.push({ ref: object.ref, position, type });
  }
  for (const position of positionsOf(buffer, 'trailer')) {
    if (streams.some(([start, end]) => start < position && position < end)) continue;
    trailers.push({
      position,
      held: asDict(attempt(() => new Parser(buffer, position + 'trailer'.length).object())),
    });
  }
  trailers.sort((a, b) => b.position - a.position);
  const newest = TRAILER_KEYS.map(
    (key) => [key, trailers.map(({ held }) => entry(held, key)).find(Boolean)] as const,
  );
  return { objects, trailer: dict(Object.fromEntries(newest)) };
}
