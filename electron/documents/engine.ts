import type { JobName, JobParams, JobResult } from '../../shared/contract/requests';
import type { Content, Traits } from '../../shared/document';
import { DogearError } from '../../shared/errors';
import { editedLinks, type LinkEdits } from '../../shared/outline/links';
import { flatten, type Outline } from '../../shared/outline/model';
import type { JobControl } from '../../shared/progress';
import type { Repair } from '../analysis/review';
import { replacing } from '../analysis/review/links';
import type { Book } from '../text/book';
import { PdfDocument } from '../pdf/document';
import { PdfFile } from '../pdf/file/file';
import type { RecognisingBook } from '../pdf/ocr/book';
import { readTraits } from '../pdf/traits';
import { readSnapshot } from './disk';
import type { OtherPdf } from './other-pdf';

export interface PdfSource {
  bytes: Uint8Array;
  /** The file, as messages call it. */
  name: string;
  password?: string;
  /** The language of a scan: its code, or the path of its data. Detected when absent. */
  ocrLanguage?: string;
}

type JobMethods = {
  [N in JobName]: (params: JobParams<N>, control: JobControl) => JobResult<N> | Promise<JobResult<N>>;
};
type Analysis = typeof import('../analysis');
type Review = typeof import('../analysis/review');

function sameOutline(written: Outline, wanted: Outline): boolean {
  const [found, expected] = [flatten(written), flatten(wanted)];
  return (
    found.length === expected.length &&
    expected.every(({ item: { title, target }, depth }, index) => {
      const match = found[index];
      const samePage =
        target?.kind !== 'page' ||
        (match?.item.target?.kind === 'page' && match.item.target.page === target.page);
      return (
        match?.depth === depth &&
        match.item.title.replace(/\0+$/, '') === title.replace(/\0+$/, '') &&
        samePage
      );
    })
  );
}

/** The book with its links as they have been edited. */
function withLinks(book: Book, edits: LinkEdits | undefined): Book {
  if (!edits?.links.length && !edits?.removedLinks?.length) return book;
  return { ...book, linksOn: (page) => editedLinks(page, book.linksOn(page), edits) };
}

/** All the work on one PDF, on the calling thread. The window runs it on workers; the library, directly. */
export class Engine implements JobMethods {
  private readonly file: PdfFile;
  private parsed: PdfDocument | undefined;
  private book: Promise<RecognisingBook> | undefined;

  constructor(private readonly source: PdfSource) {
    this.file = new PdfFile(source.bytes, source.name, source.password);
  }

  /** Quick: it reads neither the pages nor the outline. */
  access(): { traits: Traits; isOwner: boolean; fileKey: Uint8Array | null; password: string | undefined } {
    const { security } = this.file;
    return {
      traits: readTraits(this.file),
      isOwner: security?.isOwner ?? true,
      fileKey: security?.fileKey ?? null,
      password: security?.password,
    };
  }

  structure(): JobResult<'structure'> {
    return this.document.structure;
  }

  pageLinks({ page }: JobParams<'pageLinks'>): JobResult<'pageLinks'> {
    return this.document.linksOn(page);
  }

  namedDestinations(): JobResult<'namedDestinations'> {
    return this.document.namedDestinations();
  }

  generate(params: JobParams<'generate'>, control: JobControl): Promise<JobResult<'generate'>> {
    return this.analyse(async (analysis, book) =>
      book.withCaveat(await analysis.generate(withLinks(book, params.edits), params, control)),
    );
  }

  linkContents(params: JobParams<'linkContents'>, control: JobControl): Promise<JobResult<'linkContents'>> {
    const edits = { links: [], removedLinks: params.removed };
    return this.analyse((analysis, book) => analysis.linkContents(withLinks(book, edits), params, control));
  }

  relinkContents(
    { settings, edits }: JobParams<'relinkContents'>,
    control: JobControl,
  ): Promise<JobResult<'relinkContents'>> {
    return this.analyse(async (analysis, book) => {
      const { proposal, links } = await analysis.linkContents(
        { ...book, linksOn: () => [] },
        { settings, added: [] },
        control,
      );
      return { proposal, ...replacing(links, withLinks(book, edits).linksOn) };
    });
  }

