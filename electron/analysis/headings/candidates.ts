// Proposes the lines of a page that may be a heading. It is generous: `judge.ts` decides.
import type { SpecialTerm } from '../../../shared/generate/settings';
import type { PageGeometry } from '../../../shared/geometry';
import { parseSectionNumber, type SectionNumber } from '../../../shared/structure/section-numbers';
import { isUsualTitle } from '../../../shared/structure/vocabulary';
import { joinWrapped, restoreHyphens, tidy } from '../../../shared/text';
import type { PageText } from '../../text/book';
import { type Box, enclose } from '../../text/frame';
import { isIllegible, type Line } from '../page/lines';
import { isCodeFont } from '../page/type';
import { describe, isLarge, isPlain, type Look, lookOf } from './look';
import type { BodyText } from './body-text';
import { firstCell, hasCells, isSparse, sharesFont, wordsOf } from './page-lines';
import { type Lead, runInLead, runInTail } from './run-in';
import { isProse, SET_OFF, Sheet, type Surroundings } from './surroundings';

/** Lines that stand out together. */
export interface Candidate extends Surroundings {
  page: number;
  frame: PageGeometry;
  boxes: readonly Box[];
  title: string;
  number: SectionNumber | null;
  look: Look;
  font: string;
  /** The text goes on in the same line. */
  runIn: boolean;
  /** Wide gaps part its words, as in a table. */
  hasCells: boolean;
  /** OCR was unsure of its letters, or the file garbles them. */
  illegible: boolean;
  /** How many lines of the document come before it. */
  position: number;
  /** The user pointed at a line that looks like it. */
  exemplary: boolean;
  /** The level that the document's structure tags give it. */
  tag?: number;
}

export interface Setting {
  bodyText: BodyText;
  terms: readonly SpecialTerm[];
  /** The descriptions of the looks that the user pointed at. */
  examples: ReadonlySet<string>;
}

/** The lines from `index` up to `end`. Those before `start` are a label. */
interface Block {
  index: number;
  start: number;
  end: number;
  look: Look;
  lead: Lead | null;
  numbered: boolean;
  exemplary: boolean;
}

const MOST_LINES = { plain: 3, other: 5, numbered: 8 };
const LONGEST_LABEL = 24;
/** In sizes of the running text. */
const SMALLEST = { plain: 0.9, other: 0.72 };
/** From a label such as "Chapter 3" down to its title, in font sizes. */
const LABEL_REACH = 7;
/** Spares the many first lines of paragraphs the search for a number. */
const MAY_BE_NUMBERED =
  /^(?:[\d§(（第제一二三四五六七八九十]|\S{1,4}[.)、]|\S+\s+\S+[.:]|\S+\s+[\dIVXA-Z]+\b)/;
const MAY_BE_LABEL = /^[\p{Lu}\p{Lo}\p{N}§][\p{L}\p{N}\s.:]*$/u;
const ONLY_FIGURES = /^[-+−\d\s.,]+$/;
const ENDS_CLAUSE = /[.,:;。，；]$/;
const GLUED_NUMBER = /^\d+(?:\.\d+)+\.?(?=\p{Lu})/u;

function isPunctuated(number: SectionNumber): boolean {
  return number.path.length > 1 || /[.)、）]\s*$/.test(number.text);
}

class PageSearch {
  private parsed: { text: string; number: SectionNumber | null } | undefined;
  private readonly sheet: Sheet;
  private readonly bodyText: BodyText;

  constructor(
    private readonly text: PageText,
    private readonly lines: readonly Line[],
    private readonly setting: Setting,
  ) {
    this.bodyText = setting.bodyText;
    this.sheet = new Sheet(text, lines, this.bodyText);
  }

  /** The candidate that starts at a line, if one does, and the index of the line after it. */
  at(index: number, position: number): { candidate?: Candidate; end: number } {
    const { bodyText, lines } = this;
    const start = index + this.labelLength(index);
    const first = lines[index] as Line;
    const labelled = start > index;
    // Spares the many cells of tables and matrices a look at their surroundings.
    if (!labelled && ONLY_FIGURES.test(first.text) && !isLarge(first.style, bodyText) && !first.style.bold)
      return { end: start + 1 };
    let lead =
      labelled || isLarge(first.style, bodyText)
        ? null
        : runInLead(first, this.sheet.underlineOf(first), bodyText);
    const look = lead ? this.lookOfLead(lead) : this.sheet.lookAt(start);
    const plain = isPlain(look, bodyText);
    const exemplary = !plain && this.setting.examples.size > 0 && this.setting.examples.has(describe(look));
    const numbered = MAY_BE_NUMBERED.test(first.text) && this.numberOf(first.text) !== null;
    if (!exemplary && !labelled && !this.standsOut(first, look, numbered, lead !== null))
      return { end: start + 1 };

    let end = start + 1;
    while (!lead && this.wraps(end, look, labelled)) end++;
    if (end - start > MOST_LINES[plain ? 'plain' : numbered ? 'numbered' : 'other']) return { end };
    const tail = numbered && !lead ? this.tailAt(end, look) : undefined;
    if (tail) {
      const text = joinWrapped([...lines.slice(start, end).map(wordsOf), tail]);
      [lead, end] = [{ ...(lines[start] as Line), text }, end + 1];
    }
    return {
      candidate: this.candidate({ index, start, end, look, lead, numbered, exemplary }, position),
      end,
    };
  }

