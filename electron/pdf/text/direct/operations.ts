import {
  BACKSLASH,
  CLASSES,
  CLOSE,
  CR,
  GREATER,
  LESS,
  LF,
  lineEnd,
  MINUS,
  NUMERIC,
  OPEN,
  PERCENT,
  PLUS,
  POINT,
  REGULAR,
  SLASH,
  wordAt,
  wordEnd,
  ZERO,
} from '../../file/syntax';
import { unusual } from './unusual';

/** The operators that bear on text and bars, with how many operands each takes. Null where that varies. */
// prettier-ignore
const OPERANDS = {
  q: 0, Q: 0, cm: 6, gs: 1, Do: 1, BI: 0, BDC: null,
  cs: 1, g: null, rg: null, k: null, sc: null, scn: null,
  m: null, l: null, re: null, n: null, f: null, F: null, 'f*': null,
  S: null, s: null, B: null, 'B*': null, b: null, 'b*': null,
  BT: 0, Tc: 1, Tw: 1, Tz: 1, TL: 1, Tf: 2, Tr: 1, Ts: 1,
  Td: 2, TD: 2, Tm: 6, 'T*': 0, Tj: 1, TJ: null, "'": 1, '"': 3,
};

export type Operator = keyof typeof OPERANDS;

/** By the bytes of their names, read as one number. */
const OPERATORS = new Map(
  (Object.keys(OPERANDS) as Operator[]).map((name) => [
    Buffer.from(name).readUIntBE(0, name.length),
    { name, operands: OPERANDS[name] },
  ]),
);
const LONGEST_OPERATOR = 3;
const MOST_OPERANDS = 10_000;

const ESCAPES = new Map(
  [...Buffer.from('nrtbf')].map((letter, index) => [letter, '\n\r\t\b\f'.charCodeAt(index)]),
);
const HEX_DIGITS = Int8Array.from({ length: 256 }, (_, byte) => {
  const digit = parseInt(String.fromCharCode(byte), 16);
  return Number.isNaN(digit) ? -1 : digit;
});

const NUMBER = 0;
const STRING = 1;
const NAME = 2;

/**
 * Steps through a content stream (ISO 32000-2, 7.8.2) without making an object for each operand. The elements of
 * arrays and dictionaries count as operands. Strings are unescaped where they stand, so `bytes` is overwritten.
 */
export class Operations {
  /** How many operands the present operator has. */
  count = 0;
  private at = 0;
  private readonly kinds: number[] = [];
  /** A number, or where a string or a name starts. */
  private readonly values: number[] = [];
  private readonly ends: number[] = [];

  constructor(readonly bytes: Buffer) {}

  /** Null at the end. */
  next(): Operator | null {
    const { bytes } = this;
    this.count = 0;
    while (this.at < bytes.length) {
      const byte = bytes[this.at] ?? 0;
      const kind = CLASSES[byte];
      if (kind === NUMERIC) this.readNumber();
      else if (byte === OPEN) this.readString();
      else if (kind === REGULAR) {
        const operator = this.readOperator();
        if (operator) return operator;
      } else if (byte === SLASH) this.push(NAME, ++this.at, (this.at = wordEnd(bytes, this.at)));
      else if (byte === PERCENT) this.at = lineEnd(bytes, this.at);
      else if (byte !== LESS) this.at++;
      else if (bytes[this.at + 1] === LESS) this.at += 2;
      else this.readHexString();
    }
    return null;
  }

  isString(index: number): boolean {
    return this.kinds[index] === STRING;
  }

  isName(index: number): boolean {
    return this.kinds[index] === NAME;
  }

  number(index: number): number {
    return this.kinds[index] === NUMBER ? (this.values[index] ?? 0) : unusual('a wrong operand');
  }

  /** All the operands that are numbers. */
  numbers(): number[] {
    const numbers: number[] = [];
    for (let index = 0; index < this.count; index++)
      if (this.kinds[index] === NUMBER) numbers.push(this.values[index] ?? 0);
    return numbers;
  }

  name(index: number): string {
    return wordAt(this.bytes, this.start(index), this.end(index));
  }

  /** Where a string starts in `bytes`. */
  start(index: number): number {
    return this.kinds[index] === NUMBER ? unusual('a wrong operand') : (this.values[index] ?? 0) | 0;
  }

  end(index: number): number {
    return this.ends[index] ?? 0;
  }

  private push(kind: number, value: number, end: number): void {
    const index = this.count++;
    if (index === MOST_OPERANDS) unusual('too many operands');
    this.kinds[index] = kind;
    this.values[index] = value;
    this.ends[index] = end;
  }

  private readOperator(): Operator | undefined {
    const start = this.at;
    this.at = wordEnd(this.bytes, start);
    // Longer words are operands such as "true".
    if (this.at - start > LONGEST_OPERATOR) return undefined;
    let code = 0;
    for (let at = start; at < this.at; at++) code = (code << 8) | (this.bytes[at] ?? 0);
    const operator = OPERATORS.get(code);
    if (!operator) this.count = 0;
    else if ((operator.operands ?? this.count) !== this.count) unusual('a wrong number of operands');
    return operator?.name;
  }

  private readNumber(): void {
    const { bytes } = this;
    let { at } = this;
    const first = bytes[at];
    if (first === MINUS || first === PLUS) at++;
    let value = 0;
    let divisor = 0;
    for (; at < bytes.length; at++) {
      const byte = bytes[at] ?? 0;
      if (byte >= ZERO && byte <= ZERO + 9) {
        value = value * 10 + (byte - ZERO);
        divisor *= 10;
      } else if (byte === POINT && !divisor) divisor = 1;
      else if ((CLASSES[byte] ?? 0) > NUMERIC) break;
      else unusual('a malformed number');
    }
    this.at = at;
    this.push(NUMBER, (first === MINUS ? -value : value) / (divisor || 1), 0);
  }

  /** 7.3.4.2. */
  private readString(): void {
    const { bytes } = this;
    const start = ++this.at;
    let end = start;
    for (let depth = 1; this.at < bytes.length;) {
      let byte = bytes[this.at++] ?? 0;
      if (byte === OPEN) depth++;
      else if (byte === CLOSE && --depth === 0) break;
      else if (byte === BACKSLASH) byte = this.readEscape();
      if (byte >= 0) bytes[end++] = byte;
    }
    this.push(STRING, start, end);
  }

  /** Negative for an escaped line end, which stands for nothing. */
  private readEscape(): number {
    const { bytes } = this;
    const start = this.at;
    let octal = 0;
    for (; this.at < start + 3; this.at++) {
      const digit = (bytes[this.at] ?? 0) - ZERO;
      if (digit < 0 || digit > 7) break;
      octal = octal * 8 + digit;
    }
    if (this.at > start) return octal & 0xff;
    const byte = bytes[this.at++] ?? LF;
    if (byte === CR && bytes[this.at] === LF) this.at++;
    return byte === CR || byte === LF ? -1 : (ESCAPES.get(byte) ?? byte);
  }

  /** 7.3.4.3. */
  private readHexString(): void {
    const { bytes } = this;
    const start = ++this.at;
    let digits = 0;
    for (; this.at < bytes.length && bytes[this.at] !== GREATER; this.at++) {
      const digit = HEX_DIGITS[bytes[this.at] ?? 0] ?? -1;
      if (digit < 0) continue;
      const place = start + (digits >> 1);
      bytes[place] = digits++ % 2 ? (bytes[place] ?? 0) | digit : digit << 4;
    }
    this.push(STRING, start, start + ((digits + 1) >> 1));
  }
}
