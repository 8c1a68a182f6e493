import type { Link } from '../../shared/document';
import type { PageGeometry, Rect } from '../../shared/geometry';
import type { LabelRange } from '../../shared/labels';
import type { Box } from './frame';

/** `coloured` where the hue cannot be told. */
export type Ink = 'black' | 'grey' | 'white' | 'red' | 'orange' | 'green' | 'blue' | 'purple' | 'coloured';

export interface TextStyle {
  /** In points, as it appears on the page. */
  size: number;
  /** Without a subset tag. Empty when the font has no name. */
  font: string;
  bold: boolean;
  italic: boolean;
  /** Absent in recognised text. */
  ink?: Ink;
}

export function sameStyle(a: TextStyle, b: TextStyle): boolean {
  return a.size === b.size && a.font === b.font && a.bold === b.bold && a.ink === b.ink;
}

/** Text in one style on one baseline, in logical order. Its box is in the page's reading frame. */
export interface Span extends Box, TextStyle {
  text: string;
  baseline: number;
  /** What parts it from the span before it in the file. */
  after: 'line-break' | 'space' | 'nothing';
  /** How sure the reading is, from 0 to 1. Absent in sound typeset text; 0 in garbled text that could not be read again. */
  confidence?: number;
}

export interface PageText {
  page: number;
  /** The crop box, and the turn that sets most of the text upright. See `frame.ts`. */
  frame: PageGeometry;
  /** Recognised from a picture, now or before the file was made: expect skew, misreadings and no fonts. */
  ocr: boolean;
  /** In the order of the file. Text that is not upright in the frame is left out. */
  spans: readonly Span[];
  /** The rules and the long, low shapes that are drawn on a typeset page. */
  bars?: readonly Box[];
}

/** How little of a page will do. Asking for less is faster. */
export interface TextRequest {
  /** With `lines`, the default, a span may hold up to a whole line; with `words`, never more than a word. With `margins`, only the folios are wanted. */
  detail?: 'margins' | 'lines' | 'words';
  /** The titles that are looked for on a page, if those are all that matters: a scan is then read only until they are found. None, when only contents are looked for. */
  sought?: (page: number) => readonly string[];
  /** The page is not likely to be asked for again, so it need not be kept. */
  once?: boolean;
}

/** A heading that the document's structure tags mark. */
export interface TaggedHeading {
  /** From 1. */
  level: number;
  /** Where its pieces of text are. */
  rects: readonly Rect[];
}

/** All that the analysis knows of a document. Pages count from 1. */
export interface Book {
  readonly pages: readonly PageGeometry[];
  /** The file's own page labels. */
  readonly labels: readonly LabelRange[];
  linksOn(page: number): readonly Link[];
  /** Absent in a document without structure tags. */
  taggedHeadings?(page: number): Promise<readonly TaggedHeading[]>;
  /** These pages will be asked for next, in this order, so a scan can be read ahead on other cores. */
  expect?(pages: readonly number[], request?: TextRequest): void;
  /** Whether most pages are pictures, which take about half a second each to recognise. */
  isScan?(): Promise<boolean>;
  /** Yields to the event loop now and then, so that a job can be cancelled. A damaged page has no spans. */
  text(page: number, request?: TextRequest): Promise<PageText>;
}
