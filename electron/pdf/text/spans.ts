import type { PageGeometry } from '../../../shared/geometry';
import { range } from '../../../shared/statistics';
import { type PageText, sameStyle, type Span, type TextRequest } from '../../text/book';
import { frameSize, frameX, frameY, toFrame } from '../../text/frame';
import { RIGHT_TO_LEFT } from '../../../shared/text';
import type { Drawing } from './bars';
import { ASCENT, type Characters, DESCENT, emptyPlace, type Setting } from './characters';

/** PDFium puts one of two marks in place of a hyphen at the end of a line, and no line break after it. */
const END_HYPHEN = '\u0002\ufffe';
const HYPHEN_MARK = new RegExp(`[${END_HYPHEN}]`);
const LINE = new RegExp(`[^\\s${END_HYPHEN}](?:[^\\r\\n${END_HYPHEN}]*\\S)?`, 'g');
const LEFTWARD = RIGHT_TO_LEFT.source.slice(1, -1);
/** Counts as one word, or a page of contents would have thousands. */
const SPACED_LEADER = String.raw`(?:\. ){3,}\.(?!\S)`;
/** Right-to-left letters form words of their own, as PDFium reorders them but not the signs around them. */
const WORD = new RegExp(`${SPACED_LEADER}|[${LEFTWARD}]+|[^\\s${LEFTWARD}]+`, 'g');

const LEFT_TO_RIGHT_PIECE = /[\p{L}\p{N}]+(?:[.:/,‐-]{1,3}(?<!\.\.)[\p{L}\p{N}]+)*|[^\p{L}\p{N}]+/gu;

// In units of the font size.
const SAME_BASELINE = 0.2;
const WIDEST_CHARACTER = 1.1;
const WORD_GAP = 0.25;
const CLOSED_GAP = 0.03;

const SAMPLES = 15;
const [LOWER_CASE, SECTION_SIGN] = [0x61, 0xa7];
const CLAUSE_NUMBER = /^(?:(?:Section|SECTION|Article|ARTICLE|§) [\dIVX][\dIVX.]*|\d+\.[\d.]*)\s+(?=\p{Lu})/u;
const UNSET: Setting = { font: '', size: NaN, bold: false, italic: false, rotation: null, invisible: false };

/** Characters in one style on one baseline, in the reading frame. Reused, as most are measured only to be compared. */
class Stretch {
  setting = UNSET;
  left = NaN;
  right = NaN;
  baseline = NaN;

  matches(other: Stretch): boolean {
    return (
      sameStyle(this.setting, other.setting) &&
      Math.abs(this.baseline - other.baseline) <= SAME_BASELINE * this.setting.size
    );
  }

  extend(other: Stretch): void {
    this.left = Math.min(this.left, other.left);
    this.right = Math.max(this.right, other.right);
  }
}

const place = emptyPlace();

function sampleSettings(characters: Characters): Setting[] {
  const { text } = characters;
  const step = Math.max(1, Math.floor(text.length / SAMPLES));
  const settings: Setting[] = [];
  for (let index = 0; index < text.length; index += step)
    if (text.charCodeAt(index) > 32) settings.push(characters.locate(index, place));
  return settings;
}

function readingFrame(geometry: PageGeometry, settings: readonly Setting[]): PageGeometry {
  const votes = (turn: number): number => settings.filter(({ rotation }) => rotation === turn).length;
  let { rotation } = geometry;
  for (const turn of [0, 90, 180, 270] as const) if (votes(turn) > 3 * votes(rotation)) rotation = turn;
  return rotation === geometry.rotation ? geometry : { box: geometry.box, rotation };
}

/**
 * Measures a line, or a word, by its two ends when these agree in style and baseline.
 * Only where they do not is it taken apart, into halves, words and at last characters.
 */
class Spans {
  readonly all: Span[] = [];
  private after: Span['after'] = 'line-break';
  private readonly size: { width: number; height: number };
  private readonly hyphenated: boolean;
  private readonly first = new Stretch();
  private readonly last = new Stretch();
  /** Where the words of the present line start and end in the text. */
  private starts: number[] = [];
  private ends: number[] = [];
  private leftward = false;

  constructor(
    private readonly characters: Characters,
    private readonly frame: PageGeometry,
    /** Most of the text is invisible. Elsewhere, such text is left out. */
    private readonly ocr: boolean,
  ) {
    this.size = frameSize(frame);
    this.hyphenated = HYPHEN_MARK.test(characters.text);
  }

  addLine(line: string, start: number, joined: boolean, leftward: boolean): void {
    this.after = 'line-break';
    this.leftward = leftward;
    const numberWords = joined ? this.wordsBeforeTitle(line, start) : 0;
    if (joined && !numberWords && this.addWhole(start, start + line.length)) return;
    this.starts = [];
    this.ends = [];
    for (let word; (word = WORD.exec(line));) {
      this.starts.push(start + word.index);
      this.ends.push(start + WORD.lastIndex);
    }
    if (numberWords) this.addWords(0, numberWords - 1, joined);
    this.addWords(numberWords, this.starts.length - 1, joined);
  }

  /** The title of a clause may stand out between its number and its text, which are set alike. */
  private wordsBeforeTitle(line: string, start: number): number {
    // Most lines start in lower case, and are spared the pattern.
    const first = line.charCodeAt(0);
    const number = (first < LOWER_CASE || first === SECTION_SIGN) && CLAUSE_NUMBER.exec(line)?.[0];
    if (!number) return 0;
    const own = this.characters.locate(start, place);
    const title = this.characters.locate(start + number.length, place);
    return sameStyle(own, title) ? 0 : number.trim().split(/\s+/).length;
  }

