import { flatten, type Item } from '../outline/model';
import { pageOf } from '../outline/target';
import { checkLines, type Format, type Reading, type Source, toLines } from './format';
import { type Ending, NO_PAGE, WIDE } from './typed/endings';
import { isContentsHead, withoutHeaders } from './typed/headers';
import { withLevels } from './typed/levels';
import { readPages, toRow, type TypedRow } from './typed/pages';
import { withWrappedJoined } from './typed/wrapped';
import { bareTitle } from './values';

/** A line as Dogear and FreePic2Pdf write it. */
const EXACT_LINE = /^\t*([^\t]+)\t(\d+|-)$/;

export function isExactText({ lines }: Source): boolean {
  return lines.every(({ text }) => EXACT_LINE.test(text));
}

export function exactEnding(text: string): Ending | undefined {
  const [, title, page] = EXACT_LINE.exec(text) ?? [];
  return title?.trim() && page ? { title: title.trim(), page, separator: WIDE } : undefined;
}

/** For rows whose pages were read off the ends of their titles. */
export function typedReading(rows: readonly TypedRow[]): Reading {
  return {
    rows: rows.map(({ closed, ...row }) => row),
    unindented: rows.every(({ depth }) => depth === rows[0]?.depth),
    pageless: rows.every(({ closed }) => !closed),
  };
}

function textLine({ title, target }: Item): string {
  return `${bareTitle(title)}\t${pageOf(target) ?? NO_PAGE}`;
}

export const text: Format = {
  extension: 'txt',
  recognises: () => true,

  read(source, options) {
    checkLines(source);
    if (isExactText(source)) {
      const rows = source.lines.map((line) =>
        toRow({ ...line, depth: line.text.search(/[^\t]/) }, exactEnding(line.text)),
      );
      const reading = typedReading(rows);
      return {
        ...reading,
        unindented: reading.unindented && (options.printed || options.offset !== undefined),
      };
    }
    const { lines, patcher } = withoutHeaders(source.lines);
    const levelled = withLevels(lines, patcher?.indent);
    const [first, second] = levelled;
    if (first && second && first.depth >= second.depth && isContentsHead(first.text)) levelled.shift();
    const rows = readPages(levelled, options).map(({ target, ...row }) =>
      target && !(patcher && pageOf(target) === 0 && !row.offset) ? { ...row, target } : row,
    );
    return typedReading(withWrappedJoined(rows));
  },

  write: (outline) => toLines(flatten(outline).map(({ item, depth }) => '\t'.repeat(depth) + textLine(item))),
};
