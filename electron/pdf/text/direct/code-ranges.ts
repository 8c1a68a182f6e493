/** Values for ranges of character codes. They are not spelt out, since a range may cover every code. */
export class CodeRanges<T> {
  private readonly ranges: { first: number; last: number; valueAt: (offset: number) => T | undefined }[] = [];

  add(first: number, last: number, valueAt: (offset: number) => T | undefined): void {
    this.ranges.push({ first, last, valueAt });
  }

  get(code: number): T | undefined {
    const range = this.ranges.find(({ first, last }) => first <= code && code <= last);
    return range?.valueAt(code - range.first);
  }
}
