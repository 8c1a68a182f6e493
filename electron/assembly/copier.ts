import { createHash } from 'node:crypto';
import {
  PDFArray,
  PDFDict,
  PDFName,
  PDFNull,
  PDFObjectCopier,
  PDFRawStream,
  PDFRef,
  type PDFContext,
  type PDFObject,
} from '@cantoo/pdf-lib';
import { fieldsOf, type Item, type Outline } from '../../shared/outline/model';
import { type Destination, destinationOf, pageTarget, type Target } from '../../shared/outline/target';
import { Destinations } from '../pdf/destinations';
import type { PdfDocument } from '../pdf/document';
import type { PdfFile } from '../pdf/file/file';
import { decodeStream, filtersOf } from '../pdf/file/streams';
import {
  array,
  asDict,
  asName,
  asNumber,
  context,
  dict,
  entry,
  name,
  number,
  type Value,
} from '../pdf/file/values';
import { type Page, readRect } from '../pdf/pages';
import { Targets } from '../pdf/targets';
import type { Extent } from './input';
import type { Name, NewFile } from './new-file';
import { hasOwnContent, type ResourcePruner } from './resources';

/** Through these keys a page would pull in the tags, threads or private data of the whole document. */
const DOCUMENT_KEYS = {
  StructParent: undefined,
  StructParents: undefined,
  SD: undefined,
  PieceInfo: undefined,
};
const LOOKS_OF_WIDGET = ['Type', 'Rect', 'AP', 'AS', 'OC', 'P'];
const READ_ONLY_FLAG = 64;
const DEEPEST_PAGE_TREE = 100;

/** A document with what all the copies from it share. */
export class Donor {
  readonly file: PdfFile;
  readonly targets: Targets;
  readonly pageNumbers: ReadonlyMap<PDFRef, number>;
  readonly names: readonly Name[];

  constructor(readonly document: PdfDocument) {
    const { file, pages } = document;
    const destinations = new Destinations(file, pages);
    this.file = file;
    this.targets = new Targets(file, destinations);
    this.pageNumbers = new Map(pages.map(({ ref }, index) => [ref, index + 1] as const).reverse());
    this.names = destinations.all().map(({ name: text, ...destination }) => ({
      key: (destinations.keyFor(text) as PDFName).asBytes(),
      destination,
    }));
  }
}

export interface CopyRules {
  extent: Extent;
  /** Where a page of the donor is in the new file, if it is. */
  pageFor(page: number): number | undefined;
  /** Where in the new file a target in another PDF leads, if that has become a part of it. */
  remote?(target: Target): Destination | undefined;
  pruner?: ResourcePruner;
  /** The streams in the new file, by their digests. Chapter files each bring the same fonts. */
  twins?: Map<string, PDFRef>;
}

/**
 * Takes pages and other objects into a new file with pdf-lib's copier. That follows every reference, so it is shown
 * the objects one at a time: decrypted, with their targets re-aimed, and cut off from the pages that stay behind.
 */
export class Copier {
  private readonly file: PdfFile;
  private readonly library: PDFObjectCopier;
  private readonly pending: PDFRef[] = [];
  private readonly digests = new Map<PDFRef, string>();

  constructor(
    readonly donor: Donor,
    private readonly into: NewFile,
    private readonly rules: CopyRules,
  ) {
    this.file = donor.file;
    // Putting off each look-up keeps a long chain of objects off the stack.
    const lookup = (ref: PDFRef): undefined => void this.pending.push(ref);
    this.library = PDFObjectCopier.for({ lookup } as unknown as PDFContext, into.context);
  }

  /** The value for use in the new file, which gets all that it refers to. */
  copy(value: Value): Value {
    const copied = value && this.copyDirect(value);
    for (let ref = this.pending.pop(); ref; ref = this.pending.pop())
      this.into.context.assign(this.library.copy(ref), this.copyIndirect(ref));
    return copied === PDFNull ? undefined : copied;
  }

