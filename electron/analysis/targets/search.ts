import { count } from '../../../shared/statistics';
import { type PageNumber, samePageNumber } from '../../../shared/structure/page-numbers';
import { frameSize } from '../../text/frame';
import type { BodyPage, Reader } from '../page/reader';
import { sightings } from './locate';
import type { Sighting, Sought } from './sighting';

/** What an entry says about where it leads. */
export interface Lead {
  title: Sought;
  label: PageNumber | null;
  /** The page that a link, or the user, gives for it. */
  given: number | null;
  /** It is the heading of a part, which stands shortly before the entry after it. */
  heads?: boolean;
  /** Some of it may be misread, so its heading is worth looking up even in a scan. */
  unsure?: boolean;
  /** It has a page number that was lost or misread, as these figures. */
  misread?: string;
}

/** What a page shows of an entry. */
export interface Placement {
  page: number;
  /** The page carries the entry's page number, or was given for it. */
  numbered: boolean;
  /** The most heading-like first. */
  sightings: readonly Sighting[];
  /** The page that the printed number leads to, when the heading is elsewhere. */
  movedFrom?: number;
  /** The page was not read: the same offset holds before and after it. */
  inferred?: boolean;
}

export interface Search {
  reader: Reader;
  /** The book is a scan, so each page that is looked at takes a second. */
  sparing: boolean;
  /** The text comes from OCR, so any heading or folio may be misread. */
  recognised?: boolean;
  /** No heading is sought beyond the pages that its number points to. */
  isBrief?: boolean;
  /** Whether a sighting is only the entry's own line in the contents. */
  isListing(body: BodyPage, sighting: Sighting): boolean;
  /** The first page after the contents. */
  start: number;
  /** A printed number as one that counts the pages of the file, each of which may hold two printed pages. */
  onSheet(number: PageNumber): PageNumber;
}

const SAMPLED_SHEETS = 5;

async function sheetCounter(reader: Reader): Promise<Search['onSheet']> {
  const isWide = (page: number): boolean => {
    const frame = reader.book.pages[page - 1];
    return frame !== undefined && frameSize(frame).width > frameSize(frame).height;
  };
  const valuesOn = async (page: number): Promise<number[]> =>
    (await reader.folios(page)).map(({ value }) => value);
  const sheets: { step: number; left: number | undefined }[] = [];
  for (let nth = 1; nth <= SAMPLED_SHEETS; nth++) {
    const page = Math.ceil((nth * reader.pageCount) / (SAMPLED_SHEETS + 2));
    if (!isWide(page) || !isWide(page + 1)) continue;
    const [own, next] = [await valuesOn(page), await valuesOn(page + 1)];
    const step = [2, 1].find((by) => own.some((value) => next.includes(value + by))) ?? 0;
    sheets.push({ step, left: own.find((value) => own.includes(value + 1)) });
  }
  const doubled = count(sheets, ({ step }) => step === 2);
  if (doubled < 2 || doubled <= count(sheets, ({ step }) => step === 1)) return (number) => number;
  const oddLeft =
    count(sheets, ({ left }) => Number(left) % 2 === 1) > count(sheets, ({ left }) => Number(left) % 2 === 0);
  return (number) => ({ ...number, value: (number.value + Number(oddLeft)) >> 1 });
}

export async function newSearch(
  reader: Reader,
  start: number,
  isListing: Search['isListing'],
): Promise<Search> {
  return { reader, sparing: await reader.isScan(), start, isListing, onSheet: await sheetCounter(reader) };
}

export function headingScore(placement: Placement | null | undefined): number {
  return placement?.sightings[0]?.score ?? 0;
}

export async function inspect(
  { reader, isListing, onSheet }: Search,
  { title, label, given }: Lead,
  page: number,
): Promise<Placement> {
  if (!reader.has(page)) return { page, numbered: false, sightings: [] };
  const body = await reader.body(page, [title.text]);
  return {
    page,
    numbered:
      given === page || body.folios.some((folio) => label && samePageNumber(onSheet(folio), onSheet(label))),
    sightings: sightings(body, title).filter((sighting) => !isListing(body, sighting)),
  };
}
