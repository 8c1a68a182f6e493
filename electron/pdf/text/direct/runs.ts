import { type Face, type Setting, settingOf } from '../characters';
import type { Font, Glyph } from './font';
import type { Matrix } from './matrix';
import type { Operations } from './operations';
import { unusual } from './unusual';

/** ISO 32000-2, 9.3. */
export interface TextState {
  font: Font | null;
  size: number;
  characterSpacing: number;
  wordSpacing: number;
  stretch: number;
  rise: number;
  mode: number;
}

/** The glyphs that one operator shows. */
export interface Run {
  /** Where it starts in user space, and how far one em along it leads. */
  x: number;
  y: number;
  a: number;
  b: number;
  setting: Setting;
  /** Its part of `Runs.text` and of the arrays beside it. */
  from: number;
  to: number;
}

/** In ems. Narrower gaps are kerning. */
export const WORD_GAP = 0.125;
/** So many signs in a row, or one beside a letter, are more likely letters with names from a longer list. */
const MOST_UNNAMED = 2;
const MOST_UNITS = 2 ** 16;
const SPACE = 32;

/** The text of a page in the order it is drawn. The arrays serve page after page, which spares the garbage collector. */
export class Runs {
  all: Run[] = [];
  /** For each unit of the text, where its glyph starts and ends, in ems along its run. */
  readonly starts = new Float32Array(MOST_UNITS);
  readonly ends = new Float32Array(MOST_UNITS);
  private readonly units = new Uint16Array(MOST_UNITS);
  private length = 0;
  private unnamed = 0;
  private before: Glyph['kind'] = 'space';

  /** Has a space for each gap between the words of a run. */
  text(): string {
    return Buffer.from(this.units.buffer).toString('utf16le', 0, 2 * this.length);
  }

  clear(): void {
    this.all = [];
    this.length = 0;
  }

  /** Adds the strings and shifts among the operands from `first` on. Gives their advance in text space. */
  add(state: TextState, place: Matrix, operands: Operations, first: number): number {
    const { font, size, stretch } = state;
    if (!font || !size) unusual('text without a font');
    const { bytes } = operands;
    const from = this.length;
    const step = font.bytesPerCode;
    const spacing = state.characterSpacing / size;
    const wordSpacing = step === 1 ? state.wordSpacing / size : 0;
    const wordGap = WORD_GAP + (spacing > 0 ? tracking(spacing, operands, first, step) : 0);
    let at = 0;
    let end = 0;
    this.before = 'space';
    this.unnamed = 0;
    for (let operand = first; operand < operands.count; operand++) {
      if (!operands.isString(operand)) {
        at -= operands.number(operand) / 1000;
        continue;
      }
      for (let index = operands.start(operand), last = operands.end(operand) - step; index <= last; index += step) {
        const code = step === 1 ? (bytes[index] ?? 0) : ((bytes[index] ?? 0) << 8) | (bytes[index + 1] ?? 0);
        const glyph = font.glyph(code);
        if (at - end >= wordGap) this.addSpace(end, at);
        end = at + glyph.width;
        this.addGlyph(glyph, at, end);
        at = end + spacing + (code === SPACE ? wordSpacing : 0);
      }
    }
    if (this.length > from) this.addRun(state, font.face, place, from);
    return at * size * stretch;
  }

  private addSpace(start: number, end: number): void {
    if (this.before !== 'space') this.push(SPACE, start, end);
    this.before = 'space';
    this.unnamed = 0;
  }

  private addGlyph({ text, kind }: Glyph, start: number, end: number): void {
    if (kind === 'space') return this.addSpace(start, end);
    if (kind === 'unnamed' ? this.before === 'letter' || this.unnamed === MOST_UNNAMED : kind === 'letter' && this.unnamed > 0)
      unusual('letters with unknown names');
    this.unnamed = kind === 'unnamed' ? this.unnamed + 1 : 0;
    this.before = kind;
    for (let index = 0; index < text.length; index++) this.push(text.charCodeAt(index), start, end);
  }

  private push(unit: number, start: number, end: number): void {
    const index = this.length++;
    if (index === MOST_UNITS) unusual('too much text');
    this.units[index] = unit;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  private addRun({ size, stretch, mode }: TextState, face: Face, place: Matrix, from: number): void {
    const a = place.a * size * stretch;
    const b = place.b * size * stretch;
    const c = place.c * size;
    const d = place.d * size;
    const setting = settingOf(face, { a, b, c, d }, mode);
    if (setting.size > 0) this.all.push({ a, b, x: place.x, y: place.y, setting, from, to: this.length });
  }
}

/**
 * How much of the spacing after each glyph is letter-spacing. Some producers use it to part just two letters, or
 * set it for the gaps between words and take it back within them.
 */
function tracking(spacing: number, operands: Operations, first: number, bytesPerCode: number): number {
  let least = spacing;
  let bytes = 0;
  for (let operand = first; operand < operands.count; operand++)
    if (operands.isString(operand)) bytes += operands.end(operand) - operands.start(operand);
    else least = Math.min(least, spacing - operands.number(operand) / 1000);
  return bytes > 2 * bytesPerCode ? Math.max(0, least) : 0;
}
