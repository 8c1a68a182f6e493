import { validate } from '../../shared/contract/schemas';
import { DogearError } from '../../shared/errors';
import { toJson, type OutlineJson } from '../../shared/formats/json';
import type { PageGeometry } from '../../shared/geometry';
import { createItem, type Color, type Outline } from '../../shared/outline/model';
import { itemFieldsSchema } from '../../shared/outline/schema';
import { pageOf, type Destination, type Target, type View } from '../../shared/outline/target';
import { completeFields } from '../../shared/outline/validate';
import { type BulkEdits, bulkEdits } from './edits';
import { RequiredOptionError, UnknownOutlineTitleError } from './errors';
import { ItemNode, toNodes, toOutline, type OutlineItem } from './items';

interface Style {
  /** Channels from 0 to 1, or "#rrggbb". */
  color?: Color | string;
  bold?: boolean;
  italic?: boolean;
}

export interface AddOptions extends Style {
  title: string;
  /** A physical page, from 1. Without one the item has no target. */
  page?: number | null;
  /** From `Fit`. The whole page by default. */
  fit?: View;
  parent?: OutlineItem | null;
  /** The sibling to insert before. The item comes last by default. */
  before?: OutlineItem | null;
  /** True by default. */
  open?: boolean;
}

export interface SectionOptions extends Style {
  /** A page number shows that whole page. */
  destination?: number | { page: number; fit?: View } | Destination | Target | null;
  /** False by default. */
  closed?: boolean;
}

/** While it runs, `section` and `page` add at its place. It must not be async. */
export type Build = (outline: PdfOutline) => unknown;

export interface PdfOutline extends BulkEdits {
  readonly items: readonly OutlineItem[];
  /** Every item in reading order. Depth is 0 at the top level. */
  walk(): IterableIterator<{ item: OutlineItem; depth: number }>;
  add(options: AddOptions): OutlineItem;
  /** Removes the item with its children. */
  remove(item: OutlineItem): void;
  clear(): void;
  /** Adds at the end of the top level. */
  define(build: Build): void;
  /** The same as `define`. */
  update(build: Build): void;
  section(title: string, options?: SectionOptions, build?: Build): OutlineItem;
  section(title: string, build: Build): OutlineItem;
  page(options: SectionOptions & { title: string }): OutlineItem;
  /** A repeated title means the last one in reading order. */
  addSubsectionTo(parent: string | OutlineItem, position: 'first' | 'last', build: Build): void;
  addSubsectionTo(parent: string | OutlineItem, build: Build): void;
  insertSectionAfter(sibling: string | OutlineItem, build: Build): void;
  /** Dogear JSON. */
  toJSON(): OutlineJson;
}

interface Place {
  parent: ItemNode | null;
  /** Null is the end. */
  before: ItemNode | null;
}

const END: Place = { parent: null, before: null };

function toColor(color: Style['color']): unknown {
  if (typeof color !== 'string') return color;
  const channels = /^#(\p{AHex}{2})(\p{AHex}{2})(\p{AHex}{2})$/u.exec(color)?.slice(1);
  if (!channels) throw new DogearError('invalid', `"${color}" is not a colour of the form #rrggbb.`);
  return channels.map((channel) => parseInt(channel, 16) / 255);
}

function toTarget(destination: SectionOptions['destination']): unknown {
  if (typeof destination === 'number') return { kind: 'page', page: destination };
  if (!destination || typeof destination !== 'object' || 'kind' in destination) return destination;
  return {
    kind: 'page',
    ...(typeof destination.fit === 'object' ? { page: destination.page, ...destination.fit } : destination),
  };
}

/** Its methods are bound, so that a callback can destructure them. */
export class OutlineTree implements PdfOutline {
  items: ItemNode[];
  /** Of the last outline that was generated or imported, as a whole. */
  doubt: string | undefined;
  declare shiftPages: BulkEdits['shiftPages'];
  declare openToLevel: BulkEdits['openToLevel'];
  declare keepZoom: BulkEdits['keepZoom'];
  declare setFit: BulkEdits['setFit'];
  declare changeCase: BulkEdits['changeCase'];
  declare sort: BulkEdits['sort'];
  private readonly pageCount: number;
  private place = END;
  private readonly members = new WeakSet<OutlineItem>();

  constructor(outline: Outline, pages: readonly PageGeometry[]) {
    this.pageCount = pages.length;
    Object.assign(
      this,
      bulkEdits(this.revise, (item) => ItemNode.idOf(this.find(item)), pages),
    );
    this.items = [];
    this.append(outline);
  }

  append(outline: Outline): void {
    const added = toNodes(outline, null);
    this.items = this.items.concat(added);
    for (const { item } of walk(added)) this.members.add(item);
  }

  byId = (): Map<string, ItemNode> =>
    new Map(Array.from(this.walk(), ({ item }) => [ItemNode.idOf(item), item]));

