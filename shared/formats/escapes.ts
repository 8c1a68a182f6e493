// Strings with backslashes, as C, PostScript and their kin write them.
import { decodeAs } from './encoding';

const LETTERS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
};

/** An octal escape becomes the character with that byte's value. */
export function unescapeBytes(text: string): string {
  return text.replace(/\\(?:([0-7]{1,3})|([^]))/g, (_, octal?: string, sign: string = '') =>
    octal ? String.fromCharCode(parseInt(octal, 8) & 0xff) : (LETTERS[sign] ?? sign),
  );
}

export const toBytes = (text: string): Uint8Array => Uint8Array.from(text, (byte) => byte.charCodeAt(0));

/** Reads runs of such bytes as UTF-8 where they are that, and else with `otherwise`. */
export function decodeRuns(text: string, otherwise = (run: string): string => run): string {
  return text.replace(/[\x80-\xff]+/g, (run) => {
    const decoded = decodeAs(toBytes(run), 'utf-8');
    return decoded.includes('\ufffd') ? otherwise(run) : decoded;
  });
}
