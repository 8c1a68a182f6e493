import type { SpecialTerm } from '../../../shared/generate/settings';
import type { PageGeometry } from '../../../shared/geometry';
import type { PageText } from '../../text/book';
import { type Box, enclose } from '../../text/frame';
import type { Line } from '../page/lines';
import { parseSectionNumber, type SectionNumber } from '../../../shared/structure/section-numbers';
import { joinWrapped, LETTER, tidy } from '../../../shared/text';
import { describe, isLarge, isPlain, isSmall, type Look, lookOf } from './look';
import type { Norm } from './norm';
import { firstCell, hasCells, wordsOf } from './page-lines';

/** Lines that stand out together and may be a heading. */
export interface Candidate {
  page: number;
  frame: PageGeometry;
  boxes: readonly Box[];
  title: string;
  number: SectionNumber | null;
  look: Look;
  /** The extra space above and below it, in sizes of the running text. Infinite at the ends of a column. */
  above: number;
  below: number;
  /** The text goes on in the same line. */
  runIn: boolean;
  /** Running text follows within a few lines. */
  leadsToText: boolean;
  /** How many lines of the document come before it. */
  position: number;
  /** The user pointed at a line that looks like it. */
  exemplary: boolean;
  /** The level that the document's structure tags give it. */
  tag?: number;
}

export interface Setting {
  norm: Norm;
  terms: readonly SpecialTerm[];
  /** The descriptions of the looks that the user pointed at. */
  examples: ReadonlySet<string>;
}

interface Entry {
  line: Line;
  look: Look;
}

/** The least extra space that sets a line off, in sizes of the running text. */
export const SET_OFF = 0.2;
const MOST_LINES = 4;
const LINES_TO_TEXT = 6;
const LONGEST_LABEL = 24;
/** From a label such as "Chapter 3" down to its title, in font sizes. */
const LABEL_REACH = 7;
/** Spares the many first lines of paragraphs the search for a number. */
const MAY_BE_NUMBERED = /^(?:[\d§(（第제]|\S{1,4}[.)、]|\S+\s+\S+[.:]|\S+\s+[\dIVXA-Z]+\b)/;

const MAY_BE_LABEL = /^[\p{Lu}\p{Lo}\p{N}§][\p{L}\p{N}\s.:]*$/u;
const ENDS_CLAUSE = /[.,:;]$/;
const GLUED_NUMBER = /^\d+(?:\.\d+)+\.?(?=\p{Lu})/u;

function isPunctuated(number: SectionNumber): boolean {
  return number.path.length > 1 || /[.)]\s*$/.test(number.text);
}

/** Finds the candidates among one page's lines. */
class PageSearch {
  private readonly entries: Entry[];
  private readonly norm: Norm;

  constructor(
    private readonly text: PageText,
    lines: readonly Line[],
    private readonly setting: Setting,
  ) {
    this.norm = setting.norm;
    this.entries = lines.map((line) => ({ line, look: lookOf(line, setting.norm) }));
  }

  /** The candidate that starts at a line, if one does, and the index of the line after it. */
  at(index: number, position: number): { candidate?: Candidate; end: number } {
    const { norm } = this;
    const start = index + this.labelLength(index);
    const [first, entry] = [this.entries[index]?.line, this.entries[start]];
    if (!first || !entry) return { end: start + 1 };
    const lead = isLarge(entry.look, norm) ? null : this.runInLead(entry.line);
    const look = lead ? lookOf(lead, norm) : entry.look;
    const plain = isPlain(look, norm);
    const exemplary = this.setting.examples.size > 0 && this.setting.examples.has(describe(look));
    const isFull = first.right - first.left > 0.7 * norm.width;
    const isProse = plain && (isFull || ENDS_CLAUSE.test(first.text)) && !MAY_BE_NUMBERED.test(first.text);
    const isCode =
      look.face === 'code' && !look.bold && !/^\d/.test(first.text) && look.size < 1.15 * norm.size;
    if (isProse || ((isCode || isSmall(look, norm)) && !exemplary)) return { end: start + 1 };
    const above = this.space(first, -1);
    if ((plain || lead) && above < SET_OFF) return { end: start + 1 };

    let end = start + 1;
    while (!lead && this.wraps(end, look)) end++;
    if (end - start > MOST_LINES) return { end };
    const block = this.entries.slice(index, end).map(({ line }) => line);
    const label = block.slice(0, start - index).map(wordsOf);
    const titleLines = block
      .slice(label.length)
      .map((line) => (norm.ocr && isLarge(look, norm) ? firstCell(line) : line));
    const words = lead ? tidy(lead.text) : joinWrapped(titleLines.map(wordsOf));
    const title = [...label, words].join(' ').replace(GLUED_NUMBER, '$& ');
    const mayBeNumbered =
      isLarge(look, norm) || MAY_BE_NUMBERED.test(title) || (!plain && title.includes(' '));
    const number = mayBeNumbered ? this.numberOf(title) : null;
    const numberLength = (number?.text.length ?? 0) + 1;
    if (
      !lead &&
      !exemplary &&
      !(number && isLarge(look, norm)) &&
      block.some((line) => hasCells(line, numberLength))
    )
      return { end };

    const { page, frame } = this.text;
    const setApart = label.length > 0 || hasCells(first, 0);
    const candidate = {
      page,
      frame,
      boxes: block.map((line) => enclose([line])),
      title,
      number: number && setApart ? { ...number, doubtful: false } : number,
      look,
      above,
      below: this.space(block.at(-1) ?? first, 1),
      runIn: lead !== null,
      leadsToText: lead !== null || this.leadsToText(end),
      position: position + index,
      exemplary: exemplary && !plain,
    };
    return { candidate, end };
  }

