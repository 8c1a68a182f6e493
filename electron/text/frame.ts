// The reading frame of a page is its crop box turned upright, in points from the top left corner.
import type { PageGeometry, Rect } from '../../shared/geometry';

/** An area in a reading frame, where y grows downwards. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Point = readonly [x: number, y: number];

export function frameSize({ box, rotation }: PageGeometry): { width: number; height: number } {
  const width = box[2] - box[0];
  const height = box[3] - box[1];
  return rotation % 180 === 0 ? { width, height } : { width: height, height: width };
}

export function frameX({ box, rotation }: PageGeometry, x: number, y: number): number {
  if (rotation === 0) return x - box[0];
  return rotation === 90 ? y - box[1] : rotation === 180 ? box[2] - x : box[3] - y;
}

export function frameY({ box, rotation }: PageGeometry, x: number, y: number): number {
  if (rotation === 0) return box[3] - y;
  return rotation === 90 ? x - box[0] : rotation === 180 ? y - box[1] : box[2] - x;
}

export function pointToFrame(frame: PageGeometry, x: number, y: number): Point {
  return [frameX(frame, x, y), frameY(frame, x, y)];
}

export function pointToUserSpace({ box, rotation }: PageGeometry, x: number, y: number): Point {
  switch (rotation) {
    case 0:
      return [box[0] + x, box[3] - y];
    case 90:
      return [box[0] + y, box[1] + x];
    case 180:
      return [box[2] - x, box[1] + y];
    case 270:
      return [box[2] - y, box[3] - x];
  }
}

function corners([x1, y1]: Point, [x2, y2]: Point): Rect {
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

export function toFrame(frame: PageGeometry, rect: Rect): Box {
  const [left, top, right, bottom] = corners(
    pointToFrame(frame, rect[0], rect[1]),
    pointToFrame(frame, rect[2], rect[3]),
  );
  return { left, top, right, bottom };
}

export function toUserSpace(frame: PageGeometry, { left, top, right, bottom }: Box): Rect {
  return corners(pointToUserSpace(frame, left, top), pointToUserSpace(frame, right, bottom));
}

export function enclose(boxes: readonly Box[]): Box {
  const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const box of boxes) {
    all.left = Math.min(all.left, box.left);
    all.top = Math.min(all.top, box.top);
    all.right = Math.max(all.right, box.right);
    all.bottom = Math.max(all.bottom, box.bottom);
  }
  return all;
}

export function holdsCentreOf(outer: Box, inner: Box): boolean {
  const x = (inner.left + inner.right) / 2;
  const y = (inner.top + inner.bottom) / 2;
  return x >= outer.left && x <= outer.right && y >= outer.top && y <= outer.bottom;
}

/** Whether an area, such as a link, lies on a line, rather than only reaching into it from the line above or below. */
export function liesOn(area: Box, line: Box): boolean {
  const middle = (line.top + line.bottom) / 2;
  return area.left < line.right && area.right > line.left && area.top <= middle && area.bottom >= middle;
}
