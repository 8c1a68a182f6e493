import type { Ink } from '../../text/book';

/** Where each hue ends, in degrees. */
const HUES: readonly (readonly [number, Ink])[] = [
  [14, 'red'],
  [70, 'orange'],
  [172, 'green'],
  [258, 'blue'],
  [335, 'purple'],
  [360, 'red'],
];
const LEAST_CHROMA = 0.2;
const LIGHTEST = { black: 0.45, grey: 0.85 };

/** Names a colour given as grey, RGB or CMYK. The names are coarse, so that both readers agree on them. */
export function inkOf(parts: readonly number[]): Ink {
  const [red = 0, green = red, blue = red] =
    parts.length === 4 ? parts.slice(0, 3).map((part) => (1 - part) * (1 - (parts[3] ?? 0))) : parts;
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const chroma = most - least;
  if (chroma < LEAST_CHROMA)
    return most < LIGHTEST.black ? 'black' : least < LIGHTEST.grey ? 'grey' : 'white';
  const sixths =
    most === red
      ? (green - blue) / chroma + 6
      : most === green
        ? (blue - red) / chroma + 2
        : (red - green) / chroma + 4;
  return HUES.find(([end]) => (60 * sixths) % 360 < end)?.[1] ?? 'red';
}
