import type { PageGeometry } from '../../../shared/geometry';
import type { JobControl } from '../../../shared/progress';
import type { Book, Ink, PageText, TextRequest } from '../../text/book';
import { foliosIn, marginLines } from './folios';
import { keysOf } from './line-keys';
import { bodyStyle, type Line, linesInFlow } from './lines';
import type { PageNumber } from '../../../shared/structure/page-numbers';
import { Recent } from '../../text/recent';

/** A page made ready for looking up headings. */
export interface BodyPage {
  page: number;
  frame: PageGeometry;
  ocr: boolean;
  lines: readonly Line[];
  /** The keys of all lines, run together. */
  key: string;
  /** Where each line starts in `key`, and where the last one ends. */
  starts: readonly number[];
  bodySize: number;
  bodyInk: Ink | undefined;
  margins: readonly Line[];
  folios: readonly PageNumber[];
}

function prepare(text: PageText): BodyPage {
  const { page, frame, ocr, spans } = text;
  const lines = linesInFlow(spans);
  const { key, starts } = keysOf(lines);
  const margins = marginLines(text, lines);
  const folios = margins.flatMap(foliosIn);
  const { size = 0, ink } = bodyStyle(spans) ?? {};
  return { page, frame, ocr, lines, key, starts, bodySize: size, bodyInk: ink, margins, folios };
}

/** Enough for looking a few pages back and ahead. Keeping more costs the garbage collector more than it saves. */
const KEPT_PAGES = 12;

/** One job's access to a book: every read reports progress and is a chance to cancel. */
export class Reader {
  readonly pageCount: number;
  private furthest = 0;
  private readonly bodies = new Recent<BodyPage>(KEPT_PAGES);
  private readonly seenFolios = new Map<number, readonly PageNumber[]>();

  constructor(
    readonly book: Book,
    private readonly control: JobControl,
  ) {
    this.pageCount = book.pages.length;
  }

  has(page: number): boolean {
    return page >= 1 && page <= this.pageCount;
  }

  async text(page: number, request?: TextRequest): Promise<PageText> {
    const { signal, onProgress } = this.control;
    signal?.throwIfAborted();
    if (page > this.furthest) {
      this.furthest = page;
      onProgress?.({
        message: `Reading page ${page} of ${this.pageCount}`,
        done: page,
        total: this.pageCount,
      });
    }
    return this.book.text(page, request);
  }

  async body(page: number): Promise<BodyPage> {
    this.control.signal?.throwIfAborted();
    const body = this.bodies.get(page) ?? this.bodies.add(page, prepare(await this.text(page)));
    this.seenFolios.set(page, body.folios);
    return body;
  }

  readonly folios = async (page: number): Promise<readonly PageNumber[]> =>
    this.seenFolios.get(page) ?? (await this.body(page)).folios;

  /** Whether the pages are pictures, which take so long to read that few should be. */
  async isScan(): Promise<boolean> {
    return (await this.book.isScan?.()) ?? false;
  }

  /** Lets the progress start over, for another pass through the book. */
  rewind(): void {
    this.furthest = 0;
  }
}
