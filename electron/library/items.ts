import { checkLimits } from '../../shared/limits';
import { type Color, fieldsOf, type Item, type Outline } from '../../shared/outline/model';
import { pageOf, type Target } from '../../shared/outline/target';

/** An item of an open PDF's outline. Assign to its fields to edit it. */
export interface OutlineItem {
  title: string;
  target: Target | undefined;
  open: boolean;
  bold: boolean;
  italic: boolean;
  color: Color | undefined;
  /** The physical page, from 1, or null when the item leads to no page of this document. */
  readonly page: number | null;
  /** Why a generated item is worth checking. */
  readonly doubt: string | undefined;
  readonly parent: OutlineItem | null;
  readonly children: readonly OutlineItem[];
}

/** Nodes by the ids of their items. */
type Known = ReadonlyMap<string, ItemNode>;

/** Scripts hold on to items while they add thousands more, so here the model is mirrored by mutable nodes. */
export class ItemNode implements OutlineItem {
  title = '';
  target: Target | undefined;
  open = false;
  bold = false;
  italic = false;
  color: Color | undefined;
  doubt: string | undefined;
  children: ItemNode[] = [];
  #identity: Pick<Item, 'id' | 'kept' | 'concern'>;
  #parent: ItemNode | null = null;

  constructor(item: Item, known?: Known) {
    this.#identity = { id: item.id };
    this.assign(item, known);
  }

  static idOf(node: ItemNode): string {
    return node.#identity.id;
  }

  get page(): number | null {
    return pageOf(this.target);
  }

  get parent(): ItemNode | null {
    return this.#parent;
  }

  placeUnder(parent: ItemNode | null): this {
    this.#parent = parent;
    return this;
  }

  toItem(level: number): Item {
    checkLimits(0, level);
    const { doubt } = this;
    const { id, kept, concern } = this.#identity;
    return {
      ...fieldsOf(this),
      ...(doubt && { doubt }),
      ...(doubt && concern && { concern }),
      ...(kept && { kept }),
      id,
      children: toOutline(this.children, level + 1),
    };
  }

  /** Becomes the item. Its descendants reuse the known nodes. */
  assign(
    {
      id,
      kept,
      concern,
      title,
      target,
      open = false,
      bold = false,
      italic = false,
      color,
      doubt,
      children,
    }: Item,
    known?: Known,
  ): this {
    this.#identity = { id, kept, concern };
    // Copies, so that a script which changes a target in place does not change the stored one it is compared with.
    Object.assign(this, {
      title,
      target: target && { ...target },
      open,
      bold,
      italic,
      color: color && [...color],
      doubt,
    });
    this.children = toNodes(children, this, known);
    return this;
  }
}

export const toNodes = (outline: Outline, parent: ItemNode | null, known?: Known): ItemNode[] =>
  outline.map((item) =>
    (known?.get(item.id)?.assign(item, known) ?? new ItemNode(item, known)).placeUnder(parent),
  );

export const toOutline = (nodes: readonly ItemNode[], level = 1): Outline =>
  nodes.map((node) => node.toItem(level));
