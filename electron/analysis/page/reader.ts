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
  private readonly skimmed = new Map<number, Map<string, Line>>();
  private scanned: Promise<boolean> | undefined;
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
    const text = await this.book.text(page, request);
    // Whatever is sought on a scanned page, its margins are read too.
    if (text.ocr && request?.sought && !this.hasSeen(page) && (await this.isScan()))
      this.seenFolios.set(page, prepare(text).folios);
    return text;
  }

  /** Of a scan, only the lines are read that may be the headings of `titles`, where these are given. */
  async body(page: number, titles?: readonly string[]): Promise<BodyPage> {
    this.control.signal?.throwIfAborted();
    if (titles && (await this.isScan())) return this.skim(page, { sought: () => titles });
    const body = this.bodies.get(page) ?? this.bodies.add(page, prepare(await this.text(page)));
    this.seenFolios.set(page, body.folios);
    return body;
  }

  /** The page, for what its top and bottom lines hold. */
  async margins(page: number): Promise<Pick<BodyPage, 'frame' | 'margins' | 'folios'>> {
    return (await this.isScan()) ? this.skim(page, { detail: 'margins' }) : this.body(page);
  }

  /** All the lines of a page, or of a scan those that have been read so far. */
  async linesSeen(page: number): Promise<readonly Line[]> {
    return (await this.isScan())
      ? [...(this.skimmed.get(page)?.values() ?? [])]
      : (await this.body(page)).lines;
  }

  readonly folios = async (page: number): Promise<readonly PageNumber[]> =>
    this.seenFolios.get(page) ?? (await this.margins(page)).folios;

  /** Whether the page's folios are known already. */
  hasSeen(page: number): boolean {
    return this.seenFolios.has(page);
  }

  /** Whether the pages are pictures, which take so long to read that few should be. */
  isScan(): Promise<boolean> {
    return (this.scanned ??= this.book.isScan?.() ?? Promise.resolve(false));
  }

  /** Lets the progress start over, for another pass through the book. */
  rewind(): void {
    this.furthest = 0;
  }

  private async skim(page: number, request: TextRequest): Promise<BodyPage> {
    const body = prepare(await this.text(page, request));
    const lines = this.skimmed.get(page) ?? new Map<string, Line>();
    for (const line of body.lines) lines.set(line.text, line);
    this.skimmed.set(page, lines);
    this.seenFolios.set(page, body.folios);
    return body;
  }
}
