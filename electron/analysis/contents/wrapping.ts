import type { TextStyle } from '../../text/book';
import { count, median } from '../../../shared/statistics';
import { LETTER } from '../../../shared/text';
import type { Column, Row, Rows } from './rows';

// In units of the font size.
const SAME_INDENT = 0.4;
const CHARACTER_WIDTH = 0.5;
/** Kept free for the page numbers. */
const NUMBER_MARGIN = 5;
const LEAST_LEADING = 1.2;
const EXTRA_SPACE = 0.25;
/** Positions from OCR are this much less exact. */
const OCR_SLACK = 3;
/** In points. */
const SAME_SIZE = 0.3;
const LONGEST_TITLE_ROWS = 6;
const LOSSY_SHARE = 0.1;
const FEWEST_PAGED = 3;

const UNFINISHED = /[-‐\u00ad,:;&/–—(]$|\s(?:of|the|and|in|for|to|an?|on|with|und|der|des|de|la|et|du|и|в)$/i;
const STARTS_MID_SENTENCE = /^(?!(?:by|von|par|van)\s)\p{Ll}/u;
const NAME =
  /^(?:(?:\p{Lu}\.-?\s?|\p{Lu}[\p{L}'’-]+\s|(?:v[ao]n|d[aeiu]|de[lnr]|della)\s){1,4})\p{Lu}[\p{L}'’-]+$/u;

/** "Ana da Silva and J. R. Smith". Short titles in title case look the same. */
export function looksLikeNames(text: string): boolean {
  return text
    .replace(/^(?:by|von|par) /i, '')
    .split(/,? (?:and|und|et|y|&) |\s?[,/;]\s?/)
    .every((part) => NAME.test(part));
}

/** The row reaches a page number, or the leader to one that was lost. */
export function ends({ label, cue }: Row): boolean {
  return label !== null || cue === 'leader';
}

export function isNumbered(row: Row): boolean {
  const { number, title, line } = row;
  const initial =
    /^\p{Lu}\. $/u.test(number?.text ?? '') && !ends(row) && !line.style.bold && looksLikeNames(title);
  return number !== null && !number.doubtful && !initial;
}

function isOnlyNumber({ number, title }: Row): boolean {
  return number?.text.length === title.length;
}

export function sameLook(a: TextStyle, b: TextStyle): boolean {
  return Math.abs(a.size - b.size) < SAME_SIZE && a.bold === b.bold && a.italic === b.italic;
}

/** A title may break in the middle of a phrase in another style, so the words at the break count too. */
function runsOnInStyle(above: Row, below: Row): boolean {
  const words = ({ line }: Row): TextStyle[] => line.spans.filter(({ text }) => LETTER.test(text));
  const [ending, opening] = [
    [above.line.style, ...words(above).slice(-1)],
    [below.line.style, ...words(below).slice(0, 1)],
  ];
  return ending.some((a) => opening.some((b) => sameLook(a, b)));
}

/** Reads the layout of a list to tell which rows are the lines of one title. */
export class Wrapping {
  /** Hardly a row has a page number, so that cannot show where a title ends. */
  readonly unpaged: boolean;
  /** OCR lost many of the page numbers, so a row without one may well be an entry. */
  readonly lossy: boolean;
  private readonly leftEdges = new Map<Column, number>();
  private readonly rightEdges = new Map<Column, number>();
  /** The usual distance between the baselines of a title, in units of the font size. */
  private readonly leading: number;

  constructor(rows: readonly Row[]) {
    for (const { column, start, end } of rows) {
      this.leftEdges.set(column, Math.min(start, this.leftEdges.get(column) ?? Infinity));
      this.rightEdges.set(column, Math.max(end, this.rightEdges.get(column) ?? -Infinity));
    }
    const steps = rows.flatMap((row, index) => this.step(rows[index - 1], row) ?? []).sort((a, b) => a - b);
    this.leading = Math.max(LEAST_LEADING, median(steps.slice(0, steps.length / 2)) ?? 0);
    this.unpaged = count(rows, ends) < Math.min(FEWEST_PAGED, rows.length / 5);
    const lost = count(
      rows,
      (row) =>
        !row.label && row.column.ocr && (row.cue === 'leader' || (isNumbered(row) && !this.isFull(row, row))),
    );
    this.lossy = lost > LOSSY_SHARE * rows.length;
  }

  /** From baseline to baseline, in units of the font size. Unknown between columns. */
  step(above: Row | undefined, row: Row | undefined): number | undefined {
    if (!row || above?.column !== row.column) return undefined;
    return (row.line.baseline - above.line.baseline) / Math.max(row.line.style.size, above.line.style.size);
  }

  isSpaced(above: Row | undefined, row: Row): boolean {
    return (this.step(above, row) ?? 0) > this.leading + EXTRA_SPACE * (row.column.ocr ? OCR_SLACK : 1);
  }

  /** Whether `row` starts inside (1), at (0) or outside (-1) a position in the column of `other`. */
  side(row: Row, other: Row, position = other.start): number {
    const shift = this.edge(row) - this.edge(other);
    const inset = (row.start - shift - position) / row.line.style.size;
    const slack = SAME_INDENT * (row.column.ocr || row.column !== other.column ? OCR_SLACK : 1);
    return inset > SAME_INDENT ? 1 : inset < -slack ? -1 : 0;
  }

  isCentred(row: Row): boolean {
    const { size } = row.line.style;
    const [before, after] = [row.start - (this.leftEdges.get(row.column) ?? 0), this.edge(row) - row.end];
    return before > NUMBER_MARGIN * size && Math.abs(before - after) < 2 * size;
  }

  /** Whether `next` goes on with a title that has not reached its page number. */
  continues(rows: Rows, next: Row): boolean {
    const [first, last = first] = [rows[0], rows.at(-1)];
    const part = first.number?.division === 'part';
    if (!next.title) return true;
    if (rows.length >= LONGEST_TITLE_ROWS) return false;
    if (rows.length === 1 && isOnlyNumber(first))
      return !isNumbered(next) && !(part && ends(next) && !runsOnInStyle(first, next));

    const hangs = this.side(next, first, first.titleStart) >= 0 && this.side(next, first) > 0;
    const unfinished = UNFINISHED.test(last.title) || (STARTS_MID_SENTENCE.test(next.title) && !this.unpaged);
    const full = this.isFull(last, next);
    const alike = runsOnInStyle(last, next);
    if (
      isNumbered(next) &&
      !(hangs && alike && this.mayBeWords(next) && (unfinished || full || isNumbered(first)))
    )
      return false;
    if (this.isSpaced(last, next)) return alike && unfinished && full;
    if ((part || (this.isCentred(last) && this.isCentred(next))) && alike && !ends(next) && !this.unpaged)
      return true;
    if (this.side(next, first) < 0) return alike && unfinished && full;
    if (this.unpaged && !this.lossy) return alike && (unfinished || (full && hangs));
    if (this.lossy)
      return unfinished || (hangs && last.titleEnd - first.start > 0.6 * (this.edge(last) - first.start));
    if (!alike) return full && (unfinished || hangs) && !looksLikeNames(next.title);
    if (unfinished) return true;
    // An author in the style of the titles is told from a title by the heading in the body.
    return isNumbered(first) && !part
      ? !looksLikeNames(next.title) || full
      : full && !looksLikeNames(last.title);
  }

  /** Whether `next` is the rest of a title whose page number stands on its first line. */
  trails(rows: Rows, next: Row, after: Row | undefined): boolean {
    const [first, last = first] = [rows[0], rows.at(-1)];
    if (!next.title) return !rows.some(({ label }) => label);
    if (ends(next) || isNumbered(next) || last.column !== next.column || rows.length >= LONGEST_TITLE_ROWS)
      return false;
    if (after && ends(after) && this.continues([next], after)) return false;
    if (rows.length === 1 && isOnlyNumber(first)) return true;
    if (
      this.isSpaced(last, next) ||
      !runsOnInStyle(last, next) ||
      this.side(next, first, first.titleStart) < 0
    )
      return false;
    const cut = last.cue !== 'leader' && this.isFull(last, next) && !looksLikeNames(next.title);
    return cut || UNFINISHED.test(last.title) || STARTS_MID_SENTENCE.test(next.title);
  }

  private edge({ column }: Row): number {
    return this.rightEdges.get(column) ?? 0;
  }

  /** The first word of `next` would not have fitted. */
  private isFull(row: Row, next: Row): boolean {
    const word = /^[^\s\u2e80-\u9fff]*/.exec(next.title)?.[0].length ?? 0;
    return row.titleEnd + (word * CHARACTER_WIDTH + NUMBER_MARGIN) * row.line.style.size > this.edge(row);
  }

  /** The number at the start of a line may be the "404" of "Section 404". */
  private mayBeWords(row: Row): boolean {
    const { text = '', readings = [] } = row.number ?? {};
    return (
      !this.unpaged && ends(row) && !/\t|\d\.\d/.test(text) && !readings.some(({ value }) => value === 1)
    );
  }
}
