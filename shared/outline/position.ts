// Between PDF user space and the page as the reader sees it: cropped, then rotated.
import type { PageGeometry } from '../geometry';
import { type Destination, type PageTarget, pageTarget } from './target';

/** Fractions of the shown page's width and height, from its top left corner. */
export interface Spot {
  x: number;
  y: number;
}

function turn({ x, y }: Spot, degrees: number): Spot {
  if (degrees === 90) return { x: 1 - y, y: x };
  if (degrees === 180) return { x: 1 - x, y: 1 - y };
  return degrees === 270 ? { x: y, y: 1 - x } : { x, y };
}

export function toSpot(
  { box: [left, bottom, right, top], rotation }: PageGeometry,
  x: number,
  y: number,
): Spot {
  return turn({ x: (x - left) / (right - left), y: (top - y) / (top - bottom) }, rotation);
}

export function toUserSpace(
  { box: [left, bottom, right, top], rotation }: PageGeometry,
  spot: Spot,
): [x: number, y: number] {
  const { x, y } = turn(spot, 360 - rotation);
  return [left + x * (right - left), top - y * (top - bottom)];
}

/** Where a destination starts on its page. A direction that it leaves open is null. */
export function spotOf(
  destination: Destination,
  geometry: PageGeometry,
): { x: number | null; y: number | null } {
  const { left, top, right, bottom } = destination;
  const corner = toSpot(geometry, left ?? NaN, top ?? NaN);
  const opposite = destination.fit === 'FitR' ? toSpot(geometry, right ?? NaN, bottom ?? NaN) : corner;
  const onPage = (value: number): number | null =>
    Number.isNaN(value) ? null : Math.min(1, Math.max(0, value));
  return { x: onPage(Math.min(corner.x, opposite.x)), y: onPage(Math.min(corner.y, opposite.y)) };
}

/** A number that grows in reading order: the page, plus how far down it the destination is. */
export function positionOf(destination: Destination, pages: readonly PageGeometry[]): number {
  const geometry = pages[destination.page - 1];
  return destination.page + Math.min(0.999, (geometry && spotOf(destination, geometry).y) ?? 0);
}

/** A target that puts the spot at the top left of the window and keeps the reader's zoom. */
export function targetAt(page: number, geometry: PageGeometry, spot: Spot = { x: 0, y: 0 }): PageTarget {
  const [left, top] = toUserSpace(geometry, spot).map((value) => Math.round(value * 100) / 100);
  return pageTarget(page, { fit: 'XYZ', left, top });
}