  private candidate(
    { index, start, end, look, lead, numbered, exemplary }: Block,
    position: number,
  ): Candidate {
    const { bodyText, lines, sheet } = this;
    const labelled = start > index;
    const block = lines.slice(index, end);
    const label = block.slice(0, start - index).map(wordsOf);
    const titleLines = block
      .slice(label.length)
      .map((own) => (bodyText.ocr && isLarge(look, bodyText) ? firstCell(own) : own));
    const words = lead ? tidy(lead.text) : this.joined(titleLines);
    const title = [...label, words].join(' ').replace(GLUED_NUMBER, '$& ');
    const mayHaveNumber = numbered || labelled || (!lead && !isPlain(look, bodyText));
    const number = mayHaveNumber ? this.numberOf(title) : null;
    // A large title beside its text hangs in the margin.
    const runIn = lead !== null && !isLarge(look, bodyText);
    const setApart = labelled || hasCells(lines[index] as Line, 0);
    const { page, frame } = this.text;
    return {
      page,
      frame,
      boxes: block.map((own) => enclose([own])),
      title,
      number: number && setApart ? { ...number, doubtful: false } : number,
      look: labelled && number?.division ? this.strongerOf(look, this.sheet.lookAt(index)) : look,
      font: (lead ?? (lines[start] as Line)).style.font,
      runIn,
      hasCells:
        !lead &&
        titleLines.some(
          (own) =>
            hasCells(own, (number?.text.length ?? 0) + 1) ||
            (!number && !isLarge(look, bodyText) && isSparse(own)),
        ),
      illegible: titleLines.some(isIllegible),
      position: position + index,
      exemplary,
      ...sheet.around(index, end, look, lead !== null),
    };
  }

  /** A quick test that spares most lines the others: prose, in the type of the text and without a number. */
  isOrdinary(line: Line): boolean {
    if (this.sheet.isMarked(line)) return false;
    const { spans, style, text, left, right } = line;
    const { bodyText } = this;
    const opening = spans[0] ?? style;
    if (isLarge(opening, bodyText) || opening.bold || opening.italic || style.bold || style.italic)
      return false;
    if (style.size < SMALLEST.plain * opening.size) return false;
    if (isLarge(style, bodyText) || !bodyText.inks.has(style.ink) || this.setting.examples.size > 0)
      return false;
    if (!bodyText.typewritten && isCodeFont(style.font) && isCodeFont(opening.font)) return !/^\d/.test(text);
    if (!bodyText.fonts.has(style.font) || text.length <= LONGEST_LABEL || !/\p{Ll}{2}/u.test(text))
      return false;
    return (right - left > 0.7 * bodyText.width || ENDS_CLAUSE.test(text)) && !MAY_BE_NUMBERED.test(text);
  }

  /** What the line at `index` adds to a title that filled the line before it. */
  private tailAt(index: number, look: Look): string | undefined {
    const { bodyText, sheet } = this;
    const [before, line] = [this.lines[index - 1] as Line, this.lines[index]];
    if (!line || isLarge(look, bodyText) || !isProse(before, bodyText, 0.8) || ENDS_CLAUSE.test(before.text))
      return undefined;
    return sheet.spaceAbove(line) < SET_OFF
      ? runInTail(line, sheet.underlineOf(line), look, bodyText)
      : undefined;
  }

  private lookOfLead(lead: Lead): Look {
    const look = lookOf(lead, this.bodyText);
    return lead.underlined ? { ...look, underlined: true } : look;
  }

  /** The rest of the page knows whether a hyphen at a break belongs to the word. */
  private joined(title: readonly Line[]): string {
    const lines = title.map(wordsOf);
    const words = joinWrapped(lines);
    if (!title.slice(0, -1).some(({ text }) => /[-‐]$/.test(text))) return words;
    // A document that breaks no words in its text breaks none in its titles.
    if (!this.bodyText.breaksWords)
      return restoreHyphens(words, lines.join('\n').replace(/(?<=[-‐])\n/g, ''));
    const hyphenated = this.lines.flatMap(({ text }) => (/[-‐]./.test(text) ? text : []));
    return restoreHyphens(words, hyphenated.join('\n'));
  }

  /** A plain title takes its rank from the label over it. */
  private strongerOf(title: Look, label: Look): Look {
    return isPlain(title, this.bodyText) && label.size >= title.size ? label : title;
  }

