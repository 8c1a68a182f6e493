import type { SpecialTerm } from '../../../shared/generate/settings';
import { parseSectionNumber, type SectionNumber } from '../numbering';
import { count, median } from '../statistics';
import { joinWrapped, LETTER } from '../text';
import type { Column, Row } from './rows';
import { linksToOwnPage } from './terms';

/** The rows of one entry of the contents. */
export interface Entry {
  rows: readonly [Row, ...Row[]];
  title: string;
  number: SectionNumber | null;
  /** The same entry without its first rows, when these may be something else, such as the last entry's author. */
  shorter?: Entry;
}

// In units of the font size.
const SAME_INDENT = 0.4;
const CHARACTER_WIDTH = 0.5;
/** Kept free for the page numbers. */
const NUMBER_MARGIN = 5;
const EXTRA_SPACE = 0.25;
const LONGEST_TITLE_ROWS = 6;

const UNFINISHED = /[-‐\u00ad,:;&/–—(]$|\s(?:of|the|and|in|for|to|an?|on|with|und|der|des|de|la|et|du|и|в)$/i;

function ends(row: Row): boolean {
  return row.label !== null || row.cue === 'leader';
}

function isOnlyNumber({ number, title }: Row): boolean {
  return number?.text.length === title.length;
}

function sharesStyle(a: Row, b: Row): boolean {
  if (a.column.ocr) return true;
  const looks = (row: Row): Row['line']['style'][] => [
    row.line.style,
    ...row.line.spans
      .filter(({ text }) => LETTER.test(text))
      .slice(row === a ? -1 : 0, row === a ? undefined : 1),
  ];
  return looks(a).some((x) =>
    looks(b).some((y) => Math.abs(x.size - y.size) < 0.3 && x.bold === y.bold && x.italic === y.italic),
  );
}

/** Reads the layout of a list to tell which rows belong together. */
class Wrapping {
  private readonly ends = new Map<Column, number>();
  private readonly starts = new Map<Column, number>();
  /** The usual distance between baselines inside an entry, in units of the font size. */
  private readonly leading: number;
  readonly mostlyUnlabelled: boolean;

  constructor(rows: readonly Row[]) {
    for (const { column, end, start } of rows) {
      this.ends.set(column, Math.max(end, this.ends.get(column) ?? -Infinity));
      this.starts.set(column, Math.min(start, this.starts.get(column) ?? Infinity));
    }
    const steps = rows.flatMap((row, index) => this.step(rows[index - 1], row) ?? []).sort((a, b) => a - b);
    this.leading = Math.max(1.2, median(steps.slice(0, steps.length / 2)) ?? 0);
    this.mostlyUnlabelled = count(rows, ends) < rows.length / 5;
  }

  step(above: Row | undefined, row: Row | undefined): number | undefined {
    if (!row || above?.column !== row.column) return undefined;
    return (row.line.baseline - above.line.baseline) / Math.max(row.line.style.size, above.line.style.size);
  }

  private isFull(row: Row, next: Row): boolean {
    const { size } = row.line.style;
    const word = /^[^\s\u2e80-\u9fff]*/.exec(next.title)?.[0].length ?? 0;
    return row.titleEnd + (word * CHARACTER_WIDTH + NUMBER_MARGIN) * size > (this.ends.get(row.column) ?? 0);
  }

  /** How far `row` starts to the inside of a position in the column of `other`, in units of the font size. */
  private inset(row: Row, other: Row, position: number): number {
    const shift =
      row.column === other.column ? 0 : (this.ends.get(row.column) ?? 0) - (this.ends.get(other.column) ?? 0);
    return (row.start - shift - position) / row.line.style.size;
  }

  /** Whether `next` goes on with the title in `rows`, which has not reached its page number yet. */
  continues(rows: readonly [Row, ...Row[]], next: Row): 'yes' | 'perhaps' | 'no' {
    const [first, last = first] = [rows[0], rows.at(-1)];
    if (!next.title) return 'yes';
    const hangs =
      this.inset(next, first, first.titleStart) > -SAME_INDENT &&
      this.inset(next, first, first.start) > SAME_INDENT;
    const unfinished = UNFINISHED.test(last.title) || /^\p{Ll}/u.test(next.title);
    const numbered = next.number && !next.number.doubtful;
    if (rows.length === 1 && isOnlyNumber(first))
      return numbered || (first.number?.division === 'part' && ends(next) && !sharesStyle(first, next))
        ? 'no'
        : 'yes';
    const full = this.isFull(last, next);
    if (
      numbered &&
      !(
        hangs &&
        (unfinished || full || /^\d+ $/.test(next.number?.text ?? '')) &&
        !/\t|\d\.\d/.test(next.number?.text ?? '') &&
        ends(next) &&
        !this.mostlyUnlabelled &&
        next.number?.readings[0]?.value !== 1
      )
    )
      return 'no';
    const spaced = (this.step(last, next) ?? 0) > this.leading + EXTRA_SPACE * (last.column.ocr ? 3 : 1);
    const outdented = this.inset(next, first, first.start) < -SAME_INDENT * (last.column.ocr ? 3 : 1);
    const alike = sharesStyle(last, next);
    if (rows.length >= LONGEST_TITLE_ROWS) return 'no';
    if (spaced || outdented)
      return alike && unfinished && full
        ? 'yes'
        : alike && first.number?.division === 'part' && !ends(next) && !spaced
          ? 'yes'
          : 'no';
    if (
      last.column.ocr &&
      hangs &&
      first.number &&
      !next.number &&
      first.titleEnd - first.start > 0.6 * ((this.ends.get(first.column) ?? 0) - first.start)
    )
      return 'yes';
    if (this.mostlyUnlabelled || last.column.ocr)
      return alike && (unfinished || full) && (hangs || UNFINISHED.test(last.title)) ? 'yes' : 'no';
    if (!alike)
      return full && (unfinished || hangs)
        ? 'yes'
        : first.number && first.number.division !== 'part' && !first.number.doubtful
          ? 'perhaps'
          : 'no';
    if (first.number?.division === 'part') return ends(next) && !unfinished && !full ? 'no' : 'yes';
    return unfinished || full || (first.number && !first.number.doubtful) ? 'yes' : 'perhaps';
  }

  /** Whether `next` is the rest of a title whose page number stands on its first line. */
  trails(rows: readonly [Row, ...Row[]], next: Row, after: Row | undefined): boolean {
    const [first, last = first] = [rows[0], rows.at(-1)];
    const step = this.step(last, next);
    if (
      ends(next) ||
      (next.number && !next.number.doubtful) ||
      step === undefined ||
      step > this.leading + EXTRA_SPACE
    )
      return false;
    if (rows.length === 1 && isOnlyNumber(first))
      return !after || this.continues([next], after) === 'no' || !ends(after);
    if (
      !sharesStyle(last, next) ||
      this.inset(next, first, first.titleStart) < -SAME_INDENT ||
      rows.length >= LONGEST_TITLE_ROWS
    )
      return false;
    if (after && this.continues([next], after) === 'yes' && ends(after)) return false;
    return (
      UNFINISHED.test(last.title) ||
      (/^\p{Ll}/u.test(next.title) && !/^(?:by|von|par|van)\s/.test(next.title)) ||
      (last.cue !== 'leader' &&
        this.isFull(last, next) &&
        (last.offset > 0 || last.cue === 'gap') &&
        !isNames(next.title))
    );
  }

  /** Whether rows without a page number are a heading over the entry after them. */
  heads(rows: readonly [Row, ...Row[]], before: Row | undefined, after: Row | undefined): boolean {
    const [first, last = first] = [rows[0], rows.at(-1)];
    if (this.mostlyUnlabelled || first.column.ocr || first.link) return /[\p{L}]{2}/u.test(first.title);
    if (!after) return false;
    if (first.number && !first.number.doubtful && !isNames(first.title)) return true;
    const [own, other] = [first.line.style, after.line.style];
    const capitals = (row: Row): boolean => /\p{Lu}{3}/u.test(row.title) && !/\p{Ll}/u.test(row.title);
    const prominent = own.size > other.size + 0.3 || (own.size > other.size - 0.3 && own.bold && !other.bold);
    const apart =
      (this.step(before, first) ?? Infinity) >= (this.step(last, after) ?? 0) - 0.05 &&
      (this.step(before, first) ?? Infinity) > this.leading + EXTRA_SPACE;
    const leads =
      prominent ||
      (!own.italic &&
        own.bold >= other.bold &&
        (this.inset(after, first, first.start) > 2 * SAME_INDENT || (capitals(first) && !capitals(after))));
    return apart && leads && rows.length <= 2;
  }
}

/** "Ana Guerra and J. R. Smith": capitalised words only, in twos to fours. */
function isNames(text: string): boolean {
  const name =
    /^(?:\p{Lu}\.[\s-]?)*(?:\p{Lu}[\p{L}'’-]+|\p{Lu}\.)(?:\s(?:\p{Lu}\.|\p{Lu}[\p{L}'’-]+|van|von|de[nrl]?|da|della)){0,3}$/u;
  return (
    text
      .split(/,? (?:and|und|et|&) |, ?|\//)
      .every((part) => name.test(part) && /\p{L}\.? \p{L}/u.test(part)) &&
    /^\p{Lu}\.\s?\p{Lu}\.|, | and /u.test(text)
  );
}

function toEntry(rows: readonly [Row, ...Row[]], terms: readonly SpecialTerm[]): Entry {
  const number = rows[0].number;
  let title = joinWrapped(rows.map((row) => row.title));
  if (
    number &&
    !number.doubtful &&
    !/[\s、]$/.test(number.text) &&
    /^[\d.]+$/.test(number.text) &&
    title.length > number.text.length &&
    rows.length === 1
  )
    title = `${number.text} ${title.slice(number.text.length)}`;
  title = title.replace(/^(\w{1,4}) \.(?= )/, '$1.');
  const parsed = parseSectionNumber(title, terms);
  return { rows, title, number: parsed && { ...parsed, doubtful: number?.doubtful ?? parsed.doubtful } };
}

/** Joins wrapped rows into entries, keeps the headings of parts, and drops authors, summaries and stray text. */
export function entries(rows: readonly Row[], terms: readonly SpecialTerm[]): Entry[] {
  const wrapping = new Wrapping(rows);
  const found: Entry[] = [];
  for (let index = 0; index < rows.length;) {
    const before = rows[index - 1];
    const own: [Row, ...Row[]] = [rows[index++] as Row];
    let unsure = 0;
    for (let next = rows[index]; next; next = rows[++index]) {
      const closed = own.some(ends);
      const verdict = closed
        ? wrapping.trails(own, next, rows[index + 1]) || (!next.title && !own.some(({ label }) => label))
          ? 'yes'
          : 'no'
        : wrapping.continues(own, next);
      if (verdict === 'no') break;
      if (verdict === 'perhaps') unsure = own.length;
      own.push(next);
    }
    const entry = toEntry(own, terms);
    if (!entry.title) continue;
    const [start, ...rest] = own.slice(unsure);
    if (unsure && start && !own[0].number) entry.shorter = toEntry([start, ...rest], terms);
    if (
      own.some(ends) ||
      linksToOwnPage(entry.title, false, terms) ||
      wrapping.heads(own, before, rows[index])
    )
      found.push(entry);
  }
  // A heading heads nothing at the end: it belongs to the text after the contents.
  const last = found.findLastIndex(
    (entry) => entry.rows.some((row) => ends(row) || row.link) || linksToOwnPage(entry.title, false, terms),
  );
  return wrapping.mostlyUnlabelled || rows[0]?.column.ocr ? found : found.slice(0, last + 1);
}
