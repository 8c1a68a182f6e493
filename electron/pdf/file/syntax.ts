// The bytes of PDF syntax (ISO 32000-2, 7.2.3).
export const CR = 0x0d;
export const LF = 0x0a;
export const SPACE = 0x20;
export const ZERO = 0x30;
export const MINUS = 0x2d;
export const PLUS = 0x2b;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const BACKSLASH = 0x5c;
export const PERCENT = 0x25;
export const LESS = 0x3c;
export const GREATER = 0x3e;
export const OPEN = 0x28;
export const CLOSE = 0x29;
export const ARRAY_START = 0x5b;
export const ARRAY_END = 0x5d;

/** This class and the next make up words. */
export const REGULAR = 0;
export const NUMERIC = 1;
const DELIMITER = 2;
export const WHITE = 3;
export const CLASSES = new Uint8Array(256);
for (const byte of Buffer.from('0123456789+-.')) CLASSES[byte] = NUMERIC;
for (const byte of Buffer.from('()<>[]{}/%')) CLASSES[byte] = DELIMITER;
for (const byte of Buffer.from('\0\t\n\f\r ')) CLASSES[byte] = WHITE;

/** Where the name or keyword at this position ends. */
export function wordEnd(bytes: Buffer, at: number): number {
  while (at < bytes.length && (CLASSES[bytes[at] ?? 0] ?? 0) <= NUMERIC) at++;
  return at;
}

export function lineEnd(bytes: Buffer, at: number): number {
  while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}

/** For short pieces this is quicker than a call into Node. */
export function wordAt(bytes: Buffer, from: number, to: number): string {
  let word = '';
  for (let at = from; at < to; at++) word += String.fromCharCode(bytes[at] ?? 0);
  return word;
}
