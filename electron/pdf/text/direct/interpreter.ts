// Follows the graphics state as far as text and bars need it (ISO 32000-2, 8.4 and 9.4).
import { type PDFDict, PDFRawStream } from '@cantoo/pdf-lib';
import type { Rect } from '../../../../shared/geometry';
import type { PdfFile } from '../../file/file';
import { decodeStream } from '../../file/streams';
import { asDict, asName, asNumber, entry, type Value } from '../../file/values';
import { Bars, isWhite } from '../bars';
import { fillOf, inkOfFill } from './fill';
import { Font, STEPS_PER_EM } from './font';
import { IDENTITY, type Matrix, matrixOf, times } from './matrix';
import { Operations, type Operator } from './operations';
import { Path } from './path';
import type { Runs } from './runs';
import { copyOf, INITIAL_STATE, type State } from './state';
import { unusual } from './unusual';

const DEEPEST_FORM = 12;
const MOST_SAVED_STATES = 1000;
/** Forms that draw each other many times over could keep a page busy for ever. Even an empty one costs something. */
const BYTES = { most: 2 ** 25, perForm: 1000 };

/** A picture with one of these lets the text show through. */
const MASKS = ['Mask', 'SMask', 'ImageMask', 'SMaskInData'];
const SAME_SIZE = 0.05;

const fonts = new WeakMap<PDFDict, Font>();

/** Reads the content of one page into `runs` and `bars`. */
export class Interpreter {
  readonly bars = new Bars();
  private readonly path = new Path();
  private state = copyOf(INITIAL_STATE);
  private saved: State[] = [];
  /** Those of the present resources that have been used. */
  private fontsByName = new Map<string, Font>();
  private textMatrix = IDENTITY;
  /** The text matrix times the current one. Null until it is needed. */
  private toUserSpace: Matrix | null = null;
  /** In the space of the text matrix: where the line starts, and how far the text has come along it. */
  private lineX = 0;
  private lineY = 0;
  private advance = 0;
  private depth = 0;
  private bytesRead = 0;
  private shown = 0;
  private readonly pictures: { matrix: Matrix; shownBefore: number }[] = [];

  constructor(
    private readonly file: PdfFile,
    private readonly runs: Runs,
    private resources: PDFDict | undefined,
  ) {}

  read(content: Buffer): void {
    if ((this.bytesRead += content.length + BYTES.perForm) > BYTES.most) unusual('too much content');
    // A drawing may be long, and has no text unless it shows some or draws a form.
    if (!['BT', 'Do'].some((operator) => content.includes(operator))) return;
    const operations = new Operations(content);
    for (let operator; (operator = operations.next());) this.perform(operator, operations);
  }

  /** Whether a picture of the page's size hides most of the text, as some OCR programs have it. */
  isCovered([left, bottom, right, top]: Rect): boolean {
    const fits = (side: number, own: number): boolean => Math.abs(side / own - 1) < SAME_SIZE;
    return this.pictures.some(
      ({ matrix: { a, b, c, d }, shownBefore }) =>
        shownBefore > this.shown / 2 &&
        fits(Math.abs(a) + Math.abs(c), right - left) &&
        fits(Math.abs(b) + Math.abs(d), top - bottom),
    );
  }

  private perform(operator: Operator, operands: Operations): void {
    const { state } = this;
    switch (operator) {
      case 'Td':
        return this.moveBy(operands.number(0), operands.number(1));
      case 'TD':
        state.leading = -operands.number(1);
        return this.moveBy(operands.number(0), operands.number(1));
      case 'T*':
        return this.moveBy(0, -state.leading);
      case 'Tm':
        return this.startText(matrixOf(operands));
      case 'BT':
        return this.startText(IDENTITY);
      case 'TJ':
      case 'Tj':
        return this.show(operands, 0);
      case "'":
        this.moveBy(0, -state.leading);
        return this.show(operands, 0);
      case '"':
        state.wordSpacing = operands.number(0);
        state.characterSpacing = operands.number(1);
        this.moveBy(0, -state.leading);
        return this.show(operands, 2);
      case 'g':
      case 'rg':
      case 'k':
        state.fill = fillOf(undefined, operands.numbers());
        return;
      case 'sc':
      case 'scn':
        state.fill = fillOf(state.fill.space, operands.numbers());
        return;
      case 'cs':
        state.fill = fillOf(this.resource('ColorSpace', operands.name(0)), []);
        return;
      case 'm':
      case 'l':
      case 're':
        return this.path.add(operands, state.matrix);
      case 'n':
        return this.path.end();
      case 'f':
      case 'F':
      case 'f*':
        return this.path.end(this.fillsWhite() ? undefined : this.bars);
      case 'S':
      case 's':
      case 'B':
      case 'B*':
      case 'b':
      case 'b*':
        return this.path.end(this.bars);
      case 'Do':
        return this.draw(this.resource('XObject', operands.name(0)));
      case 'BDC':
        return this.refuseReplacement(operands);
      case 'BI':
        return unusual('an inline image');
      default:
        return this.changeState(operator, operands);
    }
  }

