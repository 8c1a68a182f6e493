import type { Ink } from '../../../text/book';
import { SPACE } from '../../file/syntax';
import { type Axes, type Face, type Setting, settingOf } from '../characters';
import { type Font, type Glyph, STEPS_PER_EM } from './font';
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
  /** Where it starts in user space, and how far one step along it leads. */
  x: number;
  y: number;
  a: number;
  b: number;
  setting: Setting;
  /** The least gap after it that parts two words, in steps. */
  wordGap: number;
  /** Its part of `Runs.text` and of the arrays beside it. */
  from: number;
  to: number;
}

/** In steps. Narrower gaps are kerning. */
export const WORD_GAP = STEPS_PER_EM / 8;
/** Tight letter-spacing narrows the gaps between words too. */
const TIGHTEST_WORD_GAP = STEPS_PER_EM / 12;
const CLOSED_GAP = WORD_GAP / 2;
/** The shifts between strings are in thousandths of an em. */
const STEPS_PER_SHIFT = STEPS_PER_EM / 1000;
/** More signs in a row, or one beside a letter, are more likely letters with names from a longer list. */
const MOST_UNNAMED = 2;
const MOST = { units: 2 ** 16, runs: 10_000 };
const GAP: Glyph = { text: ' ', width: 0, kind: 'space' };

/** The text of a page in the order it is drawn. The arrays serve page after page, which spares the garbage collector. */
export class Runs {
  all: Run[] = [];
  /** For each unit of the text, where its glyph starts and ends, in steps along its run. */
  readonly starts = new Int32Array(MOST.units);
  readonly ends = new Int32Array(MOST.units);
  private readonly units = new Uint16Array(MOST.units);
  private length = 0;
  /** Where the open run starts among the units. */
  private from = 0;
  /** The kind of its last glyph, and how many unnamed ones it ends in. */
  private before: Glyph['kind'] = 'space';
  private unnamed = 0;
  private wordGap = WORD_GAP;
  private readonly lastSettings = new Map<Face, { em: Axes; mode: number; setting: Setting }>();

  /** Has a space for each gap between the words of a run. */
  text(): string {
    return Buffer.from(this.units.buffer).toString('utf16le', 0, 2 * this.length);
  }

  clear(): void {
    this.all = [];
    this.length = 0;
    this.lastSettings.clear();
  }

  /** Opens a run with the strings and shifts among the operands from `first` on. Gives their advance in steps. */
  addGlyphs(state: TextState, operands: Operations, first: number): number {
    const { font, size } = state;
    if (!font || !size) unusual('text without a font');
    const { bytes, count } = operands;
    const { bytesPerCode } = font;
    const spacing = Math.round((STEPS_PER_EM * state.characterSpacing) / size) | 0;
    const wordSpacing = bytesPerCode === 1 ? Math.round((STEPS_PER_EM * state.wordSpacing) / size) | 0 : 0;
    const wordGap = WORD_GAP + (spacing > 0 ? tracking(spacing, operands, first, bytesPerCode) : 0);
    let at = 0;
    let end = 0;
    this.from = this.length;
    this.before = 'space';
    this.unnamed = 0;
    this.wordGap = Math.max(TIGHTEST_WORD_GAP, WORD_GAP + Math.min(0, spacing));
    for (let operand = first; operand < count; operand++) {
      if (!operands.isString(operand)) {
        at -= shiftOf(operands, operand);
        continue;
      }
      const last = operands.end(operand) - bytesPerCode;
      for (let index = operands.start(operand); index <= last; index += bytesPerCode) {
        const code = bytesPerCode === 1 ? (bytes[index] ?? 0) : bytes.readUInt16BE(index);
        const glyph = font.glyph(code);
        if (at - end >= wordGap) this.add(GAP, end, at);
        else if (this.before === 'space' && glyph.kind !== 'space') this.dropClosedSpace(at);
        end = at + glyph.width;
        this.add(glyph, at, end);
        at = end + spacing + (code === SPACE ? wordSpacing : 0);
      }
    }
    return at;
  }

  /** Places the open run at a point of the space that `matrix` takes to user space. */
  endRun({ font, size, stretch, mode }: TextState, ink: Ink, matrix: Matrix, x: number, y: number): void {
    if (!font || this.length === this.from) return;
    if (this.length > MOST.units || this.all.length === MOST.runs) unusual('too much text');
    const a = matrix.a * size * stretch;
    const b = matrix.b * size * stretch;
    const c = matrix.c * size;
    const d = matrix.d * size;
    let last = this.lastSettings.get(font.face);
    if (
      last?.mode !== mode ||
      last.setting.ink !== ink ||
      last.em.a !== a ||
      last.em.b !== b ||
      last.em.c !== c ||
      last.em.d !== d
    ) {
      const em = { a, b, c, d };
      this.lastSettings.set(font.face, (last = { em, mode, setting: settingOf(font.face, em, mode, ink) }));
    }
    if (last.setting.size > 0)
      this.all.push({
        x: x * matrix.a + y * matrix.c + matrix.x,
        y: x * matrix.b + y * matrix.d + matrix.y,
        a: a / STEPS_PER_EM,
        b: b / STEPS_PER_EM,
        setting: last.setting,
        wordGap: this.wordGap,
        from: this.from,
        to: this.length,
      });
  }

  private add({ text, kind }: Glyph, start: number, end: number): void {
    if (kind === 'space' && this.before === 'space') return;
    if (kind === 'unnamed' || this.unnamed > 0) this.checkUnnamed(kind);
    this.before = kind;
    for (let index = 0; index < text.length; index++) {
      const unit = this.length++;
      this.units[unit] = text.charCodeAt(index);
      this.starts[unit] = start;
      this.ends[unit] = end;
    }
  }

  /** Some producers write a space and then take its width back, so that none shows. */
  private dropClosedSpace(at: number): void {
    const before = this.length - 2;
    if (before >= this.from && Math.abs(at - (this.ends[before] ?? 0)) < CLOSED_GAP) this.length--;
  }

  private checkUnnamed(kind: Glyph['kind']): void {
    this.unnamed = kind === 'unnamed' ? this.unnamed + 1 : 0;
    if (kind === 'letter' || this.before === 'letter' || this.unnamed > MOST_UNNAMED)
      unusual('letters with unknown names');
  }
}

function shiftOf(operands: Operations, index: number): number {
  return Math.round(STEPS_PER_SHIFT * operands.number(index)) | 0;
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
    else least = Math.min(least, spacing - shiftOf(operands, operand));
  return bytes > 2 * bytesPerCode ? Math.max(0, least) : 0;
}
