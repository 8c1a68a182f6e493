import type { PDFDict } from '@cantoo/pdf-lib';
import { LABEL_STYLES, type LabelRange, type LabelStyle } from '../../shared/labels';
import type { PdfFile } from './file/file';
import { array, asDict, asName, asNumber, asText, dict, name, number, textString } from './file/values';
import { treeEntries } from './trees';

/** ISO 32000-2, table 161. */
const STYLE_NAMES: Record<LabelStyle, string | undefined> = {
  decimal: 'D',
  roman: 'r',
  Roman: 'R',
  letters: 'a',
  Letters: 'A',
  none: undefined,
};

function inPageOrder(ranges: readonly LabelRange[]): LabelRange[] {
  return [...new Map(ranges.map((range) => [range.page, range])).values()].sort((a, b) => a.page - b.page);
}

export function readLabels(file: PdfFile, pageCount: number): LabelRange[] {
  const ranges: LabelRange[] = [];
  for (const [key, value] of treeEntries(file, file.get(file.catalog, 'PageLabels'), 'Nums')) {
    const page = (asNumber(key) ?? -1) + 1;
    if (!Number.isInteger(page) || page < 1 || page > pageCount) continue;
    const label = asDict(file.resolve(value));
    const styleName = asName(file.get(label, 'S'));
    const first = asNumber(file.get(label, 'St')) ?? 1;
    ranges.push({
      page,
      style: LABEL_STYLES.find((style) => STYLE_NAMES[style] === styleName) ?? 'decimal',
      prefix: asText(file.get(label, 'P')) ?? '',
      first: Number.isSafeInteger(first) && first > 0 ? first : 1,
    });
  }
  return inPageOrder(ranges);
}

export function labelTree(ranges: readonly LabelRange[]): PDFDict {
  // The tree must cover the first page (12.4.2).
  const all = inPageOrder([{ page: 1, style: 'decimal', prefix: '', first: 1 }, ...ranges]);
  const pairs = all.flatMap(({ page, style, prefix, first }) => {
    const styleName = STYLE_NAMES[style];
    const label = dict({
      S: styleName ? name(styleName) : undefined,
      P: prefix ? textString(prefix) : undefined,
      St: first === 1 ? undefined : number(first),
    });
    return [number(page - 1), label];
  });
  return dict({ Nums: array(pairs) });
}
