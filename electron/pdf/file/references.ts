import { CLASSES, WHITE, wordAt, ZERO } from './syntax';

const R = 0x52;

const isWhite = (byte: number): boolean => CLASSES[byte] === WHITE;
const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

/**
 * The object number of each "12 0 R" in these bytes. It parses nothing, which is quick, and so may also give
 * numbers from strings and stream data.
 */
export function* referencesIn(bytes: Buffer): Generator<number> {
  const back = (at: number, holds: (byte: number) => boolean): number => {
    while (at > 0 && holds(bytes[at - 1] ?? 0)) at--;
    return at;
  };
  for (let at = bytes.indexOf(R); at >= 0; at = bytes.indexOf(R, at + 1)) {
    const generation = back(back(at, isWhite), isDigit);
    const end = back(generation, isWhite);
    const start = back(end, isDigit);
    if (start < end) yield Number(wordAt(bytes, start, end));
  }
}
