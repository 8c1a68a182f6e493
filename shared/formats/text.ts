import { flatten, type Item } from '../outline/model';
import { pageOf, pageTarget } from '../outline/target';
import { type FileRow, type Format, type Line, type Source, toLines } from './format';
import { isPrintedLabel, NO_PAGE, splitLine, type SplitLine } from './text-line';
import { bareTitle, indentMeasure, plainDigits } from './values';

/** A line as Dogear and FreePic2Pdf write it. */
const EXACT_LINE = /^\t*([^\t]+)\t(\d+|-)$/;

export function isExactText({ lines }: Source): boolean {
  return lines.every(({ text }) => EXACT_LINE.test(text));
}

export function splitExactly(text: string): SplitLine | null {
  const [, title, page] = EXACT_LINE.exec(text) ?? [];
  return title?.trim() && page ? { title: title.trim(), page, clear: true } : null;
}

/** For each line, the page of the nearest line before it whose number is clearly one. */
function clearPagesBefore(splits: readonly (SplitLine | null)[]): (number | undefined)[] {
  let last: number | undefined;
  return splits.map((split) => (last = split?.clear && Number(split.page) ? Number(split.page) : last));
}

/** Decides from the whole text which numbers after a single space are pages, and which end a title. */
function splitAll(lines: readonly Line[], printed: boolean): (SplitLine | null)[] {
  const splits = lines.map(({ text }) => splitLine(text));
  const found = splits.filter((split) => split !== null).filter(({ page }) => !/^[IVXLC]+$/.test(page));
  if (found.length * 2 <= lines.length) return splits.map((split) => (split?.clear ? split : null));

  const mostlyClear = found.filter(({ clear }) => clear).length * 2 > found.length;
  const [before, after] = [clearPagesBefore(splits), clearPagesBefore(splits.toReversed()).reverse()];
  const bodyStart = splits.findIndex((split) => Number(split?.page) > 0);
  const isPage = ({ page }: SplitLine, index: number): boolean => {
    // "Preface xi" stands before page 1, and "World War I" has a capital.
    if (!/\d/.test(page)) return index < bodyStart && page === page.toLowerCase();
    if (isPrintedLabel(page)) return printed && !mostlyClear;
    return (
      !mostlyClear || (Number(page) >= (before[index] ?? 1) && Number(page) <= (after[index] ?? Infinity))
    );
  };
  return splits.map((split, index) => (split && (split.clear || isPage(split, index)) ? split : null));
}

export function toRow({ text, place }: Line, split: SplitLine | null, depth: number): FileRow {
  const row = { title: (split?.title ?? text).trim().replace(/\t+/g, ' '), depth, place };
  if (!split || split.page === NO_PAGE) return row;
  return isPrintedLabel(split.page)
    ? { ...row, label: split.page }
    : { ...row, target: pageTarget(Number(split.page)) };
}

/** In copied contents, a line without a page that the next one continues in lower case is a wrapped title. */
function joinWrapped(rows: readonly FileRow[]): FileRow[] {
  const joined: FileRow[] = [];
  for (const row of rows) {
    const last = joined.at(-1);
    if (last && !last.target && !last.label && (row.target ?? row.label) && /^\p{Ll}{2}/u.test(row.title))
      joined[joined.length - 1] = { ...row, title: `${last.title} ${row.title}`, depth: last.depth };
    else joined.push(row);
  }
  return joined;
}

function depthByNumber(title: string): number {
  return /^(?:\d+|[A-Z])((?:\.\d+)+)/.exec(plainDigits(title))?.[1]?.match(/\./g)?.length ?? 0;
}

function textLine({ title, target }: Item): string {
  return `${bareTitle(title)}\t${pageOf(target) ?? NO_PAGE}`;
}

export const text: Format = {
  extension: 'txt',
  recognises: () => true,

  read(source, { printed }) {
    const { lines } = source;
    const exact = !printed && isExactText(source);
    const splits = exact ? lines.map((line) => splitExactly(line.text)) : splitAll(lines, printed);
    const indentOf = indentMeasure(lines);
    const read = lines.map((line, index) => toRow(line, splits[index] ?? null, indentOf(line.text)));
    const unindented = !exact && read.every(({ depth }) => depth === read[0]?.depth);
    const rows = printed ? joinWrapped(read) : read;
    return {
      rows: unindented ? rows.map((row) => ({ ...row, depth: depthByNumber(row.title) })) : rows,
      unindented,
      pageless: splits.every((split) => !split),
    };
  },

  write: (outline) => toLines(flatten(outline).map(({ item, depth }) => '\t'.repeat(depth) + textLine(item))),
};
