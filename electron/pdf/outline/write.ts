import { isDeepStrictEqual } from 'node:util';
import { PDFRef, type PDFDict } from '@cantoo/pdf-lib';
import { checkLimits } from '../../../shared/limits';
import type { Item, Outline } from '../../../shared/outline/model';
import type { PdfFile } from '../file/file';
import type { Update } from '../file/update';
import { array, asDict, asNumber, dict, entry, name, number, textString, type Value } from '../file/values';
import type { Targets } from '../targets';
import { STYLE_FLAGS } from './kept';
import type { Original, StoredOutline } from './read';

interface Written {
  ends: { First: Value; Last: Value };
  /** How many of the items show when their parent is open. */
  visible: number;
}

const styleFlags = (item: Item | undefined): number =>
  (item?.bold ? STYLE_FLAGS.bold : 0) | (item?.italic ? STYLE_FLAGS.italic : 0);

/** The original dictionary with only the edited fields replaced. */
function withFields(
  file: PdfFile,
  targets: Pick<Targets, 'write'>,
  item: Item,
  original: Original | undefined,
): PDFDict {
  const was = original?.item;
  const flags = ((asNumber(file.get(original?.dict, 'F')) ?? 0) & ~styleFlags(was)) | styleFlags(item);
  return dict(
    {
      ...(item.title !== was?.title && { Title: textString(item.title) }),
      ...(!isDeepStrictEqual(item.target, was?.target) && targets.write(item.target)),
      ...(!isDeepStrictEqual(item.color, was?.color) && { C: item.color && array(item.color.map(number)) }),
      ...(styleFlags(item) !== styleFlags(was) && { F: flags ? number(flags) : undefined }),
    },
    original?.dict,
  );
}

/** Adds the items that differ from the stored ones to the update, and gives the root for the catalog. */
export function writeOutline(
  file: PdfFile,
  targets: Pick<Targets, 'write'>,
  stored: StoredOutline,
  outline: Outline,
  update: Pick<Update, 'allocate' | 'set'>,
): PDFRef | undefined {
  if (outline.length === 0) return undefined;
  const used = new Set<PDFRef>();
  const place = (existing: Value): PDFRef => {
    const ref = existing instanceof PDFRef && !used.has(existing) ? existing : update.allocate();
    used.add(ref);
    return ref;
  };

  const writeLevel = (items: Outline, parent: PDFRef, level: number): Written => {
    const refs = items.map((item) => place(stored.byId.get(item.id)?.ref));
    let visible = items.length;
    items.forEach((item, index) => {
      checkLimits(used.size - 1, level);
      const ref = refs[index] as PDFRef;
      const below = writeLevel(item.children, ref, level + 1);
      if (item.open) visible += below.visible;
      const Count = below.visible ? number(item.open ? below.visible : -below.visible) : undefined;
      const original = stored.byId.get(item.id) ?? stored.byKept.get(item.kept ?? '');
      const links = { Parent: parent, Prev: refs[index - 1], Next: refs[index + 1], ...below.ends, Count };
      update.set(ref, dict(links, withFields(file, targets, item, original)));
    });
    return { ends: { First: refs[0], Last: refs.at(-1) }, visible };
  };

  const storedRoot = stored.outline.length > 0 ? entry(file.catalog, 'Outlines') : undefined;
  const root = place(storedRoot);
  const { ends, visible } = writeLevel(outline, root, 1);
  update.set(
    root,
    dict(
      { ...ends, Count: number(visible) },
      asDict(file.resolve(storedRoot)) ?? dict({ Type: name('Outlines') }),
    ),
  );
  return root;
}
