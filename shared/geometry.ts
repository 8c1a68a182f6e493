/** `[left, bottom, right, top]` in PDF user space: unrotated, with y growing upwards. */
export type Rect = readonly [left: number, bottom: number, right: number, top: number];

export interface PageGeometry {
  /** The visible part of the page: its crop box. */
  box: Rect;
  /** Clockwise, in degrees. */
  rotation: 0 | 90 | 180 | 270;
}

export interface PageArea {
  page: number;
  rect: Rect;
}
