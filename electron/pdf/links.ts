import type { PDFDict, PDFRef } from '@cantoo/pdf-lib';
import type { AddedLink, Link } from '../../shared/document';
import type { Rect } from '../../shared/geometry';
import { sameLink } from '../../shared/outline/links';
import type { PdfFile } from './file/file';
import type { Update } from './file/update';
import { array, asDict, asName, dict, name, number, type Value } from './file/values';
import { readRect } from './pages';
import type { TargetEntries, Targets } from './targets';

/** PDF/A asks for the Print flag on every annotation; a borderless link prints nothing. */
const PRINT_FLAG = 4;

function readLink(file: PdfFile, targets: Targets, page: number, value: Value): Link | null {
  const annotation = asDict(file.resolve(value));
  if (!annotation || asName(file.get(annotation, 'Subtype')) !== 'Link') return null;
  const [rect, target] = [readRect(file, file.get(annotation, 'Rect')), targets.read(annotation)];
  return rect && target ? { page, rect, target } : null;
}

export function readLinks(file: PdfFile, targets: Targets, page: number): Link[] {
  return file
    .list(targets.destinations.page(page).dict, 'Annots')
    .flatMap((value) => readLink(file, targets, page, value) ?? []);
}

export function linkAnnotation(rect: Rect, target: TargetEntries): PDFDict {
  return dict({
    Type: name('Annot'),
    Subtype: name('Link'),
    Rect: array(rect.map(number)),
    Border: array([0, 0, 0].map(number)),
    F: number(PRINT_FLAG),
    ...target,
  });
}

export function writeLinks(
  file: PdfFile,
  targets: Targets,
  links: readonly AddedLink[],
  update: Update,
  removedLinks: readonly Link[] = [],
): void {
  const added = new Map<number, PDFRef[]>(removedLinks.map(({ page }) => [page, []]));
  for (const { page, rect, target } of links) {
    const annotation = linkAnnotation(rect, targets.write(target));
    added.set(page, [...(added.get(page) ?? []), update.add(annotation)]);
  }
  for (const [pageNumber, refs] of added) {
    const page = targets.destinations.page(pageNumber);
    const kept = file.list(page.dict, 'Annots').filter((value) => {
      const link = readLink(file, targets, pageNumber, value);
      return !link || !removedLinks.some((removed) => sameLink(removed, link));
    });
    // A new array, since pages may share the old one.
    update.set(page.ref, dict({ Annots: array([...kept, ...refs]) }, page.dict));
  }
}
