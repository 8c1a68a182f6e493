import type { AssemblyPreview } from '../assembly';
import type { AddedLink, Content, Link, NamedDestination, Structure, Traits } from '../document';
import type { PrintedEntry, Proposal, Source } from '../generate/proposal';
import type { ContentsSettings, GenerateSettings } from '../generate/settings';
import type { Rect } from '../geometry';
import type { Fault } from '../outline/fault';
import type { LinkEdits } from '../outline/links';
import type { Outline } from '../outline/model';
import type { PageTarget, RemoteTarget } from '../outline/target';
import type { Preferences } from '../preferences';
import type { RecognisedPage, ScanLanguage } from '../recognition';
import type { AssemblyOrder } from './assembly';

/** A file that the user named or handed over. The renderer can ask for no other. */
export interface FileRef {
  id: string;
  name: string;
  /** For display only. Null for the sample and for files handed to the browser host. */
  folder: string | null;
}

export interface OpenedDocument {
  id: string;
  file: FileRef;
  byteLength: number;
  /** The spelling of the password that opened the file, as pdf.js needs it. */
  password?: string;
  /** The target that led here from another PDF. */
  startAt?: RemoteTarget;
}

export interface Startup {
  preferences: Preferences;
  recentFiles: FileRef[];
  /** Files with edits that a crash left unsaved. Opening one offers them. */
  recoverable: FileRef[];
  sample: FileRef;
  /** The file that this window was opened for. */
  file: FileRef | null;
  /** The name of the data file with which all scans are read; null when their language is detected. */
  ocrLanguage: string | null;
}

interface OnDocument {
  document: string;
}

/** Work on an open document. Each job runs on a worker thread, reports progress and can be cancelled. */
export interface Jobs {
  structure(params: object): Structure;
  /** The links that the file has on a page. */
  pageLinks(params: { page: number }): Link[];
  namedDestinations(params: object): NamedDestination[];
  /** With `draft` it may give a draft, where confirming the targets takes long. */
  generate(params: {
    from: Source | 'auto';
    settings: GenerateSettings;
    edits?: LinkEdits;
    draft?: boolean;
  }): Proposal;
  /** The links that the contents lines lack, given the file's own, less the `removed` ones, and those already `added`. */
  linkContents(params: {
    settings: ContentsSettings;
    added: readonly AddedLink[];
    removed?: readonly Link[];
  }): {
    proposal: Proposal;
    links: AddedLink[];
  };
  /** Links for all the contents lines, and the links that they take the place of. */
  relinkContents(params: { settings: ContentsSettings; edits: LinkEdits }): {
    proposal: Proposal;
    links: AddedLink[];
    replaced: Link[];
  };
  /** The outline with the body's headings that it lacks, in the sections of the items `under`, or of all. */
  addSubheadings(params: { outline: Outline; under: readonly string[] | null; settings: GenerateSettings }): {
    outline: Outline;
    count: number;
  };
  /** A flat list in reading order, titled with the text under each link. */
  outlineFromLinks(params: { links: readonly Link[] }): Outline;
  /** The outline of another PDF, aimed at this one's pages. The session turns the id of the `file` into its path. */
  outlineOfPdf(params: { file: string; password?: string; offset?: number }): Outline;
  /** Whether the pages are pictures, with or without a text layer. It recognises nothing. */
  isScanned(params: object): boolean;
  scanLanguage(params: object): ScanLanguage | null;
  /** The words of a page that has no text of its own, and otherwise null; or those in an `area` of any page. */
  recognise(params: { page: number; area?: Rect }): RecognisedPage | null;
  /** Ties contents text to physical pages and headings. */
  placeEntries(params: { entries: readonly PrintedEntry[] }): Outline;
  /** Checks the items with these `ids`, or all. One of the `suspects` is at fault unless its heading is at its target. */
  check(params: { outline: Outline; ids?: readonly string[]; suspects?: readonly string[] }): Fault[];
  /**
   * Where the headings of some items are, given that the first is `offset` pages off. One that is not found gets the
   * target that the offset of the item before suggests, if any.
   */
  aimAtHeadings(params: { outline: Outline; ids: readonly string[]; offset: number }): {
    id: string;
    target: PageTarget | null;
    isFound: boolean;
  }[];
}

export type JobName = keyof Jobs;
export type JobParams<N extends JobName> = Parameters<Jobs[N]>[0];
export type JobResult<N extends JobName> = ReturnType<Jobs[N]>;

/** What both hosts answer alike. A failure arrives as a `DogearError`. */
export type Requests = { [N in JobName]: (params: JobParams<N> & OnDocument) => JobResult<N> } & {
  start(params: object): Startup;
  /** Fails with the code `password` when one is needed or the given one is wrong. */
  open(params: { file: string; password?: string }): OpenedDocument;
  close(params: OnDocument): null;
  readRange(params: OnDocument & { begin: number; end: number }): Uint8Array;
  /** Lifts the restrictions. Fails with the code `password` unless it is the owner's. */
  unlock(params: OnDocument & { password: string }): Traits;
  /** The PDF that a remote target names, found from the document's folder. Ask the user first. */
  relatedFile(params: OnDocument & { target: RemoteTarget }): FileRef;
  /** Keeps unsaved edits safe from a crash. Null drops them, as saving and closing the window do. */
  keepRecovery(params: OnDocument & { content: Content | null }): null;
  /** The edits that a crash left unsaved for this document. */
  recovered(params: OnDocument): Content | null;
  /** What the order would make. `sheet` picks a contents page, from 0. */
  previewAssembly(params: { order: AssemblyOrder; sheet?: number }): AssemblyPreview;
  setPreferences(params: Partial<Preferences>): Preferences;
  /** Reads scans with this `.traineddata` file from now on; null returns to detecting their language. Gives its name. */
  setOcrLanguage(params: { file: string | null }): string | null;
  /** Reads this document in the language with that code, for as long as it is open; null takes that back. */
  setScanLanguage(params: OnDocument & { code: string | null }): null;
  /** Their codes. */
  installedLanguages(params: object): string[];
  /** Uses the network, so ask the user first. It reports progress and can be cancelled. */
  downloadLanguage(params: { code: string }): null;
};

export type RequestName = keyof Requests;
export type Params<N extends RequestName> = Parameters<Requests[N]>[0];
export type Result<N extends RequestName> = ReturnType<Requests[N]>;