  /** Applies a pure edit. An item that it keeps stays the object that a script may hold. */
  revise = (edit: (outline: Outline) => Outline): void => {
    const revised = edit(this.toOutline());
    const known = this.byId();
    for (const item of known.values()) this.members.delete(item);
    this.items = toNodes(revised, null, known);
    for (const { item } of this.walk()) this.members.add(item);
  };

  toOutline = (): Outline => toOutline(this.items);

  toJSON = (): OutlineJson => toJson(this.toOutline(), this.doubt);

  walk = (): IterableIterator<{ item: ItemNode; depth: number }> => walk(this.items);

  add = ({ page, fit, parent, before, open = true, ...rest }: AddOptions): OutlineItem => {
    const sibling = before ? this.find(before) : null;
    const under = parent ? this.find(parent) : (sibling?.parent ?? null);
    if (sibling && sibling.parent !== under)
      throw new DogearError('invalid', `"${sibling.title}" is not a child of the given parent.`);
    const destination = page === undefined || page === null ? null : { page, fit };
    return this.insert({ parent: under, before: sibling }, { ...rest, destination, closed: !open });
  };

  remove = (item: OutlineItem): void => {
    const node = this.find(item);
    const siblings = this.childrenOf(node.parent);
    siblings.splice(siblings.indexOf(node), 1);
    for (const gone of walk([node])) this.members.delete(gone.item);
  };

  clear = (): void => {
    for (const gone of this.walk()) this.members.delete(gone.item);
    this.items = [];
    this.doubt = undefined;
  };

  define = (build: Build): void => this.buildAt(END, build);

  update = this.define;

  page = (options: SectionOptions & { title: string }): ItemNode => this.insert(this.place, options);

  section = (title: string, options: SectionOptions | Build = {}, build?: Build): OutlineItem => {
    if (typeof options === 'function') return this.section(title, {}, options);
    const parent = this.page({ ...options, title });
    if (build) this.buildAt({ parent, before: null }, build);
    return parent;
  };

  addSubsectionTo = (
    item: string | OutlineItem,
    position: 'first' | 'last' | Build = 'last',
    build?: Build,
  ): void => {
    if (typeof position === 'function') return this.addSubsectionTo(item, 'last', position);
    if (position !== 'first' && position !== 'last')
      throw new DogearError('invalid', `The position must be "first" or "last".`);
    const parent = this.find(item);
    if (build)
      this.buildAt({ parent, before: position === 'first' ? (parent.children[0] ?? null) : null }, build);
  };

  insertSectionAfter = (item: string | OutlineItem, build: Build): void => {
    const node = this.find(item);
    const siblings = this.childrenOf(node.parent);
    this.buildAt({ parent: node.parent, before: siblings[siblings.indexOf(node) + 1] ?? null }, build);
  };

  private childrenOf(parent: ItemNode | null): ItemNode[] {
    return parent?.children ?? this.items;
  }

  private find(wanted: string | OutlineItem): ItemNode {
    if (typeof wanted === 'string') {
      const found = [...this.walk()].findLast(({ item }) => item.title === wanted);
      if (!found) throw new UnknownOutlineTitleError(wanted);
      return found.item;
    }
    if (wanted instanceof ItemNode && this.members.has(wanted)) return wanted;
    throw new DogearError('invalid', 'That item is not in this outline.');
  }

  private buildAt(place: Place, build: Build): void {
    const outer = this.place;
    this.place = place;
    try {
      if (build(this) instanceof Promise)
        throw new DogearError(
          'invalid',
          'An outline callback must not be async: its items would land in the wrong place.',
        );
    } finally {
      this.place = outer;
    }
  }

  private insert({ parent, before }: Place, options: SectionOptions & { title?: string } = {}): ItemNode {
    const { title, destination, closed, color, bold, italic } = options;
    if (title === undefined || title === null) throw new RequiredOptionError('title');
    const given = {
      title,
      target: toTarget(destination),
      open: !closed,
      color: toColor(color),
      bold,
      italic,
    };
    const fields = completeFields(validate(itemFieldsSchema, given, `Cannot add "${title}"`));
    const page = pageOf(fields.target) ?? 0;
    if (page > this.pageCount)
      throw new DogearError(
        'invalid',
        `Cannot add "${title}": page ${page} is beyond the last page, ${this.pageCount}.`,
      );
    const node = new ItemNode(createItem(fields)).placeUnder(parent);
    const siblings = this.childrenOf(parent);
    siblings.splice(before ? siblings.lastIndexOf(this.find(before)) : siblings.length, 0, node);
    this.members.add(node);
    return node;
  }
}

function* walk(nodes: readonly ItemNode[], depth = 0): Generator<{ item: ItemNode; depth: number }> {
  // A copy, so that a script may remove items as it walks.
  for (const item of [...nodes]) {
    yield { item, depth };
    yield* walk(item.children, depth + 1);
  }
}
