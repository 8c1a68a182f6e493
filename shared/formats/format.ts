import { DogearError } from '../errors';
import type { PageGeometry } from '../geometry';
import { checkLimits } from '../limits';
import type { Outline, Row } from '../outline/model';

export type Pages = readonly PageGeometry[];

/** An item as a file has it. Only the order of depths matters, so they may start anywhere and skip. */
export interface FileRow extends Row {
  /** For messages: "Line 12" or "Item 3". */
  place: string;
  /** A page number that can only be a printed one, such as "xiv". */
  label?: string;
  /** What to add to its page, where the file says so. */
  offset?: number;
}

export interface Reading {
  rows: FileRow[];
  /** The file has no levels, so its titles must show them. */
  unindented?: boolean;
  /** The file says nothing about pages, so the titles must be looked for. */
  pageless?: boolean;
  /** Why the outline as a whole is worth checking. */
  doubt?: string;
}

export interface ReadOptions {
  pages: Pages;
  /** Whether the user says that the page numbers are the printed ones. */
  printed: boolean;
  /** What the user says to add to them. */
  offset?: number;
}

export interface Reader {
  /** Whether the text is meant as this format, though it may have mistakes. */
  recognises(source: Source): boolean;
  read(source: Source, options: ReadOptions): Reading;
}

export interface Format extends Reader {
  extension: string;
  /** Writes every item, with a stand-in for what the format cannot hold. */
  write(outline: Outline, pages: Pages): string;
  /** What the format's own tool would refuse in this outline. */
  caveats?(outline: Outline): string[];
}

export interface Line {
  text: string;
  place: string;
}

export interface Source {
  /** With line feeds as the only line ends. */
  text: string;
  /** Those that are not blank, without trailing spaces. */
  lines: readonly Line[];
}

const LONGEST_LINE = 100_000;
const FENCE = /^ {0,3}(?:```|~~~)[`~]* ?[\w-]*\s*$/;

/** Text from a chat or a README comes in a code fence, with some sentences around it. Those lines are blanked. */
function unfenced(lines: string[]): string[] {
  const [start = 0, end = 0, ...more] = lines.flatMap((line, index) => (FENCE.test(line) ? index : []));
  const isInside = (index: number): boolean => index > start && index < end;
  const hasOtherItems = lines.some(
    (line, index) =>
      !isInside(index) && !FENCE.test(line) && /(?:[\d>]|\d\)|^[\]}]),?\s*$/.test(line.slice(-10)),
  );
  return end === 0 || more.length > 0 || hasOtherItems
    ? lines
    : lines.map((line, index) => (isInside(index) ? line : ''));
}

export function toSource(raw: string): Source {
  // Old DOS editors end a file with Ctrl+Z, and joined files have byte order marks inside.
  const plain = raw
    .replace(/\r{1,2}\n|\r/g, '\n')
    .replace(/^\ufeff+/gm, '')
    .replaceAll('\x1a', '');
  const all = unfenced(plain.split('\n'));
  const lines = all.map((line, index) => ({ text: line.trimEnd(), place: `Line ${index + 1}` }));
  return { text: all.join('\n'), lines: lines.filter((line) => line.text) };
}

/** Whether more than half of the lines have this shape. */
export function mostLinesMatch({ lines }: Source, shape: RegExp): boolean {
  return (
    lines.filter(({ text }) => text.length <= LONGEST_LINE && shape.test(text)).length * 2 > lines.length
  );
}

/** The limits for a format of lines. */
export function checkLines({ lines }: Source): void {
  const long = lines.find((line) => line.text.length > LONGEST_LINE);
  if (long) refuse(long.place, `the line is longer than ${LONGEST_LINE.toLocaleString('en')} characters`);
  // No format of lines takes more than four for an item, and pdftk's dumps have others about pages.
  checkLimits(lines.length / 8, 1);
}

/** Gives the place of a position in the text. The positions must be asked for in order. */
export function lineFinder(text: string): (position: number) => string {
  let [line, end] = [1, text.indexOf('\n')];
  return (position) => {
    for (; end >= 0 && end < position; line++) end = text.indexOf('\n', end + 1);
    return `Line ${line}`;
  };
}

export function refuse(place: string, cause: string): never {
  throw new DogearError('invalid', `${place}: ${cause}.`);
}

export function toLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}
