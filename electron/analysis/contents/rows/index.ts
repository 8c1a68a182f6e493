import type { ContentsSettings } from '../../../../shared/generate/settings';
import type { PageGeometry } from '../../../../shared/geometry';
import { type Destination, destinationOf } from '../../../../shared/outline/target';
import { count, groupBy, median } from '../../../../shared/statistics';
import type { Type } from '../../../../shared/structure/nesting';
import { parseSectionNumber, type SectionNumber } from '../../../../shared/structure/section-numbers';
import { isColumnHead, isContentsTitle } from '../../../../shared/structure/vocabulary';
import type { Span } from '../../../text/book';
import { enclose, holdsCentreOf, toFrame } from '../../../text/frame';
import {
  goesOnRightToLeft,
  type Line,
  linesAsFiled,
  linesByPosition,
  straighten,
  withoutDoubles,
} from '../../page/lines';
import type { Reader } from '../../page/reader';
import { sameLook, typeOf } from '../../page/type';
import { splitAtTerm } from '../terms';
import { columns } from './columns';
import { furniture } from './furniture';
import { type Side, type Split, splitLabel, splitRecognised } from './leaders';
import { inOrderOfPages } from './order';

const OCR_LARGER = 1.25;
/** A code that labels a title as a number would: "A1:2017 - ", "FAQ<tab>". */
const CODE = /^\S{1,10}(?: ?[-–—:|] |\t)(?=\S)/;

/** A column of a contents page, or a box drawn on it. */
export interface Column {
  page: number;
  frame: PageGeometry;
  ocr: boolean;
  side: Side;
  rightToLeft: boolean;
  /** It is a box that the user drew. */
  boxed: boolean;
}

