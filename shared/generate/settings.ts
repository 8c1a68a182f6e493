import type { PageArea, Rect } from '../geometry';
import defaultTerms from '../../resources/special-terms.json';

export interface SpecialTerm {
  /** One or several words, matched only at their first occurrence in an entry. */
  term: string;
  /** The entry carries its page label outside the usual first or last position. */
  hasPageLabel: boolean;
  hideTerm: boolean;
  /** A token after the term qualifies it, like the 2 in "Chapter 2". */
  hasTrailer: boolean;
  hideTrailer: boolean;
  /** A section number precedes the term at the start of the line. */
  hasTextNumbering: boolean;
  /** The entry leads to the page that it stands on, as "Contents" does. */
  linkToOwnPage: boolean;
}

export const PLAIN_TERM: Omit<SpecialTerm, 'term'> = {
  hasPageLabel: false,
  hideTerm: false,
  hasTrailer: false,
  hideTrailer: false,
  hasTextNumbering: false,
  linkToOwnPage: false,
};

export const INDENTATIONS = ['auto', 'visual', 'numbering', 'none'] as const;

export interface PageRange {
  first: number;
  last: number;
}

export interface ContentsSettings {
  /** Null finds the contents pages. */
  pages: PageRange | null;
  /** Read in this order on every contents page, one per column. None reads whole pages. */
  boxes: readonly Rect[];
  /** Pages that have boxes of their own instead. */
  pageBoxes: readonly { page: number; boxes: readonly Rect[] }[];
  indentation: (typeof INDENTATIONS)[number];
  terms: readonly SpecialTerm[];
  /** Off aims at the page as a whole. */
  locate: boolean;
  /** Off takes the lines as the file orders them. */
  smartLines: boolean;
  /** Physical page minus printed number. Null works it out. */
  offset: number | null;
  /** The title above the contents becomes an item, if it is a term that links to its own page. */
  titleItem: boolean;
  /** The headings of the body go beneath the entries. */
  subheadings: boolean;
  /** Points taken off the top and the bottom of each link. */
  linkInset: number;
}

export interface HeadingSettings {
  /** Overrides by `HeadingStyle.key`: a level from 1, or null to turn the style off. */
  levels: Readonly<Record<string, number | null>>;
  depth: number | null;
  /** Null takes the headings of all pages. */
  pages: PageRange | null;
  /** "Like this one": the style of the text in an area, or the style with a key, counts as a heading style. */
  examples: readonly (PageArea | string)[];
}

export interface GenerateSettings {
  contents: ContentsSettings;
  headings: HeadingSettings;
}

export const DEFAULT_SETTINGS: GenerateSettings = {
  contents: {
    pages: null,
    boxes: [],
    pageBoxes: [],
    indentation: 'auto',
    terms: defaultTerms.map((term) => ({ ...PLAIN_TERM, ...term })),
    locate: true,
    smartLines: true,
    offset: null,
    titleItem: false,
    subheadings: false,
    linkInset: 1,
  },
  headings: { levels: {}, depth: null, pages: null, examples: [] },
};
