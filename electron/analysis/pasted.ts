import type { PrintedEntry } from '../../shared/generate/proposal';
import { DEFAULT_SETTINGS } from '../../shared/generate/settings';
import { nest, type Outline } from '../../shared/outline/model';
import { contentsSide } from './contents/find';
import { splitLabel } from './contents/leaders';
import { liesOn } from './frame';
import { levels } from './levels';
import { withoutLayout } from './levels/layout';
import { type Line, linesByPosition } from './lines';
import type { Search } from './map-pages';
import { parseSectionNumber } from './numbering';
import { parsePageNumber } from './page-numbers';
import { place, targetFields } from './place';
import type { BodyPage, Reader } from './reader';
import { sought } from './sighting';
import { isContentsTitle } from './vocabulary';

/** The book may print the same contents, where every title stands, and in the right order too. */
function searchBesideContents(reader: Reader): Search {
  const listings = new Map<number, Line[]>();
  const listedOn = ({ lines, ocr }: BodyPage): Line[] => {
    const rows = linesByPosition(lines.flatMap(({ spans }) => spans));
    const side = contentsSide(rows, ocr);
    const last = side
      ? rows.map(({ text }) => splitLabel(text, side)).findLastIndex(({ cue, title }) => cue && title)
      : -1;
    return rows.slice(0, last + 1).filter(({ text }) => !isContentsTitle(text));
  };
  return {
    reader,
    start: 1,
    isListing(body, { lines }) {
      let listed = listings.get(body.page);
      if (!listed) listings.set(body.page, (listed = listedOn(body)));
      return listed.some((row) => lines.some((line) => liesOn(row, line)));
    },
  };
}

/** Nests contents that came as text, and ties them to the book's pages and headings. */
export async function fromText(reader: Reader, printed: readonly PrintedEntry[]): Promise<Outline> {
  const entries = printed.map((entry) => ({
    ...entry,
    number: parseSectionNumber(entry.title, DEFAULT_SETTINGS.contents.terms),
  }));
  const placed = await place(searchBesideContents(reader), entries, ({ title, number, label }) => ({
    titles: [sought(title, number)],
    label: label === null ? null : parsePageNumber(label),
    given: null,
  }));
  const depths = levels(entries.map(withoutLayout), 'numbering');
  return nest(
    placed.map(([{ title, depth }, found], index) => ({
      title,
      depth: depth ?? depths[index] ?? 0,
      ...targetFields(found),
    })),
  );
}