  private changeState(operator: Operator, operands: Operations): void {
    const { state } = this;
    if (operator === 'Tf') {
      state.font = this.font(operands.name(0));
      state.size = operands.number(1);
    } else if (operator === 'cm') this.transform(matrixOf(operands));
    else if (operator === 'q') this.save();
    else if (operator === 'Q') this.setState(this.saved.pop() ?? state);
    else if (operator === 'Tc') state.characterSpacing = operands.number(0);
    else if (operator === 'Tw') state.wordSpacing = operands.number(0);
    else if (operator === 'Tz') state.stretch = operands.number(0) / 100;
    else if (operator === 'TL') state.leading = operands.number(0);
    else if (operator === 'Ts') state.rise = operands.number(0);
    else if (operator === 'Tr') state.mode = operands.number(0);
    else if (this.file.get(asDict(this.resource('ExtGState', operands.name(0))), 'Font'))
      unusual('a font in its graphics state');
  }

  private fillsWhite(): boolean {
    const { fill } = this.state;
    return isWhite(fill.parts) && (fill.ink ??= inkOfFill(this.file, fill)) === 'white';
  }

  private startText(matrix: Matrix): void {
    this.textMatrix = matrix;
    this.toUserSpace = null;
    this.lineX = this.lineY = this.advance = 0;
  }

  private moveBy(x: number, y: number): void {
    this.lineX += x;
    this.lineY += y;
    this.advance = 0;
  }

  private save(): void {
    if (this.saved.push(copyOf(this.state)) > MOST_SAVED_STATES) unusual('too many saved states');
  }

  private setState(state: State): void {
    this.state = state;
    this.toUserSpace = null;
  }

  private transform(matrix: Matrix): void {
    this.state.matrix = times(matrix, this.state.matrix);
    this.toUserSpace = null;
  }

  private show(operands: Operations, first: number): void {
    const { state, runs } = this;
    const matrix = (this.toUserSpace ??= times(this.textMatrix, state.matrix));
    this.shown++;
    const steps = runs.addGlyphs(state, operands, first);
    const ink = (state.fill.ink ??= inkOfFill(this.file, state.fill));
    runs.endRun(state, ink, matrix, this.lineX + this.advance, this.lineY + state.rise);
    this.advance += (steps / STEPS_PER_EM) * state.size * state.stretch;
  }

  private resource(kind: string, name: string): Value {
    return this.file.get(this.file.dict(this.resources, kind), name);
  }

  private font(name: string): Font {
    const known = this.fontsByName.get(name);
    if (known) return known;
    const dict = asDict(this.resource('Font', name)) ?? unusual('a missing font');
    let font = fonts.get(dict);
    if (!font) fonts.set(dict, (font = new Font(this.file, dict)));
    this.fontsByName.set(name, font);
    return font;
  }

  /** 14.9.4: marked content may give other text than its glyphs. */
  private refuseReplacement(operands: Operations): void {
    const listed = operands.count === 2 && asDict(this.resource('Properties', operands.name(1)));
    if (listed && this.file.get(listed, 'ActualText')) unusual('replacement text');
    for (let index = 1; index < operands.count; index++)
      if (operands.isName(index) && operands.name(index) === 'ActualText') unusual('replacement text');
  }

  /** 8.10. */
  private draw(form: Value): void {
    const { file, state, saved, resources, fontsByName } = this;
    if (!(form instanceof PDFRawStream)) return;
    if (asName(file.get(form.dict, 'Subtype')) !== 'Form') {
      if (this.shown && !MASKS.some((key) => entry(form.dict, key)))
        this.pictures.push({ matrix: state.matrix, shownBefore: this.shown });
      return;
    }
    if (++this.depth > DEEPEST_FORM) unusual('forms that nest too deep');
    const given = file.list(form.dict, 'Matrix');
    const matrix = given.length
      ? matrixOf({ number: (index) => asNumber(file.resolve(given[index])) ?? 0 })
      : IDENTITY;
    this.setState(copyOf(state));
    this.transform(matrix);
    this.saved = [];
    this.resources = file.dict(form.dict, 'Resources') ?? resources;
    this.fontsByName = new Map();
    this.read(decodeStream(form));
    this.setState(state);
    this.saved = saved;
    this.resources = resources;
    this.fontsByName = fontsByName;
    this.depth--;
  }
}