  private numberOf(text: string): SectionNumber | null {
    return parseSectionNumber(text, this.setting.terms);
  }

  /** The extra space between a line and the nearest one over or under it. */
  private space(line: Line, direction: 1 | -1): number {
    const { size, leading } = this.norm;
    let nearest = Infinity;
    for (const { line: other } of this.entries) {
      const step = direction * (other.baseline - line.baseline);
      if (step < size / 2 || other.right < line.left - size || other.left > line.right + size) continue;
      const lower = direction > 0 ? other : line;
      nearest = Math.min(nearest, step - leading - 0.8 * Math.max(0, lower.style.size - size));
    }
    return nearest / size;
  }

  /** Whether the line at `index` carries on the one before it. */
  private wraps(index: number, look: Look): boolean {
    const { norm, text } = this;
    const [before, entry] = [this.entries[index - 1]?.line, this.entries[index]];
    if (!before || !entry || Math.abs(entry.look.size - look.size) > (text.ocr ? 0.15 : 0.04) * look.size)
      return false;
    const { line, look: own } = entry;
    const step = line.baseline - before.baseline;
    const large = isLarge(look, norm);
    const furthest = Math.max((large ? 1.6 : 1.3) * look.size, norm.leading + SET_OFF * norm.size);
    if (step <= 0 || step > furthest || line.left > before.right || line.right < before.left) return false;
    const number = MAY_BE_NUMBERED.test(line.text) && this.numberOf(line.text);
    if (number && isPunctuated(number)) return false;
    const alike = own.face === 'code' || own.bold === look.bold;
    if (large) return alike || look.size > 1.25 * norm.size;
    // Large titles are broken at will. Others wrap only when the line is nearly full.
    const full =
      before.right - before.left > 0.55 * norm.width && line.right - before.right < 0.3 * norm.width;
    return full && alike && own.italic === look.italic;
  }

  /** How many lines from `index` on are only the number of the title under them: "Chapter 3", "CHAPTER" and "ONE". */
  private labelLength(index: number): number {
    const { norm } = this;
    const isLabel = (length: number): boolean => {
      const [last, title] = [this.entries[index + length - 1]?.line, this.entries[index + length]];
      if (!last || !title || last.text.length > LONGEST_LABEL) return false;
      if (!isLarge(title.look, norm) && !title.look.bold && !title.look.capitals) return false;
      if (
        !MAY_BE_LABEL.test(last.text) ||
        (length > 1 && !/^[\p{L} ]{1,24}$/u.test(this.entries[index]?.line.text ?? ''))
      )
        return false;
      const text = this.entries
        .slice(index, index + length)
        .map(({ line }) => wordsOf(line))
        .join(' ');
      const number = this.numberOf(text);
      // A bare number in the size of the text is a folio.
      if (number?.text !== text || (!number.division && (length > 1 || !isLarge(last.style, norm))))
        return false;
      const step = title.line.baseline - last.baseline;
      const own = this.numberOf(title.line.text);
      const hasOwnNumber =
        own && !own.doubtful && (own.division !== null || isPunctuated(own) || own.path[0] === '1');
      return (
        !hasOwnNumber &&
        step > -last.style.size &&
        step < LABEL_REACH * Math.max(title.look.size, last.style.size)
      );
    };
    return [2, 1].find(isLabel) ?? 0;
  }

  /** A title in bold that a stop or a gap parts from the text behind it. */
  private runInLead({ spans, text, offsets }: Line): Pick<Line, 'spans' | 'style' | 'text'> | null {
    const [first] = spans;
    if (!first?.bold || this.norm.bold) return null;
    const end = spans.findIndex(
      (span) => !span.bold && !span.italic && LETTER.test(span.text) && this.norm.fonts.has(span.font),
    );
    const lead = end > 0 ? text.slice(0, offsets[end]) : '';
    if (!/\p{L}{2}/u.test(lead) || !/[.:]\s+$|\t$/.test(lead)) return null;
    return { spans: [first], style: first, text: lead.replace(/[.:]?\s+$/, '') };
  }

  private leadsToText(index: number): boolean {
    const { norm } = this;
    return this.entries
      .slice(index, index + LINES_TO_TEXT)
      .some(
        ({ line: { style, left, right } }) =>
          !isLarge(style, norm) && style.size > 0.75 * norm.size && right - left > 0.4 * norm.width,
      );
  }
}

/** `position` counts the lines of the pages before. */
export function candidatesOn(
  text: PageText,
  lines: readonly Line[],
  position: number,
  setting: Setting,
): Candidate[] {
  const search = new PageSearch(text, lines, setting);
  const found: Candidate[] = [];
  for (let index = 0; index < lines.length;) {
    const { candidate, end } = search.at(index, position);
    if (candidate) found.push(candidate);
    index = end;
  }
  return found;
}
