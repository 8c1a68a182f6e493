import type { TextRequest } from '../../text/book';

/** Enough to keep every thread busy, and little to waste when a job ends or is cancelled. */
const PAGES_AHEAD = 2;

/** Starts on the pages that will be asked for next: those announced, or the following ones when leafing through. */
export class ReadAhead {
  private expected: readonly number[] = [];
  private expectedRequest: TextRequest = {};
  private last = NaN;

  constructor(
    private readonly read: (page: number, request: TextRequest) => Promise<unknown>,
    private readonly pageCount: number,
  ) {}

  expect(pages: readonly number[], request: TextRequest): void {
    this.expected = [...new Set(pages)];
    this.expectedRequest = request;
  }

  /** `page` has just been asked for. */
  follow(page: number, request: TextRequest): void {
    const [at, step] = [this.expected.indexOf(page), page - this.last];
    this.last = page;
    if (at >= 0) this.start(this.expected.slice(at + 1, at + 1 + PAGES_AHEAD), this.expectedRequest);
    else if (Math.abs(step) === 1 && !request.detail && !request.sought) this.start([page + step], request);
  }

  private start(pages: readonly number[], request: TextRequest): void {
    // A failure is reported when the page is asked for.
    for (const page of pages)
      if (page >= 1 && page <= this.pageCount) this.read(page, request).catch(() => undefined);
  }
}
