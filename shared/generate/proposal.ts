import type { PageArea } from '../geometry';
import type { LabelRange } from '../labels';
import type { Outline } from '../outline/model';
import type { PageRange } from './settings';

export const SOURCES = ['contents', 'links', 'headings'] as const;
export type Source = (typeof SOURCES)[number];

/** A line on a page that an item was read from. A wrapped entry has several. */
export interface RecognisedLine extends PageArea {
  itemId: string;
}

export interface HeadingStyle {
  /** The same for the same look in any document, so that presets carry over. */
  key: string;
  /** For instance "14 pt bold, numbered 1.1". */
  description: string;
  /** Null when the style is off. */
  level: number | null;
  /** One of the settings' examples has this style. */
  isExample: boolean;
  count: number;
  samples: readonly { title: string; page: number }[];
}

/** What an analysis found. The outline is empty when it found nothing. */
export interface Proposal {
  source: Source;
  outline: Outline;
  /** Why the outline as a whole is worth checking. */
  doubt?: string;
  /** Its targets follow the first offset alone, and no heading has been looked up. */
  draft?: boolean;
  /** The contents pages that were read. */
  pages: PageRange | null;
  lines: readonly RecognisedLine[];
  styles: readonly HeadingStyle[];
  /** The printed numbering as page labels; empty when it could not be worked out. */
  labels: readonly LabelRange[];
}

/** A line of pasted or imported contents text, not yet tied to a physical page. */
export interface PrintedEntry {
  title: string;
  /** The page number as printed: "12", "xiv", "A-3". */
  label: string | null;
  /** The physical page, where an offset or another copy of the book fixes it. */
  page?: number;
  /** From 0. Null in text without indentation, which is nested by its numbering. */
  depth: number | null;
}
