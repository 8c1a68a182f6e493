/** Readers take a header that stands this far into the file. */
const HEADER_WITHIN = 1024;

/** Whether an outline file is a PDF, which only the engine can read. */
export function isPdf(input: Uint8Array | string): input is Uint8Array {
  if (typeof input === 'string') return false;
  const start = String.fromCharCode(...input.subarray(0, 2 * HEADER_WITHIN));
  // A title in a text file may say "%PDF-1.7" too.
  return /%PDF-\d\.\d[^]*\d+ \d+ obj\b/.test(start) && /^%PDF-\d\.\d(?!\t)/m.test(start);
}
