import { PDFRawStream, PDFRef, type PDFDict } from '@cantoo/pdf-lib';
import { attempt, Parser, type Resolve } from './parser';
import { scan, type Found } from './scan';
import { decodeStream, withDirectFilters } from './streams';
import { asArray, asDict, asNumber, entry } from './values';

/** Where an object is: at a position in the buffer, or packed in an object stream. */
export type Location = { position: number; generation: number } | { container: number; index: number };

export interface CrossReference {
  locations: Map<number, Location>;
  trailer: PDFDict;
  /** The position that the file's offsets count from. */
  base: number;
  /** The newest section, for an update to chain to. Null when the data is damaged. */
  newest: { offset: number; isStream: boolean } | null;
}

/** Null marks a free object. */
type Entries = Map<number, Location | null>;

interface Section {
  entries: Entries;
  trailer: PDFDict;
  isStream: boolean;
}

function readTable(parser: Parser, base: number): Section {
  const entries: Entries = new Map();
  while (!parser.keyword('trailer')) {
    const [first, count] = [parser.integer(), parser.integer()];
    for (let index = 0; index < count; index++) {
      const offset = parser.integer();
      const generation = parser.integer();
      const inUse = parser.keyword('n');
      if (!inUse && !parser.keyword('f')) throw new Error('Bad cross-reference entry.');
      entries.set(first + index, inUse && offset > 0 ? { position: base + offset, generation } : null);
    }
  }
  const trailer = asDict(parser.object());
  if (!trailer || parser.guessed) throw new Error('Bad trailer.');
  return { entries, trailer, isStream: false };
}

/** The settings of a cross-reference stream must be direct. Where they are not, only a search can find them. */
function searchingResolver(buffer: Buffer): Resolve {
  let objects: Found[] | undefined;
  return (value) => {
    if (!(value instanceof PDFRef)) return value;
    const found = (objects ??= scan(buffer).objects).findLast(({ ref }) => ref === value);
    return found && new Parser(buffer, found.position).indirectObject().value;
  };
}

/** ISO 32000-2, 7.5.8. */
function readStream(buffer: Buffer, base: number, offset: number): Section {
  const position = base + offset;
  const parser = new Parser(buffer, position);
  const { ref, value: stream } = parser.indirectObject();
  if (!(stream instanceof PDFRawStream) || parser.guessed) throw new Error('Not a cross-reference stream.');
  const numbers = (key: string): number[] | undefined =>
    asArray(entry(stream.dict, key))?.map((value) => asNumber(value) ?? 0);
  const [typeWidth = 0, placeWidth = 0, detailWidth = 0] = numbers('W') ?? [];
  if (placeWidth < 1) throw new Error('Bad field widths.');
  const ranges = numbers('Index') ?? [0, asNumber(entry(stream.dict, 'Size')) ?? 0];
  const data = decodeStream(withDirectFilters(stream, searchingResolver(buffer)));
  let at = 0;
  const field = (width: number): number => {
    let value = 0;
    for (let byte = 0; byte < width; byte++) value = value * 256 + data.readUInt8(at++);
    return value;
  };
  const entries: Entries = new Map();
  for (let range = 0; range < ranges.length; range += 2) {
    const [first = 0, count = 0] = ranges.slice(range, range + 2);
    for (let index = 0; index < count; index++) {
      const type = typeWidth ? field(typeWidth) : 1;
      const place = field(placeWidth);
      const detail = field(detailWidth);
      if (type === 1 && place > 0) entries.set(first + index, { position: base + place, generation: detail });
      else entries.set(first + index, type === 2 ? { container: place, index: detail } : null);
    }
  }
  // Nothing refers to the stream itself, so a slip in its own entry is no damage.
  entries.set(ref.objectNumber, { position, generation: ref.generationNumber });
  return { entries, trailer: stream.dict, isStream: true };
}

function readSection(buffer: Buffer, base: number, offset: number): Section {
  const parser = new Parser(buffer, base + offset);
  if (!parser.keyword('xref')) return readStream(buffer, base, offset);
  const section = readTable(parser, base);
  // A hybrid file lists its packed objects as free in the table, and in a stream beside it (7.5.8.4).
  const hidden = asNumber(entry(section.trailer, 'XRefStm'));
  if (hidden !== undefined)
    for (const [objectNumber, location] of readStream(buffer, base, hidden).entries)
      if (!section.entries.get(objectNumber)) section.entries.set(objectNumber, location);
  return section;
}

function holdsObject(buffer: Buffer, objectNumber: number, location: Location): boolean {
  if ('container' in location) return true;
  const header = attempt(() => new Parser(buffer, location.position).objectHeader());
  return header?.objectNumber === objectNumber && header.generation === location.generation;
}

/** Follows the file's own cross-reference sections, and drops entries that point at something else. Throws where it cannot. */
export function readCrossReference(buffer: Buffer, base: number): CrossReference {
  const marker = buffer.lastIndexOf('startxref');
  // Objects after the last marker belong to an update whose end is cut off.
  if (marker < 0 || buffer.includes('endobj', marker)) throw new Error('No startxref.');
  const offset = new Parser(buffer, marker + 'startxref'.length).integer();
  const { entries, trailer, isStream } = readSection(buffer, base, offset);
  const visited = new Set([offset]);
  let intact = true;
  for (let previous = asNumber(entry(trailer, 'Prev')); previous;) {
    if (visited.has(previous)) {
      intact = false;
      break;
    }
    visited.add(previous);
    const older = readSection(buffer, base, previous);
    for (const [objectNumber, location] of older.entries)
      if (!entries.has(objectNumber)) entries.set(objectNumber, location);
    previous = asNumber(entry(older.trailer, 'Prev'));
  }
  const locations = new Map<number, Location>();
  entries.forEach((location, objectNumber) => {
    if (!location) return;
    if (holdsObject(buffer, objectNumber, location)) locations.set(objectNumber, location);
    else intact = false;
  });
  return { locations, trailer, base, newest: intact ? { offset, isStream } : null };
}
