import type { PageGeometry, Rect } from '../../../shared/geometry';
import type { TextStyle } from '../../analysis/book';
import { median } from '../../analysis/statistics';
import { attachAccents } from './accents';
import { type Pdfium, withMemory } from './pdfium';

/** How a text object is set. */
export interface Setting extends TextStyle {
  /** The turn of the page that would make it upright; null for slanted text. */
  rotation: PageGeometry['rotation'] | null;
  invisible: boolean;
}

interface Face extends Omit<TextStyle, 'size'> {
  /** The size that the letters have, for each unit of the size that the file states. */
  unit: number;
}

const STAND_IN = 'x'.charCodeAt(0);
const SCRATCH_BYTES = 256;
const INVISIBLE_MODE = 3;
const STROKED_MODE = 2;
const ITALIC_FLAG = 1 << 6;
const FORCE_BOLD_FLAG = 1 << 18;
const BOLD_NAME =
  /bold|black|heavy|demi|smbd|medi(?!um)|[-,.](?:bd|b|sb)(?:it?)?$|-bd|^(?:cm|ec|sf|lh|la|tc)\w{0,2}(?:bx|sx|b\d)/i;
const ITALIC_NAME = /ital|obli|slant|[-,.]\w*it$|^(?:cm|ec|sf)\w{0,2}(?:ti|sl)\d/i;
/** Text within this many degrees of an axis counts as set along it, as on a skewed scan. */
const MAX_SKEW = 10;
/** The mean width of letters in units of the font size, and by what factor a font may differ before its size is disbelieved. */
const LETTER_WIDTH = { mean: 0.5, factor: 4 };
const MEASURED_CHARACTERS = 400;

/** The characters of a loaded page. Geometry and style cost calls into PDFium, so they are fetched on demand. */
export class Characters {
  /** One UTF-16 unit for each character. A letter that needs more has an `x` in its place: see `slice`. */
  readonly text: string;
  private readonly long = new Map<number, string>();
  /** PDFium's index of each character, where the two differ. */
  private readonly indexes: number[] = [];
  private readonly calls: Pdfium['pdfium']['wasmExports'];
  private readonly settings = new Map<number, Setting>();
  private readonly faces = new Map<number, Face>();

  private constructor(
    private readonly api: Pdfium,
    private readonly handle: number,
    private readonly scratch: number,
  ) {
    this.calls = api.pdfium.wasmExports;
    this.text = this.withAccents(this.readText());
  }

  static with<T>(api: Pdfium, page: number, use: (characters: Characters) => T): T {
    const handle = api.FPDFText_LoadPage(page);
    try {
      return withMemory(api, SCRATCH_BYTES, (scratch) => use(new Characters(api, handle, scratch)));
    } finally {
      api.FPDFText_ClosePage(handle);
    }
  }

  slice(from: number, to: number): string {
    const text = this.text.slice(from, to);
    if (!this.long.size) return text;
    return text.replace(/x/g, (x, at: number) => this.long.get(this.indexOf(from + at)) ?? x);
  }

  origin(index: number): [x: number, y: number] {
    this.calls.FPDFText_GetCharOrigin(this.handle, this.indexOf(index), this.scratch, this.scratch + 8);
    const { HEAPF64 } = this.api.pdfium;
    return [HEAPF64[this.scratch >>> 3] ?? 0, HEAPF64[(this.scratch >>> 3) + 1] ?? 0];
  }

  /** As wide as the character's advance. */
  box(index: number): Rect {
    this.calls.FPDFText_GetLooseCharBox(this.handle, this.indexOf(index), this.scratch);
    return [this.float(0), this.float(3), this.float(2), this.float(1)];
  }

  setting(index: number): Setting {
    const object = this.calls.FPDFText_GetTextObject(this.handle, this.indexOf(index));
    let setting = this.settings.get(object);
    if (!setting) this.settings.set(object, (setting = this.readSetting(this.indexOf(index), object)));
    return setting;
  }

  private indexOf(index: number): number {
    return this.indexes[index] ?? index;
  }

