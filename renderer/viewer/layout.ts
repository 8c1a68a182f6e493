// Where pages lie in a scrolling column. Lengths are CSS pixels, and a zoom of 1 is 100%.
import type { CSSProperties } from 'react';
import type { PageGeometry, Rect } from '../../shared/geometry';
import { toSpot } from '../../shared/outline/position';
import type { Destination } from '../../shared/outline/target';
import type { Size } from '../ui/useSize';

export const GAP = 12;
export const PIXELS_PER_POINT = 96 / 72;
/** Added to a width in whole pixels, so that rounding it down gives that width again. */
export const SUBPIXEL = 0.01;
const ZOOM_RANGE = { least: 0.1, most: 8, mostByDefault: 1.25 };
/** Browsers cut elements off that are much taller. */
const TALLEST_COLUMN = 16_000_000;

/** A fixed zoom, or one that follows the window so that a page fits it. */
export type Zoom = number | 'default' | { fit: 'width' | 'height' | 'page'; page: number };

export interface Frame extends Size {
  left: number;
  top: number;
}

export interface Layout extends Size {
  zoom: number;
  frames: readonly Frame[];
}

/** The size at 100%. */
export function sizeOf({ box: [left, bottom, right, top], rotation }: PageGeometry): Size {
  const [width, height] = [(right - left) * PIXELS_PER_POINT, (top - bottom) * PIXELS_PER_POINT];
  return rotation % 180 ? { width: height, height: width } : { width, height };
}

function resolve(zoom: Zoom, sizes: readonly Size[], view: Size): number {
  if (typeof zoom === 'number') return zoom;
  // A cover often has a size of its own, so the default goes by a page from the middle.
  const size = sizes[zoom === 'default' ? sizes.length >> 1 : zoom.page - 1] ?? view;
  const width = (view.width - 2 * GAP) / size.width;
  const height = (view.height - 2 * GAP) / size.height;
  return zoom === 'default'
    ? Math.min(width, ZOOM_RANGE.mostByDefault)
    : { width, height, page: Math.min(width, height) }[zoom.fit];
}

export function layOut(pages: readonly PageGeometry[], wanted: Zoom, view: Size): Layout {
  const sizes = pages.map(sizeOf);
  const tallest = TALLEST_COLUMN / sizes.reduce((sum, size) => sum + size.height, 0);
  const zoom = Math.max(ZOOM_RANGE.least, Math.min(resolve(wanted, sizes, view), ZOOM_RANGE.most, tallest));
  const columnWidth = sizes.reduce(
    (widest, size) => Math.max(widest, Math.round(size.width * zoom) + 2 * GAP),
    view.width,
  );
  let bottom = GAP;
  const frames = sizes.map((size) => {
    // Rounded as pdf.js rounds its canvas, which would otherwise be stretched and blurred.
    const width = Math.round(size.width * zoom);
    const height = Math.floor(((width + SUBPIXEL) * size.height) / size.width);
    const frame = { width, height, left: Math.floor((columnWidth - width) / 2), top: bottom };
    bottom += height + GAP;
    return frame;
  });
  // Room for the last page to reach the top of the window.
  const height = Math.max(bottom, (frames.at(-1)?.top ?? 0) - GAP + view.height);
  return { zoom, frames, width: columnWidth, height };
}

/** The page at a height in the column. The gap above a page counts as that page. */
export function pageAt({ frames }: Layout, y: number): number {
  return Math.max(1, frames.findLastIndex((frame) => frame.top - GAP <= y) + 1);
}

/** Places an element over a rectangle of the page that it is in. */
export function styleOver(geometry: PageGeometry, [left, bottom, right, top]: Rect): CSSProperties {
  const [a, b] = [toSpot(geometry, left, bottom), toSpot(geometry, right, top)];
  const percent = (fraction: number): string => `${fraction * 100}%`;
  return {
    left: percent(Math.min(a.x, b.x)),
    top: percent(Math.min(a.y, b.y)),
    width: percent(Math.abs(a.x - b.x)),
    height: percent(Math.abs(a.y - b.y)),
  };
}

/** The zoom that a destination asks for; null keeps the reader's. The FitB types are shown as their plain kin. */
export function zoomFor(destination: Destination, geometry: PageGeometry, view: Size): Zoom | null {
  const { page, fit, zoom } = destination;
  if (fit === 'XYZ') return zoom && zoom > 0 ? zoom : null;
  if (fit === 'FitH' || fit === 'FitBH') return { fit: 'width', page };
  if (fit === 'FitV' || fit === 'FitBV') return { fit: 'height', page };
  if (fit !== 'FitR') return { fit: 'page', page };
  const [left, bottom, right, top] = geometry.box;
  const box: Rect = [
    destination.left ?? left,
    destination.bottom ?? bottom,
    destination.right ?? right,
    destination.top ?? top,
  ];
  const { width, height } = sizeOf({ ...geometry, box });
  return width && height ? Math.min(view.width / Math.abs(width), view.height / Math.abs(height)) : null;
}
