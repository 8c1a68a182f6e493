// Of all that is drawn on a page, only rules and long, low shapes are kept: they may mark a heading.
import type { Rect } from '../../../shared/geometry';

/** In points. */
const BAR = { shortest: 100, thickest: 50 };
const RULE = { shortest: 12, thickest: 3 };
/** A page with more is a form or a chart. */
const MOST_BARS = 250;
/** A fill that is lighter in all its parts cannot be seen on paper. */
const LIGHTEST = 0.98;

/** What a page has besides its text. */
export interface Drawing {
  /** A picture of the page's size hides most of the text. */
  covered: boolean;
  /** In user space. */
  bars: readonly Rect[];
}

/** The colour is given as grey, RGB or CMYK. */
export function isWhite(parts: readonly number[]): boolean {
  return parts.length > 0 && parts.every((part) => (parts.length === 4 ? 1 - part : part) > LIGHTEST);
}

/** Collects the bounds of painted paths. The page may be turned, so a bar may lie either way. */
export class Bars {
  private readonly found: Rect[] = [];

  get isCrowded(): boolean {
    return this.found.length > MOST_BARS;
  }

  get all(): readonly Rect[] {
    return this.isCrowded ? [] : this.found;
  }

  add(left: number, bottom: number, right: number, top: number): void {
    const length = Math.max(right - left, top - bottom);
    const thickness = Math.min(right - left, top - bottom);
    const { shortest, thickest } = length < BAR.shortest ? RULE : BAR;
    if (length >= shortest && thickness <= thickest && !this.isCrowded)
      this.found.push([left, bottom, right, top]);
  }
}
