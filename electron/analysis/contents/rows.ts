import type { ContentsSettings } from '../../../shared/generate/settings';
import type { PageGeometry } from '../../../shared/geometry';
import { type Destination, destinationOf } from '../../../shared/outline/target';
import type { Span } from '../../text/book';
import { holdsCentreOf, toFrame } from '../../text/frame';
import { type Line, linesAsFiled, linesByPosition, readsRightToLeft, straighten } from '../page/lines';
import { parseSectionNumber, type SectionNumber } from '../../../shared/structure/section-numbers';
import type { Reader } from '../page/reader';
import { median } from '../../../shared/statistics';
import { isColumnHead } from '../../../shared/structure/vocabulary';
import { columns } from './columns';
import { furniture } from './furniture';
import { type Side, type Split, splitLabel, splitRecognised } from './leaders';
import { splitAtTerm } from './terms';

const OCR_LARGER = 1.25;

/** A column of a contents page, or a box drawn on it. */
export interface Column {
  page: number;
  frame: PageGeometry;
  ocr: boolean;
  /** It is a box that the user drew. */
  boxed: boolean;
}

/** A line of the contents. Positions run in the direction of reading, so they are negative in Hebrew or Arabic. */
export interface Row extends Split {
  column: Column;
  line: Line;
  number: SectionNumber | null;
  start: number;
  /** Where the words start, after a section number. */
  titleStart: number;
  titleEnd: number;
  end: number;
  /** Where a link on the line leads. */
  link: Destination | null;
}

export type Rows = readonly [Row, ...Row[]];

function toRow(
  line: Line,
  split: Split,
  column: Column,
  rightToLeft: boolean,
  settings: ContentsSettings,
): Omit<Row, 'link'> {
  const spanAt = (offset: number): Span | Line =>
    line.spans[line.offsets.findLastIndex((start) => start <= offset)] ?? line;
  const startOf = ({ left, right }: Span | Line): number => (rightToLeft ? -right : left);
  const endOf = ({ left, right }: Span | Line): number => (rightToLeft ? -left : right);
  const number = parseSectionNumber(split.title, settings.terms);
  return {
    ...split,
    column,
    line,
    number,
    start: startOf(spanAt(split.offset)),
    titleStart: startOf(spanAt(split.offset + (number?.text.length ?? 0))),
    titleEnd: endOf(spanAt(split.offset + split.title.length - 1)),
    end: endOf(line),
  };
}

/** OCR gives each line a size of its own. Only those well above the usual size are really larger. */
function evenSizes(spans: readonly Span[]): Span[] {
  const usual = median(spans.map(({ size }) => size)) ?? 0;
  return spans.map((span) => (span.size > OCR_LARGER * usual ? span : { ...span, size: usual }));
}

/** The lines of a contents page in reading order, without its running heads. */
export async function readRows(
  reader: Reader,
  page: number,
  side: Side,
  settings: ContentsSettings,
): Promise<Row[]> {
  const text = await reader.text(page, { detail: 'words' });
  const { frame, ocr } = text;
  const spans = ocr ? evenSizes(straighten(text)) : text.spans;
  const rightToLeft = readsRightToLeft(spans);
  const boxes = settings.pageBoxes.find((own) => own.page === page)?.boxes ?? settings.boxes;
  const margins = await furniture(reader, text, spans);
  const inside = spans.filter((span) => !margins.some((line) => holdsCentreOf(line, span)));
  const parts = boxes.length
    ? boxes.map((box) => inside.filter((span) => holdsCentreOf(toFrame(frame, box), span)))
    : settings.smartLines
      ? columns(inside, side, rightToLeft)
      : [inside];
  const links = reader.book.linksOn(page).map(({ rect, target }) => ({ box: toFrame(frame, rect), target }));

  return parts.flatMap((part) => {
    const column = { page, frame, ocr, boxed: boxes.length > 0 };
    return (settings.smartLines ? linesByPosition(part, rightToLeft) : linesAsFiled(part))
      .filter(({ text }) => !isColumnHead(text))
      .map((line) => {
        const usual = ocr && side === 'after' ? splitRecognised(line.text) : splitLabel(line.text, side);
        const split = splitAtTerm(line.text, usual, settings.terms);
        const link = links.find(({ box }) => line.spans.some((span) => holdsCentreOf(box, span)));
        return { ...toRow(line, split, column, rightToLeft, settings), link: destinationOf(link?.target) };
      });
  });
}
