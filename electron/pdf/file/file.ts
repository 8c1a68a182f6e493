import { PDFNull, PDFRawStream, PDFRef, type PDFDict, type PDFObject } from '@cantoo/pdf-lib';
import { DogearError } from '../../../shared/errors';
import { LIMITS } from '../../../shared/limits';
import { attempt, Parser } from './parser';
import { referencesIn } from './references';
import { scan, type Found } from './scan';
import { Security } from './security';
import { ObjectStream, withDirectFilters } from './streams';
import { asArray, asDict, asName, dict, entry, isString, mapLeaves, type Value } from './values';
import { readCrossReference, type CrossReference, type Location } from './xref';

/** Readers accept other bytes before the header, within reason. */
const HEADER_WINDOW = 4096;
const LONGEST_REFERENCE_CHAIN = 16;
/** Decoded object streams are kept up to this size in all. */
const KEPT_STREAM_BYTES = LIMITS.streamBytes;

/** The objects of a PDF, parsed and decrypted on demand. Damage ends here: a bad object reads in part, or as absent. */
export class PdfFile {
  readonly buffer: Buffer;
  security: Security | null = null;
  private crossReference: CrossReference;
  private readonly objects = new Map<PDFRef, Value>();
  private readonly objectStreams = new Map<number, ObjectStream | undefined>();
  private keptBytes = 0;
  /** Objects that the file has, but that could not be read whole. */
  private readonly faulty = new Set<PDFRef>();
  private onFault: ((ref: PDFRef) => void) | undefined;

  constructor(
    bytes: Uint8Array,
    readonly name: string,
    password = '',
  ) {
    this.buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (bytes.length === 0) throw new DogearError('unreadable', `${name} is empty.`);
    const header = this.buffer.subarray(0, HEADER_WINDOW).indexOf('%PDF-');
    if (header < 0) throw new DogearError('unreadable', `${name} is not a PDF.`);
    // Offsets should count from the header, but some producers count from the first byte.
    const readings = [...new Set([header, 0])].flatMap(
      (base) => attempt(() => readCrossReference(this.buffer, base)) ?? [],
    );
    const empty = { locations: new Map(), trailer: dict({}), base: header, newest: null };
    this.crossReference = readings.find((reading) => reading.newest) ?? readings[0] ?? empty;
    if (this.xref.newest) this.authenticate(password);
    if (!this.xref.newest || !this.hasPages()) this.repair(password);
    if (!this.hasPages()) throw this.beyondRepair();
  }

  get xref(): CrossReference {
    return this.crossReference;
  }

  get catalog(): PDFDict | undefined {
    return this.dict(this.xref.trailer, 'Root');
  }

  beyondRepair(): DogearError {
    return new DogearError('unreadable', `${this.name} is damaged beyond repair: no pages were found in it.`);
  }

  /** Follows references. Null and missing objects are both undefined. */
  readonly resolve = (value: Value): Value => {
    for (let step = 0; value instanceof PDFRef; step++) {
      if (step === LONGEST_REFERENCE_CHAIN) return undefined;
      value = this.object(value);
    }
    return value === PDFNull ? undefined : value;
  };

  get(holder: PDFDict | undefined, key: string): Value {
    return this.resolve(entry(holder, key));
  }

  dict(holder: PDFDict | undefined, key: string): PDFDict | undefined {
    return asDict(this.get(holder, key));
  }

  /** The elements as they stand, references included; none where the entry is no array. */
  list(holder: PDFDict | undefined, key: string): PDFObject[] {
    return asArray(this.get(holder, key)) ?? [];
  }

  /** What `read` gives, and the objects that it needed and that could not be read whole. */
  watching<T>(read: () => T): { result: T; faults: Set<PDFRef> } {
    const faults = new Set<PDFRef>();
    this.onFault = (ref) => faults.add(ref);
    try {
      return { result: read(), faults };
    } finally {
      this.onFault = undefined;
    }
  }

  /** Of an object that has been asked for. */
  isFaulty(ref: PDFRef | undefined): boolean {
    return ref !== undefined && this.faulty.has(ref);
  }

  /** At least the numbers from `lowest` on that anything in the file refers to. */
  referencesFrom(lowest: number): Set<number> {
    const found = new Set<number>();
    const search = (bytes: Buffer | undefined): void => {
      for (const objectNumber of bytes ? referencesIn(bytes) : [])
        if (objectNumber >= lowest) found.add(objectNumber);
    };
    search(this.buffer);
    const containers = new Set<number>();
    for (const location of this.xref.locations.values())
      if ('container' in location) containers.add(location.container);
    for (const container of containers) search(this.objectStream(container)?.data);
    return found;
  }

