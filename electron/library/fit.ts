import { viewOf, type View } from '../../shared/outline/target';

type Optional = number | null;

/** The eight ways to show a page. Coordinates are PDF user space; one left out keeps what the reader has. */
export const Fit = {
  /** A point at the window's top left. Zoom 1 is 100%. */
  xyz: (at: { left?: Optional; top?: Optional; zoom?: Optional } = {}): View => viewOf({ ...at, fit: 'XYZ' }),
  /** The whole page. */
  fit: (): View => viewOf({ fit: 'Fit' }),
  fitHorizontally: (top?: Optional): View => viewOf({ fit: 'FitH', top }),
  fitVertically: (left?: Optional): View => viewOf({ fit: 'FitV', left }),
  fitRectangle: (sides: { left: number; bottom: number; right: number; top: number }): View =>
    viewOf({ ...sides, fit: 'FitR' }),
  /** The page without its margins. */
  fitBox: (): View => viewOf({ fit: 'FitB' }),
  fitBoxHorizontally: (top?: Optional): View => viewOf({ fit: 'FitBH', top }),
  fitBoxVertically: (left?: Optional): View => viewOf({ fit: 'FitBV', left }),
} as const;
