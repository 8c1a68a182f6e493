import type { Line } from './lines';
import { keyOf } from '../../../shared/text';

const ASCII = 128;
/** For each ASCII character the code of its key, or 0 where it has none. */
const ASCII_KEYS = Uint8Array.from({ length: ASCII }, (_, code) =>
  keyOf(String.fromCharCode(code)).charCodeAt(0),
);
const otherKeys = new Map<number, string>();
let units = new Uint16Array(4096);

function keyOfCharacter(point: number): string {
  let key = otherKeys.get(point);
  if (key === undefined) otherKeys.set(point, (key = keyOf(String.fromCodePoint(point))));
  return key;
}

function put(index: number, unit: number): void {
  if (index === units.length) {
    const larger = new Uint16Array(2 * index);
    larger.set(units);
    units = larger;
  }
  units[index] = unit;
}

/** `keyOf` all lines, run together, with where each starts and the last ends. Tables make it several times as fast. */
export function keysOf(lines: readonly Line[]): { key: string; starts: number[] } {
  const starts = [0];
  let length = 0;
  for (const { spans } of lines) {
    for (const { text } of spans)
      for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code < ASCII) {
          if (ASCII_KEYS[code]) put(length++, ASCII_KEYS[code]);
          continue;
        }
        const key = keyOfCharacter(text.codePointAt(at) ?? code);
        for (let index = 0; index < key.length; index++) put(length++, key.charCodeAt(index));
      }
    starts.push(length);
  }
  return { key: Buffer.from(units.buffer).toString('utf16le', 0, 2 * length), starts };
}
