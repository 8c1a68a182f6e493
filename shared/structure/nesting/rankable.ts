import type { SectionNumber } from '../section-numbers';

export interface Type {
  size: number;
  bold: boolean;
  italic: boolean;
  capitals: boolean;
  underlined?: boolean;
  /** Empty where it says nothing of rank, as in code. */
  font: string;
  /** Titles in other scripts have other fonts anyway. */
  latin: boolean;
  ink: string;
}

/** What is known of the rank of a line of the contents, a heading, or a line of imported text. */
export interface Rankable {
  title: string;
  number: SectionNumber | null;
  /** It has no page number, or no text, of its own, and so heads the entries after it. */
  heads: boolean;
  type?: Type;
  /** Where it starts, and where its words start after the number: in points, comparable across pages. */
  indent?: { start: number; words: number; slack: number };
  /** The page that it leads to. */
  page?: number;
  centred?: boolean;
  /** Extra space stands above it, as above only some of the entries. */
  spaced?: boolean;
  /** Headings like it start a page. */
  opensPages?: boolean;
  /** The second witness for a line of the contents: the type of its heading in the body. */
  heading?: Type;
  /** The level that the document's structure tags give it. */
  tag?: number;
  /** The depths that it may take. */
  depths?: readonly [least: number, most: number];
}
