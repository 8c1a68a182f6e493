import { PDFRef, type PDFDict } from '@cantoo/pdf-lib';
import { checkLimits } from '../../../shared/limits';
import type { Color, Item, ItemFields, Outline } from '../../../shared/outline/model';
import type { PdfFile } from '../file/file';
import { asDict, asNumber, asText, entry, type Value } from '../file/values';
import type { Targets } from '../targets';
import { keptHandle, STYLE_FLAGS } from './kept';

/** An item as the file has it. */
export interface Original {
  ref: PDFRef | undefined;
  dict: PDFDict;
  item: Item;
}

export interface StoredOutline {
  outline: Outline;
  byId: ReadonlyMap<string, Original>;
  byKept: ReadonlyMap<string, Original>;
  /** Items, or parts of them, could not be read. */
  incomplete: boolean;
}

type Node = Omit<Original, 'item'>;

/** Black is the default, so it reads as no colour. */
function readColor(file: PdfFile, source: PDFDict): Color | undefined {
  const [red = 0, green = 0, blue = 0] = file
    .list(source, 'C')
    .map((value) => Math.min(1, Math.max(0, asNumber(file.resolve(value)) ?? 0)));
  return red || green || blue ? [red, green, blue] : undefined;
}

function readFields(file: PdfFile, targets: Targets, source: PDFDict): ItemFields {
  const flags = asNumber(file.get(source, 'F')) ?? 0;
  const [target, color] = [targets.read(source), readColor(file, source)];
  const fields: ItemFields = {
    // Some producers write the terminator of their C string.
    title: (asText(file.get(source, 'Title')) ?? '').replace(/\0$/, ''),
    ...(target && { target }),
    ...((asNumber(file.get(source, 'Count')) ?? 0) > 0 && { open: true }),
    ...((flags & STYLE_FLAGS.bold) !== 0 && { bold: true }),
    ...((flags & STYLE_FLAGS.italic) !== 0 && { italic: true }),
    ...(color && { color }),
  };
  const kept = keptHandle(file, targets, source, fields);
  return kept ? { ...fields, kept } : fields;
}

/** Follows /First and /Next. Where that chain is cut or loops, the rest is reached backwards from /Last. */
function readChildren(
  file: PdfFile,
  parent: PDFDict,
  visited: Set<PDFDict>,
): { nodes: Node[]; lost: boolean } {
  const follow = (
    start: Value,
    key: string,
    belongs: (dict: PDFDict) => boolean,
  ): { nodes: Node[]; cut: boolean; lost: boolean } => {
    const nodes: Node[] = [];
    for (let link = start; link;) {
      const dict = asDict(file.resolve(link));
      if (!dict || visited.has(dict) || !belongs(dict)) return { nodes, cut: true, lost: !dict };
      checkLimits(visited.size, 0);
      visited.add(dict);
      nodes.push({ ref: link instanceof PDFRef ? link : undefined, dict });
      link = entry(dict, key);
    }
    return { nodes, cut: nodes.length === 0 || file.isFaulty(nodes.at(-1)?.ref), lost: false };
  };
  // A stray link to a page or to the catalog is damage, not an item.
  const isItem = (dict: PDFDict): boolean =>
    !['Kids', 'Pages', 'MediaBox', 'Contents'].some((key) => entry(dict, key));
  const forwards = follow(entry(parent, 'First'), 'Next', isItem);
  if (!forwards.cut) return forwards;
  const last = entry(parent, 'Last');
  const backwards = follow(last, 'Prev', (dict) => isItem(dict) && file.dict(dict, 'Parent') === parent);
  // Some producers give the last item a /Next to an object that they never write.
  const isWhole = last !== undefined && forwards.nodes.at(-1)?.ref === last;
  return {
    nodes: forwards.nodes.concat(backwards.nodes.reverse()),
    lost: !isWhole && (forwards.lost || backwards.lost),
  };
}

/** ISO 32000-2, 12.3.3. Level by level, so that a stray link never pulls an item away from its true siblings. */
function readItems(file: PdfFile, targets: Targets): StoredOutline {
  const outline: Item[] = [];
  const [byId, byKept] = [new Map<string, Original>(), new Map<string, Original>()];
  const root = file.dict(file.catalog, 'Outlines');
  const parents = root ? [{ parent: root, siblings: outline, level: 1 }] : [];
  const visited = new Set(root && [root]);
  // In a sound file, a reference to no object is a way to say that there is no outline (7.3.10).
  let incomplete = !root && !file.xref.newest && entry(file.catalog, 'Outlines') !== undefined;
  for (const { parent, siblings, level } of parents) {
    const { nodes, lost } = readChildren(file, parent, visited);
    incomplete ||= lost;
    for (const node of nodes) {
      checkLimits(0, level);
      const children: Item[] = [];
      // Ids depend on the file alone: another thread, or a later launch, reads the same ones.
      const item: Item = { ...readFields(file, targets, node.dict), id: `stored-${byId.size}`, children };
      siblings.push(item);
      byId.set(item.id, { ...node, item });
      if (item.kept) byKept.set(item.kept, { ...node, item });
      parents.push({ parent: node.dict, siblings: children, level: level + 1 });
    }
  }
  return { outline, byId, byKept, incomplete };
}

export function readOutline(file: PdfFile, targets: Targets): StoredOutline {
  const { result, faults } = file.watching(() => readItems(file, targets));
  // The catalog is only passed on the way.
  const catalog = entry(file.xref.trailer, 'Root');
  return { ...result, incomplete: result.incomplete || [...faults].some((ref) => ref !== catalog) };
}
