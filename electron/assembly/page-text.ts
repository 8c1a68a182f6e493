// The two things that assembling reads from the pages. Scans are not recognised for them.
import { type Destination } from '../../shared/outline/target';
import type { JobControl } from '../../shared/progress';
import { best, count, range } from '../../shared/statistics';
import { joinWrapped, keyOf, LETTER, tidy } from '../../shared/text';
import type { Line } from '../analysis/page/lines';
import { type BodyPage, Reader } from '../analysis/page/reader';
import type { PdfDocument } from '../pdf/document';
import { openBook } from '../pdf/text/book';
import { frameSize, pointToFrame } from '../text/frame';

/** On a page without text, a chapter that opens it starts within this share of its height. */
const SINKAGE = 0.35;
/** Type this much larger than the body's is that of a heading. */
const HEADING_SIZE = 1.1;
const HEADING_PAGES = 3;
/** "Chapter 3", above the title that a target leads to. */
const CHAPTER_LABEL = /^\p{L}+\.?\s*(?:\d+|\p{L}+)\.?$|^第.{1,6}$/u;
const SENTENCE_END = /[.!?。！？][”’")]?$/;

export async function reading<T>(
  document: PdfDocument,
  control: JobControl,
  use: (reader: Reader) => Promise<T>,
): Promise<T> {
  const book = openBook(document);
  try {
    return await use(new Reader(book, control));
  } finally {
    await book.close();
  }
}

/** The line where a title starts. A running head may repeat it, in smaller type. */
function headingOf({ lines, margins }: BodyPage, title: string): Line | undefined {
  const key = keyOf(title);
  const alike = lines.filter(({ text }) => {
    const own = keyOf(text);
    return (
      own.length * 2 >= key.length && own.length <= key.length + 4 && (key.includes(own) || own.includes(key))
    );
  });
  return best(alike, (line) => line.style.size - Number(margins.includes(line)) / 10);
}

/** Whether the text of the chapter before runs on to the page where this one starts. */
export async function startsMidPage(reader: Reader, start: Destination, title: string): Promise<boolean> {
  const body = await reader.body(start.page);
  const { lines, margins, frame, bodySize } = body;
  const { width, height } = frameSize(frame);
  const [aimedX, aimedY] = pointToFrame(frame, start.left ?? NaN, start.top ?? NaN);
  if (lines.length === 0) return aimedY > SINKAGE * height;
  // A target at the very top, or with no height, says nothing of where its heading is.
  const heading = aimedY > 1 ? undefined : headingOf(body, title);
  const [x, y] = heading ? [heading.left, heading.top] : [aimedX, aimedY];
  const isInSecondColumn = x > width / 2 - bodySize && !(heading && margins.includes(heading));
  const before = lines.filter(
    ({ text, baseline, right, style }) =>
      (baseline < y || (isInSecondColumn && right < x)) &&
      LETTER.test(text) &&
      style.size <= bodySize * HEADING_SIZE &&
      !CHAPTER_LABEL.test(text) &&
      !keyOf(title).includes(keyOf(text)),
  );
  // A lone line is more often part of the running head, unless it ends a sentence.
  return (
    count(before, (line) => !margins.includes(line)) > 1 ||
    before.some(({ text, style }) => SENTENCE_END.test(text) && style.size >= bodySize)
  );
}

/** The largest type on the first page that has any larger than its body's, or else the first line. */
export async function firstHeading(reader: Reader): Promise<string> {
  let firstLine = '';
  for (const page of range(1, Math.min(HEADING_PAGES, reader.pageCount))) {
    const { lines: all, bodySize } = await reader.body(page);
    const lines = all.filter(({ text }) => /\p{L}.*\p{L}/u.test(text));
    const largest = best(lines, ({ style }) => style.size);
    if (!largest) continue;
    firstLine ||= tidy(largest.text);
    const isSparse = lines.length <= 3;
    if (!isSparse && largest.style.size <= bodySize * HEADING_SIZE) continue;
    const from = lines.slice(lines.indexOf(largest), lines.indexOf(largest) + 3);
    const end = from.findIndex(({ style }) => style.size !== largest.style.size);
    return tidy(joinWrapped(from.slice(0, end < 0 ? undefined : end).map(({ text }) => text)));
  }
  return firstLine;
}
