// Tells a scan from a typeset book by the text that a few pages have, without recognising any.
import { commonest, count } from '../../../shared/statistics';
import type { PageText } from '../../text/book';
import type { OpenBook } from '../text/book';
import { hasPicture, isBlank } from './render';

export interface Survey {
  /** A `layered` scan was recognised before, and has that text under its pictures. */
  kind: 'typeset' | 'layered' | 'bare';
  /** Whether a page has no text that can be used. */
  isBare(text: PageText): boolean;
}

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

function lacksText({ spans, ocr }: PageText): boolean {
  if (!ocr) return !spans.length;
  const text = spans.map((span) => span.text).join('');
  return (text.match(UNUSABLE)?.length ?? 0) >= UNUSABLE_SHARE * text.length;
}

/** Most pages of a typeset book fail this at once, so the survey is seldom needed. */
export function mayBeScanned(text: PageText): boolean {
  return text.ocr || stampOf(text) !== null;
}

export async function surveyPages(book: OpenBook): Promise<Survey> {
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
  const isBare = (text: PageText): boolean => lacksText(text) || (isStamp === true && hasStamp(text));
  const isTypeset = (scanned: number): boolean => scanned < SCANNED_SHARE * size;
  const layered = count(texts, (text) => text.ocr && !isBare(text));
  let bare = count(texts, isBare);
  // PDFium is slow to start, so blank pages are told apart only when they would decide.
  if (!isTypeset(bare + layered))
    for (const { page } of texts.filter(isBare)) if (isBlank(await book.pdfium(), page)) bare--;
  if (isTypeset(bare + layered)) return { kind: 'typeset', isBare: () => false };
  return { kind: bare > layered ? 'bare' : 'layered', isBare };
}
