// What stands around a candidate on its page. It is noted at once, so that no page need be kept.
import { count } from '../../../shared/statistics';
import { isContentsTitle, startsAsCaption } from '../../../shared/structure/vocabulary';
import { LETTER } from '../../../shared/text';
import type { PageText } from '../../text/book';
import { type Box, enclose, frameSize } from '../../text/frame';
import { splitLabel } from '../contents/rows/leaders';
import { marginLines } from '../page/folios';
import type { Line } from '../page/lines';
import { isExact, type PageSetting, type Place, placeOf } from './alignment';
import { bandedLines, isInRuledCell } from './banded';
import { isLarge, isPlain, type Look, lookOf, prominence } from './look';
import type { BodyText } from './body-text';
import { hasCells, sharesFont } from './page-lines';
import { underlinesOf } from './underlines';

/** What a line next to a candidate is. */
type Neighbour =
  'none' | 'prose' | 'list' | 'table' | 'caption' | 'code' | 'alike' | 'lesser' | 'greater' | 'short';

export interface Surroundings {
  /** The extra space above and below it, in sizes of the running text. Infinite at the ends of a column. */
  above: number;
  below: number;
  over: Neighbour;
  under: Neighbour;
  /** The line above breaks off in the middle of a sentence. */
  interrupts: boolean;
  /** The line below starts in lower case. */
  flowsOn: boolean;
  /** Running text follows within a few lines. */
  leadsToText: boolean;
  /** It is larger than the text right under it, whatever the size of the text elsewhere. */
  outsizesText: boolean;
  place: Place;
  /** It is flush or centred to within a hair, as the labels of a figure are only by chance. */
  exact: boolean;
  /** The text under it is in another font. */
  contrasts: boolean;
  /** A line to sign on follows. */
  overSignature: boolean;
  /** The line above it ends a quotation. */
  underQuote: boolean;
  /** Other short lines in its type stand level with it. */
  inRow: boolean;
  /** Short lines stand beside it, in more than one column. */
  inCell: boolean;
  /** Upright rules part it from cells beside it. */
  inRuledCell: boolean;
  /** Only short lines part it from a caption below, and it is in line with neither them nor the text. */
  inFigure: boolean;
  /** No text but a running head stands above it. */
  opensPage: boolean;
  /** It is, or stands among, the entries of contents or an index. */
  listed: boolean;
  /** Its page has such entries. */
  onListPage: boolean;
}

