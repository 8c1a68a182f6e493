/** Gives up on a page that the direct reader cannot be sure of, which leaves it to PDFium. */
export function unusual(what: string): never {
  throw new Error(`The page has ${what}.`);
}
