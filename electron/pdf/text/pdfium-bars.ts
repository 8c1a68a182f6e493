import type { Rect } from '../../../shared/geometry';
import { Bars, isWhite } from './bars';
import { type Pdfium, withMemory } from './pdfium';

const PATH_OBJECT = 2;

/** The bars that a loaded page draws itself. Those in its forms are left out. */
export function barsOn(api: Pdfium, page: number): readonly Rect[] {
  const calls = api.pdfium.wasmExports;
  const bars = new Bars();
  withMemory(api, 16, (at) => {
    const four = [at, at + 4, at + 8, at + 12] as const;
    const results = (heap: Uint32Array | Float32Array): number[] => [
      ...heap.subarray(at >>> 2, (at >>> 2) + 4),
    ];
    const isVisible = (path: number): boolean => {
      calls.FPDFPath_GetDrawMode(path, at, at + 4);
      const [filled, stroked] = results(api.pdfium.HEAPU32);
      if (stroked || !filled) return Boolean(stroked);
      calls.FPDFPageObj_GetFillColor(path, ...four);
      return !isWhite(
        results(api.pdfium.HEAPU32)
          .slice(0, 3)
          .map((part) => part / 255),
      );
    };
    for (let index = calls.FPDFPage_CountObjects(page) - 1; index >= 0 && !bars.isCrowded; index--) {
      const object = calls.FPDFPage_GetObject(page, index);
      if (calls.FPDFPageObj_GetType(object) !== PATH_OBJECT || !isVisible(object)) continue;
      if (calls.FPDFPageObj_GetBounds(object, ...four))
        bars.add(...(results(api.pdfium.HEAPF32) as [...Rect]));
    }
  });
  return bars.all;
}
