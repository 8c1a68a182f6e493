import { randomBytes } from 'node:crypto';
import {
  PDFContext,
  PDFHeader,
  PDFRawStream,
  PDFRef,
  PDFStreamWriter,
  type PDFDict,
  type PDFObject,
} from '@cantoo/pdf-lib';
import type { LabelRange } from '../../shared/labels';
import type { Outline } from '../../shared/outline/model';
import type { Destination, Target } from '../../shared/outline/target';
import { destinationArray, Destinations } from '../pdf/destinations';
import type { PdfFile } from '../pdf/file/file';
import type { Security } from '../pdf/file/security';
import { array, asDict, asName, byteString, dict, name, number, type Value } from '../pdf/file/values';
import { labelTree } from '../pdf/labels';
import type { StoredOutline } from '../pdf/outline/read';
import { writeOutline } from '../pdf/outline/write';
import { type TargetEntries, Targets } from '../pdf/targets';

const NOTHING_STORED: StoredOutline = { outline: [], byId: new Map(), byKept: new Map(), incomplete: false };
/** The first with object streams. */
const LEAST_VERSION = 1.5;
const OBJECTS_PER = { stream: 200, tick: 500 };

export interface Name {
  key: Uint8Array;
  destination: Destination;
}

function versionOf(file: PdfFile): number {
  const header = /%PDF-(\d\.\d)/.exec(file.buffer.toString('latin1', 0, 4096))?.[1];
  const declared = /^\d\.\d$/.exec(asName(file.get(file.catalog, 'Version')) ?? '')?.[0];
  return Math.max(Number(header ?? 0), Number(declared ?? 0));
}

/** A PDF that is put together in memory. Its pages count from 1. */
export class NewFile {
  readonly context = PDFContext.create();
  /** The entries of the catalog, apart from the pages. */
  readonly catalog: Record<string, Value> = {};
  info: PDFDict | undefined;
  private readonly tree = this.context.nextRef();
  private readonly pages: PDFRef[];
  private readonly targets: Targets;

  constructor(
    readonly pageCount: number,
    private readonly sources: readonly [PdfFile, ...PdfFile[]],
  ) {
    this.pages = Array.from({ length: pageCount }, () => this.context.nextRef());
    this.targets = new Targets(sources[0], new Destinations(sources[0], []));
  }

  pageRef(page: number): PDFRef {
    const ref = this.pages[page - 1];
    if (!ref) throw new RangeError(`There is no page ${page}.`);
    return ref;
  }

  setPage(page: number, entries: PDFDict): void {
    this.context.assign(this.pageRef(page), dict({ Type: name('Page'), Parent: this.tree }, entries));
  }

  destination(destination: Destination): PDFObject {
    return destinationArray(this.pageRef(destination.page), destination);
  }

  readonly write = (target: Target | undefined): TargetEntries =>
    target?.kind === 'page' ? { Dest: this.destination(target), A: undefined } : this.targets.write(target);

  setOutline(outline: Outline): void {
    const { context } = this;
    this.catalog.Outlines = writeOutline(this.sources[0], this, NOTHING_STORED, outline, {
      allocate: () => context.nextRef(),
      set: (ref, value) => context.assign(ref, value),
    });
  }

  setLabels(labels: readonly LabelRange[]): void {
    this.catalog.PageLabels = labels.length > 0 ? this.context.register(labelTree(labels)) : undefined;
  }

  setNames(names: readonly Name[]): void {
    const pairs = names
      .toSorted((a, b) => Buffer.compare(a.key, b.key))
      .flatMap(({ key, destination }) => [byteString(key), this.destination(destination)]);
    if (pairs.length === 0) return;
    const Dests = this.context.register(dict({ Names: array(pairs) }));
    this.catalog.Names = dict({ Dests }, asDict(this.catalog.Names));
  }

  toBytes(security: Security | null): Promise<Uint8Array> {
    const { context, pages, tree } = this;
    const version = Math.max(LEAST_VERSION, ...this.sources.map(versionOf));
    context.header = PDFHeader.forVersion(Math.floor(version), Math.round(version * 10) % 10);
    context.assign(tree, dict({ Type: name('Pages'), Kids: array(pages), Count: number(pages.length) }));
    const id = randomBytes(16);
    context.trailerInfo = {
      Root: context.register(dict({ ...this.catalog, Type: name('Catalog'), Pages: tree })),
      Info: this.info && context.register(this.info),
      Encrypt: security ? context.register(security.dictionary) : undefined,
      ID: array([security?.fileId ?? id, id].map(byteString)),
    };
    if (security) this.encryptWith(security);
    return PDFStreamWriter.forContext(
      context,
      OBJECTS_PER.tick,
      true,
      OBJECTS_PER.stream,
    ).serializeToBuffer();
  }

  /** pdf-lib has the contents of streams encrypted, and packs every other object into one. That leaves their dictionaries. */
  private encryptWith(security: Security): void {
    const { context } = this;
    for (const [ref, object] of context.enumerateIndirectObjects())
      if (object instanceof PDFRawStream)
        context.assign(ref, PDFRawStream.of(security.encrypt(object.dict, ref) as PDFDict, object.contents));
    const getEncryptFn = (objectNumber: number) => (contents: Uint8Array) => {
      const ref = PDFRef.of(objectNumber);
      return security.encryptContents(contents, ref, context.lookup(ref));
    };
    Object.assign(context, { security: { getEncryptFn } });
  }
}
