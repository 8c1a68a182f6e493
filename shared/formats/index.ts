import { DogearError } from '../errors';
import type { PrintedEntry } from '../generate/proposal';
import { checkLimits } from '../limits';
import type { Outline } from '../outline/model';
import { pageOf } from '../outline/target';
import { cpdf } from './cpdf';
import { cpdfJson } from './cpdf-json';
import { csv } from './csv';
import { dogearJson } from './dogear-json';
import { decode } from './encoding';
import { type Format, type Pages, refuse, type Source, toSource } from './format';
import { jpdfbookmarks } from './jpdfbookmarks';
import { lossesBetween } from './losses';
import { FORMAT_NAMES, type FormatName } from './names';
import { pdfcpu } from './pdfcpu';
import { pdftk } from './pdftk';
import { pymupdf } from './pymupdf';
import { levelled, toOutline } from './rows';
import { isExactText, text } from './text';
import { tocgen } from './tocgen';

export { applyText, outlineAsText } from './edit-as-text';
export { FORMAT_NAMES, type FormatName };

/** In the order of detection, from the most distinctive. */
const FORMATS: Record<FormatName, Format> = {
  pdfcpu,
  json: dogearJson,
  'cpdf-json': cpdfJson,
  pdftk,
  pymupdf,
  cpdf,
  tocgen,
  jpdfbookmarks,
  csv,
  text,
};

const LARGEST_INPUT = 2 ** 28;
const LEADING_COMMENTS = /^(?:\s*\/\/.*\n)+/;
const LONGEST_LINE = 100_000;

export interface Exported {
  text: string;
  /** One sentence for each thing that this outline has and the format cannot hold. */
  losses: string[];
  /** Without the dot. */
  extension: string;
}

export interface ImportOptions {
  pages: Pages;
  /** Detected by default. */
  format?: FormatName;
  /** A label such as "gbk" or "windows-1251". Detected by default. */
  encoding?: string;
  /** Physical by default, unless some are spelled as only printed ones are, like "xiv". */
  numbers?: 'physical' | 'printed';
}

/** Entries come of printed page numbers or none, and are yet to be tied to pages. */
export type Imported = { format: FormatName; doubt?: string } & (
  { outline: Outline } | { entries: PrintedEntry[] }
);

function formatNamed(name: FormatName): Format {
  if (FORMAT_NAMES.includes(name)) return FORMATS[name];
  throw new DogearError('invalid', `"${name}" is not a format; the formats are ${FORMAT_NAMES.join(', ')}.`);
}

export function exportOutline(outline: Outline, name: FormatName, { pages }: { pages: Pages }): Exported {
  const format = formatNamed(name);
  const written = format.write(outline, pages);
  // Reading the export back finds what is lost, so that no table of abilities can go stale.
  const losses =
    name === 'json'
      ? []
      : lossesBetween(outline, format.read(toSource(written), { pages, printed: false }).rows);
  return {
    text: written,
    losses: [...losses, ...(format.caveats?.(outline) ?? [])],
    extension: format.extension,
  };
}

function detect(source: Source): FormatName {
  // A title can look like anything, but no other format ends every line with a tab and a page.
  const names = Object.keys(FORMATS) as FormatName[];
  const bare = { ...source, text: source.text.replace(LEADING_COMMENTS, '') };
  return (isExactText(source) ? undefined : names.find((name) => FORMATS[name].recognises(bare))) ?? 'text';
}

function checkSize({ text, lines }: Source): void {
  if (/^\s*[[{]/.test(text)) return;
  const long = lines.find((line) => line.text.length > LONGEST_LINE);
  if (long) refuse(long.place, `the line is longer than ${LONGEST_LINE.toLocaleString('en')} characters`);
  // No format of lines takes more than four for an item, and pdftk's dumps have others about pages.
  checkLimits(lines.length / 8, 1);
}

export function importOutline(input: Uint8Array | string, options: ImportOptions): Imported {
  const { pages, encoding, numbers } = options;
  if (input.length > LARGEST_INPUT)
    throw new DogearError('limit', "The outline file is larger than 256 MiB, which is Dogear's limit.");
  const source = toSource(typeof input === 'string' ? input : decode(input, encoding));
  if (source.lines.length === 0) throw new DogearError('invalid', 'The outline text is empty.');
  checkSize(source);

  const format = options.format ?? detect(source);
  const reading = formatNamed(format).read(source, { pages, printed: numbers === 'printed' });
  const rows = levelled(reading.rows);
  if (rows.length === 0 && format !== 'json')
    throw new DogearError('invalid', `The ${format} file holds no outline items.`);

  const printed = numbers ? numbers === 'printed' : rows.some(({ label }) => label);
  if (!printed && !reading.pageless) return { format, doubt: reading.doubt, outline: toOutline(rows, pages) };
  const entries = rows.map(({ title, label, target, depth }) => ({
    title,
    label: label ?? pageOf(target)?.toString() ?? null,
    depth: reading.unindented ? null : depth,
  }));
  return { format, doubt: reading.doubt, entries };
}
