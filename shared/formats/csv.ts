import { fieldsOf, flatten, type Visit } from '../outline/model';
import { destinationOf, pageTarget } from '../outline/target';
import { type Column, COLUMNS, isTable, type Layout, requireLayout } from './csv-layout';
import { csvLine, type CsvRecord, csvRecords } from './csv-records';
import { type FileRow, type Format, refuse, toLines } from './format';
import { isPrintedLabel, NO_PAGE } from './typed/endings';
import { offsetOf } from './typed/headers';
import {
  oneLine,
  plainDigits,
  quoted,
  readColor,
  readInteger,
  readView,
  writeColor,
  writeView,
} from './values';

/** A leading apostrophe keeps a cell from being a formula. Text that already has one gets another. */
const FORMULA = /^['\s]*[=+\-@＝＋－＠]/;

/** Under the header of a Markdown table. */
const TABLE_RULE = /^(?:,:?-+:?)+,$/;

function guard(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

function unguard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

function readSwitch(text: string, column: Column, place: string): boolean {
  if (/^(y|yes|true|1|x|wahr|vrai)$/i.test(text)) return true;
  return /^(|n|no|false|0|falsch|faux)$/i.test(text)
    ? false
    : refuse(place, `${column} is ${quoted(text)}, not yes or no`);
}

/** Spreadsheets dress whole numbers as 12.00, 12,0 or 1,024. */
function readWhole(text: string, what: string, place: string): number {
  const plain = plainDigits(text)
    .replace(/^'/, '')
    .replace(/[.,]0{1,2}$/, '');
  return readInteger(/^[1-9]\d{0,2}[.,' ]\d{3}$/.test(plain) ? plain.replace(/\D/, '') : plain, what, place);
}

function readRow({ cells, indents, place }: CsvRecord, { columns }: Layout): FileRow {
  if (cells.slice(columns.length).some(Boolean))
    refuse(
      place,
      `there are more than ${columns.length} cells; put a title that holds the delimiter in double quotes`,
    );
  const raw = (column: Column): string => cells[columns.indexOf(column)] ?? '';
  const cell = (column: Column): string => raw(column).trim();
  const isOn = (column: Column): boolean => readSwitch(cell(column), column, place);
  const hasLevels = columns.includes('level');
  const label = isPrintedLabel(cell('page')) ? cell('page') : undefined;
  const view = cell('view') ? readView(cell('view'), place) : undefined;
  const address = cell('address') ? ({ kind: 'uri', uri: unguard(cell('address')) } as const) : undefined;
  return {
    ...fieldsOf({
      title: unguard(hasLevels ? raw('title') : cell('title')),
      target:
        cell('page') && cell('page') !== NO_PAGE && !label
          ? pageTarget(readWhole(cell('page'), 'page', place), view)
          : address,
      open: isOn('open'),
      bold: isOn('bold'),
      italic: isOn('italic'),
      color: cell('color') ? readColor(cell('color'), place) : undefined,
    }),
    ...(label && { label }),
    depth: hasLevels ? readWhole(cell('level'), 'level', place) : (indents[columns.indexOf('title')] ?? 0),
    place,
  };
}

function toCells({ item, depth }: Visit): Record<Column, string> {
  const destination = destinationOf(item.target);
  return {
    level: String(depth + 1),
    title: guard(item.title.split('\n').map(oneLine).join('\n')),
    page: String(destination?.page ?? ''),
    view: destination && destination.fit !== 'Fit' ? writeView(destination) : '',
    open: item.open ? 'yes' : '',
    bold: item.bold ? 'yes' : '',
    italic: item.italic ? 'yes' : '',
    color: item.color ? writeColor(item.color) : '',
    address: item.target?.kind === 'uri' ? guard(item.target.uri) : '',
  };
}

export const csv: Format = {
  extension: 'csv',
  recognises: ({ text }) => isTable(text),

  read({ text }) {
    const layout = requireLayout(text);
    const header = layout.header?.cells.join();
    const records = [...csvRecords(text, layout.delimiter)];
    const rows: FileRow[] = [];
    let offset: number | undefined;
    for (const [index, record] of records.entries()) {
      const [first = '', ...others] = record.cells;
      const set = others.some(Boolean) ? undefined : offsetOf({ text: first, place: record.place });
      if (set !== undefined) offset = set;
      else if (
        index >= layout.skip &&
        record.cells.join() !== header &&
        !TABLE_RULE.test(record.cells.join())
      )
        rows.push({ ...readRow(record, layout), offset });
    }
    const unindented =
      !layout.columns.includes('level') && rows.every(({ depth }) => depth === rows[0]?.depth);
    return { rows, unindented, pageless: !layout.columns.includes('page') };
  },

  write(outline) {
    const rows = flatten(outline).map(toCells);
    const columns = COLUMNS.filter(
      (column) => ['level', 'title', 'page'].includes(column) || rows.some((row) => row[column]),
    );
    const text = toLines([columns, ...rows.map((row) => columns.map((column) => row[column]))].map(csvLine));
    // Without a byte order mark, Excel reads the file in the system's legacy encoding.
    return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
  },
};
