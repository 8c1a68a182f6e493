import { createHash } from 'node:crypto';
import { PDFRef, type PDFDict, type PDFObject } from '@cantoo/pdf-lib';
import type { PdfFile } from './file';
import { array, asArray, asNumber, byteString, dict, entry, name, number } from './values';
import type { Location } from './xref';

/** Null is a number that is free, and never to be used. */
type Rows = [objectNumber: number, location: Location | null][];

/** Trailer entries that describe one section, not the document (ISO 32000-2, tables 15 and 17). */
const SECTION_KEYS = [
  'Prev',
  'XRefStm',
  'Type',
  'W',
  'Index',
  'Length',
  'Filter',
  'DecodeParms',
  'DL',
  'F',
  'FFilter',
  'FDecodeParms',
];
const FIELD_WIDTHS = [1, 4, 2] as const;
const LAST_GENERATION = 65535;
/** A larger /Size is damage: no reader takes more objects (ISO 32000-1, annex C). */
const MOST_OBJECTS = 8_388_607;

function consecutiveRuns(rows: Rows): { first: number; rows: Rows }[] {
  const runs: { first: number; rows: Rows }[] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run && run.first + run.rows.length === row[0]) run.rows.push(row);
    else runs.push({ first: row[0], rows: [row] });
  }
  return runs;
}

function fieldsOf(location: Location | null, base: number): [type: number, place: number, detail: number] {
  if (!location) return [0, 0, LAST_GENERATION];
  return 'container' in location
    ? [2, location.container, location.index]
    : [1, location.position - base, location.generation];
}

function table(rows: Rows, trailer: PDFDict, base: number): string {
  const line = ([, location]: Rows[number]): string => {
    const [type, place, detail] = fieldsOf(location, base);
    return `${String(place).padStart(10, '0')} ${String(detail).padStart(5, '0')} ${type ? 'n' : 'f'} \n`;
  };
  const runs = consecutiveRuns(rows).map(
    (run) => `${run.first} ${run.rows.length}\n${run.rows.map(line).join('')}`,
  );
  return `xref\n${runs.join('')}trailer\n${trailer}\n`;
}

function stream(rows: Rows, trailer: PDFDict, base: number, ref: PDFRef): string {
  const data = Buffer.alloc(rows.length * FIELD_WIDTHS.reduce<number>((sum, width) => sum + width, 0));
  let at = 0;
  for (const [, location] of rows) {
    const fields = fieldsOf(location, base);
    FIELD_WIDTHS.forEach((width, index) => (at = data.writeUIntBE(fields[index] ?? 0, at, width)));
  }
  const ranges = consecutiveRuns(rows).flatMap((run) => [run.first, run.rows.length]);
  const head = {
    Type: name('XRef'),
    W: array(FIELD_WIDTHS.map(number)),
    Index: array(ranges.map(number)),
    Length: number(data.length),
  };
  return `${ref.objectNumber} 0 obj\n${dict(head, trailer)}\nstream\n${data.toString('latin1')}\nendstream\nendobj\n`;
}

/** Changed and new objects, written as one section to append to the file (ISO 32000-2, 7.5.6). */
export class Update {
  private readonly objects = new Map<PDFRef, PDFObject>();
  private root: PDFObject | undefined;
  private size: number;
  /** Numbers past the file's own that it refers to all the same. A new object there would become a part of the referrer. */
  private dangling: Set<number> | undefined;

  constructor(private readonly file: PdfFile) {
    const { trailer, locations } = file.xref;
    const declared = asNumber(file.get(trailer, 'Size')) ?? 1;
    this.root = entry(trailer, 'Root');
    this.size = declared > MOST_OBJECTS ? 1 : Math.ceil(declared);
    for (const objectNumber of locations.keys()) this.size = Math.max(this.size, objectNumber + 1);
  }

  allocate(): PDFRef {
    this.dangling ??= this.file.referencesFrom(this.size);
    while (this.dangling.has(this.size)) this.size++;
    return PDFRef.of(this.size++);
  }

  add(value: PDFObject): PDFRef {
    const ref = this.allocate();
    this.objects.set(ref, value);
    return ref;
  }

  /** Writes the object unless the file already has it that way. */
  set(ref: PDFRef, value: PDFObject): void {
    if (this.file.resolve(ref)?.toString() !== value.toString()) this.objects.set(ref, value);
  }

  setCatalog(catalog: PDFDict): void {
    if (this.root instanceof PDFRef) this.set(this.root, catalog);
    else this.root = this.add(catalog);
  }

  /** Empty when nothing changed. After damage, the section lists every object and chains to nothing. */
  toBytes(): Uint8Array {
    const { buffer, security, xref } = this.file;
    if (this.objects.size === 0 && xref.newest) return new Uint8Array();
    const locations = new Map<number, Location | null>(xref.newest ? [] : xref.locations).set(0, null);
    let text = '\n';
    const placeNext = (ref: PDFRef): unknown =>
      locations.set(ref.objectNumber, {
        position: buffer.length + text.length,
        generation: ref.generationNumber,
      });
    for (const [ref, value] of this.objects) {
      placeNext(ref);
      text += `${ref.objectNumber} ${ref.generationNumber} obj\n${security?.encrypt(value, ref) ?? value}\nendobj\n`;
    }
    const needsStream =
      xref.newest?.isStream ?? [...xref.locations.values()].some((location) => 'container' in location);
    const streamRef = needsStream ? this.allocate() : null;
    if (streamRef) placeNext(streamRef);
    for (const skipped of this.dangling ?? []) if (skipped < this.size) locations.set(skipped, null);
    const rows = [...locations].sort(([a], [b]) => a - b);
    const trailer = this.trailer(text);
    const section = streamRef ? stream(rows, trailer, xref.base, streamRef) : table(rows, trailer, xref.base);
    return Buffer.from(
      `${text}${section}startxref\n${buffer.length + text.length - xref.base}\n%%EOF\n`,
      'latin1',
    );
  }

  private trailer(body: string): PDFDict {
    const { trailer, newest } = this.file.xref;
    const ids = asArray(entry(trailer, 'ID'));
    // The first identifier is permanent and feeds the encryption key; the second names this revision (14.4).
    const revised =
      ids?.[0] && array([ids[0], byteString(createHash('md5').update(`${ids[1]}${body}`).digest())]);
    return dict(
      {
        ...Object.fromEntries(SECTION_KEYS.map((key) => [key, undefined])),
        ...(newest && { Prev: number(newest.offset) }),
        ...(revised && { ID: revised }),
        Root: this.root,
        Size: number(this.size),
      },
      trailer,
    );
  }
}