  private standsOut(line: Line, look: Look, numbered: boolean, runIn: boolean): boolean {
    const { bodyText, sheet } = this;
    const plain = isPlain(look, bodyText);
    if (look.size < SMALLEST[plain ? 'plain' : 'other'] * bodyText.size) return false;
    if (look.face === 'code' && !look.bold && !/^\d/.test(line.text) && look.size < 1.15 * bodyText.size)
      return false;
    if (isLarge(look, bodyText) || (!runIn && (look.bold || look.ink || look.banded || look.underlined)))
      return true;
    const readsOn = line.right - line.left > 0.7 * bodyText.width || ENDS_CLAUSE.test(line.text);
    if (plain && !numbered && (readsOn || !/^[\p{Lu}\p{Lo}]/u.test(line.text))) return false;
    return sheet.spaceAbove(line) >= SET_OFF || (numbered && (!readsOn || runIn)) || isUsualTitle(line.text);
  }

  private numberOf(text: string): SectionNumber | null {
    if (this.parsed?.text !== text)
      this.parsed = { text, number: parseSectionNumber(text, this.setting.terms) };
    return this.parsed.number;
  }

  /** Whether the line at `index` carries on the one before it. */
  private wraps(index: number, look: Look, labelled: boolean): boolean {
    const { bodyText, text } = this;
    const before = this.lines[index - 1];
    const line = this.lines[index];
    if (!before || !line) return false;
    const own = this.sheet.lookAt(index);
    // The number may be larger than the words.
    const sizes = isLarge(before.style, bodyText) ? [look.size, before.style.size] : [look.size];
    if (sizes.every((size) => Math.abs(own.size - size) > (text.ocr ? 0.15 : 0.04) * size)) return false;
    const step = line.baseline - before.baseline;
    const large = isLarge(look, bodyText);
    // In double-spaced text, the lines of a large title are further apart still.
    const scale = /^\p{Ll}/u.test(line.text) ? Math.max(1, look.size / bodyText.size) : 1;
    const furthest = Math.max(
      (large ? 1.6 : 1.3) * look.size,
      scale * (bodyText.leading + SET_OFF * bodyText.size),
    );
    if (step <= 0 || step > furthest || line.left > before.right || line.right < before.left) return false;
    const number = MAY_BE_NUMBERED.test(line.text) && this.numberOf(line.text);
    if ((number && isPunctuated(number)) || (own.ink !== look.ink && own.face !== 'code')) return false;
    const alike =
      own.face === 'code' ||
      (own.bold === look.bold && own.banded === look.banded && own.underlined === look.underlined);
    if (large) return alike || look.size > 1.25 * bodyText.size;
    if (!text.ocr && !sharesFont(before, line)) return false;
    // Large and centred titles are broken at will. Others wrap only when the line is nearly full.
    const centred = Math.abs(line.left + line.right - before.left - before.right) < bodyText.size / 2;
    const full =
      before.right - before.left > 0.55 * bodyText.width && line.right - before.right < 0.3 * bodyText.width;
    const goesOn = !isPlain(look, bodyText) && /^\p{Ll}/u.test(line.text);
    return (
      (full || goesOn || (centred && (labelled || !isPlain(look, bodyText)))) &&
      alike &&
      own.italic === look.italic &&
      (own.capitals || !look.capitals || !/\p{Ll}{3}/u.test(line.text)) &&
      (own.face === 'other' || look.face !== 'other')
    );
  }

  /** How many lines from `index` on are only the number of the title under them: "Chapter 3", "CHAPTER" and "ONE". */
  private labelLength(index: number): number {
    const { bodyText, lines } = this;
    const isLabel = (length: number): boolean => {
      const last = lines[index + length - 1];
      const title = lines[index + length];
      if (!last || !title || last.text.length > LONGEST_LABEL || !MAY_BE_LABEL.test(last.text)) return false;
      // A word alone is a label only as the second half of one.
      if (length === 1 && /^\p{Lu}\p{Ll}+$/u.test(last.text)) return false;
      if (length > 1 && !/^[\p{L} ]{1,24}$/u.test(lines[index]?.text ?? '')) return false;
      const look = this.sheet.lookAt(index + length);
      const centred =
        Math.abs(title.left + title.right - last.left - last.right) < bodyText.size &&
        (title.right - title.left < 0.97 * bodyText.width || this.sheet.spaceAbove(title) >= SET_OFF);
      if (!isLarge(look, bodyText) && !look.bold && !look.capitals && !centred) return false;
      const text = lines
        .slice(index, index + length)
        .map(wordsOf)
        .join(' ');
      const number = this.numberOf(text);
      // A bare number in the size of the text is a folio.
      const isBare = !number?.division && !(centred && number && isPunctuated(number));
      if (number?.text !== text || (isBare && (length > 1 || !isLarge(last.style, bodyText)))) return false;
      const step = title.baseline - last.baseline;
      const own = this.numberOf(title.text);
      const hasOwnNumber =
        own && !own.doubtful && (own.division !== null || isPunctuated(own) || own.path[0] === '1');
      return (
        !hasOwnNumber && step > -last.style.size && step < LABEL_REACH * Math.max(look.size, last.style.size)
      );
    };
    return isLabel(2) ? 2 : isLabel(1) ? 1 : 0;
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
    if (search.isOrdinary(lines[index] as Line)) {
      index++;
      continue;
    }
    const { candidate, end } = search.at(index, position);
    if (candidate) found.push(candidate);
    index = end;
  }
  return found;
}
