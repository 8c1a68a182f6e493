import type { Rect } from '../../../shared/geometry';
import type { JobControl } from '../../../shared/progress';
import { languageOf, type RecognisedPage, type ScanLanguage } from '../../../shared/recognition';
import { isContentsTitle } from '../../../shared/structure/vocabulary';
import type { PageText, TextRequest } from '../../text/book';
import type { OpenBook } from '../text/book';
import { readArea } from './area';
import { confidenceOf } from './engines/engine';
import { garbledLines } from './garbled';
import { toPageText, toRecognisedPage } from './page-text';
import { ReadAhead } from './read-ahead';
import type { Scanner, ScanSource } from './scanner';
import { mayBeScanned, type Survey, surveyPages } from './survey';

export interface RecognisingBook extends OpenBook {
  isScan(): Promise<boolean>;
  /** Null for a document that is no scan. */
  language(): Promise<ScanLanguage | null>;
  /** Whether it is a scan of any kind, so that pages without text are worth recognising. */
  hasPictures(): Promise<boolean>;
  /** All the words of a page that has no text of its own, and otherwise null; or those in an `area` of any page. */
  recognise(page: number, control: JobControl, area?: Rect): Promise<RecognisedPage | null>;
}

/** A text layer that has fewer of the words in the pictures is not used. */
const SOUND_LAYER = 0.6;
/** A page that is read this uncertainly is left to its text layer. */
const LEGIBLE = 0.6;

/** The first words of the layer, where the title of the contents would be. */
function isTitledContents({ spans }: PageText): boolean {
  return spans.slice(0, 8).some((_, first) =>
    [1, 2, 3].some((length) =>
      isContentsTitle(
        spans
          .slice(first, first + length)
          .map(({ text }) => text)
          .join(' '),
      ),
    ),
  );
}

/**
 * The book, with its scanned pages and garbled lines recognised. At the detail of `lines` only those lines are read
 * that may be headings, page numbers or contents. Closing it closes `book`.
 */
export function withOcr(
  book: OpenBook,
  language?: ScanSource['language'],
  identity: ScanSource['identity'] = null,
): RecognisingBook {
  let started: Promise<Scanner> | undefined;
  let lacking: string | undefined;
  /** The pages with a layer that were read whole, as contents are. */
  const listed = new Set<number>();
  let surveyed: Promise<Survey> | undefined;
  const scanner = (): Promise<Scanner> =>
    (started ??= import('./scanner').then(({ Scanner }) => new Scanner(book, { language, identity })));
  const survey = (): Promise<Survey> => (surveyed ??= surveyPages(book));

  const hasPoorLayer = async (): Promise<boolean> =>
    (await survey()).kind === 'layered' && (await (await scanner()).layerAgreement()) < SOUND_LAYER;
  const isScan = async (): Promise<boolean> => (await survey()).kind === 'bare' || hasPoorLayer();

  /** Old layers are at their worst on contents, whose leaders and lone numbers they lose. */
  async function overLayer(own: PageText, request: TextRequest, isBare: boolean): Promise<PageText> {
    const mayGoOn = request.sought?.(own.page).length === 0 && listed.has(own.page - 1);
    const isWanted = isBare || request.detail === 'words' || isTitledContents(own);
    if (!isWanted && !mayGoOn && !(await hasPoorLayer())) return own;
    if ('missing' in (await (await scanner()).language())) return own;
    const reading = await (await scanner()).read(own.page, request);
    const isList = reading.words.size === reading.layout.lines.length;
    if (isList) listed.add(own.page);
    else if (mayGoOn && !isWanted && !(await hasPoorLayer())) return own;
    return confidenceOf([...reading.words.values()].flat()) < LEGIBLE ? own : toPageText(reading);
  }

  async function read(page: number, request: TextRequest): Promise<PageText> {
    const own = await book.text(page, request);
    if (mayBeScanned(own)) {
      const { kind, isBare } = await survey();
      if (kind === 'layered' && (own.ocr || isBare(own))) return overLayer(own, request, isBare(own));
      if (isBare(own)) {
        // Only now is it known that there is something to read ahead.
        if (!started)
          void scanner().then(
            () => ahead.follow(page, request),
            () => undefined,
          );
        const [reading, used] = await Promise.all([
          (await scanner()).read(page, request),
          (await scanner()).language(),
        ]);
        lacking = 'code' in used ? used.lacking : undefined;
        return toPageText(reading);
      }
    }
    const garbled = own.ocr ? [] : garbledLines(own.spans);
    return garbled.length ? (await import('./reread')).reread(own, garbled, request, scanner) : own;
  }

  const ahead = new ReadAhead(read, book.pages.length);
  return {
    ...book,
    isScan,
    withCaveat(proposal) {
      const name = lacking && languageOf(lacking)?.name;
      const doubt = `The scan seems to be in ${name}, whose data is not installed, so accents may be wrong. "dogear languages --download ${lacking}" or Tools > OCR Language fetches it.`;
      return book.withCaveat(
        name ? { ...proposal, doubt: [proposal.doubt, doubt].filter(Boolean).join(' ') } : proposal,
      );
    },
    expect: (pages, request = {}) => ahead.expect(pages, request),
    text(page, request = {}) {
      const text = read(page, request);
      if (started) ahead.follow(page, request);
      return text;
    },
    async language() {
      return (await survey()).kind === 'typeset' ? null : (await scanner()).language();
    },
    hasPictures: async () => (await survey()).kind !== 'typeset',
    async recognise(page, { signal }, area) {
      if (area) return readArea(await scanner(), { page, rect: area }, { signal });
      const own = await book.text(page);
      if (!mayBeScanned(own) || !(await survey()).isBare(own)) return null;
      return toRecognisedPage(await (await scanner()).read(page, { detail: 'words' }, { signal }));
    },
    async close() {
      await (await started)?.close();
      await book.close();
    },
  };
}
