import { refuse } from './format';

export interface CsvRecord {
  /** A cell that was not quoted has lost the spaces around it. */
  cells: string[];
  /** The spaces before each cell's text. */
  indents: number[];
  /** Whether each cell was in double quotes. */
  quotes: boolean[];
  place: string;
}

/** RFC 4180, read leniently. Records without any text are left out. */
export function* csvRecords(text: string, delimiter: string): Generator<CsvRecord> {
  const cell = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)" *|([^${delimiter}\\n]*))([${delimiter}\\n]|$)`, 'y');
  let line = 1;
  for (let end = '\n'; end;) {
    const record: CsvRecord = { cells: [], indents: [], quotes: [], place: `Line ${line}` };
    do {
      const [whole = '', quoted, bare = '', terminator = ''] = cell.exec(text) ?? [];
      if (/^ *"[^"]*$/.test(bare)) refuse(`Line ${line}`, 'a double quote is never closed');
      record.cells.push(quoted?.replaceAll('""', '"') ?? bare.trim());
      record.indents.push(Math.max(0, (quoted ?? bare).search(/\S/)));
      record.quotes.push(quoted !== undefined);
      line += whole.split('\n').length - 1;
      end = terminator;
    } while (end === delimiter);
    if (record.cells.some(Boolean)) yield record;
  }
}

export function csvLine(cells: readonly string[]): string {
  // Semicolons and tabs are quoted too, as some spreadsheets split at them unasked.
  return cells
    .map((cell) => (/[",;\t\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(',');
}