  private withAccents(text: string): string {
    const { dropped, letters } = attachAccents(text, (index) => this.box(index));
    if (!dropped.size) return text;
    for (const [index, letter] of letters) this.long.set(index, letter);
    for (let index = 0; index < text.length; index++) if (!dropped.has(index)) this.indexes.push(index);
    return this.indexes.map((index) => (letters.has(index) ? 'x' : text.charAt(index))).join('');
  }

  private float(slot: number): number {
    return this.api.pdfium.HEAPF32[(this.scratch >>> 2) + slot] ?? 0;
  }

  /** Through the bare function this is quicker than the bulk text, whose offsets are no character indexes. */
  private readText(): string {
    const { calls, handle } = this;
    const units = new Uint16Array(Math.max(0, calls.FPDFText_CountChars(handle)));
    for (let index = 0; index < units.length; index++) {
      const code = calls.FPDFText_GetUnicode(handle, index);
      if (code > 0xffff && code <= 0x10ffff) this.long.set(index, String.fromCodePoint(code));
      units[index] = code > 0xffff ? STAND_IN : code;
    }
    return Buffer.from(units.buffer).toString('utf16le');
  }

  private readSetting(index: number, object: number): Setting {
    const { calls, handle } = this;
    calls.FPDFText_GetMatrix(handle, index, this.scratch);
    const [a, b, c, d] = [this.float(0), this.float(1), this.float(2), this.float(3)];
    const fontSize = calls.FPDFText_GetFontSize(handle, index);
    const scale = Math.abs(a * d - b * c) / (Math.hypot(a, b) || 1);
    const degrees = (Math.atan2(b, a) * 180) / Math.PI + (fontSize < 0 ? 540 : 360);
    const quarters = Math.round(degrees / 90);
    const mode = calls.FPDFTextObj_GetTextRenderMode(object);
    const stated = Math.abs(fontSize) * scale;
    const { font, bold, italic, unit } = this.face(index, calls.FPDFTextObj_GetFont(object), stated);
    return {
      font,
      bold: bold || mode === STROKED_MODE,
      italic,
      size: Math.round(stated * unit * 10) / 10,
      rotation:
        Math.abs(degrees - 90 * quarters) > MAX_SKEW
          ? null
          : (([0, 90, 180, 270] as const)[quarters % 4] ?? 0),
      invisible: mode === INVISIBLE_MODE,
    };
  }

  /** Bitmap fonts, which have no name, are drawn in pixels and set at a size such as 0.12. Their letters tell the real one. */
  private unitOf(font: number, from: number, size: number): number {
    const { calls, handle, scratch } = this;
    const widths: number[] = [];
    for (let index = from; index < from + MEASURED_CHARACTERS; index++) {
      const isLetter = /\p{L}/u.test(String.fromCharCode(calls.FPDFText_GetUnicode(handle, index)));
      if (!isLetter || calls.FPDFTextObj_GetFont(calls.FPDFText_GetTextObject(handle, index)) !== font)
        continue;
      calls.FPDFText_GetLooseCharBox(handle, index, scratch);
      widths.push(this.float(2) - this.float(0));
    }
    calls.FPDFText_GetLooseCharBox(handle, from, scratch);
    const unit = (median(widths) ?? this.float(2) - this.float(0)) / LETTER_WIDTH.mean / size;
    return unit > LETTER_WIDTH.factor && Number.isFinite(unit) ? unit : 1;
  }

  private face(index: number, handle: number, size: number): Face {
    let face = this.faces.get(handle);
    if (face) return face;
    const { api, scratch } = this;
    const room = SCRATCH_BYTES - 4;
    const length = api.FPDFText_GetFontInfo(this.handle, index, scratch + 4, room, scratch);
    const known = length > 0 && length <= room;
    const font = known ? api.pdfium.UTF8ToString(scratch + 4).replace(/^[A-Z]{6}\+/, '') : '';
    const flags = known ? (api.pdfium.HEAPU32[scratch >>> 2] ?? 0) : 0;
    face = {
      font,
      unit: font ? 1 : this.unitOf(handle, index, size),
      bold: BOLD_NAME.test(font) || (flags & FORCE_BOLD_FLAG) !== 0,
      italic: ITALIC_NAME.test(font) || (flags & ITALIC_FLAG) !== 0,
    };
    this.faces.set(handle, face);
    return face;
  }
}
