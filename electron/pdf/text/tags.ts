// Headings as the structure tree marks them (ISO 32000-2, 14.8.4.5).
import type { Rect } from '../../../shared/geometry';
import type { TaggedHeading } from '../../text/book';
import { type Pdfium, withMemory } from './pdfium';

const TYPE_BYTES = 64;
const DEEPEST_ELEMENT = 64;
const TEXT_OBJECT = 1;

interface Element {
  level: number;
  contentIds: number[];
}

/** PDFium has applied the role map. */
function typeOf(api: Pdfium, element: number): string {
  return withMemory(api, TYPE_BYTES, (address) => {
    const length = api.FPDF_StructElement_GetType(element, address, TYPE_BYTES);
    return length > 0 && length <= TYPE_BYTES ? api.pdfium.UTF16ToString(address) : '';
  });
}

function headingElements(api: Pdfium, tree: number): Element[] {
  const headings: Element[] = [];
  const seen = new Set<number>();
  const visit = (element: number, depth: number, sections: number, outer: Element | undefined): void => {
    if (!element || seen.has(element) || depth > DEEPEST_ELEMENT) return;
    seen.add(element);
    const type = typeOf(api, element);
    // A plain H takes its level from the sections around it.
    const level = type === 'H' ? Math.max(1, sections) : Number(/^H(\d+)$/.exec(type)?.[1]);
    const heading = outer ?? (level ? { level, contentIds: [] } : undefined);
    if (heading && !outer) headings.push(heading);
    for (let index = 0; index < api.FPDF_StructElement_CountChildren(element); index++) {
      const contentId = api.FPDF_StructElement_GetChildMarkedContentID(element, index);
      if (contentId >= 0) heading?.contentIds.push(contentId);
      else
        visit(
          api.FPDF_StructElement_GetChildAtIndex(element, index),
          depth + 1,
          sections + Number(type === 'Sect'),
          heading,
        );
    }
  };
  for (let index = 0; index < api.FPDF_StructTree_CountChildren(tree); index++)
    visit(api.FPDF_StructTree_GetChildAtIndex(tree, index), 0, 0, undefined);
  return headings;
}

function boundsOf(api: Pdfium, object: number): Rect {
  return withMemory(api, 16, (address) => {
    api.FPDFPageObj_GetBounds(object, address, address + 4, address + 8, address + 12);
    const [left = 0, bottom = 0, right = 0, top = 0] = api.pdfium.HEAPF32.subarray(
      address >>> 2,
      (address >>> 2) + 4,
    );
    return [left, bottom, right, top];
  });
}

export function taggedHeadings(api: Pdfium, page: number): TaggedHeading[] {
  const tree = api.FPDF_StructTree_GetForPage(page);
  if (!tree) return [];
  const headings = headingElements(api, tree).map((element) => ({ ...element, rects: [] as Rect[] }));
  api.FPDF_StructTree_Close(tree);
  const owners = new Map(headings.flatMap((heading) => heading.contentIds.map((id) => [id, heading])));
  for (let index = 0; owners.size > 0 && index < api.FPDFPage_CountObjects(page); index++) {
    const object = api.FPDFPage_GetObject(page, index);
    if (api.FPDFPageObj_GetType(object) === TEXT_OBJECT)
      owners.get(api.FPDFPageObj_GetMarkedContentID(object))?.rects.push(boundsOf(api, object));
  }
  return headings.filter(({ rects }) => rects.length > 0).map(({ level, rects }) => ({ level, rects }));
}
