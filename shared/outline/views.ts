// Bulk edits of targets. A named destination that they change becomes a page target: others may use the name.
import { DogearError } from '../errors';
import type { PageGeometry } from '../geometry';
import { retarget } from './fields';
import { flatten, type Outline } from './model';
import { targetAt } from './position';
import {
  type Destination,
  destinationOf,
  type FitType,
  pageTarget,
  type Target,
  type View,
  viewOf,
} from './target';
import { type Ids, idsOf, itemsOf } from './tree';

/** The page and view of a target, in this document or in another. */
export function pageViewOf(target: Target | undefined): Destination | null {
  if (target?.kind !== 'remote') return destinationOf(target);
  const { page, name, fit = 'Fit' } = target;
  return page === undefined || name !== undefined ? null : { page, ...viewOf({ ...target, fit }) };
}

function changeViews(outline: Outline, ids: Ids, change: (destination: Destination) => View): Outline {
  return retarget(outline, ids, (target) => {
    const old = pageViewOf(target);
    if (!target || !old) return target;
    const view = viewOf(change(old));
    if (JSON.stringify(view) === JSON.stringify(viewOf(old))) return target;
    if (target.kind !== 'remote') return pageTarget(old.page, view);
    const { left, bottom, right, top, zoom, ...rest } = target;
    return { ...rest, ...view };
  });
}

/** Keeps the coordinates that both fit types have. The page's edges stand in for missing ones. */
export function setFit(outline: Outline, ids: Ids, fit: FitType, pages: readonly PageGeometry[]): Outline {
  return changeViews(outline, ids, (old) => {
    const geometry = pages[old.page - 1] ?? pages[0];
    if (old.fit === fit || !geometry) return { ...old, fit };
    const [left, bottom, right, top] = geometry.box;
    const edges = fit === 'FitR' ? { left, top } : targetAt(old.page, geometry);
    return { fit, left: old.left ?? edges.left, top: old.top ?? edges.top, bottom, right };
  });
}

/** Sets operands on the items whose fit type has them. */
export function setOperands(outline: Outline, ids: Ids, operands: Omit<View, 'fit'>): Outline {
  return changeViews(outline, ids, (old) => ({ ...old, ...operands }));
}

export function keepZoom(outline: Outline, ids: Ids, pages: readonly PageGeometry[]): Outline {
  return setOperands(setFit(outline, ids, 'XYZ', pages), ids, { zoom: null });
}

/** Fails, and changes nothing, if an item would leave the document. */
export function shiftPages(outline: Outline, ids: Ids, by: number, pageCount: number): Outline {
  return retarget(outline, ids, (target) => {
    const destination = destinationOf(target);
    if (!destination || by === 0) return target;
    const page = destination.page + by;
    if (page < 1 || page > pageCount)
      throw new DogearError(
        'invalid',
        `Page ${destination.page} would become ${page}, but the pages are 1 to ${pageCount}.`,
      );
    return pageTarget(page, destination);
  });
}

/** The first of the items and all that follow it in reading order. */
export function fromHereDown(outline: Outline, ids: Ids): Ids {
  const items = flatten(outline).map(({ item }) => item);
  const start = items.findIndex((item) => ids.has(item.id));
  return idsOf(start < 0 ? [] : items.slice(start));
}

/** The items, and all that the closed ones among them hide. */
export function withHidden(outline: Outline, ids: Ids): Ids {
  const closed = itemsOf(outline, ids).filter(({ open }) => !open);
  return new Set([...ids, ...flatten(closed).map(({ item }) => item.id)]);
}