/** A line of the contents. Positions run in the direction of reading, so they are negative in Hebrew or Arabic. */
export interface Row extends Split {
  column: Column;
  line: Line;
  /** That of its title, apart from any number. */
  type: Type;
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

export function toRow(
  line: Line,
  split: Split,
  column: Column,
  settings: ContentsSettings,
): Omit<Row, 'link'> {
  const { rightToLeft } = column;
  const indexAt = (offset: number): number => line.offsets.findLastIndex((start) => start <= offset);
  const spanAt = (offset: number): Span | Line => line.spans[indexAt(offset)] ?? line;
  const startOf = ({ left, right }: Span | Line): number => (rightToLeft ? -right : left);
  const endOf = ({ left, right }: Span | Line): number => (rightToLeft ? -left : right);
  const number = parseSectionNumber(split.title, settings.terms);
  const labelLength = Math.max(
    number?.text.length ?? 0,
    (number && !number.doubtful ? 0 : CODE.exec(split.title)?.[0].length) ?? 0,
  );
  const words = split.offset + (labelLength < split.title.length ? labelLength : 0);
  const last = split.offset + split.title.length - 1;
  // A Latin title in right-to-left contents starts with its last word.
  const startFrom = (offset: number): number =>
    Math.min(
      startOf(spanAt(offset)),
      ...(rightToLeft ? line.spans.slice(indexAt(offset), indexAt(last) + 1).map(startOf) : []),
    );
  return {
    ...split,
    column,
    line,
    type: typeOf(line.spans.slice(indexAt(words), indexAt(last) + 1), line.style),
    number,
    start: startFrom(split.offset),
    titleStart: startFrom(words),
    titleEnd: endOf(spanAt(last)),
    end: endOf(line),
  };
}

/** OCR gives each line a size of its own. Only those well above the usual size are really larger. */
function evenSizes(spans: readonly Span[]): Span[] {
  const usual = median(spans.map(({ size }) => size)) ?? 0;
  return spans.map((span) => (span.size > OCR_LARGER * usual ? span : { ...span, size: usual }));
}

/** "Page" stands over the page numbers, often level with the first entry. */
function headsPageNumbers({ text, left, right, baseline }: Span, spans: readonly Span[]): boolean {
  if (!isColumnHead(text.replace(/[.,:]$/, ''))) return false;
  const isLevel = (other: Span): boolean => Math.abs(other.baseline - baseline) < other.size / 2;
  const under = spans.filter(
    (other) => other.baseline > baseline && other.right > left && other.left < right,
  );
  return (
    !spans.some(
      (other) =>
        isLevel(other) &&
        other.right > left - 2 * other.size &&
        other.left < right + other.size &&
        other.left !== left,
    ) && count(under, (other) => /^(?:\w{1,2}-)?\d+\.?$/.test(other.text)) > under.length / 3
  );
}

/** The title of the contents may stand in the margin, level with the first entries. */
function besideTitle(spans: readonly Span[]): (readonly Span[])[] {
  const usual = median(spans.map(({ size }) => size)) ?? 0;
  const bySize = groupBy(spans, ({ size }) => size > OCR_LARGER * usual);
  const [large = [], rest = []] = [bySize.get(true), bySize.get(false)];
  const [title, list] = [enclose(large), enclose(rest)];
  const isBeside = title.right < list.left && title.bottom > list.top;
  return isBeside && isContentsTitle(large.map(({ text }) => text).join(' ')) ? [large, rest] : [spans];
}

/** The heading of a group may stand in the margin, beside the group's first entry. It becomes a line of its own. */
function withMarginHeadings(lines: readonly Line[], { terms }: ContentsSettings): Line[] {
  return lines.flatMap((line) => {
    const [lead = ''] = line.text.split('\t');
    const at = line.offsets.indexOf(lead.length + 1);
    const [first, rest] = [line.spans[0], line.spans[at]];
    if (!first || !rest || !/\p{L}{4}|\p{Lo}{2}/u.test(lead) || /\d/.test(lead) || sameLook(first, rest))
      return line;
    const inLine = count(lines, ({ left }) => Math.abs(left - rest.left) < rest.size);
    return inLine > lines.length / 2 && !parseSectionNumber(lead, terms)
      ? [line.spans.slice(0, at), line.spans.slice(at)].flatMap((spans) => linesByPosition(spans))
      : line;
  });
}

/** The lines of a contents page in reading order, without its running heads. `before` is where they left off. */
export async function readRows(
  reader: Reader,
  page: number,
  side: Side,
  settings: ContentsSettings,
  before?: Column,
): Promise<readonly Row[]> {
  const text = await reader.text(page, { detail: 'words' });
  const { frame, ocr } = text;
  const spans = ocr ? evenSizes(straighten(text)) : withoutDoubles(text.spans);
  const rightToLeft = goesOnRightToLeft(spans, before?.rightToLeft ?? false);
  const boxes = settings.pageBoxes.find((own) => own.page === page)?.boxes ?? settings.boxes;
  const margins = await furniture(reader, text, spans);
  const inside = spans.filter(
    (span) => !margins.some((line) => holdsCentreOf(line, span)) && !(ocr && headsPageNumbers(span, spans)),
  );
  const boxed = boxes.length > 0;
  const parts = boxed
    ? boxes.map((box) => inside.filter((span) => holdsCentreOf(toFrame(frame, box), span)))
    : settings.smartLines
      ? besideTitle(inside).flatMap((part) => columns(part, side, rightToLeft))
      : [inside];
  const links = reader.book.linksOn(page).map(({ rect, target }) => ({ box: toFrame(frame, rect), target }));

  const rows = parts.flatMap((part) => {
    const column = { page, frame, ocr, side, rightToLeft, boxed };
    return (
      settings.smartLines
        ? withMarginHeadings(linesByPosition(part, rightToLeft), settings)
        : linesAsFiled(part)
    )
      .filter(({ text }) => !isColumnHead(ocr ? text.replace(/^\S\s|[\s.,]+$/g, '') : text))
      .filter(({ text }) => /[^\s.…·_]/.test(text))
      .map((line) => {
        const usual = ocr && side === 'after' ? splitRecognised(line.text) : splitLabel(line.text, side);
        const split = splitAtTerm(line.text, usual, settings.terms);
        const link = links.find(({ box }) => line.spans.some((span) => holdsCentreOf(box, span)));
        return { ...toRow(line, split, column, settings), link: destinationOf(link?.target) };
      });
  });
  return boxed ? rows : inOrderOfPages(rows);
}