  addSubheadings(
    params: JobParams<'addSubheadings'>,
    control: JobControl,
  ): Promise<JobResult<'addSubheadings'>> {
    return this.analyse((analysis, book) => analysis.addSubheadings(book, params, control));
  }

  outlineFromLinks(params: JobParams<'outlineFromLinks'>, control: JobControl): Promise<Outline> {
    return this.analyse((analysis, book) => analysis.outlineFromLinks(book, params, control));
  }

  placeEntries(params: JobParams<'placeEntries'>, control: JobControl): Promise<Outline> {
    return this.analyse((analysis, book) => analysis.placeEntries(book, params, control));
  }

  async outlineOfPdf(other: OtherPdf, control: JobControl): Promise<Outline> {
    const { outlineOfPdf } = await import('./other-pdf');
    return outlineOfPdf(other, this.document, (entries) => this.placeEntries({ entries }, control), control);
  }

  check(params: JobParams<'check'>, control: JobControl): Promise<JobResult<'check'>> {
    return this.review((review, book) => review.checkOutline(book, params, control));
  }

  aimAtHeadings(
    params: JobParams<'aimAtHeadings'>,
    control: JobControl,
  ): Promise<JobResult<'aimAtHeadings'>> {
    return this.review((review, book) => review.aimAtHeadings(book, params, control));
  }

  repair(params: { outline: Outline }, control: JobControl): Promise<Repair> {
    return this.review((review, book) => review.repairOutline(book, params, control));
  }

  async isScanned(): Promise<boolean> {
    return (await this.text()).hasPictures();
  }

  async scanLanguage(): Promise<JobResult<'scanLanguage'>> {
    return (await this.text()).language();
  }

  async recognise(
    { page, area }: JobParams<'recognise'>,
    control: JobControl,
  ): Promise<JobResult<'recognise'>> {
    if (page > this.structure().pages.length) throw new DogearError('invalid', `There is no page ${page}.`);
    return (await this.text()).recognise(page, control, area);
  }

  /** The bytes to append to the source. */
  update({ content }: { content: Content }): Uint8Array {
    return this.document.updateFor(content);
  }

  /** Reads the outline back from a saved copy, on disk or in memory. */
  async verify({ saved, outline }: { saved: string | Uint8Array; outline: Outline }): Promise<void> {
    const { name, password } = this.source;
    const bytes = typeof saved === 'string' ? (await readSnapshot(saved, name)).bytes : saved;
    const { traits, content, pages } = new PdfDocument(new PdfFile(bytes, name, password)).structure;
    if (
      traits.damaged ||
      pages.length !== this.structure().pages.length ||
      !sameOutline(content.outline, outline)
    )
      throw new DogearError('unwritable', `${name} was not saved: the new file did not read back correctly.`);
  }

  async close(): Promise<void> {
    const book = await this.book?.catch(() => undefined);
    this.book = undefined;
    await book?.close();
  }

  private get document(): PdfDocument {
    return (this.parsed ??= new PdfDocument(this.file));
  }

  /** The text readers and the analysis load on first use, so that export and import never pay for them. */
  private async analyse<T>(job: (analysis: Analysis, book: RecognisingBook) => Promise<T>): Promise<T> {
    const [analysis, book] = await Promise.all([import('../analysis'), this.text()]);
    return job(analysis, book);
  }

  private async review<T>(job: (review: Review, book: Book) => Promise<T>): Promise<T> {
    return job(await import('../analysis/review'), await this.text());
  }

  private text(): Promise<RecognisingBook> {
    return (this.book ??= this.openBook());
  }

  private async openBook(): Promise<RecognisingBook> {
    const [{ openBook }, { withOcr }] = await Promise.all([
      import('../pdf/text/book'),
      import('../pdf/ocr/book'),
    ]);
    const { ocrLanguage, bytes } = this.source;
    // The text of an encrypted document is not cached on disk.
    return withOcr(openBook(this.document), ocrLanguage, this.file.security ? null : bytes);
  }
}