  copyPage(pageNumber: number, place: number): void {
    const { file, rules } = this;
    const page = this.donor.targets.destinations.page(pageNumber);
    const { box, rotation } = page.geometry;
    const media = this.mediaBoxOf(page);
    const annotations = file.list(page.dict, 'Annots').filter((annotation) => this.keeps(annotation));
    const resources = rules.pruner?.pruned(page.resources, file.get(page.dict, 'Contents')) ?? page.resources;
    const own = {
      Type: undefined,
      Parent: undefined,
      MediaBox: array(media.map(number)),
      CropBox: box.every((side, index) => side === media[index]) ? undefined : array(box.map(number)),
      Rotate: rotation ? number(rotation) : undefined,
      Resources: resources ?? dict({}),
      Annots: annotations.length > 0 ? array(annotations) : undefined,
      ...(rules.extent === 'pages' && { B: undefined, DPart: undefined, SeparationInfo: undefined }),
    };
    this.into.setPage(place, this.copy(dict(own, page.dict)) as PDFDict);
  }

  /** Where a target leads in the new file. Undefined if that was to a page that is not in it. */
  moved(target: Target | undefined): Target | undefined {
    if (target?.kind === 'remote') {
      const inside = this.rules.remote?.(target);
      return inside ? pageTarget(inside.page, inside) : target;
    }
    if (target?.kind !== 'page' && target?.kind !== 'named' && target?.kind !== 'dead') return target;
    const destination = destinationOf(target);
    const page = destination && this.rules.pageFor(destination.page);
    return page ? pageTarget(page, destination) : undefined;
  }

  movedNames(): Name[] {
    return this.donor.names.flatMap(({ key, destination }) => {
      const page = this.rules.pageFor(destination.page);
      return page ? { key, destination: { ...destination, page } } : [];
    });
  }

  /** Without the items that lead to pages left behind, unless they have children that do not. */
  movedOutline(outline: Outline): Outline {
    return outline.flatMap((item): Item[] => {
      const [target, children] = [this.moved(item.target), this.movedOutline(item.children)];
      const isLeft = !target && children.length === 0 && destinationOf(item.target) !== null;
      return isLeft ? [] : [{ ...fieldsOf({ ...item, target }), id: item.id, children }];
    });
  }

  private mediaBoxOf({ dict: leaf, geometry }: Page): readonly number[] {
    const { file } = this;
    let node: PDFDict | undefined = leaf;
    for (let step = 0; node && step < DEEPEST_PAGE_TREE; step++, node = file.dict(node, 'Parent')) {
      const media = readRect(file, file.get(node, 'MediaBox'));
      if (media) return media;
    }
    return geometry.box;
  }

  private keeps(value: Value): boolean {
    const annotation = asDict(this.file.resolve(value));
    if (!annotation) return false;
    const subtype = asName(this.file.get(annotation, 'Subtype'));
    if (subtype === 'Widget')
      return this.rules.extent === 'whole' || this.file.get(annotation, 'AP') !== undefined;
    const target = subtype === 'Link' ? this.donor.targets.read(annotation) : undefined;
    return !destinationOf(target) || this.moved(target) !== undefined;
  }

  private copyIndirect(ref: PDFRef): PDFObject {
    const { file } = this;
    const value = file.resolve(ref);
    if (!(value instanceof PDFRawStream)) return value ? this.copyDirect(value) : PDFNull;
    const { contents, transform } = value;
    const own = (file.security?.decrypt(value.dict, ref) ?? value.dict) as PDFDict;
    const filters = filtersOf(value);
    const kept = filters.filter(({ method }) => method !== 'Crypt');
    const entries = {
      Length: undefined,
      ...(kept.length < filters.length && {
        Filter: array(kept.map(({ method }) => name(method))),
        DecodeParms: array(kept.map(({ parameters }) => parameters ?? PDFNull)),
      }),
      ...(this.rules.pruner &&
        hasOwnContent(file, value) && {
          Resources: this.rules.pruner.pruned(entry(own, 'Resources'), value),
        }),
    };
    const plain = transform ? decodeStream(PDFRawStream.of(dict({}), contents, transform)) : contents;
    return PDFRawStream.of(asDict(this.copyDirect(dict(entries, own))) ?? dict({}), plain);
  }

