import type { ImportOptions as FormatOptions, FormatName } from '../../shared/formats';
import type { Replacement } from '../../shared/find';
import type { Source } from '../../shared/generate/proposal';
import type { ContentsSettings, HeadingSettings, SpecialTerm } from '../../shared/generate/settings';
import type { LabelRange } from '../../shared/labels';
import type { Fault } from '../../shared/outline/fault';
import type { JobControl } from '../../shared/progress';
import type { OutlineItem } from './items';
import type { PdfOutline } from './outline';

export interface OpenOptions {
  password?: string;
  /** The language of a scan: a code such as `deu`, or the path of a Tesseract `.traineddata` file. Detected by default. */
  ocrLanguage?: string;
}

export type ContentsOptions = Partial<Omit<ContentsSettings, 'terms'>> & {
  terms?: readonly (Partial<SpecialTerm> & { term: string })[];
};

export interface Adding extends JobControl {
  /** Adds after the present items instead of replacing them. */
  append?: boolean;
  /** How many levels of the new items show: 1 closes them all, and Infinity opens them all. */
  openLevel?: number;
}

export interface GenerateOptions extends Adding {
  /** `auto` by default. */
  from?: Source | 'auto';
  /** Also sets the page labels to the printed numbering. */
  labels?: boolean;
  /** Also takes the headings of the body that the contents leave out. */
  subheadings?: boolean;
  contents?: ContentsOptions;
  headings?: Partial<HeadingSettings>;
}

export interface Added {
  /** How many items were made, and how many of them carry a doubt. */
  count: number;
  doubts: number;
  /** Why they are worth checking as a whole, if they are. */
  doubt?: string;
}

export interface Generated extends Added {
  source: Source;
}

export interface LinkOptions extends JobControl {
  contents?: ContentsOptions;
}

export interface ImportOptions extends Adding, Omit<FormatOptions, 'pages'> {
  /** Of a PDF that is the outline file. */
  password?: string;
}

export interface OutlineFault extends Pick<Fault, 'kind' | 'message'> {
  item: OutlineItem;
}

/** An open PDF. Edits stay in memory until `save`. */
export interface Pdf {
  readonly pageCount: number;
  readonly outline: PdfOutline;
  /** What a user should know before this file is saved: a signature, or damage that saving repairs. */
  readonly warnings: readonly string[];
  /** Those of the warnings that say what of the file could not be read. */
  readonly readWarnings: readonly string[];
  pageLabels: readonly LabelRange[];
  /** Whether readers show the outline when the PDF opens. */
  showOutline: boolean;
  /** Fails with the code `nothing-found`, and changes nothing, when there is no outline to be had. */
  generate(options?: GenerateOptions): Promise<Generated>;
  /** Makes the contents lines clickable, and gives the number of new links. */
  link(options?: LinkOptions): Promise<number>;
  /** Replace All in the titles. Gives the number of titles that changed. */
  replace(replacement: Replacement): Promise<number>;
  /** Takes the bytes of an outline file or of another PDF, or text. */
  import(input: Uint8Array | string, options?: ImportOptions): Promise<Added & { format: FormatName }>;
  /** `losses` says what of this outline the format cannot hold. */
  export(format?: FormatName): Promise<{ text: string; losses: string[] }>;
  check(options?: JobControl): Promise<OutlineFault[]>;
  /** Applies the fixes that the pages confirm. Gives the faults that it fixed, and those that remain. */
  fix(options?: JobControl): Promise<{ fixed: OutlineFault[]; faults: OutlineFault[] }>;
  /** The path may be the one that was opened. */
  save(path: string | URL): Promise<void>;
  save(): Promise<Uint8Array>;
  close(): Promise<void>;
}
