import { DogearError } from '../errors';

/** The flags in force at a point of the pattern, by their ICU letters. */
export type Flags = ReadonlySet<string>;

const SPACE_AND_COMMENTS = /(?:\p{Pattern_White_Space}|#[^\n\r\x85\u2028]*)*/uy;

/** A position in a pattern, and the flags that hold there. */
export class Scanner {
  private position = 0;

  constructor(
    private readonly pattern: string,
    public flags: Flags,
  ) {}

  get done(): boolean {
    return this.position >= this.pattern.length;
  }

  sees(text: string): boolean {
    return this.pattern.startsWith(text, this.position);
  }

  take(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.position += text.length;
    return seen;
  }

  /** Consumes a match of a sticky expression. */
  match(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position;
    const found = expression.exec(this.pattern);
    if (found) this.position = expression.lastIndex;
    return found;
  }

  character(): string {
    return this.match(/./suy)?.[0] ?? this.fail('The pattern ends too early');
  }

  skipSpace(): void {
    if (this.flags.has('x')) this.match(SPACE_AND_COMMENTS);
  }

  fail(cause: string): never {
    const place = Math.max(1, Array.from(this.pattern.slice(0, this.position)).length);
    throw new DogearError('invalid', `${cause} (at character ${place}).`);
  }
}
