import { PDFRef, type PDFDict } from '@cantoo/pdf-lib';
import type { PageGeometry, Rect } from '../../shared/geometry';
import type { PdfFile } from './file/file';
import { asArray, asDict, asName, asNumber, dict as newDict, entry, type Value } from './file/values';

export interface Page {
  /** `NO_REF` for a page that the page tree counts but does not refer to. */
  ref: PDFRef;
  /** The page could not be read. It keeps its place, so that those after it keep their numbers. */
  lost: boolean;
  dict: PDFDict;
  geometry: PageGeometry;
  resources: Value;
}

interface Inherited {
  media: Rect;
  crop?: Rect;
  rotate: number;
  resources?: Value;
}

/** Object 0 is never in use. */
export const NO_REF = PDFRef.of(0);
/** What readers assume for a page without a size. */
const LETTER: Rect = [0, 0, 612, 792];
/** A /Count that would make a longer document is itself damage. */
const MOST_GUESSED_PAGES = 100_000;
const ROTATIONS = [0, 90, 180, 270] as const;

const withArea = (rect: Rect): Rect | undefined =>
  rect[0] < rect[2] && rect[1] < rect[3] ? rect : undefined;

/** A rectangle may be given by any two opposite corners (ISO 32000-2, 7.9.5). */
export function readRect(file: PdfFile, value: Value): Rect | undefined {
  const [x1, y1, x2, y2] = asArray(value)?.map((element) => asNumber(file.resolve(element))) ?? [];
  if (x1 === undefined || y1 === undefined || x2 === undefined || y2 === undefined) return undefined;
  return withArea([Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)]);
}

function geometryOf({ media, crop = media, rotate }: Inherited): PageGeometry {
  const visible = withArea([
    Math.max(media[0], crop[0]),
    Math.max(media[1], crop[1]),
    Math.min(media[2], crop[2]),
    Math.min(media[3], crop[3]),
  ]);
  return { box: visible ?? media, rotation: ROTATIONS[(((rotate / 90) % 4) + 4) % 4] ?? 0 };
}

const isBranch = (dict: PDFDict): boolean =>
  entry(dict, 'Kids') !== undefined || asName(entry(dict, 'Type')) === 'Pages';

/** The kids of a node. One that cannot be read may have been a whole branch, so it stands for all that /Count has over. */
function slotsOf(file: PdfFile, node: PDFDict, mostPages: number): Value[] {
  const kids: Value[] = file.list(node, 'Kids');
  const dicts = kids.map((kid) => asDict(file.resolve(kid)));
  const lost = dicts.indexOf(undefined);
  if (lost < 0 && kids.length > 0) return kids;
  const countOf = (dict: PDFDict): number => asNumber(file.get(dict, 'Count')) ?? 0;
  const known = dicts.reduce((sum, dict) => sum + (dict && isBranch(dict) ? countOf(dict) : 1), 0);
  const missing = Math.min(countOf(node) - known, mostPages);
  return [
    ...kids.slice(0, lost + 1),
    ...Array.from({ length: missing }, () => NO_REF),
    ...kids.slice(lost + 1),
  ];
}

export function readPages(file: PdfFile): Page[] {
  const pages: Page[] = [];
  const visited = new Set<PDFDict>();
  const pending: [Value, Inherited][] = [[entry(file.catalog, 'Pages'), { media: LETTER, rotate: 0 }]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [ref, above] = next;
    const dict = asDict(file.resolve(ref));
    if (dict && visited.has(dict)) continue;
    const inherited: Inherited = {
      media: readRect(file, file.get(dict, 'MediaBox')) ?? above.media,
      crop: readRect(file, file.get(dict, 'CropBox')) ?? above.crop,
      rotate: asNumber(file.get(dict, 'Rotate')) ?? above.rotate,
      resources: entry(dict, 'Resources') ?? above.resources,
    };
    if (dict && isBranch(dict)) {
      visited.add(dict);
      const room = MOST_GUESSED_PAGES - pages.length - pending.length;
      for (const kid of slotsOf(file, dict, room).reverse()) pending.push([kid, inherited]);
    } else
      pages.push({
        ref: ref instanceof PDFRef ? ref : NO_REF,
        lost: !dict,
        dict: dict ?? newDict({}),
        geometry: geometryOf(inherited),
        resources: inherited.resources,
      });
  }
  if (pages.every(({ lost }) => lost)) throw file.beyondRepair();
  return pages;
}
