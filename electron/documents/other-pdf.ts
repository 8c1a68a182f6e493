// Takes the outline of another PDF: a copy of the same book, or another edition.
import { DogearError } from '../../shared/errors';
import type { PrintedEntry } from '../../shared/generate/proposal';
import { fieldsOf, flatten, type ItemFields, nest, type Outline } from '../../shared/outline/model';
import { destinationOf, pageOf, pageTarget, type Target } from '../../shared/outline/target';
import type { JobControl } from '../../shared/progress';
import { count, groupBy, range } from '../../shared/statistics';
import { keyOf } from '../../shared/text';
import { PdfDocument } from '../pdf/document';
import { PdfFile } from '../pdf/file/file';
import { openBook } from '../pdf/text/book';
import { readSnapshot } from './disk';

export interface OtherPdf {
  /** A path, or the bytes. */
  file: string | Uint8Array;
  password?: string;
  /** This PDF's page minus the other's. With it, no pages are compared. */
  offset?: number;
}

/** The share of their text that two copies of a page have in common, whatever OCR or a stamp does to one. */
const LEAST_LIKENESS = 0.9;
const RUN_LENGTH = 4;

/** The letters and digits of each page. Scans are not read for this, and give none. */
async function pageKeys(
  document: PdfDocument,
  pages: Iterable<number>,
  { signal, onProgress }: JobControl,
): Promise<Map<number, string>> {
  const [book, keys] = [openBook(document), new Map<number, string>()];
  const total = document.pages.length;
  try {
    for (const page of new Set(pages)) {
      signal?.throwIfAborted();
      onProgress?.({ message: `Comparing page ${page} of ${total}`, done: page, total });
      const { spans } = await book.text(page, { once: true });
      keys.set(page, keyOf(spans.map(({ text }) => text).join('')));
    }
  } finally {
    await book.close();
  }
  return keys;
}

function areAlike(one: string, other: string): boolean {
  if (one === other) return true;
  const runsOf = (key: string): Set<string> =>
    new Set(range(0, key.length - RUN_LENGTH).map((at) => key.slice(at, at + RUN_LENGTH)));
  const [ours, theirs] = [runsOf(one), runsOf(other)];
  return count([...ours], (run) => theirs.has(run)) > LEAST_LIKENESS * Math.max(ours.size, theirs.size);
}

/** Where each of the other PDF's pages is in this one, for those that are. */
async function samePages(
  theirs: PdfDocument,
  ours: PdfDocument,
  wanted: readonly number[],
  control: JobControl,
): Promise<Map<number, number>> {
  const theirKeys = await pageKeys(
    theirs,
    wanted.toSorted((a, b) => a - b),
    control,
  );
  const ourKeys = await pageKeys(ours, range(1, ours.pages.length), control);
  const byKey = groupBy([...ourKeys], ([, key]) => key);
  const found = new Map<number, number>();
  const unreadable: number[] = [];
  let shift = 0;
  for (const [page, key] of theirKeys) {
    const [twin, ...rivals] = byKey.get(key) ?? [];
    const expected = ourKeys.get(page + shift);
    if (!key || expected === '') unreadable.push(page);
    if (!key) continue;
    if (twin && rivals.length === 0) shift = twin[0] - page;
    else if (!expected || !areAlike(key, expected)) continue;
    found.set(page, page + shift);
  }
  // Where one is a scan, the number of pages is all there is to go by.
  const nothingDiffers =
    theirs.pages.length === ours.pages.length &&
    [...theirKeys.keys()].every((page) => (found.get(page) ?? (unreadable.includes(page) && page)) === page);
  if (nothingDiffers) for (const page of unreadable) found.set(page, page);
  return found;
}

function shifted(pages: readonly number[], offset: number, ours: PdfDocument): Map<number, number> {
  const outside = pages.find((page) => !ours.pages[page + offset - 1]);
  if (outside !== undefined)
    throw new DogearError(
      'invalid',
      `With the offset, page ${outside} would become ${outside + offset}, but the pages are 1 to ${ours.pages.length}.`,
    );
  return new Map(pages.map((page) => [page, page + offset]));
}

/** A name means something only in its own document. */
function movedTo(
  page: number,
  target: Target | undefined,
  theirs: PdfDocument,
  ours: PdfDocument,
): Target | undefined {
  const destination = destinationOf(target);
  if (!destination) return undefined;
  const [before, after] = [theirs.structure.pages[destination.page - 1], ours.structure.pages[page - 1]];
  const sameSize =
    before?.rotation === after?.rotation &&
    before?.box.every((side, index) => Math.abs(side - (after?.box[index] ?? NaN)) < 2);
  return pageTarget(page, sameSize ? destination : undefined);
}

/** `place` looks for headings in this document. */
export async function outlineOfPdf(
  { file, password, offset }: OtherPdf,
  ours: PdfDocument,
  place: (entries: readonly PrintedEntry[]) => Promise<Outline>,
  control: JobControl,
): Promise<Outline> {
  const name = 'the other PDF';
  const bytes = typeof file === 'string' ? (await readSnapshot(file, name)).bytes : file;
  const theirs = new PdfDocument(new PdfFile(bytes, name, password));
  const visits = flatten(theirs.structure.content.outline);
  if (visits.length === 0) throw new DogearError('invalid', `There is no outline in ${name}.`);
  const paged = visits.flatMap(({ item }) => {
    const page = pageOf(item.target);
    return page === null ? [] : { item, page };
  });
  const wanted = paged.map(({ page }) => page);
  const found =
    offset === undefined ? await samePages(theirs, ours, wanted, control) : shifted(wanted, offset, ours);
  const entries = paged.map(({ item, page }) => ({
    title: item.title,
    label: null,
    depth: 0,
    page: found.get(page),
  }));
  const placed = entries.every(({ page }) => page) ? [] : await place(entries);

  const aims = new Map(
    paged.map(({ item, page }, index): [string, Pick<ItemFields, 'target' | 'doubt' | 'concern'>] => {
      const [same, sought] = [found.get(page), placed[index]];
      if (same) return [item.id, { target: movedTo(same, item.target, theirs, ours) }];
      if (sought?.target && !sought.doubt) return [item.id, { target: sought.target }];
      const doubt = `its heading was not found for certain; the other PDF has it on page ${page}`;
      const target = sought?.target ?? pageTarget(Math.min(page, ours.pages.length));
      return [item.id, { target, doubt, concern: { about: 'page' } }];
    }),
  );
  return nest(
    visits.map(({ item, depth }) => {
      const isBound = item.target && ['named', 'other', 'dead'].includes(item.target.kind);
      return {
        ...fieldsOf({ ...item, target: isBound ? undefined : item.target }),
        ...aims.get(item.id),
        depth,
      };
    }),
  );
}
