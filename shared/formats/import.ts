import { DogearError } from '../errors';
import type { PrintedEntry } from '../generate/proposal';
import { flatten, nest, type Outline } from '../outline/model';
import { pageOf } from '../outline/target';
import { count } from '../statistics';
import { readDetected } from './detect';
import { decode } from './encoding';
import {
  checkLines,
  type FileRow,
  type Pages,
  type Reading,
  type ReadOptions,
  type Source,
  toSource,
} from './format';
import { FORMAT_NAMES, type FormatName } from './names';
import { levelled, nestedByTitles, toOutline, withPhysicalPage } from './rows';
import { READERS } from './table';

const LARGEST_INPUT = 2 ** 28;

export interface ImportOptions {
  pages: Pages;
  /** Detected by default. */
  format?: FormatName;
  /** A label such as "gbk" or "windows-1251". Detected by default. */
  encoding?: string;
  /** Physical by default, unless some are spelled as only printed ones are, like "xiv". */
  numbers?: 'physical' | 'printed';
  /** Physical page minus the file's number, until an offset line of the file says otherwise. */
  offset?: number;
}

/** Entries come of printed page numbers or none, and are yet to be tied to pages. */
export type Imported = { format: FormatName; doubt?: string } & (
  { outline: Outline } | { entries: PrintedEntry[]; rows: readonly FileRow[] }
);

function read(
  source: Source,
  format: FormatName | undefined,
  options: ReadOptions,
): Reading & { format: FormatName } {
  if (format === undefined) return readDetected(source, options);
  if (format === 'pdf') throw new DogearError('invalid', 'The file is not a PDF.');
  if (FORMAT_NAMES.includes(format)) return { ...READERS[format].read(source, options), format };
  throw new DogearError(
    'invalid',
    `"${format}" is not a format; the formats are ${FORMAT_NAMES.join(', ')}.`,
  );
}

function toEntries(rows: readonly FileRow[], { unindented }: Reading, pages: Pages): PrintedEntry[] {
  const hasOffsets = rows.some(({ offset }) => offset !== undefined);
  return rows.map((row) => {
    const number = pageOf(row.target);
    // Above the first offset line, numbers are physical.
    const isFixed = number !== null && (hasOffsets || number < 0);
    const page = isFixed ? pageOf(withPhysicalPage(row, pages).target) : null;
    return {
      title: row.title,
      label: row.label ?? (number === null || number < 0 ? null : String(number)),
      depth: unindented ? null : row.depth,
      ...(page && { page }),
    };
  });
}

export function importOutline(input: Uint8Array | string, options: ImportOptions): Imported {
  const { pages, encoding, numbers, offset } = options;
  if (offset !== undefined && !Number.isSafeInteger(offset))
    throw new DogearError('invalid', 'The offset must be a whole number.');
  if (input.length > LARGEST_INPUT)
    throw new DogearError('limit', "The outline file is larger than 256 MiB, which is Dogear's limit.");
  const source = toSource(typeof input === 'string' ? input : decode(input, encoding));
  if (source.lines.length === 0) throw new DogearError('invalid', 'The outline text is empty.');
  // The formats with brackets may be all on one line.
  if (!/^\s*[[{<(]/.test(source.text)) checkLines(source);

  const reading = read(source, options.format, { pages, printed: numbers === 'printed', offset });
  const { format } = reading;
  const rows = levelled(reading.rows).map((row) => ({ ...row, offset: row.offset ?? offset }));
  if (rows.length === 0 && format !== 'json')
    throw new DogearError('invalid', `The ${format} file holds no outline items.`);
  const isOverruled = offset !== undefined && rows.every((row) => row.offset !== offset);
  const doubt = isOverruled
    ? `the file sets its own offset, so the offset of ${offset} was not used`
    : reading.doubt;

  const printed = numbers ? numbers === 'printed' : rows.some(({ label }) => label);
  if (printed || reading.pageless) return { format, doubt, entries: toEntries(rows, reading, pages), rows };
  return { format, doubt, outline: toOutline(reading.unindented ? nestedByTitles(rows) : rows, pages) };
}

/** The outline of an import. `place` ties entries to the pages of the book. */
export async function placeImported(
  imported: Imported,
  place: (entries: readonly PrintedEntry[]) => Promise<Outline>,
): Promise<Outline> {
  if ('outline' in imported) return imported.outline;
  const { entries, rows } = imported;
  const visits = flatten(await place(entries));
  if (
    count(visits, ({ item }) => !item.target) * 2 > entries.length &&
    count(entries, ({ label }) => label) * 2 > entries.length
  )
    throw new DogearError(
      'invalid',
      'Most of the printed page numbers were not found in the document; give the offset, which is the physical page minus the printed number.',
    );
  return nest(
    visits.map(({ item: { id, children, ...placed }, depth }, index) => {
      const { place, label, offset, target, ...own } = rows[index] ?? { place: '' };
      const leadsAway = target && pageOf(target) === null;
      return leadsAway ? { ...own, title: placed.title, target, depth } : { ...own, ...placed, depth };
    }),
  );
}
