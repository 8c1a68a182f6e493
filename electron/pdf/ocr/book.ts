import type { PageText } from '../../text/book';
import { commonest, count } from '../../../shared/statistics';
import type { OpenBook } from '../text/book';
import { hasPicture } from './picture';
import type { Scanner } from './scanner';

/** What a scanned page may carry as real text: a library's stamp, with numbers that vary. */
const LONGEST_STAMP = 300;
const SAMPLED_PAGES = 9;
/** With fewer pages like that, those without text are covers, plates and blanks, and are left alone. */
const SCANNED_SHARE = 1 / 3;
/** What fonts without a mapping to Unicode yield. */
const UNUSABLE = /[\p{Cc}\p{Co}\ufffd]/gu;
const UNUSABLE_SHARE = 0.2;

function stampOf({ spans }: PageText): string | null {
  let text = '';
  for (const span of spans) if ((text += span.text).length > LONGEST_STAMP) return null;
  return text.replace(/[\d\s]/g, '');
}

function lacksText({ spans }: PageText): boolean {
  const step = Math.ceil(spans.length / 20);
  const sample = spans
    .filter((_, index) => index % step === 0)
    .map(({ text }) => text)
    .join('');
  return (sample.match(UNUSABLE)?.length ?? 0) >= UNUSABLE_SHARE * sample.length;
}

/**
 * The book, with its scanned pages recognised. At the detail of `lines` only those lines are read that may be
 * headings, page numbers or contents; `words` reads them all. Closing it closes `book`. `language` is the path
 * of a `.traineddata` or `.traineddata.gz` file, and English by default.
 */
export function withOcr(book: OpenBook, language?: string): OpenBook {
  let scanner: Promise<Scanner> | undefined;
  let survey: Promise<(text: PageText) => boolean> | undefined;

  /** Gives the test for pages that need recognising. */
  const surveyPages = async (): Promise<(text: PageText) => boolean> => {
    const size = Math.min(SAMPLED_PAGES, book.pages.length);
    const texts: PageText[] = [];
    for (let index = 0; index < size; index++)
      texts.push(await book.text(1 + Math.floor(((index + 0.5) * book.pages.length) / size)));
    const stamped = commonest(texts.filter(stampOf), stampOf);
    const hasStamp = (text: PageText): boolean => stamped !== undefined && stampOf(text) === stampOf(stamped);
    const isStamp =
      stamped &&
      count(texts, hasStamp) > Math.max(1, size / 2) &&
      hasPicture(await book.pdfium(), stamped.page);
    const isScanned = (text: PageText): boolean => lacksText(text) || (isStamp === true && hasStamp(text));
    return count(texts, isScanned) >= SCANNED_SHARE * size ? isScanned : () => false;
  };

  const startScanner = async (): Promise<Scanner> =>
    new (await import('./scanner')).Scanner(await book.pdfium(), language);

  return {
    ...book,
    async text(page, request = {}) {
      const own = await book.text(page, request);
      const suspect = stampOf(own) !== null || lacksText(own);
      const frame = book.pages[page - 1];
      if (!frame || !suspect || !(await (survey ??= surveyPages()))(own)) return own;
      const extent = request.detail === 'words' ? 'all' : 'skim';
      return (await (scanner ??= startScanner())).text(page, frame, extent);
    },
    async close() {
      await (await scanner)?.close();
      await book.close();
    },
  };
}
