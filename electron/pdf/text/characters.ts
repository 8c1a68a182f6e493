import type { PageGeometry, Rect } from '../../../shared/geometry';
import type { Ink, TextStyle } from '../../text/book';

/** The characters of a page in reading order, with spaces and line breaks where the layout has them. */
export interface Characters {
  /** One UTF-16 unit for each character. A letter or a ligature that needs more may have an `x` in its place: see `slice`. */
  readonly text: string;
  slice(from: number, to: number): string;
  /** As wide as the character's advance. */
  box(index: number): Rect;
  /** Writes into `place`: an object for each character would keep the garbage collector busy. */
  locate(index: number, place: Place): Setting;
}

/** In user space: a character's origin, and two points at the ends of its advance. */
export interface Place {
  x: number;
  y: number;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** How a piece of text is set. */
export interface Setting extends TextStyle {
  /** The turn of the page that would make it upright; null for slanted text. */
  rotation: PageGeometry['rotation'] | null;
  invisible: boolean;
}

export type Face = Omit<TextStyle, 'size' | 'ink'>;

/** The linear part of a matrix. */
export interface Axes {
  a: number;
  b: number;
  c: number;
  d: number;
}

export const STAND_IN = 'x';
/** How far any type is taken to reach above and below its baseline, in units of its size. */
export const ASCENT = 0.8;
export const DESCENT = 0.22;
/** The mean width of letters in units of the font size, and by what factor a font may differ before its size is disbelieved. */
export const LETTER_WIDTH = { mean: 0.5, factor: 4 };
/** ISO 32000-2, 9.8.2. */
export const FONT_FLAG = { symbolic: 1 << 2, italic: 1 << 6, forceBold: 1 << 18 };

const MODE = { stroked: 2, invisible: 3 };
const BOLD_NAME =
  /bold|black|heavy|demi|smbd|medi(?!um)|[-.](?:hv|blk)|-W[6-9]|[-,.](?:bd|b|sb|dm)(?:it?)?$|-bd|^(?:cm|ec|sf|lh|la|tc)\w{0,2}(?:bx|sx|b\d)/i;
const ITALIC_NAME = /ital|obli|slant|[-,.]\w*it$|\.b?i$|^(?:cm|ec|sf)\w{0,2}(?:ti|sl)\d/i;
/** Text within this many degrees of an axis counts as set along it, as on a skewed scan. */
const MAX_SKEW = 10;
const LEAST_SLANT = 0.15;
const TURNS = [0, 90, 180, 270] as const;

/** NaN makes the engine store the fields as fractions from the start. */
export const emptyPlace = (): Place => ({ x: NaN, y: NaN, x1: NaN, y1: NaN, x2: NaN, y2: NaN });

export function faceOf(baseFont: string, flags: number): Face {
  const font = baseFont.replace(/^[A-Z]{6}\+/, '');
  return {
    font,
    bold: BOLD_NAME.test(font) || (flags & FONT_FLAG.forceBold) !== 0,
    italic: ITALIC_NAME.test(font) || (flags & FONT_FLAG.italic) !== 0,
  };
}

/** The size of type whose em has these axes in user space. */
export function sizeOf({ a, b, c, d }: Axes): number {
  return Math.abs(a * d - b * c) / (Math.sqrt(a * a + b * b) || 1);
}

/** Fonts without an italic, as most Chinese ones are, are slanted by the matrix. */
function isSheared({ a, b, c, d }: Axes): boolean {
  return Math.abs(a * c + b * d) > LEAST_SLANT * Math.abs(a * d - b * c);
}

export function settingOf({ font, bold, italic }: Face, em: Axes, mode: number, ink: Ink): Setting {
  const degrees = (Math.atan2(em.b, em.a) * 180) / Math.PI + 360;
  const quarters = Math.round(degrees / 90);
  return {
    font,
    bold: bold || mode === MODE.stroked,
    italic: italic || isSheared(em),
    ink,
    // PDFium computes in single precision, and both readers must round 10.95 the same way.
    size: Math.round(sizeOf(em) * 10 + 0.001) / 10,
    rotation: Math.abs(degrees - 90 * quarters) > MAX_SKEW ? null : (TURNS[quarters % 4] ?? 0),
    invisible: mode === MODE.invisible,
  };
}