  /** False for a character that is not upright. */
  private measure(index: number, into: Stretch): boolean {
    const { frame } = this;
    into.setting = this.characters.locate(index, place);
    const one = frameX(frame, place.x1, place.y1);
    const other = frameX(frame, place.x2, place.y2);
    into.left = Math.min(one, other);
    into.right = Math.max(one, other);
    into.baseline = frameY(frame, place.x, place.y);
    return into.setting.rotation === frame.rotation;
  }

  private add(stretch: Stretch, from: number, to: number): void {
    this.addText(stretch, this.characters.slice(from, to));
  }

  private addText({ left, right, baseline, setting }: Stretch, whole: string): void {
    const { size, font, bold, italic, ink } = setting;
    if (setting.invisible && !this.ocr) return;
    const top = baseline - ASCENT * size;
    const bottom = baseline + DESCENT * size;
    if (!(right > 0 && left < this.size.width && bottom > 0 && top < this.size.height)) return;
    const text = this.hyphenated ? whole.replace(HYPHEN_MARK, '-') : whole;
    const before = this.all.at(-1);
    // A space whose width was taken back does not show.
    const closed =
      this.after === 'space' && !this.ocr && before && Math.abs(left - before.right) < CLOSED_GAP * size;
    const after = closed ? 'nothing' : this.after;
    this.all.push({ text, left, top, right, bottom, baseline, size, font, bold, italic, ink, after });
  }

  private addWhole(from: number, to: number): boolean {
    const { first, last } = this;
    const opens = this.measure(from, first);
    if (to - from > 1) {
      if (this.measure(to - 1, last) !== opens) return false;
      first.extend(last);
      const compact = first.right - first.left <= WIDEST_CHARACTER * first.setting.size * (to - from);
      if (opens && !(compact && first.matches(last))) return false;
    }
    if (opens) this.add(first, from, to);
    return true;
  }

  private addCharacters(from: number, to: number): void {
    const { first: run, last: next } = this;
    let start = from;
    let upright = this.measure(from, run);
    for (let index = from + 1; index < to; index++) {
      const goesOn = this.measure(index, next) && upright;
      const gap = Math.max(next.left - run.right, run.left - next.right);
      if (goesOn && gap < WORD_GAP * run.setting.size && run.matches(next)) {
        run.extend(next);
        continue;
      }
      if (upright) {
        this.add(run, start, index);
        this.after = 'nothing';
      }
      start = index;
      upright = this.measure(index, run);
    }
    if (upright) this.add(run, start, to);
  }

  /** PDFium shuffles the Latin letters, digits and signs between right-to-left words, so their places must tell. */
  private addAsSeen(from: number, to: number): void {
    const seen = range(from, to - 1)
      .map((index) => ({ index, stretch: new Stretch() }))
      .filter(({ index, stretch }) => this.measure(index, stretch))
      .sort((a, b) => a.stretch.left - b.stretch.left);
    const text = seen.map(({ index }) => this.characters.text.charAt(index)).join('');
    const pieces = [...text.matchAll(LEFT_TO_RIGHT_PIECE)].flatMap(({ 0: piece, index }) => {
      const [first, ...rest] = seen.slice(index, index + piece.length).map(({ stretch }) => stretch);
      for (const next of rest) first?.extend(next);
      return first ? [{ stretch: first, piece }] : [];
    });
    for (const { stretch, piece } of pieces) {
      this.addText(stretch, piece);
      this.after = 'nothing';
    }
  }

  /** Adds the words from `first` to `last`, as one span or by halves. */
  private addWords(first: number, last: number, joined: boolean): void {
    const from = this.starts[first] ?? 0;
    const to = this.ends[last] ?? 0;
    this.after = first === 0 ? 'line-break' : this.ends[first - 1] === from ? 'nothing' : 'space';
    if (
      first === last &&
      this.leftward &&
      to - from > 1 &&
      !RIGHT_TO_LEFT.test(this.characters.text.charAt(from))
    )
      return this.addAsSeen(from, to);
    if ((joined || first === last) && this.addWhole(from, to)) return;
    if (first === last) return this.addCharacters(from, to);
    const middle = (first + last) >> 1;
    this.addWords(first, middle, joined);
    this.addWords(middle + 1, last, joined);
  }
}

export function readPage(
  characters: Characters,
  page: number,
  geometry: PageGeometry,
  detail: TextRequest['detail'],
  { covered, bars }: Drawing,
): PageText {
  const { text } = characters;
  const settings = sampleSettings(characters);
  const frame = readingFrame(geometry, settings);
  const ocr = covered || settings.filter(({ invisible }) => invisible).length > settings.length / 2;
  const spans = new Spans(characters, frame, ocr);
  LINE.lastIndex = 0;
  const mixed = RIGHT_TO_LEFT.test(text);
  for (let line; (line = LINE.exec(text));) {
    const leftward = mixed && RIGHT_TO_LEFT.test(line[0]);
    spans.addLine(line[0], line.index, detail !== 'words' && !leftward, leftward);
  }
  return { page, frame, ocr, spans: spans.all, bars: bars.map((bar) => toFrame(frame, bar)) };
}