  private hasPages(): boolean {
    return this.dict(this.catalog, 'Pages') !== undefined;
  }

  private object(ref: PDFRef): Value {
    if (!this.objects.has(ref)) {
      // Absent while it is being read, which ends a cycle through /Length or an object stream.
      this.objects.set(ref, undefined);
      try {
        this.objects.set(ref, this.parse(ref));
      } catch {
        this.faulty.add(ref);
      }
    }
    if (this.onFault && this.faulty.has(ref)) this.onFault(ref);
    return this.objects.get(ref);
  }

  private parse(ref: PDFRef): Value {
    const location = this.xref.locations.get(ref.objectNumber);
    if (!location) return undefined;
    const isPacked = 'container' in location;
    if (!isPacked && location.generation !== ref.generationNumber) return undefined;
    const parser = isPacked
      ? this.objectStream(location.container)?.parserFor(ref.objectNumber)
      : new Parser(this.buffer, location.position, this.resolve);
    const read = isPacked ? parser?.object() : parser?.indirectObject().value;
    if (!read || parser?.guessed) this.faulty.add(ref);
    if (isPacked || !read) return read;
    const value = read instanceof PDFRawStream ? withDirectFilters(read, this.resolve) : read;
    return this.security?.decrypt(value, ref) ?? value;
  }

  private objectStream(objectNumber: number): ObjectStream | undefined {
    if (this.objectStreams.has(objectNumber)) return this.objectStreams.get(objectNumber);
    const stream = this.object(PDFRef.of(objectNumber));
    const packed =
      stream instanceof PDFRawStream ? attempt(() => new ObjectStream(stream, this.resolve)) : undefined;
    const size = packed?.data.length ?? 0;
    if (this.keptBytes + size > KEPT_STREAM_BYTES) this.forgetStreams();
    this.keptBytes += size;
    this.objectStreams.set(objectNumber, packed);
    return packed;
  }

  private authenticate(password: string): void {
    this.security = null;
    this.forgetObjects();
    const encrypt = entry(this.xref.trailer, 'Encrypt');
    if (!encrypt) return;
    const inline = (leaf: PDFObject): PDFObject =>
      leaf instanceof PDFRef ? mapLeaves(this.resolve(leaf) ?? PDFNull, inline) : leaf;
    const settings = asDict(attempt(() => mapLeaves(encrypt, inline)));
    if (!settings)
      throw new DogearError(
        'unreadable',
        `${this.name} is damaged beyond repair: its encryption data is lost.`,
      );
    const id = this.resolve(this.list(this.xref.trailer, 'ID')[0]);
    this.security = new Security(
      settings,
      isString(id) ? id.asBytes() : new Uint8Array(),
      password,
      this.name,
    );
    this.forgetObjects();
  }

  private forgetObjects(): void {
    this.objects.clear();
    this.faulty.clear();
    this.forgetStreams();
  }

  private forgetStreams(): void {
    this.objectStreams.clear();
    this.keptBytes = 0;
  }

  /** Rebuilds the cross-reference data from the objects themselves. Entries that checked out stay. */
  private repair(password: string): void {
    const { objects, trailer } = scan(this.buffer);
    const trusted = this.xref.newest ? [] : this.xref.locations;
    const locations = new Map<number, Location>();
    const place = ({ ref, position }: Found): unknown =>
      locations.set(ref.objectNumber, { position, generation: ref.generationNumber });
    objects.forEach(place);
    this.crossReference = { locations, trailer, base: this.xref.base, newest: null };
    this.authenticate(password);
    // Again, now that object streams can be decrypted: the later copy of an object wins.
    for (const found of objects) {
      place(found);
      const container = found.ref.objectNumber;
      if (found.type === 'ObjStm')
        this.objectStream(container)?.objectNumbers.forEach((packed, index) =>
          locations.set(packed, { container, index }),
        );
    }
    for (const [objectNumber, location] of trusted) locations.set(objectNumber, location);
    this.forgetObjects();
    if (!this.hasPages()) this.crossReference.trailer = dict({ Root: this.findCatalog() }, trailer);
  }

  private findCatalog(): PDFRef | undefined {
    return [...this.xref.locations]
      .map(([objectNumber, location]) =>
        PDFRef.of(objectNumber, 'generation' in location ? location.generation : 0),
      )
      .findLast((ref) => asName(this.get(asDict(this.resolve(ref)), 'Type')) === 'Catalog');
  }
}
