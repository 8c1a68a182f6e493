import type { PDFDict, PDFObject } from '@cantoo/pdf-lib';
import type { PdfFile } from './file/file';
import { asDict, type Value } from './file/values';

/** Each dictionary under these roots, through /Kids, in order and once. */
export function* descendants(file: PdfFile, roots: readonly Value[]): Generator<PDFDict> {
  const visited = new Set<PDFDict>();
  const pending = roots.toReversed();
  while (pending.length > 0) {
    const node = asDict(file.resolve(pending.pop()));
    if (!node || visited.has(node)) continue;
    visited.add(node);
    yield node;
    for (const kid of file.list(node, 'Kids').reverse()) pending.push(kid);
  }
}

/** The pairs of a name tree or a number tree (ISO 32000-2, 7.9.6 and 7.9.7). Values are not resolved. */
export function* treeEntries(
  file: PdfFile,
  root: Value,
  pairsKey: 'Names' | 'Nums',
): Generator<[key: PDFObject, value: Value]> {
  for (const node of descendants(file, [root])) {
    const pairs = file.list(node, pairsKey);
    for (let index = 0; index < pairs.length; index += 2) {
      const key = file.resolve(pairs[index]);
      if (key) yield [key, pairs[index + 1]];
    }
  }
}
