import type { PrintedEntry } from '../../../shared/generate/proposal';
import { DEFAULT_SETTINGS } from '../../../shared/generate/settings';
import { nest, type Outline } from '../../../shared/outline/model';
import { contentsSide } from './pages/runs';
import { splitLabel } from './rows/leaders';
import { liesOn } from '../../text/frame';
import { depthsOfText } from '../../../shared/structure/plain-text';
import { type Line, linesByPosition } from '../page/lines';
import { newSearch, type Search } from '../targets/search';
import { parseSectionNumber } from '../../../shared/structure/section-numbers';
import { parsePageNumber } from '../../../shared/structure/page-numbers';
import { place, targetFields } from '../targets/place';
import type { BodyPage, Reader } from '../page/reader';
import { sought } from '../targets/sighting';
import { isContentsTitle } from '../../../shared/structure/vocabulary';

/** The book may print the same contents, where every title stands, and in the right order too. */
function searchBesideContents(reader: Reader): Promise<Search> {
  const listings = new Map<number, Line[]>();
  const listedOn = ({ lines, ocr }: BodyPage): Line[] => {
    const rows = linesByPosition(lines.flatMap(({ spans }) => spans));
    const side = contentsSide(rows, ocr);
    const last = side
      ? rows.map(({ text }) => splitLabel(text, side)).findLastIndex(({ cue, title }) => cue && title)
      : -1;
    return rows.slice(0, last + 1).filter(({ text }) => !isContentsTitle(text));
  };
  return newSearch(reader, 1, (body, { lines }) => {
    let listed = listings.get(body.page);
    if (!listed) listings.set(body.page, (listed = listedOn(body)));
    return listed.some((row) => lines.some((line) => liesOn(row, line)));
  });
}

/** Nests contents that came as text, and ties them to the book's pages and headings. */
export async function fromText(reader: Reader, printed: readonly PrintedEntry[]): Promise<Outline> {
  const entries = printed.map((entry) => ({
    ...entry,
    number: parseSectionNumber(entry.title, DEFAULT_SETTINGS.contents.terms),
  }));
  const placed = await place(
    await searchBesideContents(reader),
    entries,
    ({ title, number, label, page }) => ({
      title: sought(title, number),
      label: label === null ? null : parsePageNumber(label),
      given: page ?? null,
    }),
  );
  const depths = depthsOfText(printed.map(({ title, label }) => ({ title, hasPage: label !== null })));
  return nest(
    placed.map(([{ title, depth }, found], index) => ({
      title,
      depth: depth ?? depths[index] ?? 0,
      ...targetFields(found),
    })),
  );
}
