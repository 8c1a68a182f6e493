// The small values that several formats spell alike.
import type { PageGeometry } from '../geometry';
import type { Color, Visit } from '../outline/model';
import { spotOf, toUserSpace } from '../outline/position';
import { destinationOf, FIT_OPERANDS, FIT_TYPES, pageOf, pageTarget } from '../outline/target';
import type { PageTarget, Target, View } from '../outline/target';
import { type Pages, refuse } from './format';

const LARGEST_NUMBER = 1e9;

export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** "line 3 was", "line 3 and 2 others were". */
export function namedLines([first, ...others]: readonly { place: string }[]): string {
  const more = others.length === 1 ? ' and 1 other' : ` and ${others.length} others`;
  return `${first?.place.toLowerCase()}${others.length > 0 ? `${more} were` : ' was'}`;
}

/** Full-width, Arabic and Persian digits as ASCII ones. */
export function plainDigits(text: string): string {
  return text.normalize('NFKC').replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

export function readNumber(text: string, what: string, place: string): number {
  const plain = plainDigits(text).trim();
  const value = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Math.abs(value) <= LARGEST_NUMBER
    ? value
    : refuse(place, `the ${what} ${quoted(text)} is not a usable number`);
}

export function readInteger(text: string, what: string, place: string): number {
  const value = readNumber(text, what, place);
  return Number.isInteger(value) ? value : refuse(place, `the ${what} ${quoted(text)} is not a whole number`);
}

export function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4;
}

/** As in a PDF destination: "XYZ 72 700 null". */
export function writeView(view: View): string {
  const operands = FIT_OPERANDS[view.fit].map((name) => view[name] ?? null);
  return [view.fit, ...operands.map((value) => (value === null ? 'null' : rounded(value)))].join(' ');
}

export function readView(text: string, place: string): View {
  const [name = '', ...operands] = text.trim().replace(/^\//, '').split(/\s+/);
  const fit = FIT_TYPES.find((type) => type.toLowerCase() === name.toLowerCase());
  const view: View = { fit: fit ?? refuse(place, `${quoted(name)} is not a fit type`) };
  FIT_OPERANDS[view.fit].forEach((operand, index) => {
    const value = operands[index] ?? 'null';
    view[operand] = value === 'null' ? null : readNumber(value, 'coordinate', place);
  });
  return view;
}

export function shownSize({ box: [left, bottom, right, top], rotation }: PageGeometry): {
  width: number;
  height: number;
} {
  const [width, height] = [right - left, top - bottom];
  return rotation % 180 === 0 ? { width, height } : { width: height, height: width };
}

/** How far down the shown page a target is, in points, if it says. */
export function distanceFromTop(target: Target | undefined, pages: Pages): number | null {
  const destination = destinationOf(target);
  const geometry = destination && pages[destination.page - 1];
  const share = geometry ? spotOf(destination, geometry).y : null;
  return geometry && share !== null ? rounded(share * shownSize(geometry).height) : null;
}

export function targetFromTop(page: number, distance: number | null, pages: Pages): PageTarget {
  const geometry = pages[page - 1];
  if (distance === null || !geometry) return pageTarget(page);
  const [x, y] = toUserSpace(geometry, { x: 0, y: distance / shownSize(geometry).height }).map(rounded);
  return pageTarget(page, geometry.rotation % 180 === 0 ? { fit: 'XYZ', top: y } : { fit: 'XYZ', left: x });
}

/** For formats in which every item needs a page: an item without one borrows that of the next. */
export function pagesOrNearest(visits: readonly Visit[]): number[] {
  const pages = visits.map(({ item }) => pageOf(item.target));
  let next = pages.findLast((page) => page !== null) ?? 1;
  return pages
    .reverse()
    .map((page) => (next = page ?? next))
    .reverse();
}

export function oneLine(title: string): string {
  return title.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

/** For formats in which a title's own spaces, or the lack of a title, would read as indentation. */
export function bareTitle(title: string): string {
  return oneLine(title).trim() || 'Untitled';
}

const NAMED_COLORS = new Map(
  Object.entries({
    aqua: '#00ffff',
    black: '#000000',
    blue: '#0000ff',
    cyan: '#00ffff',
    fuchsia: '#ff00ff',
    gray: '#808080',
    green: '#008000',
    lime: '#00ff00',
    magenta: '#ff00ff',
    maroon: '#800000',
    navy: '#000080',
    olive: '#808000',
    orange: '#ffa500',
    pink: '#ffc0cb',
    purple: '#800080',
    red: '#ff0000',
    silver: '#c0c0c0',
    teal: '#008080',
    white: '#ffffff',
    yellow: '#ffff00',
  }),
);

export function writeColor(color: Color): string {
  return `#${color
    .map((channel) =>
      Math.round(channel * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

export function readColor(text: string, place: string): Color {
  const hex = NAMED_COLORS.get(text.toLowerCase()) ?? text;
  if (!/^#[\da-f]{6}$/i.test(hex)) refuse(place, `${quoted(text)} is not a colour such as #ff8000`);
  const channel = (start: number): number => parseInt(hex.slice(start, start + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

export function readChannel(text: string, place: string): number {
  return Math.min(1, Math.max(0, readNumber(text, 'colour', place)));
}

export function readChannels([red = '', green = '', blue = '']: readonly string[], place: string): Color {
  return [readChannel(red, place), readChannel(green, place), readChannel(blue, place)];
}

/** Gives the width of each line's indentation. A tab counts as the smallest indent made of spaces. */
export function indentMeasure(lines: readonly { text: string }[]): (text: string) => number {
  const measure = (text: string, tab: number): number =>
    Array.from(/^\s*/.exec(text)?.[0] ?? '').reduce(
      (width, space) => width + (space === '\t' ? tab : space === '\u3000' ? 2 : 1),
      0,
    );
  const smallest = lines.reduce((least, { text }) => Math.min(least, measure(text, NaN) || least), 8);
  return (text) => measure(text, smallest);
}
