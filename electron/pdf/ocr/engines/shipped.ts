import { createRequire } from 'node:module';

/** The path of Tesseract's data for a language that comes with Dogear. */
export function shippedData(code: string): string {
  return createRequire(import.meta.url).resolve(
    `@tesseract.js-data/${code}/4.0.0_best_int/${code}.traineddata.gz`,
  );
}