  private copyDirect(value: PDFObject): PDFObject {
    if (value instanceof PDFRef) {
      const page = this.donor.pageNumbers.get(value);
      if (page === undefined)
        return this.rules.twins ? this.copyOnce(value, this.rules.twins) : this.library.copy(value);
      const place = this.rules.pageFor(page);
      return place ? this.into.pageRef(place) : PDFNull;
    }
    if (value instanceof PDFArray) return array(value.asArray().map((element) => this.copyDirect(element)));
    return value instanceof PDFDict ? this.copyDict(value) : value;
  }

  private copyOnce(ref: PDFRef, twins: Map<string, PDFRef>): PDFRef {
    const stream = this.file.resolve(ref);
    if (!(stream instanceof PDFRawStream) || stream.transform) return this.library.copy(ref);
    const head = dict({ Length: undefined }, stream.dict).toString();
    // What it refers to may differ.
    if (/\d R\s/.test(head)) return this.library.copy(ref);
    const digest =
      this.digests.get(ref) ?? createHash('sha256').update(head).update(stream.contents).digest('base64');
    const copy = twins.get(digest) ?? this.library.copy(ref);
    this.digests.set(ref, digest);
    twins.set(digest, copy);
    return copy;
  }

  private copyDict(source: PDFDict): PDFObject {
    const { file, rules } = this;
    const type = asName(entry(source, 'Type')) ?? '';
    // A signature signs the bytes of the old file.
    if (['Page', 'Pages', 'Catalog', 'Sig'].includes(type) || entry(source, 'ByteRange')) return PDFNull;
    const aim = this.aimOf(source);
    if (aim === null) return PDFNull;
    const isField = rules.extent === 'pages' && asName(file.get(source, 'Subtype')) === 'Widget';
    const removed = { ...(rules.extent === 'pages' && DOCUMENT_KEYS), ...aim?.removed };
    const entries = dict(removed, isField ? this.looksOf(source) : source).entries();
    const copied = entries.map(([key, held]) => [key, this.copyDirect(held)] as const);
    return dict(aim?.added ?? {}, PDFDict.fromMapWithContext(new Map(copied), context));
  }

  /** What to change in a link, an item or an action that leads to a page. Null for an action that is left without one. */
  private aimOf(source: PDFDict): Record<'removed' | 'added', Record<string, Value>> | null | undefined {
    const { file, donor, into } = this;
    const isAction = ['GoTo', 'GoToR'].includes(asName(file.get(source, 'S')) ?? '');
    if (!isAction && !(entry(source, 'Dest') && (entry(source, 'Rect') || entry(source, 'Title'))))
      return undefined;
    const target = this.moved(donor.targets.read(isAction ? dict({ A: source }) : source));
    if (target && target.kind !== 'page') return undefined;
    const destination = target && into.destination(target);
    if (!isAction) return { removed: { Dest: undefined }, added: { Dest: destination } };
    if (!destination) return null;
    return {
      removed: { D: undefined, F: undefined, NewWindow: undefined },
      added: { S: name('GoTo'), D: destination },
    };
  }

  /** A form field without its form, as a stamp that draws the same. */
  private looksOf(widget: PDFDict): PDFDict {
    return dict({
      ...Object.fromEntries(LOOKS_OF_WIDGET.map((key) => [key, entry(widget, key)])),
      Subtype: name('Stamp'),
      F: number((asNumber(this.file.get(widget, 'F')) ?? 0) | READ_ONLY_FLAG),
    });
  }
}
