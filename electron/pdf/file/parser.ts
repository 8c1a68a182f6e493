import {
  PDFArray,
  PDFBool,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNull,
  PDFNumber,
  PDFRawStream,
  type PDFRef,
  PDFString,
  type PDFObject,
} from '@cantoo/pdf-lib';
import {
  ARRAY_END,
  ARRAY_START,
  BACKSLASH,
  CLASSES,
  CLOSE,
  CR,
  GREATER,
  LESS,
  LF,
  lineEnd,
  NUMERIC,
  OPEN,
  PERCENT,
  SLASH,
  SPACE,
  WHITE,
  wordAt,
  wordEnd,
  ZERO,
} from './syntax';
import { context, keyNamed, refTo } from './values';

const END = -1;
const LONGEST_NAME = 4096;
/** Numbers never change, and pdf-lib is slow to make them. */
const SHARED_NUMBERS = 1024;
const smallNumbers = new Array<PDFNumber | undefined>(SHARED_NUMBERS);

type Resolve = (value: PDFObject | undefined) => PDFObject | undefined;
const unresolved: Resolve = (value) => value;

/**
 * Reads pdf-lib's objects from any offset, so that only those in use are ever parsed (ISO 32000-2, 7.3).
 * pdf-lib's own parser is slower, and neither follows an indirect /Length nor forgives a malformed number.
 */
export class Parser {
  constructor(
    private readonly buffer: Buffer,
    public offset: number,
    private readonly resolve = unresolved,
  ) {}

  integer(): number {
    const value = this.digits();
    return value === END ? this.fail('number') : value;
  }

  /** Consumes the word if it comes next. */
  keyword(word: string): boolean {
    this.peek();
    for (let index = 0; index < word.length; index++)
      if (this.buffer[this.offset + index] !== word.charCodeAt(index)) return false;
    this.offset += word.length;
    return true;
  }

  /** Reads "12 0 obj". */
  objectHeader(): { objectNumber: number; generation: number } {
    const header = { objectNumber: this.integer(), generation: this.integer() };
    return this.keyword('obj') ? header : this.fail('object');
  }

  indirectObject(): { ref: PDFRef; value: PDFObject } {
    const { objectNumber, generation } = this.objectHeader();
    return { ref: refTo(objectNumber, generation), value: this.object() };
  }

  object(): PDFObject {
    const byte = this.peek();
    if (byte === SLASH) return this.name();
    if (byte !== END && CLASSES[byte] === NUMERIC) return this.numberOrReference();
    if (byte === ARRAY_START) return this.array();
    if (byte === LESS) return this.keyword('<<') ? this.dictOrStream() : this.hexString();
    if (byte === OPEN) return this.string();
    if (this.keyword('null')) return PDFNull;
    if (this.keyword('true')) return PDFBool.True;
    return this.keyword('false') ? PDFBool.False : this.fail('object');
  }

  private fail(expected: string): never {
    throw new Error(`No ${expected} starts at byte ${this.offset}.`);
  }

  /** Moves on to the next token, and gives its first byte. */
  private peek(): number {
    const { buffer } = this;
    while (this.offset < buffer.length) {
      const byte = buffer[this.offset] ?? END;
      if (byte === PERCENT) this.offset = lineEnd(buffer, this.offset);
      else if (CLASSES[byte] === WHITE) this.offset++;
      else return byte;
    }
    return END;
  }

  /** `END` where there are none. */
  private digits(): number {
    const { buffer } = this;
    this.peek();
    const start = this.offset;
    let value = 0;
    for (; this.offset < buffer.length; this.offset++) {
      const digit = (buffer[this.offset] ?? 0) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    return this.offset > start ? value : END;
  }

  private numberOrReference(): PDFNumber | PDFRef {
    const start = this.offset;
    const whole = this.digits();
    const end = this.offset;
    if (CLASSES[this.buffer[end] ?? 0] === NUMERIC) return this.anyNumber(start);
    const generation = this.digits();
    if (generation !== END && this.keyword('R')) return refTo(whole, generation);
    this.offset = end;
    return whole < SHARED_NUMBERS ? (smallNumbers[whole] ??= PDFNumber.of(whole)) : this.anyNumber(start);
  }

  /** A malformed number such as "-" reads as 0, as in other readers. */
  private anyNumber(start: number): PDFNumber {
    const { buffer } = this;
    while (this.offset < buffer.length && CLASSES[buffer[this.offset] ?? 0] === NUMERIC) this.offset++;
    const value = parseFloat(wordAt(buffer, start, this.offset));
    return PDFNumber.of(Number.isFinite(value) ? value : 0);
  }

  private name(): PDFName {
    if (this.peek() !== SLASH) this.fail('name');
    const start = this.offset + 1;
    this.offset = wordEnd(this.buffer, start);
    if (this.offset - start > LONGEST_NAME) this.fail('name');
    return keyNamed(wordAt(this.buffer, start, this.offset));
  }

  private string(): PDFString {
    const { buffer } = this;
    const start = ++this.offset;
    for (let depth = 1; depth > 0; this.offset++) {
      const byte = buffer[this.offset] ?? this.fail('end of a string');
      if (byte === BACKSLASH) this.offset++;
      else if (byte === OPEN) depth++;
      else if (byte === CLOSE) depth--;
    }
    return PDFString.of(buffer.toString('latin1', start, this.offset - 1));
  }

  private hexString(): PDFHexString {
    const start = this.offset + 1;
    const end = this.buffer.indexOf(GREATER, start);
    if (end < 0) this.fail('end of a string');
    this.offset = end + 1;
    return PDFHexString.of(this.buffer.toString('latin1', start, end));
  }

  private array(): PDFArray {
    const array = PDFArray.withContext(context);
    this.offset++;
    while (this.peek() !== ARRAY_END) array.push(this.object());
    this.offset++;
    return array;
  }

  private dictOrStream(): PDFDict | PDFRawStream {
    const entries = new Map<PDFName, PDFObject>();
    while (!this.keyword('>>')) entries.set(this.name(), this.object());
    const dict = PDFDict.fromMapWithContext(entries, context);
    if (!this.keyword('stream')) return dict;
    const { buffer } = this;
    let start = this.offset;
    if (buffer[start] === SPACE && (buffer[start + 1] === CR || buffer[start + 1] === LF)) start++;
    if (buffer[start] === CR) start++;
    if (buffer[start] === LF) start++;
    return PDFRawStream.of(dict, buffer.subarray(start, this.streamEnd(dict, start)));
  }

  private streamEnd(dict: PDFDict, start: number): number {
    const length = this.resolve(dict.get(PDFName.Length));
    if (length instanceof PDFNumber && length.asNumber() >= 0) {
      this.offset = start + length.asNumber();
      if (this.keyword('endstream')) return start + length.asNumber();
    }
    this.offset = this.buffer.indexOf('endstream', start);
    if (this.offset < 0) throw new Error(`The stream at byte ${start} never ends.`);
    return this.offset;
  }
}

/** What `read` gives, or undefined where the bytes are too damaged for it. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
