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
  REGULAR,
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

const WELL_FORMED_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Keywords that some producers write right after a number. */
const GLUED_KEYWORD = /^(endobj|null|true|false)/;
/** Met inside an array or a dictionary, these show that it was cut short and what follows is not part of it. */
const FOREIGN_KEYWORDS = ['obj', 'endstream', 'xref', 'startxref'];

export type Resolve = (value: PDFObject | undefined) => PDFObject | undefined;
const unresolved: Resolve = (value) => value;

/**
 * Reads pdf-lib's objects from any offset, so that only those in use are ever parsed (ISO 32000-2, 7.3).
 * pdf-lib's own parser is slower, and neither follows an indirect /Length nor forgives an odd token.
 */
export class Parser {
  /** Something malformed was passed over, so what was read may not be all that the producer meant. */
  guessed = false;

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
    if (!this.sees(word)) return false;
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
    return this.value() ?? this.fail('object');
  }

  /** Undefined, with nothing consumed, where no object starts. */
  private value(): PDFObject | undefined {
    const byte = this.peek();
    if (byte === SLASH) return this.name();
    if (byte !== END && CLASSES[byte] === NUMERIC) return this.numberOrReference();
    if (byte === ARRAY_START) return this.array();
    if (byte === LESS) return this.keyword('<<') ? this.dictOrStream() : this.hexString();
    if (byte === OPEN) return this.string();
    if (this.keyword('null')) return PDFNull;
    if (this.keyword('true')) return PDFBool.True;
    return this.keyword('false') ? PDFBool.False : undefined;
  }

  private sees(word: string): boolean {
    this.peek();
    for (let index = 0; index < word.length; index++)
      if (this.buffer[this.offset + index] !== word.charCodeAt(index)) return false;
    return true;
  }

  /** Whether the object ends here, although a bracket is still open. */
  private endsEarly(): boolean {
    const ends = ['>>', 'endobj', 'stream'].some((word) => this.sees(word));
    this.guessed ||= ends;
    return ends;
  }

  /** Passes over what is no object. True for a word such as "NaN", false for a stray bracket. */
  private skipJunk(): boolean {
    const [start, end] = [this.offset, wordEnd(this.buffer, this.offset)];
    if (start >= this.buffer.length || FOREIGN_KEYWORDS.some((word) => this.sees(word))) this.fail('object');
    this.guessed = true;
    this.offset = Math.max(end, start + 1);
    return end > start;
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
    if ((CLASSES[this.buffer[end] ?? 0] ?? WHITE) <= NUMERIC) return this.anyNumber(start);
    const generation = this.digits();
    if (generation !== END && this.keyword('R')) return refTo(whole, generation);
    this.offset = end;
    return whole < SHARED_NUMBERS ? (smallNumbers[whole] ??= PDFNumber.of(whole)) : this.anyNumber(start);
  }

  /** A malformed number such as "-" reads as 0, as in other readers. PDF has no exponents, but producers write them. */
  private anyNumber(start: number): PDFNumber {
    const { buffer } = this;
    while (this.offset < buffer.length && CLASSES[buffer[this.offset] ?? 0] === NUMERIC) this.offset++;
    if (CLASSES[buffer[this.offset] ?? 0] === REGULAR) {
      const end = wordEnd(buffer, this.offset);
      if (!GLUED_KEYWORD.test(wordAt(buffer, this.offset, end))) {
        this.offset = end;
        this.guessed ||= !WELL_FORMED_NUMBER.test(wordAt(buffer, start, end));
      }
    }
    const value = parseFloat(wordAt(buffer, start, this.offset));
    return PDFNumber.of(Number.isFinite(value) ? value : 0);
  }

  private name(): PDFName {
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
    const text = buffer.toString('latin1', start, this.offset - 1);
    // After a backslash, CR LF is one line end (7.3.4.2). pdf-lib would keep the LF.
    return PDFString.of(text.includes('\\\r\n') ? text.replace(/(\\\r)\n|(\\.)/gs, '$1$2') : text);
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
    while (this.peek() !== ARRAY_END) {
      const value = this.value();
      if (value) array.push(value);
      else if (this.endsEarly()) return array;
      // It holds the place, since the meaning of an element depends on that.
      else if (this.skipJunk()) array.push(PDFNull);
    }
    this.offset++;
    return array;
  }

  private entries(): Map<PDFName, PDFObject> {
    const entries = new Map<PDFName, PDFObject>();
    for (let last: PDFObject | undefined; !this.keyword('>>');) {
      if (this.peek() === SLASH) {
        const key = this.name();
        last = this.value();
        if (last) entries.set(key, last);
        else this.guessed = true;
        continue;
      }
      if (this.endsEarly()) break;
      this.guessed = true;
      const stray = this.value();
      if (!stray) this.skipJunk();
      // In "/Empty /Title (A)", a key without a value has taken the next key for one.
      else if (last instanceof PDFName && !entries.has(last)) entries.set(last, stray);
      last = undefined;
    }
    return entries;
  }

  private dictOrStream(): PDFDict | PDFRawStream {
    const dict = PDFDict.fromMapWithContext(this.entries(), context);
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
