import { PDFRef, type PDFDict } from '@cantoo/pdf-lib';
import type { PageGeometry, Rect } from '../../shared/geometry';
import type { PdfFile } from './file/file';
import { asArray, asDict, asName, asNumber, entry, type Value } from './file/values';

export interface Page {
  ref: PDFRef;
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

/** What readers assume for a page without a size. */
const LETTER: Rect = [0, 0, 612, 792];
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

export function readPages(file: PdfFile): Page[] {
  const pages: Page[] = [];
  const visited = new Set<PDFDict>();
  const pending: [Value, Inherited][] = [[entry(file.catalog, 'Pages'), { media: LETTER, rotate: 0 }]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [ref, above] = next;
    const dict = asDict(file.resolve(ref));
    if (!dict || visited.has(dict)) continue;
    const inherited: Inherited = {
      media: readRect(file, file.get(dict, 'MediaBox')) ?? above.media,
      crop: readRect(file, file.get(dict, 'CropBox')) ?? above.crop,
      rotate: asNumber(file.get(dict, 'Rotate')) ?? above.rotate,
      resources: entry(dict, 'Resources') ?? above.resources,
    };
    if (entry(dict, 'Kids') || asName(entry(dict, 'Type')) === 'Pages') {
      visited.add(dict);
      for (const kid of file.list(dict, 'Kids').reverse()) pending.push([kid, inherited]);
    } else if (ref instanceof PDFRef)
      pages.push({ ref, dict, geometry: geometryOf(inherited), resources: inherited.resources });
  }
  if (pages.length === 0) throw file.beyondRepair();
  return pages;
}
