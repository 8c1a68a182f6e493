import type { Rect } from '../../../shared/geometry';
import { median } from '../../../shared/statistics';
import type { Ink } from '../../text/book';
import type { Drawing } from './bars';
import {
  type Characters,
  emptyPlace,
  type Face,
  faceOf,
  LETTER_WIDTH,
  type Place,
  type Setting,
  settingOf,
  sizeOf,
  STAND_IN,
} from './characters';
import { inkOf } from './colors';
import { withOwnStyle } from './font-program';
import { type Pdfium, type PdfiumDocument, withMemory } from './pdfium';
import { barsOn } from './pdfium-bars';
import { texCodesIn } from './tex-codes';

interface MeasuredFace extends Face {
  /** The size that the letters have, for each unit of the size that the file states. */
  unit: number;
}

/** PDFium turns right-to-left text round letter by letter, and so reverses the two letters of the lam-alef ligature. */
const ALEF_LAM = /[\u0622\u0623\u0625\u0627]\u0644/g;
const SCRATCH_BYTES = 256;
const MEASURED_CHARACTERS = 400;

/** The characters of a loaded page. Geometry and style cost calls into PDFium, so they are fetched on demand. */
class PdfiumCharacters implements Characters {
  readonly text: string;
  private readonly long = new Map<number, string>();
  private readonly calls: Pdfium['pdfium']['wasmExports'];
  private readonly settings = new Map<number, Setting>();
  private readonly faces = new Map<number, MeasuredFace>();

  constructor(
    private readonly api: Pdfium,
    private readonly handle: number,
    private readonly scratch: number,
  ) {
    this.calls = api.pdfium.wasmExports;
    this.text = this.readText();
  }

  slice(from: number, to: number): string {
    const text = this.text.slice(from, to);
    if (!this.long.size) return text;
    return text.replaceAll(STAND_IN, (own, at: number) => this.long.get(from + at) ?? own);
  }

  box(index: number): Rect {
    this.calls.FPDFText_GetLooseCharBox(this.handle, index, this.scratch);
    return [this.float(0), this.float(3), this.float(2), this.float(1)];
  }

  locate(index: number, place: Place): Setting {
    const { calls, handle, scratch } = this;
    calls.FPDFText_GetCharOrigin(handle, index, scratch, scratch + 8);
    place.x = this.api.pdfium.HEAPF64[scratch >>> 3] ?? 0;
    place.y = this.api.pdfium.HEAPF64[(scratch >>> 3) + 1] ?? 0;
    [place.x1, place.y1, place.x2, place.y2] = this.box(index);
    const object = calls.FPDFText_GetTextObject(handle, index);
    let setting = this.settings.get(object);
    if (!setting) this.settings.set(object, (setting = this.readSetting(index, object)));
    return setting;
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
      units[index] = code > 0xffff ? STAND_IN.charCodeAt(0) : code;
    }
    const toText = (): string => Buffer.from(units.buffer).toString('utf16le');
    const place = emptyPlace();
    const text = toText();
    const codes = [...texCodesIn(text, (at) => !this.locate(at, place).font)];
    for (const [index, letters] of codes) {
      this.long.set(index, letters);
      units[index] = STAND_IN.charCodeAt(0);
    }
    return (codes.length ? toText() : text).replace(ALEF_LAM, (pair, at: number) =>
      this.box(at).join() === this.box(at + 1).join() ? pair.charAt(1) + pair.charAt(0) : pair,
    );
  }

  private readSetting(index: number, object: number): Setting {
    const { calls, handle } = this;
    calls.FPDFText_GetMatrix(handle, index, this.scratch);
    const [a, b, c, d] = [this.float(0), this.float(1), this.float(2), this.float(3)];
    const stated = calls.FPDFText_GetFontSize(handle, index);
    const face = this.face(
      index,
      calls.FPDFTextObj_GetFont(object),
      Math.abs(stated) * sizeOf({ a, b, c, d }),
    );
    const size = stated * face.unit;
    const em = { a: a * size, b: b * size, c: c * size, d: d * size };
    return settingOf(face, em, calls.FPDFTextObj_GetTextRenderMode(object), this.ink(index));
  }

  private ink(index: number): Ink {
    const { scratch } = this;
    const filled = this.calls.FPDFText_GetFillColor(
      this.handle,
      index,
      scratch,
      scratch + 4,
      scratch + 8,
      scratch + 12,
    );
    const parts = this.api.pdfium.HEAPU32.subarray(scratch >>> 2, (scratch >>> 2) + 3);
    return filled ? inkOf(Array.from(parts, (part) => part / 255)) : 'black';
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

  private programOf(font: number): Buffer | undefined {
    const { api, scratch } = this;
    if (api.FPDFFont_GetIsEmbedded(font) !== 1 || !api.FPDFFont_GetFontData(font, 0, 0, scratch))
      return undefined;
    const length = api.pdfium.HEAPU32[scratch >>> 2] ?? 0;
    return withMemory(api, length, (at) =>
      api.FPDFFont_GetFontData(font, at, length, scratch)
        ? Buffer.from(api.pdfium.HEAPU8.subarray(at, at + length))
        : undefined,
    );
  }

  private face(index: number, handle: number, size: number): MeasuredFace {
    let face = this.faces.get(handle);
    if (face) return face;
    const { api, scratch } = this;
    const room = SCRATCH_BYTES - 4;
    const length = api.FPDFText_GetFontInfo(this.handle, index, scratch + 4, room, scratch);
    const known = length > 0 && length <= room;
    const name = known ? api.pdfium.UTF8ToString(scratch + 4) : '';
    const flags = known ? (api.pdfium.HEAPU32[scratch >>> 2] ?? 0) : 0;
    face = {
      ...withOwnStyle(faceOf(name, flags), () => this.programOf(handle)),
      unit: name ? 1 : this.unitOf(handle, index, size),
    };
    this.faces.set(handle, face);
    return face;
  }
}

/** Lends the characters of a page. Null when PDFium cannot load it. */
export function readWithPdfium<T>(
  document: PdfiumDocument,
  page: number,
  use: (characters: Characters, drawing: Drawing) => T,
): T | null {
  const { api } = document;
  return document.withPage(page, (loaded) => {
    const handle = api.FPDFText_LoadPage(loaded);
    try {
      const drawing = { covered: false, bars: barsOn(api, loaded) };
      return withMemory(api, SCRATCH_BYTES, (scratch) =>
        use(new PdfiumCharacters(api, handle, scratch), drawing),
      );
    } finally {
      api.FPDFText_ClosePage(handle);
    }
  });
}
