// What users are told before a save, in the same words in the window, the command and the library.
import type { Traits, Unread } from './document';

export interface Warning {
  kind:
    | 'outline'
    | 'pages'
    | 'page-count'
    | 'repair'
    | 'signed'
    | 'certified'
    | 'usage-rights'
    | 'untagged-links';
  title: string;
  message: string;
}

export interface Circumstances {
  /** The file, as messages call it. */
  name: string;
  traits: Traits;
  unread: Unread;
  addsLinks?: boolean;
  /** By Dogear's own reading, and by that of the viewer. */
  pageCounts?: { saved: number; shown: number };
}

const MOST_LISTED_PAGES = 5;

/** For instance "Page 3" or "Pages 3, 4, 5, 8, 9 and 20 more". */
export function listPages(pages: readonly number[]): string {
  const more = pages.length - MOST_LISTED_PAGES;
  const listed = pages.slice(0, MOST_LISTED_PAGES).join(', ');
  return `${pages.length === 1 ? 'Page' : 'Pages'} ${listed}${more > 0 ? ` and ${more} more` : ''}`;
}

/** It holds for anyone who reads the file, whether or not they save it. */
export const isAboutReading = ({ kind }: Warning): boolean =>
  ['outline', 'page-count', 'pages'].includes(kind);

/** The gravest first. */
export function warningsFor({ name, traits, unread, addsLinks, pageCounts }: Circumstances): Warning[] {
  const all: (Warning | false | undefined)[] = [
    unread.outline && {
      kind: 'outline',
      title: 'Part of the outline could not be read',
      message: `Part of the outline of ${name} is damaged and could not be read. Saving a changed outline leaves that part out.`,
    },
    pageCounts !== undefined &&
      pageCounts.saved !== pageCounts.shown && {
        kind: 'page-count',
        title: 'The pages of this document are in doubt',
        message: `The list of pages in ${name} is damaged: it can be read as ${pageCounts.saved} or as ${pageCounts.shown} pages. New targets may lead to other pages than those shown here.`,
      },
    traits.signature === 'certified' && {
      kind: 'certified',
      title: 'This document is certified against changes',
      message: `${name} is certified against changes. The certified version stays intact, but readers will report the certification as broken.`,
    },
    traits.signature === 'signed' && {
      kind: 'signed',
      title: 'This document is signed',
      message: `${name} is signed. The signed version stays intact, but readers may report a later change.`,
    },
    traits.usageRights && {
      kind: 'usage-rights',
      title: 'This document has usage rights',
      message: `${name} has usage rights for Adobe Reader, such as saving a filled form. Reader turns them off once the file is changed.`,
    },
    traits.accessible &&
      addsLinks && {
        kind: 'untagged-links',
        title: 'The new links are not tagged',
        message: `${name} declares that it is accessible (PDF/UA). The new links are not tagged, so it will no longer conform.`,
      },
    unread.pages.length > 0 && {
      kind: 'pages',
      title: 'Some pages could not be read',
      message: `${listPages(unread.pages)} of ${name} could not be read. The other pages keep their numbers, but some readers may count differently.`,
    },
    traits.damaged && {
      kind: 'repair',
      title: 'This document is damaged',
      message: `The cross-reference data of ${name} is damaged; saving rewrites it.`,
    },
  ];
  return all.filter((warning) => typeof warning === 'object');
}
