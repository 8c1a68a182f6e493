import { DogearError } from '../errors';
import type { PageGeometry } from '../geometry';
import type { Outline, Row } from '../outline/model';

export type Pages = readonly PageGeometry[];

/** An item as a file has it. Only the order of depths matters, so they may start anywhere and skip. */
export interface FileRow extends Row {
  /** For messages: "Line 12" or "Item 3". */
  place: string;
  /** A page number that can only be a printed one, such as "xiv". */
  label?: string;
}

export interface Reading {
  rows: FileRow[];
  /** The file has no levels, so the depths are a guess from the numbering of the titles. */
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
}

export interface Format {
  extension: string;
  /** Whether the text is meant as this format, though it may have mistakes. */
  recognises(source: Source): boolean;
  read(source: Source, options: ReadOptions): Reading;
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

/** Around text copied from a chat or a README. */
const CODE_FENCE = /^(\n*)```[\w-]*(\n.*\n)```\s*$/s;

export function toSource(raw: string): Source {
  // Old DOS editors end a file with Ctrl+Z, and joined files have byte order marks inside.
  const text = raw
    .replace(/\r{1,2}\n|\r/g, '\n')
    .replace(/^\ufeff+/gm, '')
    .replaceAll('\x1a', '')
    .replace(CODE_FENCE, '$1$2');
  const lines = text.split('\n').map((line, index) => ({ text: line.trimEnd(), place: `Line ${index + 1}` }));
  return { text, lines: lines.filter((line) => line.text) };
}

/** Whether more than half of the first lines have this shape. */
export function mostLinesMatch({ lines }: Source, shape: RegExp): boolean {
  const sample = lines.slice(0, 100);
  return sample.filter(({ text }) => shape.test(text)).length * 2 > sample.length;
}

export function refuse(place: string, cause: string): never {
  throw new DogearError('invalid', `${place}: ${cause}.`);
}

export function toLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}