/** The least extra space that sets a line off, in sizes of the running text. */
export const SET_OFF = 0.2;
/** A bar or two rules set a line off as this much space does. */
const BAND = { above: 0.8, below: 0.4 };
const SINGLE_SPACED = 1.5;
const LINES_TO_TEXT = 6;
const LEAST_LISTED = 3;
/** The last character of a line, unless it plainly ends a word. */
const MAY_END_NUMBER = /\d|(?<![abe-hknp-uwyz])[ivx]/y;
/** A number that follows a word closely has neither leader nor gap. */
const AFTER_WORD = /[a-z]{2}(?<!page|pag|Seite|pp) ?\d+$/;
const SIGNATURE = /^(?:(?:By|Per|Signed|Signature|Name):|\/s\/|_{8})/;
const BULLET = /^[•●■▪◦*–—\p{Co}-]/u;
const LIST_ITEM = /^(?:\(?\w{1,2}[.)]\s|\[\d|[①-⑳])/u;

function isListed({ text }: Line): boolean {
  MAY_END_NUMBER.lastIndex = text.length - 1;
  if (!MAY_END_NUMBER.test(text) || AFTER_WORD.test(text.slice(-12))) return false;
  const { label, cue, title } = splitLabel(text, 'after');
  return label !== null && (cue === 'leader' || cue === 'gap') && LETTER.test(title);
}

export function isProse({ left, right, style }: Line, bodyText: BodyText, share: number): boolean {
  return (
    right - left > share * bodyText.width && !isLarge(style, bodyText) && style.size > 0.75 * bodyText.size
  );
}

/** The lines of one page. */
export class Sheet {
  private listing: { lines: ReadonlySet<Line>; top: number; bottom: number } | undefined;
  private readonly looks: (Look | undefined)[] = [];
  private opening: number | undefined;
  private readonly setting: PageSetting;
  private readonly banded: ReadonlySet<Line>;
  private readonly underlines: ReadonlyMap<Line, number>;

  constructor(
    private readonly text: PageText,
    private readonly lines: readonly Line[],
    private readonly bodyText: BodyText,
  ) {
    this.setting = { bodyText, width: frameSize(text.frame).width };
    this.banded = bandedLines(text, lines, bodyText);
    this.underlines = underlinesOf(text, lines);
  }

  lookAt(index: number): Look {
    return (this.looks[index] ??= this.findLook(this.lines[index] as Line));
  }

  /** Something is drawn behind or under it. */
  isMarked(line: Line): boolean {
    return (this.banded.size > 0 && this.banded.has(line)) || this.underlineOf(line) > 0;
  }

  /** Over about how many characters an underline reaches. */
  underlineOf(line: Line): number {
    return this.underlines.size > 0 ? (this.underlines.get(line) ?? 0) : 0;
  }

  spaceAbove(line: Line): number {
    return this.nearest(line, -1).space;
  }

  /** For the lines from `start` up to `end`. */
  around(start: number, end: number, look: Look, runIn: boolean): Surroundings {
    const { lines, bodyText } = this;
    const block = lines.slice(start, end);
    const first = lines[start] as Line;
    const last = lines[end - 1] as Line;
    const up = this.nearest(first, -1);
    const down = this.nearest(last, 1);
    if (look.banded) {
      up.space += BAND.above;
      down.space += BAND.below;
    }
    const over = lines[up.index];
    const under = lines[down.index];
    const kindOver = this.kindOf(up.index, look);
    const text = lines.slice(end, end + LINES_TO_TEXT).find((line) => isProse(line, bodyText, 0.4));
    const box = enclose(block);
    const listing = (this.listing ??= this.findListing());
    const beside = lines.filter(
      (line, index) =>
        (index < start || index >= end) &&
        line.top < box.bottom &&
        line.bottom > box.top &&
        line.right - line.left < 0.45 * bodyText.width,
    );
    return {
      // Between double-spaced lines, a heading needs no more space to stand apart.
      above:
        up.space +
        (isPlain(look, bodyText) ? 0 : Math.max(0, bodyText.leading / bodyText.size - SINGLE_SPACED)),
      below: down.space,
      over: kindOver,
      under: runIn ? 'prose' : this.kindOf(startsAsCaption(lines[end]?.text ?? '') ? end : down.index, look),
      interrupts:
        over !== undefined &&
        up.space < 2 * SET_OFF &&
        isProse(over, bodyText, 0.8) &&
        /[\p{L},]$/u.test(over.text),
      flowsOn: !runIn && down.space < 2 * SET_OFF && /^\p{Ll}/u.test(under?.text ?? ''),
      leadsToText: runIn || text !== undefined,
      outsizesText: under !== undefined && look.size > 1.08 * under.style.size && under.text.length > 30,
      place: placeOf(block, box, text, this.setting),
      exact: isExact(box, text, this.setting),
      contrasts:
        under !== undefined && !this.text.ocr && isProse(under, bodyText, 0.5) && !sharesFont(last, under),
      overSignature: SIGNATURE.test(under?.text ?? ''),
      underQuote:
        over !== undefined && /[”"»]\.?$/.test(over.text) && !isPlain(this.lookAt(up.index), bodyText),
      inFigure: this.isInFigure(box, end),
      inRow: beside.some(({ style }) => style.size === first.style.size && style.bold === first.style.bold),
      inCell: new Set(beside.map(({ left }) => Math.round(left / (4 * bodyText.size)))).size > 1,
      inRuledCell: isInRuledCell(box, this.text),
      opensPage: first.top <= (this.opening ??= this.findOpening()),
      listed: block.some(
        (line) => listing.lines.has(line) || (line.top >= listing.top && line.top <= listing.bottom),
      ),
      onListPage: listing.lines.size > 0,
    };
  }

  private findLook(line: Line): Look {
    const look = lookOf(line, this.bodyText);
    // A coloured line with an underline is a link.
    if (!look.ink && this.underlineOf(line) >= line.text.length) return { ...look, underlined: true };
    const isBanded = this.banded.has(line) && isPlain(look, this.bodyText) && look.face === 'text';
    return isBanded ? { ...look, banded: true } : look;
  }

  /** The nearest line over or under a line, and the extra space between the two. */
  private nearest(line: Line, direction: 1 | -1): { index: number; space: number } {
    const { size, leading } = this.bodyText;
    let found = { index: -1, space: Infinity };
    for (let index = 0; index < this.lines.length; index++) {
      const other = this.lines[index] as Line;
      const step = direction * (other.baseline - line.baseline);
      if (step < size / 2 || other.right < line.left - size || other.left > line.right + size) continue;
      const lower = direction > 0 ? other : line;
      const space = (step - leading - 0.8 * Math.max(0, lower.style.size - size)) / size;
      if (space < found.space) found = { index, space };
    }
    return found;
  }

  private kindOf(index: number, own: Look): Neighbour {
    const { bodyText } = this;
    const line = this.lines[index];
    if (!line) return 'none';
    const look = this.lookAt(index);
    if (startsAsCaption(line.text)) return 'caption';
    if (BULLET.test(line.text)) return 'list';
    if (
      !isPlain(look, bodyText) &&
      look.size >= 0.9 * bodyText.size &&
      (look.face !== 'other' || own.face === 'other')
    ) {
      const lead = prominence(own) - prominence(look);
      return lead === 0 && look.ink === own.ink ? 'alike' : lead >= 0 ? 'lesser' : 'greater';
    }
    if (LIST_ITEM.test(line.text)) return 'list';
    if (look.face === 'code') return 'code';
    if (
      hasCells(line, /^[\d.]*/.exec(line.text)?.[0].length ? 8 : 0) ||
      (this.lines[index + 1]?.top ?? Infinity) < line.baseline
    )
      return 'table';
    return line.right - line.left > 0.5 * bodyText.width ? 'prose' : 'short';
  }

  private isInFigure(box: Box, end: number): boolean {
    const { measures, size } = this.bodyText;
    const isOffset = ({ left, right }: Pick<Box, 'left' | 'right'>): boolean =>
      Math.abs(box.left - left) > size / 2 && Math.abs(box.left + box.right - left - right) > size / 2;
    const below = this.lines.slice(end, end + LINES_TO_TEXT);
    const stop = below.find((line) => startsAsCaption(line.text) || isProse(line, this.bodyText, 0.6));
    return (
      stop !== undefined &&
      startsAsCaption(stop.text) &&
      isOffset(stop) &&
      measures.every(
        (measure) =>
          box.left > measure.right ||
          (box.left > measure.left && isOffset(measure)) ||
          box.right < measure.left,
      )
    );
  }

  /** The top of the first line that is text and no running head. */
  private findOpening(): number {
    const { lines, bodyText } = this;
    const margins = marginLines(this.text, lines);
    let top = Infinity;
    for (const line of lines)
      if (isProse(line, bodyText, 0.4) && !margins.includes(line)) top = Math.min(top, line.top);
    const prominent = lines.filter((line) => isLarge(line.style, bodyText) && line.top < top);
    return Math.min(top, ...prominent.map(({ bottom }) => bottom));
  }

  private findListing(): NonNullable<Sheet['listing']> {
    const listed = this.lines.filter(isListed);
    const title = listed.length ? this.lines.find(({ text }) => isContentsTitle(text)) : undefined;
    const led = count(listed, ({ text }) => /\. ?\. ?\./.test(text));
    const dense = listed.length > this.lines.length / (led >= LEAST_LISTED ? 3 : 1.7);
    if (!title && (!dense || listed.length < LEAST_LISTED))
      return { lines: new Set(listed), top: Infinity, bottom: 0 };
    const { top, bottom } = enclose(listed);
    return { lines: new Set(listed), top: title?.top ?? top, bottom };
  }
}
