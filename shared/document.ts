import type { PageArea, PageGeometry } from './geometry';
import type { LabelRange } from './labels';
import type { Outline } from './outline/model';
import type { Destination, PageTarget, Target } from './outline/target';

/** A link annotation. */
export interface Link extends PageArea {
  target: Target;
}

export interface AddedLink extends Link {
  target: PageTarget;
}

/** All that Dogear edits in a document. A save writes the file as it was opened, plus how this differs. */
export interface Content {
  outline: Outline;
  labels: readonly LabelRange[];
  /** Links added since the document was opened. */
  links: readonly AddedLink[];
  /** The file's own links that have been deleted. */
  removedLinks?: readonly Link[];
  /** Whether readers show the outline when the PDF opens. */
  showOutline: boolean;
}

export interface Traits {
  encrypted: boolean;
  /** What the permissions forbid until the owner password is given. */
  restricted: { outline: boolean; links: boolean };
  /** `certified` is a signature that forbids changes. */
  signature: 'none' | 'signed' | 'certified';
  /** The cross-reference data is damaged, and a save rewrites it. */
  damaged: boolean;
  /** A usage rights signature unlocks features of Adobe Reader, until the file is changed. */
  usageRights: boolean;
  /** The file declares that it conforms to PDF/UA. */
  accessible: boolean;
}

/** What the file has but Dogear could not read. */
export interface Unread {
  /** Items of the outline, or parts of them. */
  outline: boolean;
  pages: readonly number[];
}

export interface Structure {
  traits: Traits;
  unread: Unread;
  pages: readonly PageGeometry[];
  content: Content;
}

export type NamedDestination = { name: string } & Destination;
