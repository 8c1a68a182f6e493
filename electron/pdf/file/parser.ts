import {
  PDFContext,
  PDFDict,
  PDFName,
  PDFNumber,
  PDFObjectParser,
  PDFRawStream,
  PDFRef,
  type PDFObject,
} from '@cantoo/pdf-lib';
import { ByteStream } from './internals';

/** pdf-lib's containers want a context. Nothing is registered in it: `PdfFile` resolves references. */
export const context = PDFContext.create();

const CR = 0x0d;
const LF = 0x0a;
const SPACE = 0x20;
const NUMBER_BYTES = new Set(Buffer.from('0123456789+-.'));

type Resolve = (value: PDFObject | undefined) => PDFObject | undefined;

/** pdf-lib's object parser, started at any offset, so that only the objects in use are ever parsed. */
export class Parser extends PDFObjectParser {
  constructor(
    private readonly buffer: Buffer,
    offset: number,
    private readonly resolve: Resolve = (value) => value,
  ) {
    super(ByteStream.of(buffer), context);
    this.bytes.moveTo(offset);
  }

  get offset(): number {
    return this.bytes.offset();
  }

  integer(): number {
    this.skipWhitespaceAndComments();
    return this.parseRawInt();
  }

  /** Consumes the word if it comes next. */
  keyword(word: string): boolean {
    this.skipWhitespaceAndComments();
    for (let index = 0; index < word.length; index++)
      if (this.bytes.peekAhead(index) !== word.charCodeAt(index)) return false;
    this.bytes.moveTo(this.offset + word.length);
    return true;
  }

  /** Reads "12 0 obj" and gives its two numbers. */
  objectHeader(): [number, number] {
    const numbers: [number, number] = [this.integer(), this.integer()];
    if (!this.keyword('obj')) throw new Error(`No object starts before byte ${this.offset}.`);
    return numbers;
  }

  indirectObject(): { ref: PDFRef; value: PDFObject } {
    return { ref: PDFRef.of(...this.objectHeader()), value: this.parseObject() };
  }

  /** A malformed number such as "-" reads as 0, as in other readers. pdf-lib's would lose the object, or print a warning. */
  protected override parseRawNumber(): number {
    let text = '';
    while (NUMBER_BYTES.has(this.bytes.peek())) text += String.fromCharCode(this.bytes.next());
    const value = parseFloat(text);
    return Number.isFinite(value) ? value : 0;
  }

  /** Unlike pdf-lib's, follows an indirect /Length and leaves the data where it is. */
  protected override parseDictOrStream(): PDFDict | PDFRawStream {
    const dict = this.parseDict();
    if (!this.keyword('stream')) return dict;
    let start = this.offset;
    if (this.buffer[start] === SPACE && (this.buffer[start + 1] === CR || this.buffer[start + 1] === LF))
      start++;
    if (this.buffer[start] === CR) start++;
    if (this.buffer[start] === LF) start++;
    return PDFRawStream.of(dict, this.buffer.subarray(start, this.streamEnd(dict, start)));
  }

  private streamEnd(dict: PDFDict, start: number): number {
    const length = this.resolve(dict.get(PDFName.Length));
    if (length instanceof PDFNumber && length.asNumber() >= 0) {
      this.bytes.moveTo(start + length.asNumber());
      if (this.keyword('endstream')) return start + length.asNumber();
    }
    const end = this.buffer.indexOf('endstream', start);
    if (end < 0) throw new Error(`The stream at byte ${start} never ends.`);
    this.bytes.moveTo(end);
    return end;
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
