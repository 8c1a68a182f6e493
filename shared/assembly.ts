// Splitting, joining and the printed contents page: what is asked for, and what would come of it.
export const TITLE_SOURCES = ['name', 'metadata', 'heading'] as const;

export interface JoinSettings {
  /** What each file's item is titled from: its `name` by default, and where the other is lacking. */
  titles?: (typeof TITLE_SOURCES)[number];
  /** Makes no item for each file. */
  flat?: boolean;
}

export interface ContentsPageSettings {
  /** How many levels to print. All by default. */
  depth?: number;
  /** The physical page that follows the new ones; 1 by default. */
  before?: number;
  /** By default "Contents", or the same in Chinese, Japanese, Korean or Hebrew for titles in those. */
  title?: string;
}

/** A stretch of pages: a file that a split makes, or one that a join takes. */
export interface Stretch {
  title: string;
  /** Physical pages of the whole book. */
  first: number;
  last: number;
}

/** A contents page as it will be printed, in points from its top left corner. */
export interface Sheet {
  width: number;
  height: number;
  /** SVG path data. */
  ink: string;
}

export interface AssemblyPreview {
  /** What cannot carry over, in sentences. */
  warnings: string[];
  /** `name` is that of a file that a split makes. */
  stretches: (Stretch & { name?: string })[];
  encrypted: boolean;
  sheet?: Sheet;
}
