// Works out a CSV file's delimiter and what its columns mean.
import { DogearError } from '../errors';
import { type CsvRecord, csvRecords } from './csv-records';
import { refuse } from './format';
import { plainDigits, quoted } from './values';

/** In the order of an export, with the headings that other people give them. */
const HEADINGS = {
  level:
    /^((bookmark|outline|heading)?level|lvl|depth|indent|ebene|niveau|nivel|livello|уровень|级别|层级|階層|レベル)$/,
  title:
    /^((bookmark)?title|text|name|heading|bookmark|titel|titre|t[ií]tulo|titolo|заголовок|标题|タイトル|見出し)$/,
  page: /^((bookmark)?page(number|num|no|nr|s)?|pg|p|seite|p[aá]gina|страница|页码?|ページ)$/,
  view: /^view$/,
  open: /^(open|expanded)$/,
  bold: /^bold$/,
  italic: /^italics?$/,
  color: /^colou?r$/,
  address: /^(address|ur[il])$/,
};

export type Column = keyof typeof HEADINGS;
export const COLUMNS = Object.keys(HEADINGS) as Column[];

export interface Layout {
  delimiter: string;
  /** Undefined for a column that Dogear does not use. */
  columns: (Column | undefined)[];
  /** Null in a file without one. */
  header: CsvRecord | null;
  /** How many records come before the data. */
  skip: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
/** The header stands within this many rows of the top. */
const HEADER_ROWS = 30;

/** As far as they can be read. */
function recordsOf(text: string, delimiter: string): CsvRecord[] {
  const records: CsvRecord[] = [];
  try {
    for (const record of csvRecords(text, delimiter)) records.push(record);
  } catch (error) {
    // Quotes make no sense under a wrong delimiter. Under the right one, reading reports them.
    if (!(error instanceof DogearError)) throw error;
  }
  return records;
}

const isNumber = (cell = ''): boolean => /^\d+$/.test(plainDigits(cell));

function columnsOf({ cells }: CsvRecord): (Column | undefined)[] {
  const names = cells.map((cell) =>
    cell
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\([^()]*\)|\P{L}/gu, ''),
  );
  return names.map((name) => COLUMNS.find((column) => HEADINGS[column].test(name)));
}

function withHeader(records: CsvRecord[], delimiter: string): Layout | undefined {
  for (const [index, header] of records.slice(0, HEADER_ROWS).entries()) {
    const columns = columnsOf(header);
    if (
      !header.cells.some(isNumber) &&
      columns.includes('title') &&
      (columns.includes('page') || columns.includes('level'))
    )
      return { delimiter, columns, header, skip: index + 1 };
  }
  return undefined;
}

function withoutHeader(records: CsvRecord[], delimiter: string): Layout | undefined {
  const most = (test: (record: CsvRecord) => boolean): boolean =>
    records.filter(test).length * 2 > records.length;
  const layout = (...columns: Column[]): Layout => ({ delimiter, columns, header: null, skip: 0 });
  const areLevels = (column: number): boolean => {
    const levels = records.map(({ cells }) => Number(plainDigits(cells[column] ?? '') || NaN));
    // Chapter numbers also rise by one, but they never repeat.
    const repeats = new Set(levels).size < levels.length || (delimiter !== '\t' && levels.length <= 3);
    return repeats && levels.every((level, index) => level <= (levels[index - 1] ?? 0) + 1);
  };
  if (most(({ cells }) => cells.length === 3 && isNumber(cells[2])) && areLevels(0))
    return layout('level', 'title', 'page');
  if (delimiter === '\t') return undefined;
  if (most(({ cells, indents }) => cells.length === 2 && isNumber(cells[1]) && !indents[1]))
    return layout('title', 'page');
  // A table all the same, whose columns cannot be told.
  return most(
    ({ cells, indents }) =>
      cells.length > 2 &&
      cells.some((cell, at) => !indents[at] && isNumber(cell) && at < cells.length - 1) &&
      !indents[1] &&
      cells.length === records[0]?.cells.length,
  )
    ? layout()
    : undefined;
}

export function findLayout(text: string): Layout | undefined {
  const tables = DELIMITERS.filter((delimiter) => text.includes(delimiter)).map(
    (delimiter) => [recordsOf(text, delimiter), delimiter] as const,
  );
  return [withHeader, withoutHeader].flatMap((find) => tables.map((both) => find(...both))).find(Boolean);
}

/**
 * People type "Title,page" without quoting the commas in their titles. Such a text is a table only if it quotes as
 * a spreadsheet does, or if it has a header and the whole of it fits that.
 */
export function isTable(text: string): boolean {
  const layout = findLayout(text);
  if (!layout || layout.columns.join() !== 'title,page') return layout !== undefined;
  const { delimiter, header } = layout;
  const records = recordsOf(text, delimiter);
  const quotedTitles = records.filter(({ quotes }) => quotes[0]).map(({ cells: [title = ''] }) => title);
  const needsQuotes = (title: string): boolean => title.includes(delimiter) || /^\s|["\n]/.test(title);
  const fits = records.slice(layout.skip).every(({ cells }) => cells.length === 2);
  if (quotedTitles.length === 0)
    return (
      fits &&
      (header !== null ||
        records.every(
          ({ cells, indents }) => isNumber(cells[1]) && !indents[0] && /^[\p{L}\d]/u.test(cells[0] ?? ''),
        ))
    );
  const overflows = records.some(({ cells }) => cells.length > 2);
  return !overflows && (quotedTitles.length * 2 > records.length || quotedTitles.every(needsQuotes));
}

export function requireLayout(text: string): Layout {
  const layout = findLayout(text);
  if (!layout?.columns.length)
    refuse('Line 1', 'the columns need a header row that names them, such as "level,title,page"');
  const { header, columns } = layout;
  const twice = columns.findIndex((column, index) => column && columns.indexOf(column) < index);
  if (header && twice >= 0)
    refuse(header.place, `${quoted(header.cells[twice] ?? '')} is a second ${columns[twice]} column`);
  return layout;
}
